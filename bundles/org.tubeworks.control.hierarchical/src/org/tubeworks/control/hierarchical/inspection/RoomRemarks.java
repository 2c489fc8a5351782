package org.tubeworks.control.hierarchical.inspection;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tubeworks.control.Place;
import org.tubeworks.control.Remark;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.hierarchical.setup.Setup;
import org.tubeworks.control.hierarchical.upper.LocalRoom;
import org.tubeworks.control.hierarchical.upper.Plan;
import org.tubeworks.control.hierarchical.upper.PlanCheck;
import org.tubeworks.control.support.Phrases;
import org.tubeworks.math.algorithms.Vectors;

/**
 * Names the subsystems that the first plan leaves no room, and the limits that take it. Without
 * room the guarantee holds, but a fast controller cannot answer news; so only subsystems that news
 * can reach are named, and it is a warning where a reference or load may jump.
 */
final class RoomRemarks {
  private static final String TITLE = "A fast controller has no room";

  /** Room or slack that is narrower, in units of scale, is of no use. */
  private static final double CLOSED = 1e-4;

  private static final int MOST_NAMED = 3;

  private final Setup setup;
  private final Form form;
  private final Plan plan;
  private final Map<Place, Contact> contacts = new LinkedHashMap<>();

  /** The first step at which the plan with its margins reaches a side of a limit, by its index. */
  private record Contact(int limit, Place place, int step) {}

  RoomRemarks(Setup setup, Plan plan) {
    this.setup = setup;
    this.plan = plan;
    form = setup.form();
    PlanCheck.visit(
        form,
        plan.path(),
        plan.preview(),
        plan.tube().errorMargins(),
        (index, step, upperSide, excess) -> {
          Limit limit = form.limits().get(index);
          if (excess > -CLOSED && (step > 0 || limit.kind() == Limit.Kind.INPUT)) {
            Place place = limit.place(upperSide);
            contacts.putIfAbsent(place, new Contact(index, place, step));
          }
        });
  }

  List<Remark> ofResponseTubes() {
    return switchedOff()
        .orElseGet(
            () ->
                exposed()
                    .filter(i -> plan.tube().room(i).map(RoomRemarks::isClosed).orElse(true))
                    .map(i -> remark(i, contactsAround(i)))
                    .toList());
  }

  private Optional<List<Remark>> switchedOff() {
    Remark remark =
        new Remark(
            false,
            Place.controller("flexibilityLimit"),
            TITLE,
            "No subsystem has room, because flexibilityLimit is 0.",
            "Remove flexibilityLimit to give them some.");
    return Optional.of(List.of(remark))
        .filter(any -> setup.task().settings().flexibilityLimit() == 0);
  }

  /** The subsystems that have inputs, and may get news. */
  private Stream<Integer> exposed() {
    boolean uncertain =
        form.plant().isDisturbed() || form.plant().loads().stream().anyMatch(l -> !l.isKnown());
    return IntStream.range(0, form.plant().subsystems().size())
        .filter(i -> form.inputsOf(i).length > 0 && (uncertain || setup.awaitsSurprises(i)))
        .boxed();
  }

  /** An input that can move only within states that cannot is of no use either. */
  private static boolean isClosed(LocalRoom room) {
    return IntStream.range(0, room.end()).allMatch(step -> isShut(room.inputs(step)))
        || IntStream.rangeClosed(1, room.end()).allMatch(step -> isShut(room.states(step)));
  }

  private static boolean isShut(LocalRoom.Section section) {
    return section.upper().length > 0
        && Math.max(Vectors.maxAbs(section.lower()), Vectors.maxAbs(section.upper())) < CLOSED;
  }

  /** Its own limits first, then those that its moves reach, each in the order of time. */
  private List<Contact> contactsAround(int subsystem) {
    int[] rows = setup.neighbourhood(subsystem).rows();
    return contacts.values().stream()
        .filter(c -> isOwn(c, subsystem) || Arrays.stream(rows).anyMatch(r -> r == limit(c).row()))
        .sorted(Comparator.comparing(contact -> !isOwn(contact, subsystem)))
        .toList();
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
        setup.awaitsSurprises(subsystem),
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

  private boolean isOwn(Contact contact, int subsystem) {
    return limit(contact).subsystem() == subsystem;
  }

  private Limit limit(Contact contact) {
    return form.limits().get(contact.limit);
  }
}
