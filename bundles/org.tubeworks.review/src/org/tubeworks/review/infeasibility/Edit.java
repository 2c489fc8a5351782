package org.tubeworks.review.infeasibility;

import java.util.List;
import java.util.stream.Stream;
import org.tubeworks.control.support.Phrases;

/**
 * One attribute that a remedy sets.
 *
 * @param target its name for {@code --set}
 * @param value its new text
 * @param words what follows "Set" in a sentence
 */
record Edit(String target, String value, String words) {
  /** A setting of the controller. */
  static Edit setting(String name, Object value) {
    return new Edit(name, value.toString(), name + " to " + value);
  }

  /** The remedy that makes these edits. */
  static Remedy remedy(List<Edit> edits) {
    return new Remedy(
        "Set " + Phrases.some(edits.stream().map(Edit::words).toList()) + ".",
        edits.stream().map(edit -> edit.target + "=" + edit.value).toList());
  }

  /** One remedy and then another. */
  static Remedy both(Remedy first, Remedy second) {
    return new Remedy(
        (first.text() + " " + second.text()).strip(),
        Stream.concat(first.edits().stream(), second.edits().stream()).toList());
  }
}
