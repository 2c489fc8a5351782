package org.tubeworks.study.internal;

import org.tubeworks.model.io.Source;

/** A file in an unmarked code page may have had its accents misread. */
final class AssumedEncodingRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    if (Source.of(inspection.study()).encodingAssumed()) {
      inspection.warn(
          inspection.study(),
          null,
          "The file is not UTF-8 and names no other encoding, so it was read as Windows-1252.",
          "If names look wrong, save it as UTF-8, or name its encoding in the first line.");
    }
  }
}
