package org.tubeworks.control.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.design.Margins;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.invariant.offline.InvariantDesign;
import org.tubeworks.control.invariant.offline.InvariantSetup;
import org.tubeworks.control.invariant.offline.SizeLayout;
import org.tubeworks.control.invariant.offline.TubeLimit;
import org.tubeworks.control.invariant.upper.LimitCrossing;
import org.tubeworks.control.invariant.upper.TubePlan;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.math.vectors.Vectors;

/**
 * Names the subsystems that the first plan leaves no room, and the limits that take it. Without
 * room the guarantee holds, but a fast controller cannot answer news; so only subsystems that news
 * can reach are named, and it is a warning where a reference may jump.
 */
final class ClosedTubeRemarks {
  private static final String TITLE = "A fast controller has no room";

  /** Room or slack that is narrower, in units of scale, is of no use. */
  private static final double CLOSED = 1e-4;

  private static final int MOST_NAMED = 3;

  private final InvariantSetup setup;
  private final Form form;
  private final InvariantDesign design;
  private final List<TubeLimit> limits;
  private final double[] sizes;
  private final Map<Place, Contact> contacts = new LinkedHashMap<>();

  /** The first step at which the plan with its margins reaches a side of a limit, by its index. */
  private record Contact(int limit, Place place, int step) {}

  ClosedTubeRemarks(InvariantSetup setup, InvariantDesign design, TubePlan plan) {
    this.setup = setup;
    this.design = design;
    form = setup.form();
    limits = TubeLimit.all(form, design.geometry());
    sizes = plan.tubes().sizes();
    Margins margins = TubeLimit.margins(form, limits, sizes);
    for (LimitCrossing near : LimitCrossing.all(form, plan.path(), 0, margins, -CLOSED)) {
      Limit limit = form.limits().get(near.limit());
      if (near.step() > 0 || limit.kind() == Limit.Kind.INPUT) {
        Place place = limit.place(near.upperSide());
        contacts.putIfAbsent(place, new Contact(near.limit(), place, near.step()));
      }
    }
  }

  List<Remark> all() {
    if (setup.task().settings().flexibilityLimit() == 0) {
      return List.of(
          new Remark(
              false,
              Place.controller("flexibilityLimit"),
              TITLE,
              "No subsystem has room, because flexibilityLimit is 0.",
              "Remove flexibilityLimit to give them some."));
    }
    return IntStream.range(0, form.plant().subsystems().size())
        .filter(i -> form.inputsOf(i).length > 0)
        .filter(i -> form.plant().isDisturbed() || awaitsSurprises(i))
        .mapToObj(this::of)
        .flatMap(Optional::stream)
        .toList();
  }

  /** Whether a reference that a subsystem answers for can jump without warning. */
  private boolean awaitsSurprises(int subsystem) {
    Neighbourhood around = setup.neighbourhood(subsystem);
    return Arrays.stream(around.rows())
        .filter(row -> row < form.signals() && around.charges().contains(form.subsystemOf(row)))
        .mapToObj(form.plant().signals()::get)
        .anyMatch(signal -> signal.isReferenceHeld() || signal.forecast() != signal.reference());
  }

  private Optional<Remark> of(int subsystem) {
    SizeLayout layout = design.geometry().layout();
    double stateRoom = Vectors.norm1(SizeLayout.pick(sizes, layout.stateDeviation(subsystem)));
    double inputRoom = Vectors.norm1(SizeLayout.pick(sizes, layout.inputDeviation(subsystem)));
    if (Math.min(stateRoom, inputRoom) >= CLOSED) {
      return Optional.empty();
    }
    if (Arrays.stream(layout.stateDeviation(subsystem)).noneMatch(design::canOpen)) {
      return Optional.of(
          remark(
              subsystem,
              own(subsystem),
              "No limit takes it: a deviation here would start errors that no tube can hold.",
              "Set tubes to response, bring the loop gain under 1, or raise templateDepth."));
    }
    double[] load = new double[layout.count()];
    int[] shut =
        stateRoom >= CLOSED ? layout.inputDeviation(subsystem) : layout.deviation(subsystem);
    Arrays.stream(shut).filter(design::canOpen).forEach(place -> load[place] = 1);
    double[] opened = design.errors().leastSizes(load);
    List<Contact> blocking = new ArrayList<>(contacts.values());
    blocking.removeIf(contact -> !(limits.get(contact.limit).tightening(opened) > 1e-3));
    blocking.sort(
        Comparator.comparing((Contact c) -> limits.get(c.limit).overflow(sizes) < -CLOSED)
            .thenComparingDouble(c -> -limits.get(c.limit).tightening(opened)));
    return Optional.of(remark(subsystem, blocking));
  }

  private Remark remark(int subsystem, List<Contact> blocking) {
    if (blocking.isEmpty()) {
      return remark(
          subsystem,
          own(subsystem),
          "No limit near it is reached, and the plan does not pay for room.",
          "Raise flexibilityWeight.");
    }
    List<String> reached =
        blocking.stream().limit(MOST_NAMED).map(c -> c.place + " at step " + c.step).toList();
    return remark(
        subsystem,
        blocking.get(0).place,
        "The plan reaches " + Phrases.all(reached) + ".",
        "Widen that limit, or raise flexibilityWeight so that plans pay more for room.");
  }

  private Remark remark(int subsystem, Place place, String cause, String advice) {
    return new Remark(
        awaitsSurprises(subsystem),
        place,
        TITLE,
        own(subsystem)
            + " has no room in the first plan, so it cannot answer news before the next. "
            + cause,
        advice);
  }

  private Place own(int subsystem) {
    return new Place(form.plant().subsystems().get(subsystem).name(), "", "");
  }
}
