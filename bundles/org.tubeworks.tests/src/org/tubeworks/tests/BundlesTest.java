package org.tubeworks.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The bundles fit together in a real framework. */
class BundlesTest {
  private final List<Bundle> bundles =
      Arrays.stream(FrameworkUtil.getBundle(getClass()).getBundleContext().getBundles())
          .filter(bundle -> bundle.getSymbolicName().startsWith("org.tubeworks."))
          .toList();

  @Test
  void everyBundleResolves() {
    assertFalse(bundles.isEmpty());
    for (Bundle bundle : bundles) {
      assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.getSymbolicName());
    }
  }

  @Test
  void bundlesWithServicesStartLazily() {
    // Nothing else starts them in the product, and an unstarted bundle offers no services.
    for (Bundle bundle : bundles) {
      if (bundle.getHeaders().get("Service-Component") != null) {
        assertEquals(
            "lazy", bundle.getHeaders().get("Bundle-ActivationPolicy"), bundle.getSymbolicName());
      }
    }
  }
}
