package org.tubeworks.solver.tests;

import org.tubeworks.solver.highs.HighsSolver;

class HighsTest extends QuadraticConformance {
  HighsTest() {
    super(new HighsSolver());
  }
}
