package org.tubeworks.control;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tubeworks.math.Matrix;

class PlantTest {
  /** x1' = u + d and x2' = x1, in very unlike units: the hold of a double integrator. */
  @Test
  void samplingCarriesInputsAndLoadsAcrossSubsystems() {
    Subsystem speed =
        Subsystem.named("speed")
            .states(List.of(Signal.named("v").scale(1e-6).build()))
            .inputs(List.of(Signal.named("force").scale(1e6).build()))
            .dynamics(Matrix.diagonal(0), Matrix.diagonal(1))
            .loads(List.of(new Load("wind", Profile.constant(2), new double[] {1})))
            .build();
    Subsystem position =
        Subsystem.named("position")
            .states(List.of(Signal.named("p").build()))
            .dynamics(Matrix.diagonal(0), null)
            .build();
    Coupling drive = new Coupling(0, 1, Matrix.diagonal(1), Matrix.diagonal(0));
    Plant plant = new Plant("mass", 3, 1, List.of(speed, position), List.of(drive)).sampled();
    assertArrayEquals(
        new double[] {5 + 3 * 3, 7 + 5 * 3 + 3 * 4.5},
        plant.next(0, new double[] {5, 7}, new double[] {1}),
        1e-12);
  }

  @Test
  void aProfileChangesAtItsStepDespiteRounding() {
    Profile profile = Profile.parse("0.3 1; 0.9 2");
    assertEquals(1, profile.at(0));
    assertEquals(2, profile.at(3 * 0.3));
    assertEquals(1.25, profile.mean(0, 4, 0.3));
  }
}
