package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** Whatever one clicks and types, nothing is logged and undo leads back to the start. */
@ExtendWith(CleanWorkbench.class)
class EditorRandomUseTest {
  private static final int ACTIONS = 120;
  private static final List<String> PAGES =
      List.of(
          "Overview",
          "Subsystems",
          "Subsystems",
          "Subsystems",
          "Couplings",
          "Shared",
          "Shared",
          "Controller",
          "Scenarios");
  private static final List<String> TEXTS =
      List.of(
          "", "0", "-2.5", "7", "NaN", "1e308", "x", "0 1; 5 2", "1 2 3; 4 5 6; 7 8 9", "a\tb\n<&");

  @ParameterizedTest
  @CsvSource({"1, skewed", "2, supply", "3, column"})
  void randomUseCanBeUndone(int seed, String example) throws Exception {
    Random random = new Random(seed);
    Forms forms = Forms.open("random", Ui.example(example));
    for (int i = 0; i < ACTIONS; i++) {
      act(forms, random);
      Ui.settle();
    }
    assertTrue(forms.editor.isDirty());
    while (forms.editor.document().undoLabel().isPresent()) {
      forms.editor.document().undo();
    }
    assertTrue(EcoreUtil.equals(StudyFiles.parse(Ui.example(example)), forms.study()));
  }

  private static void act(Forms forms, Random random) {
    String text = TEXTS.get(random.nextInt(TEXTS.size()));
    switch (random.nextInt(10)) {
      case 0 -> forms.turnTo(PAGES.get(random.nextInt(PAGES.size())));
      case 1 -> forms.editor.document().undo();
      case 2 -> any(forms, Text.class, random).ifPresent(box -> box.setText(text));
      case 3 ->
          any(forms, Combo.class, random)
              .filter(combo -> combo.getItemCount() > 0)
              .ifPresent(
                  combo ->
                      forms.choose(
                          Widgets.nameOf(combo),
                          combo.getItem(random.nextInt(combo.getItemCount()))));
      case 4 ->
          any(forms, CellGrid.class, random)
              .ifPresent(grid -> forms.paste(Widgets.nameOf(grid), text + " "));
      case 5, 6 -> any(forms, CellGrid.class, random).ifPresent(grid -> edit(grid, text, random));
      default ->
          any(forms, Button.class, random)
              .filter(button -> button.getMenu() == null)
              .ifPresent(Ui::press);
    }
  }

  /** Leaves the cell's box open, as a user may. */
  private static void edit(CellGrid grid, String text, Random random) {
    grid.select(random.nextInt(4), random.nextInt(8));
    Forms.key(grid, text.isEmpty() ? SWT.DEL : SWT.F2);
    Ui.all(grid, Text.class).forEach(box -> box.setText(text));
  }

  private static <T extends Control> Optional<T> any(Forms forms, Class<T> type, Random random) {
    List<T> enabled = Ui.all(forms.page(), type).stream().filter(Control::isEnabled).toList();
    return enabled.isEmpty()
        ? Optional.empty()
        : Optional.of(enabled.get(random.nextInt(enabled.size())));
  }
}
