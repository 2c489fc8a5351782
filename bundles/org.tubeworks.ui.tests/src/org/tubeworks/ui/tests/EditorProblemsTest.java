package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.ui.editor.internal.ProblemsView;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;

@ExtendWith(CleanWorkbench.class)
class EditorProblemsTest {
  /** Double-clicks the first row of the Problems view, once it has the text. */
  private static void followProblem(String text) throws Exception {
    Ui.page().showView(ProblemsView.ID);
    Shell shell = Ui.page().getWorkbenchWindow().getShell();
    Supplier<Optional<TreeItem>> row =
        () ->
            Ui.all(shell, Tree.class).stream()
                .flatMap(tree -> Arrays.stream(tree.getItems()))
                .filter(item -> item.getText(1).contains(text))
                .findFirst();
    Ui.waitUntil("the Problems view lists " + text, () -> row.get().isPresent());
    Event event = new Event();
    event.item = row.get().orElseThrow();
    Tree tree = ((TreeItem) event.item).getParent();
    tree.setSelection((TreeItem) event.item);
    tree.notifyListeners(SWT.Selection, event);
    tree.notifyListeners(SWT.DefaultSelection, event);
    Ui.settle();
  }

  @Test
  void aMarkerComesWithTypingLeadsToItsCellAndGoesWithUndo() throws Exception {
    Forms forms = Forms.open("marked", Ui.example("tanks"));
    forms.turnTo("Subsystems");
    forms.choose("Subsystem", "right");
    forms.cells("States", 1, 3, "high");
    forms.choose("Subsystem", "left");
    forms.find(CellGrid.class, "States").select(0, 0);
    forms.turnTo("Overview");

    followProblem("\"high\" is not a number");
    assertEquals("Subsystems", forms.pageTitle());
    assertEquals("right", forms.find(Text.class, "Subsystem name").getText());
    CellGrid states = forms.find(CellGrid.class, "States");
    assertEquals(List.of(1, 3), List.of(states.row(), states.column()));
    Ui.waitUntil("the cell shows its problem", () -> states.hint().isProblem());
    assertTrue(forms.says("\"high\" is not a number"));

    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.waitUntil(
        "the problem is gone", () -> forms.markers().isEmpty() && !states.hint().isProblem());
  }

  @Test
  void aBrokenFileOpensAtItsFaultAndCanBeMended() throws Exception {
    Forms forms = Forms.open("broken", Ui.example("pair").replaceFirst("<input ", "<inptu "));
    assertNull(forms.study());
    assertEquals("Source", forms.pageTitle());
    StyledText source = Ui.all(forms.page(), StyledText.class).get(0);
    assertTrue(source.getLine(source.getLineAtOffset(source.getCaretOffset())).contains("inptu"));
    Ui.waitUntil("the fault is explained", () -> forms.says("has no element \"inptu\""));
    forms.turnTo("Overview");
    assertTrue(forms.says("This study cannot be read") && forms.says("inptu"));
    followProblem("inptu");
    assertEquals("Source", forms.pageTitle());

    source.replaceTextRange(source.getText().indexOf("inptu"), 5, "input");
    forms.turnTo("Overview");
    assertTrue(forms.says("2 subsystems"));
    Ui.waitUntil("the marker is gone", () -> forms.markers().isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\0\1PK", "<tw:Study xmlns:tw=\"urn:tubeworks:model:2\"/>"})
  void whatIsNoStudyGetsAMessageOnEveryPageAndStaysUntouched(String text) throws Exception {
    Forms forms = Forms.open("other", text);
    for (String page : List.of("Overview", "Subsystems", "Couplings", "Controller", "Review")) {
      forms.turnTo(page);
      assertTrue(
          Ui.all(forms.page(), Label.class).stream()
              .anyMatch(label -> label.getText().contains("cannot be read")),
          page);
    }
    assertFalse(forms.editor.isDirty());
  }

  @Test
  void everyPageCopesWithMissingAndMisshapenFields() throws Exception {
    Forms forms =
        Forms.open(
            "odd",
            """
            <tw:Study xmlns:tw="urn:tubeworks:model:1" time="soon">
              <subsystem name="p" a="1 2 3" b="x" gain="[]">
                <state reference="3 1; 2 NaN" min="Inf"/><state/><input name="u" forecast="1 2 3"/>
                <stateSet center="1e999"/><inputSet generators="[]"/><terminalSet/>
              </subsystem>
              <subsystem><stateSet generators="1"/></subsystem>
              <coupling from="p"/><coupling from="p" to="p" a="1"/><coupling/>
              <controller solver="none"><parameter/></controller>
            </tw:Study>
            """);
    Ui.waitUntil("it is validated", () -> !forms.editor.validation().notices().isEmpty());
    for (IMarker marker : forms.markers()) {
      IDE.gotoMarker(forms.editor, marker);
      Ui.settle();
      assertNotEquals("Source", forms.pageTitle(), marker.getAttribute(IMarker.MESSAGE, ""));
    }
    forms.editor.reveal(forms.study().getSubsystems().get(0), null);
    forms.press("Cut or pad Matrix A to fit the signals");
    assertEquals("1 2; 0 0", forms.study().getSubsystems().get(0).getA());
  }

  @Test
  void theReviewExplainsAnImpossibleMissionAppliesARemedyAndLinksToTheField() throws Exception {
    Forms forms =
        Forms.open(
            "slow",
            """
            <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="10">
              <subsystem name="room" a="1" b="0.1">
                <state name="T" min="-5" max="5" finalMin="3" weight="1"/>
                <input name="heat" min="-1" max="1" weight="1"/>
              </subsystem>
            </tw:Study>
            """);
    forms.turnTo("Review");
    Ui.waitUntil("the review is done", () -> forms.says("cannot run"));
    assertEquals(
        "The mission is impossible", forms.find(Table.class, "Findings").getItem(0).getText());
    Ui.press(forms.page(), "Apply");
    Ui.waitUntil(
        "the remedy has worked", () -> forms.says("ready to run") || forms.says("can run"));
    assertTrue(forms.editor.isDirty() && forms.says("Applied: "));
    forms.press("Take the remedy back");
    assertFalse(forms.editor.isDirty());
    Ui.waitUntil("the review is done again", () -> forms.says("cannot run"));
    forms.follow("room.T finalMin");
    assertEquals("Subsystems", forms.pageTitle());
    CellGrid states = forms.find(CellGrid.class, "States");
    forms.cells("States", states.row(), states.column(), "0.5");
    forms.turnTo("Review");
    Ui.waitUntil("the study passes", () -> forms.says("ready to run"));
  }

  @Test
  void aReviewCanBeCancelled() throws Exception {
    try (HeldController held = new HeldController()) {
      Forms forms = Forms.open("long", held.chosenIn(Ui.example("pair")));
      forms.turnTo("Review");
      forms.press("Cancel the review");
      Ui.waitUntil("the review stops", () -> forms.says("cancelled"));
      assertTrue(Ui.all(forms.page(), Hyperlink.class).isEmpty());
    }
  }

  @Test
  void theReviewFoldsRepeatsAndPutsTheWorstFirst() throws Exception {
    Forms forms =
        Forms.open("folded", Ui.example("supply").replace("weight=\"1\"", "weight=\"heavy\""));
    forms.turnTo("Review");
    Ui.waitUntil("the review is done", () -> forms.says("cannot run"));
    assertEquals(
        "room1.T weight and 3 more", forms.find(Table.class, "Findings").getItem(0).getText(1));
    forms.follow("room3.T weight");
    assertEquals("room3", forms.find(Text.class, "Subsystem name").getText());
  }
}
