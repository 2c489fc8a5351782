package org.tubeworks.control.hierarchical;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.Settings;
import org.tubeworks.control.design.Neighbourhood;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.hierarchical.plan.PlanCheck;
import org.tubeworks.control.hierarchical.search.Surprise;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.RoomAxes;
import org.tubeworks.control.support.Phrases;

/**
 * Names the subsystems that the first plan leaves no room, and the limits that take it. Without
 * room the guarantee holds, but news needs a new plan; so only subsystems that news can reach are
 * named, and it is a warning where a reference or load may jump.
 */
final class RoomRemarks {
  private static final String TITLE = "A fast controller has no room";

  /** Room or slack that is narrower, in units of scale, is of no use. */
  private static final double CLOSED = 1e-4;

  private static final int MOST_NAMED = 3;

  private final Design design;
  private final Form form;
  private final Plan plan;
  private final boolean[] awaitsSurprises;
  private final Map<Place, Contact> contacts = new LinkedHashMap<>();

  /** The first step at which the plan with its margins reaches a side of a limit. */
  private record Contact(Limit limit, Place place, int step) {}

  RoomRemarks(Design design, Plan plan) {
    this.design = design;
    this.plan = plan;
    form = design.form();
    awaitsSurprises = Surprise.bySubsystem(form);
    double[][] slack =
        new PlanCheck(form)
            .of(plan.path(), new Preview(form, plan.outlook()).center(), plan.margins())
            .byAge();
    for (Limit limit : form.limits()) {
      int first =
          limit.kind() == Limit.Kind.FINAL
              ? design.missionEnd()
              : limit.kind() == Limit.Kind.INPUT ? 0 : 1;
      int end =
          Math.min(
              slack.length, limit.kind() == Limit.Kind.FINAL ? first + 1 : design.missionEnd());
      for (int step = first; step < end; step++) {
        for (int side = 0; side < 2; side++) {
          Place place = limit.place(side == 1);
          if (slack[step][2 * limit.row() + side] < CLOSED) {
            contacts.putIfAbsent(place, new Contact(limit, place, step));
          }
        }
      }
    }
  }

  List<Remark> all(Settings settings) {
    if (settings.flexibilityLimit() == 0) {
      return List.of(
          new Remark(
              false,
              Place.controller("flexibilityLimit"),
              TITLE,
              "No subsystem has room, because flexibilityLimit is 0.",
              "Remove flexibilityLimit to give them some."));
    }
    if (plan.room().isEmpty()) {
      return List.of(
          new Remark(
              false,
              Place.controller("slowRatio"),
              TITLE,
              "No subsystem has room, because a slow interval has too many moves.",
              "Lower slowRatio to give them some."));
    }
    boolean uncertain =
        form.plant().isDisturbed() || form.plant().loads().stream().anyMatch(l -> !l.isKnown());
    List<Neighbourhood> around = Neighbourhood.all(form);
    return IntStream.range(0, around.size())
        .filter(
            i -> form.inputsOf(i).length > 0 && (uncertain || awaitsSurprises[i]) && isClosed(i))
        .mapToObj(i -> remark(i, contactsAround(i, around.get(i).rows())))
        .toList();
  }

  /** An input that can move only within states that cannot is of no use either. */
  private boolean isClosed(int subsystem) {
    RoomAxes axes = design.axes();
    return isShut(axes.first(subsystem), axes.firstInput(subsystem))
        || isShut(axes.firstInput(subsystem), axes.first(subsystem + 1));
  }

  private boolean isShut(int firstAxis, int endAxis) {
    return endAxis > firstAxis
        && Arrays.stream(plan.room().orElseThrow().sizes())
            .flatMapToDouble(sizes -> Arrays.stream(sizes, 2 * firstAxis, 2 * endAxis))
            .allMatch(size -> size < CLOSED);
  }

  /** Its own limits first, then those that its moves reach. */
  private List<Contact> contactsAround(int subsystem, int[] rows) {
    return contacts.values().stream()
        .filter(
            c ->
                c.limit.subsystem() == subsystem
                    || Arrays.stream(rows).anyMatch(row -> row == c.limit.row()))
        .sorted(Comparator.comparing(contact -> contact.limit.subsystem() != subsystem))
        .toList();
  }

  private Remark remark(int subsystem, List<Contact> blocking) {
    Place own = new Place(form.plant().subsystems().get(subsystem).name(), "", "");
    List<String> reached =
        blocking.stream().limit(MOST_NAMED).map(c -> c.place + " at step " + c.step).toList();
    return new Remark(
        awaitsSurprises[subsystem],
        blocking.isEmpty() ? own : blocking.get(0).place,
        TITLE,
        own
            + " has no room in the first plan, so news for it needs a new plan. "
            + (blocking.isEmpty()
                ? "No limit near it is reached, and the plan does not pay for room."
                : "The plan reaches " + Phrases.all(reached) + "."),
        blocking.isEmpty()
            ? "Raise flexibilityWeight."
            : "Widen that limit, or raise flexibilityWeight so that plans pay more for room.");
  }
}
