package org.tubeworks.study.values;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.Position;
import org.tubeworks.model.io.Source;

/**
 * Something to tell the user about one place in a study.
 *
 * @param element the element concerned
 * @param feature its field, or null for the element as a whole
 * @param cause what is the case, in whole sentences
 * @param remedy what to do about it, in whole sentences
 */
public record Finding(
    Severity severity, EObject element, EStructuralFeature feature, String cause, String remedy) {

  /** Where the field stood in the text that the study was read from. */
  public Position position() {
    return Source.of(element).position(feature);
  }

  /** The line of {@link #position()}, or 0 if the element was made in memory. */
  public int line() {
    return position().line();
  }

  /** The place in the user's names, such as {@code room2.T finalMin}. */
  public String place() {
    return Places.name(element) + (feature == null ? "" : " " + Features.xmlName(feature));
  }

  /** The place, the cause and the remedy. */
  public String message() {
    return (place() + ": " + cause + " " + remedy).strip();
  }

  /** A line for a terminal, such as {@code rooms.tube:4:20: error: room1.T max: ...}. */
  public String describe(String file) {
    return position().in(file) + ": " + severity.label() + ": " + message();
  }
}
