package org.tubeworks.solver.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;

/**
 * HiGHS as loaded on first use: the copy in this bundle, or else the system's.
 *
 * @param api null if it could not be loaded
 * @param fault the reason and the remedy; null if it was loaded
 */
record HighsLibrary(HighsApi api, String fault) {
  static final HighsLibrary INSTANCE = load();

  private static HighsLibrary load() {
    try {
      HighsApi api = bundledOrSystem();
      Pointer highs = api.create();
      try {
        // A library too old for callbacks fails here, and not in a solve.
        api.setBoolOptionValue(highs, "output_flag", 0);
        api.stopCallback(highs, HighsApi.SIMPLEX_INTERRUPT);
        if (api.getSizeofHighsInt(highs) != Integer.BYTES) {
          throw new UnsatisfiedLinkError("HiGHS was built with 64-bit indices");
        }
      } finally {
        api.destroy(highs);
      }
      return new HighsLibrary(api, null);
    } catch (LinkageError | IOException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return new HighsLibrary(
          null,
          "its native library could not be loaded ("
              + cause.replaceFirst(":$", "")
              + "). Tubeworks brings it for Linux on x86-64. Elsewhere, install HiGHS 1.12 or"
              + " later from highs.dev, and name its folder with -Djna.library.path.");
    }
  }

  private static HighsApi bundledOrSystem() throws IOException {
    FunctionMapper prefix = (library, method) -> "Highs_" + method.getName();
    Map<String, Object> options = Map.of(Library.OPTION_FUNCTION_MAPPER, prefix);
    String resource = "/lib/ortools-" + Platform.RESOURCE_PREFIX + "/libhighs.so.1";
    if (HighsLibrary.class.getResource(resource) == null) {
      return Native.load("highs", HighsApi.class, options);
    }
    File file = Native.extractFromResourcePath(resource, HighsLibrary.class.getClassLoader());
    try {
      return Native.load(file.getPath(), HighsApi.class, options);
    } finally {
      if (file.getName().startsWith("jna")) {
        Files.deleteIfExists(file.toPath());
      }
    }
  }
}
