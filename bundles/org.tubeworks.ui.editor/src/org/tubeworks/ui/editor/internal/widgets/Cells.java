package org.tubeworks.ui.editor.internal.widgets;

import java.util.List;
import org.eclipse.swt.graphics.Rectangle;
import org.tubeworks.model.text.TextException;

/** What a {@link CellGrid} shows and edits. Rows and columns count from 0. */
public interface Cells {
  int rows();

  int columns();

  String rowLabel(int row);

  String columnLabel(int column);

  String text(int row, int column);

  /** The text as the cell shows it while not being edited. */
  default String display(int row, int column) {
    return text(row, column);
  }

  /** What holds for an empty cell. */
  default String placeholder(int row, int column) {
    return "";
  }

  /** Whether the cell stands for anything. */
  default boolean exists(int row, int column) {
    return true;
  }

  /** Whether the cell offers a list, which is quicker to tell than to make. */
  default boolean hasChoices(int row, int column) {
    return false;
  }

  /** Texts to pick from; the empty one restores the default. */
  default List<String> choices(int row, int column) {
    return List.of();
  }

  /** Whether what is typed goes into every selected cell, by {@link #fill}. */
  default boolean fillsSelection() {
    return false;
  }

  /** Like {@link #type}, for a block of columns and rows. */
  default void fill(Rectangle block, String text) throws TextException {
    for (int row = block.y + block.height - 1; row >= block.y; row--) {
      for (int column = block.x; column < block.x + block.width; column++) {
        type(row, column, text);
      }
    }
  }

  /** The cell's problem, else a line of help. */
  Hint hint(int row, int column);

  /** Takes the text so far, at each keystroke. What it refuses leaves the model as it was. */
  void type(int row, int column, String text) throws TextException;

  /** Typing has ended; what was typed is kept or taken back. */
  void endTyping(boolean keep);

  /** Whether pasted text is meant for more cells than the one in that column. */
  boolean isBlock(int column, String text);

  void paste(int row, int column, String text) throws TextException;
}
