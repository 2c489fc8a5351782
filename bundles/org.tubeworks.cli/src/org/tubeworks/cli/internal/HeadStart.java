package org.tubeworks.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.tubeworks.control.Place;
import picocli.CommandLine;

/**
 * Prepares a command on a second core while Equinox starts its bundles on the first. Loading
 * classes is most of a small study's run. The launcher calls it by name.
 */
public final class HeadStart {
  private static final Set<String> COMMANDS = Set.of("run", "check");

  /** In the order of their use. None uses EMF, whose activator must not run on this thread. */
  private static final List<String> BUNDLES =
      List.of(
          "control",
          "math",
          "control.hierarchical",
          "control.runtime",
          "solver.builtin",
          "simulation");

  private static volatile CompletableFuture<CommandLine> prepared;

  private HeadStart() {}

  /** The parser for this process's arguments, if it was begun here. */
  static Optional<CommandLine> commandLine() {
    return prepared == null ? Optional.empty() : Optional.ofNullable(prepared.join());
  }

  public static void begin(List<String> arguments, List<Bundle> installed) {
    if (COMMANDS.contains(arguments.get(0)) && Runtime.getRuntime().availableProcessors() > 1) {
      prepared = new CompletableFuture<>();
      Thread thread = new Thread(() -> prepare(arguments, installed), "head start");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private static void prepare(List<String> arguments, List<Bundle> installed) {
    try {
      prepared.complete(Tubeworks.commandLine(arguments.toArray(new String[0])));
      // Java's first formatted number and first hash of a record each take tens of milliseconds.
      String.format(Locale.ROOT, "%.3g", (double) new Place("", "", "").hashCode());
      for (String name : BUNDLES) {
        for (Bundle bundle : installed) {
          if (("org.tubeworks." + name).equals(bundle.getSymbolicName())) {
            loadWithoutInitializing(bundle.adapt(BundleWiring.class));
          }
        }
      }
    } catch (ClassNotFoundException | RuntimeException | LinkageError failure) {
      // The command meets the same fault if it needs that class, and reports it.
    } finally {
      prepared.complete(null);
    }
  }

  /** Two threads in static initializers could deadlock. */
  private static void loadWithoutInitializing(BundleWiring bundle) throws ClassNotFoundException {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file : bundle.listResources("org/tubeworks", "*.class", options)) {
      String name = file.substring(0, file.lastIndexOf('.')).replace('/', '.');
      Class.forName(name, false, bundle.getClassLoader());
    }
  }
}
