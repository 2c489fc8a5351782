package org.tubeworks.ui.editor.internal.fields;

import org.tubeworks.ui.editor.internal.edit.Values;
import org.tubeworks.ui.editor.internal.widgets.Cells;

/** Cells whose typing becomes steps of the document. */
abstract class ModelCells implements Cells {
  protected final Surface surface;

  ModelCells(Surface surface) {
    this.surface = surface;
  }

  @Override
  public void endTyping(boolean keep) {
    if (!keep) {
      surface.document().cancelTyping();
    }
    surface.document().endTyping();
  }

  @Override
  public boolean isBlock(int column, String text) {
    return Values.matrix(text)
            .filter(m -> m.length > 1 || (m.length == 1 && m[0].length > 1))
            .isPresent()
        && Double.isNaN(Values.number(text, Double.NaN));
  }
}
