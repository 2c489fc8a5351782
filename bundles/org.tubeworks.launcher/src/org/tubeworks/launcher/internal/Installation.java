package org.tubeworks.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folders of an unpacked product. */
record Installation(Path home) {
  private static final Pattern PLUGIN = Pattern.compile("<plugin\\s[^>]*?\\bid=\"([^\"]+)\"");
  private static final String EQUINOX = "org.eclipse.osgi";
  private static final String WORKBENCH_FEATURE = "org.tubeworks.feature.workbench_";

  /** These are on the class path already. */
  private static final Set<String> FRAMEWORK = Set.of(EQUINOX, "org.tubeworks.launcher");

  Path framework() throws IOException {
    return children(home.resolve("plugins")).stream()
        .filter(file -> symbolicName(file).equals(EQUINOX))
        .findFirst()
        .orElseThrow();
  }

  /** The product's bundles: all for the workbench, else those that the other features name. */
  List<Path> bundles(boolean forWorkbench) throws IOException {
    Set<String> headless = headlessNames();
    List<Path> bundles = new ArrayList<>();
    for (Path bundle : children(home.resolve("plugins"))) {
      String name = symbolicName(bundle);
      if (!FRAMEWORK.contains(name) && (forWorkbench || headless.contains(name))) {
        bundles.add(bundle);
      }
    }
    return bundles;
  }

  /** The jars that users added, at any depth of the dropins folder. */
  List<Path> dropins() throws IOException {
    Path folder = home.resolve("dropins");
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(folder.toRealPath())) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  private Set<String> headlessNames() throws IOException {
    Set<String> names = new HashSet<>();
    for (Path feature : children(home.resolve("features"))) {
      Path list = feature.resolve("feature.xml");
      if (!feature.getFileName().toString().startsWith(WORKBENCH_FEATURE) && Files.exists(list)) {
        for (Matcher plugin = PLUGIN.matcher(Files.readString(list)); plugin.find(); ) {
          names.add(plugin.group(1));
        }
      }
    }
    return names;
  }

  /** Files are named NAME_VERSION. */
  private static String symbolicName(Path bundle) {
    String file = bundle.getFileName().toString();
    return file.substring(0, Math.max(0, file.lastIndexOf('_')));
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
