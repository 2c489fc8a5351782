package org.tubeworks.model.io;

import java.util.List;

/** An element of a file as it was written, before it means anything. */
record XmlElement(
    String name,
    Position position,
    List<Attribute> attributes,
    List<XmlElement> children,
    Remarks remarks) {

  /** An attribute whose value has kept its line breaks. */
  record Attribute(String name, String value, Position position) {}
}
