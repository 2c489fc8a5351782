package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The product's packages depend one way, and each of its classes has a name of its own. */
class SourceStructureTest {
  private static final Pattern USE = Pattern.compile("org\\.tubeworks\\.([a-z0-9.]+)\\.[A-Z]");

  /**
   * Three released methods do their work with packages that are built on the released types: {@code
   * DesignReport.ofStart}, {@code Plant.sampled} and {@code Catalog.task}.
   */
  private static final Set<Use> RELEASED =
      Set.of(
          new Use("control", "DesignReport", "control.estimation"),
          new Use("control", "Plant", "control.posed"),
          new Use("control", "TypicalSizes", "control.support"));

  private static final Map<String, List<String>> PACKAGES_BY_CLASS = new TreeMap<>();
  private static final Set<Use> USES = new HashSet<>();

  private record Use(String from, String user, String to) {}

  @BeforeAll
  static void readTheSources() throws IOException {
    try (Stream<Path> bundles =
        Files.list(Path.of(System.getProperty("tubeworks.root"), "bundles"))) {
      for (Path bundle : bundles.toList()) {
        Path top = bundle.resolve("src/org/tubeworks");
        if (Files.isDirectory(top) && !bundle.toString().endsWith(".tests")) {
          read(top);
        }
      }
    }
    assertEquals(List.of("control"), PACKAGES_BY_CLASS.get("Plant"));
  }

  @Test
  void noTwoClassesShareAName() {
    Map<String, List<String>> shared = new TreeMap<>(PACKAGES_BY_CLASS);
    shared.values().removeIf(packages -> packages.size() == 1);
    assertEquals(Map.of(), shared);
  }

  @Test
  void noPackagesFormACycle() {
    Set<Use> uses = new HashSet<>(USES);
    for (Use released : RELEASED) {
      assertTrue(reach(USES, released.to).contains(released.from), "No cycle: " + released);
      assertTrue(uses.remove(released), "No longer there: " + released);
    }
    Set<String> cycles = new TreeSet<>();
    uses.stream()
        .collect(Collectors.groupingBy(Use::to))
        .forEach(
            (to, users) -> {
              Set<String> reached = reach(uses, to);
              users.stream()
                  .filter(use -> reached.contains(use.from))
                  .forEach(use -> cycles.add(use.from + "." + use.user + " uses " + to));
            });
    assertEquals(Set.of(), cycles);
  }

  private static void read(Path top) throws IOException {
    try (Stream<Path> files = Files.walk(top)) {
      for (Path file :
          files.filter(f -> f.getFileName().toString().matches("\\w+\\.java")).toList()) {
        String name = file.getFileName().toString().replace(".java", "");
        String own = top.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
        PACKAGES_BY_CLASS.computeIfAbsent(name, any -> new ArrayList<>()).add(own);
        USE.matcher(Files.readString(file))
            .results()
            .filter(use -> !use.group(1).equals(own))
            .forEach(use -> USES.add(new Use(own, name, use.group(1))));
      }
    }
  }

  /** The packages that one depends on, however indirectly. */
  private static Set<String> reach(Set<Use> uses, String start) {
    Set<String> reached = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      String from = open.remove();
      for (Use use : uses) {
        if (use.from.equals(from) && reached.add(use.to)) {
          open.add(use.to);
        }
      }
    }
    return reached;
  }
}
