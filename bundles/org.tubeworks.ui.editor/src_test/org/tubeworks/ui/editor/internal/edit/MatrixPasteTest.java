package org.tubeworks.ui.editor.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.text.TextException;

class MatrixPasteTest {
  private final Study study = Samples.full();
  private final Subsystem first = study.getSubsystems().get(0);

  private static void paste(EObject owner, EAttribute feature, int row, int column, String text)
      throws TextException {
    MatrixPaste.plan(MatrixSlot.of(owner, feature), row, column, text).run();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A = [1 -2.5; 3 4];",
        "array([[ 1. , -2.5],\n       [ 3. ,  4. ]])",
        "1\t-2.5\r\n3\t4\r\n",
        "1\t\u22122,5\n3\t4\n"
      })
  void aWholeMatrixReplacesTheOldFromAnyCell(String text) throws TextException {
    paste(first, Literals.SUBSYSTEM__A, 1, 1, text);
    assertEquals("1 -2.5; 3 4", first.getA());
  }

  @Test
  void aSmallerBlockGoesInAtTheCursor() throws TextException {
    paste(first, Literals.SUBSYSTEM__A, 1, 0, "7 8");
    assertEquals("11 12; 7 8", first.getA());
  }

  @Test
  void aFlatArrayFillsAColumn() throws TextException {
    paste(first, Literals.SUBSYSTEM__E, 0, 0, "array([1, 2])");
    assertEquals("1; 2", first.getE());
  }

  @Test
  void aLargerMatrixBringsItsSignals() throws TextException {
    paste(first, Literals.SUBSYSTEM__B, 0, 0, "1 2 3; 4 5 6; 7 8 9");
    assertEquals(3, first.getStates().size());
    assertEquals(3, first.getInputs().size());
    assertEquals("11 12 0; 21 22 0; 0 0 0", first.getA());
    assertEquals("53 54 0", study.getCouplings().get(0).getB());
  }

  @Test
  void whatDoesNotFitIsRefusedWithBothSizes() {
    TextException refused =
        assertThrows(TextException.class, () -> paste(first, Literals.SUBSYSTEM__A, 0, 0, "1 2 3"));
    assertTrue(refused.getMessage().matches(".*1 × 3.*2 × 2.*"), refused.getMessage());
    assertEquals("11 12; 21 22", first.getA());
  }
}
