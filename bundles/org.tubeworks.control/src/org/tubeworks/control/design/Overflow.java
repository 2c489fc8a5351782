package org.tubeworks.control.design;

import java.util.Locale;
import org.tubeworks.control.Place;
import org.tubeworks.control.Signal;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;

/** Words for a tube that is wider than a limit. */
public final class Overflow {
  private Overflow() {}

  /** Takes the tube's half-width and the limit's whole range, in units of scale. */
  public static String sentence(Form form, Limit limit, double needed, double range) {
    Place place = limit.upperPlace();
    String name = new Place(place.subsystem(), limit.name(), "").toString();
    return "The disturbance needs "
        + (Double.isFinite(needed) ? amount(form, limit, needed) : "ever more")
        + " on each side of "
        + (place.attribute().startsWith("move") ? "the moves of " : "")
        + name
        + (Double.isFinite(range)
            ? ", whose "
                + (limit.kind() == Limit.Kind.FINAL ? "final " : "")
                + "range is "
                + amount(form, limit, range)
            : "")
        + ".";
  }

  private static String amount(Form form, Limit limit, double scaled) {
    if (limit.row() >= form.signals()) {
      return String.format(Locale.ROOT, "%.3g units of scale", scaled);
    }
    Signal signal = form.plant().signals().get(limit.row());
    return String.format(Locale.ROOT, "%.3g %s", scaled * signal.scale(), signal.unit()).strip();
  }
}
