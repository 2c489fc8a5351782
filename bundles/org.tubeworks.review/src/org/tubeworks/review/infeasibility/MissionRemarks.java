package org.tubeworks.review.infeasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlTask;
import org.tubeworks.control.Remark;
import org.tubeworks.control.form.Form;
import org.tubeworks.review.infeasibility.Diagnosis.Cause;
import org.tubeworks.study.LoadedStudy;

/**
 * What a first plan does not show: it starts from the stated state, may ignore what is unknown, and
 * may end at a horizon.
 */
public final class MissionRemarks {
  private MissionRemarks() {}

  public static List<Remark> of(
      LoadedStudy study, ControlTask task, Catalog catalog, Search search) {
    Shortfalls shortfalls = new Shortfalls(catalog, new Form(task.plant()), task.settings());
    List<Remark> remarks = new ArrayList<>();
    if (task.settings().horizon().orElse(Integer.MAX_VALUE) < task.plant().steps()) {
      shortfalls
          .main(Budget.of(search))
          .filter(found -> !found.relaxation().isEmpty())
          .ifPresent(found -> remarks.add(remark(found, found.causes(Timeline.of(study)))));
    }
    for (Cause cause : new Overwhelmed(shortfalls.form(), shortfalls.steps()).causes()) {
      remarks.add(
          new Remark(
              true,
              cause.place(),
              "No controller can guarantee a limit",
              cause.text(),
              "Tighten that bound, or widen the limit."));
    }
    return remarks;
  }

  private static Remark remark(Shortfall found, List<Cause> causes) {
    return new Remark(
        true,
        causes.get(0).place(),
        "The mission is impossible later on",
        "The first plan ends at the horizon, and the whole mission cannot keep every limit. "
            + causes.stream().map(Cause::text).collect(Collectors.joining(" ")),
        found.relaxation().roundedOutwards().remedy().text() + " Margins may need more.");
  }
}
