package org.tubeworks.control.hierarchical;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Settings;
import org.tubeworks.control.hierarchical.plan.Planner;
import org.tubeworks.control.hierarchical.plan.PlanningDesign;
import org.tubeworks.control.runtime.Plan;

/** What a user must know of a horizon before the run: that it was lengthened, and what it hides. */
final class HorizonRemarks {
  private HorizonRemarks() {}

  static List<Remark> of(Settings settings, PlanningDesign design, Planner.Opening opening) {
    List<Remark> remarks = new ArrayList<>();
    Plant plant = design.form().plant();
    int given = settings.horizon().orElse(Integer.MAX_VALUE);
    int seen = opening.span() - design.spans().interval() + 1;
    if (seen > given) {
      remarks.add(
          new Remark(
              false,
              Place.controller("horizon"),
              "The horizon was lengthened",
              "A horizon of "
                  + given
                  + " is too short for the plant's delays and dynamics, so it was lengthened to "
                  + seen
                  + " steps.",
              "Set horizon to " + seen + " or more."));
    }
    Plan plan = opening.plan();
    // The final limits of a mission without an end are never met.
    if (plan.isSafe() && plan.reach() < Math.min(plant.steps(), Plant.ENDLESS - 1)) {
      remarks.add(
          new Remark(
              true,
              Place.controller("horizon"),
              "The guarantee covers part of the mission",
              "The first plan keeps every limit up to step "
                  + plan.reach()
                  + (plant.steps() == Plant.ENDLESS ? "" : " of " + plant.steps())
                  + ". No course was found that keeps the later limits too, so beyond that the guarantee rests on later plans.",
              "Remove horizon to learn which limit has to give, or let the profiles repeat with a common period."));
    }
    if (!opening.seesEnd() && plant.steps() != Plant.ENDLESS) {
      IntStream.range(0, plant.signals().size())
          .filter(
              s ->
                  plant.signals().get(s).finalPrice() != 0
                      || plant.signals().get(s).finalWeight() > plant.signals().get(s).weight())
          .boxed()
          .findFirst()
          .map(
              s ->
                  plant.place(
                      s, plant.signals().get(s).finalPrice() != 0 ? "finalPrice" : "finalWeight"))
          .map(
              place ->
                  new Remark(
                      true,
                      place,
                      "The horizon hides a final cost",
                      "The mission's end is out of view, so "
                          + place
                          + " acts only once it comes near.",
                      "Raise horizon, or remove it."))
          .ifPresent(remarks::add);
    }
    return remarks;
  }
}
