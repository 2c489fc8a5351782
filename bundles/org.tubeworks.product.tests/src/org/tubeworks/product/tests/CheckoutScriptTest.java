package org.tubeworks.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./tubeworks builds, shown with a stand-in for Maven whose product echoes its arguments. */
class CheckoutScriptTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      case $* in *--version) echo "Apache Maven 3.9.0"; exit ;; esac
      echo build >>builds.txt
      if grep -q broken bundles/A.java; then echo "A.java does not compile"; exit 1; fi
      product=releng/org.tubeworks.product/target/products/tubeworks/linux/gtk/x86_64/tubeworks
      mkdir -p $product
      printf '#!/bin/sh\\necho "$PWD|$1|$2"\\n' >$product/tubeworks
      chmod +x $product/tubeworks
      """;

  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws Exception {
    checkout = folder.resolve("a checkout");
    for (String name : List.of(".mvn", "bundles", "features", "releng", "targetplatform")) {
      Files.createDirectories(checkout.resolve(name));
    }
    for (String name : List.of("tubeworks", "releng/toolchain.sh", "pom.xml")) {
      Files.copy(Product.ROOT.resolve(name), checkout.resolve(name));
    }
    source = Files.writeString(checkout.resolve("bundles/A.java"), "one");
    assertTrue(Files.writeString(folder.resolve("mvn"), MAVEN).toFile().setExecutable(true));
  }

  @Test
  void buildsOnlyWhenTheSourcesChange() throws Exception {
    assertEquals(folder.toRealPath() + "|run|a b.tube\n", run().expect(0).out());
    Files.writeString(source, "one");
    run().expect(0);
    assertEquals(1, builds());
    Files.writeString(source, "two");
    run().expect(0);
    assertEquals(2, builds());
    Files.delete(source);
    run().expect(0);
    assertEquals(3, builds());
  }

  @Test
  void aFailedBuildNeverRunsTheOldProduct() throws Exception {
    run().expect(0);
    Files.writeString(source, "broken");
    assertEquals("", run().expect(1).saying("does not compile", ".build.log").out());
    assertEquals("", run().expect(1).out());
  }

  private Launched run() throws Exception {
    Map<String, String> environment =
        Map.of("PATH", folder + ":" + System.getenv("PATH"), "XDG_CACHE_HOME", folder.toString());
    return new Product(checkout).start(folder, environment, List.of("run", "a b.tube"));
  }

  private int builds() throws Exception {
    return Files.readAllLines(checkout.resolve("builds.txt")).size();
  }
}
