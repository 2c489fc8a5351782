package org.tubeworks.model.io;

import java.util.ArrayList;
import java.util.List;

/** The comments and processing instructions around an element. An empty one is a blank line. */
final class Remarks {
  final List<String> before = new ArrayList<>(0);
  final List<String> beforeEndTag = new ArrayList<>(0);

  /** On the line where the element ends. */
  final List<String> beside = new ArrayList<>(0);

  /** Below the root element. */
  final List<String> after = new ArrayList<>(0);
}
