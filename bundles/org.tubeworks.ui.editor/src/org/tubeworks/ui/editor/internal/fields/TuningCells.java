package org.tubeworks.ui.editor.internal.fields;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Rectangle;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.study.values.Places;
import org.tubeworks.ui.editor.internal.edit.TypedFactor;
import org.tubeworks.ui.editor.internal.widgets.Hint;

/** Every signal of the study as a row. What is typed goes into all the selected cells. */
final class TuningCells extends AttributeCells {
  private final Columns columns;

  TuningCells(Surface surface) {
    super(surface);
    columns =
        new Columns(
            List.of("weight", "reference", "min", "max", "moveWeight", "moveMin", "moveMax"),
            Stream.of(
                    Literals.STATE, Literals.INPUT, Literals.OUTPUT, Literals.LOAD, Literals.TOTAL)
                .flatMap(type -> Columns.names(type).stream())
                .filter(name -> Literals.SIGNAL.getEStructuralFeature(name) == null)
                .distinct()
                .toList());
  }

  Columns columnChoice() {
    return columns;
  }

  /** Shows the rows and columns that pass a filter. */
  void show(String words) {
    List<Signal> all =
        SignalPaths.all(surface.study()).stream()
            .filter(signal -> !(signal instanceof Load load && load.getShared() != null))
            .toList();
    SignalFilter filter = new SignalFilter(words, all, columns.all());
    List<String> wanted = filter.columns().isEmpty() ? columns.shownFor(all) : filter.columns();
    // The loads have the least to tune.
    elements =
        filter.rows().stream()
            .filter(signal -> wanted.stream().anyMatch(name -> has(signal, name)))
            .sorted(Comparator.comparing(Load.class::isInstance))
            .toList();
    names = wanted.stream().filter(name -> elements.stream().anyMatch(e -> has(e, name))).toList();
  }

  @Override
  public String rowLabel(int row) {
    return Places.name(elements.get(row));
  }

  @Override
  public Hint hint(int row, int column) {
    Hint hint = super.hint(row, column);
    return hint.isProblem() ? hint : Hint.help(hint.text() + " *3 or /10 scales the selection.");
  }

  @Override
  public boolean fillsSelection() {
    return true;
  }

  @Override
  public void type(int row, int column, String text) throws TextException {
    fill(new Rectangle(column, row, 1, 1), text);
  }

  /** Text such as *2 or /10 scales what each cell held when typing began. */
  @Override
  public void fill(Rectangle block, String text) throws TextException {
    Optional<TypedFactor> scaling = TypedFactor.parse(text);
    surface
        .document()
        .retype(
            block.width == 1 ? columnLabel(block.x) : "Tuning",
            () -> {
              for (int row = block.y; row < block.y + block.height; row++) {
                for (int column = block.x; column < block.x + block.width; column++) {
                  if (exists(row, column)) {
                    set(
                        row,
                        column,
                        scaling.isEmpty()
                            ? text
                            : scaling.get().of(holder(row, column), attribute(row, column)));
                  }
                }
              }
            });
  }

  @Override
  public void paste(int row, int column, String text) throws TextException {
    List<List<String>> block = block(row, column, text);
    if (row + block.size() > rows()) {
      throw new TextException("The pasted rows run past the last signal.", "Paste further up.");
    }
    surface.document().edit("Paste", () -> set(row, column, block));
  }

  private static boolean has(EObject signal, String attribute) {
    return signal.eClass().getEStructuralFeature(attribute) != null;
  }
}
