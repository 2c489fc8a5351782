package org.tubeworks.ui.editor.internal.edit;

import org.tubeworks.model.Study;
import org.tubeworks.ui.editor.internal.document.StudyDocument;

/** Studies for the tests of edits. */
final class Samples {
  /** Has every kind of matrix, with entries that differ, so that a misplaced one shows. */
  static final String FULL =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="10">
        <!-- a remark -->
        <subsystem name="p" a="11 12; 21 22" b="13 14; 23 24" e="15; 25" gain="31 32; 41 42"
            stateTemplate="1 0 2; 0 3 4" inputTemplate="5 0; 0 6">
          <state name="x"/><state name="y"/>
          <input name="u"/><input name="v"/>
          <load name="d" profile="1"/>
          <stateSet center="1 2" generators="7 0 1; 0 8 1"/>
          <inputSet center="3 4" generators="2 0; 0 3"/>
          <terminalSet center="1 2" generators="0.5 0; 0 0.25"/>
        </subsystem>
        <subsystem name="q" a="1/2" b="2">
          <state name="z" min="-12.4" max="7.6"/>
          <input name="w" max="5"/>
        </subsystem>
        <coupling from="p" to="q" a="51 52" b="53 54"/>
        <coupling from="q" to="p" a="61; 62"/>
      </tw:Study>
      """;

  private Samples() {}

  static Study full() {
    return new StudyDocument(FULL).study();
  }
}
