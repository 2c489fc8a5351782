package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.State;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.ui.editor.internal.diagram.Diagram;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;

@ExtendWith(CleanWorkbench.class)
class EditorTablesTest {
  @Test
  void aTableShowsTheColumnsInUseAndThoseAskedFor() throws Exception {
    Forms forms = Forms.open("columns", Ui.example("supply"));
    forms.turnTo("Subsystems");
    List<String> before = forms.headings("Inputs");
    assertTrue(before.contains("Delay") && !before.contains("Soft min"), before.toString());
    forms.menu("Show more columns of the inputs", "Soft limits");
    assertEquals(before.size() + 3, forms.headings("Inputs").size());
    forms.menu("Show more columns of the inputs", "Soft limits");
    forms.menu("Show more columns of the inputs", "Delay");
    assertEquals(before, forms.headings("Inputs"));
    forms.editor.reveal(
        forms.study().getSubsystems().get(1).getInputs().get(0), Literals.LIMITED_SIGNAL__PRICE);
    assertEquals(forms.column("Inputs", "Price"), forms.find(CellGrid.class, "Inputs").column());
  }

  @Test
  void aRenameReachesTheTermsAndATakenNameIsRefused() throws Exception {
    Forms forms = Forms.open("rename", Ui.example("supply"));
    forms.turnTo("Subsystems");
    forms.cell("Inputs", 0, "Name", "T");
    assertTrue(forms.says("Another signal has this name"));
    forms.cell("Inputs", 0, "Name", "Tap");
    forms.type("Subsystem name", "room22");
    assertEquals(
        List.of("room22.Tap", "room2.heat", "room3.heat", "room4.heat"),
        forms.study().getTotals().get(0).getTerms().stream().map(Term::getSignal).toList());
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertFalse(forms.editor.isDirty());
  }

  @Test
  void aLoadThatStandsForASharedOneEditsThat() throws Exception {
    Forms forms = Forms.open("shared", Ui.example("supply"));
    forms.turnTo("Subsystems");
    forms.cell("Loads", 0, "Profile", "-3");
    assertEquals("-3", forms.study().getLoads().get(0).getProfile());
    assertNull(forms.study().getSubsystems().get(0).getLoads().get(0).getProfile());
  }

  @Test
  void aProfileKeepsItsPeriodWhileItsRowsAreEdited() throws Exception {
    Forms forms = Forms.open("repeat", Ui.example("pair"));
    forms.turnTo("Subsystems");
    forms.choose("Profile", "Soft max");
    forms.cells("Profile rows", 0, 0, "0", "1", "6", "Inf");
    forms.cells("Profile rows", 3, 0, "24");
    forms.cells("Profile rows", 0, 1, "2");
    State state = forms.study().getSubsystems().get(0).getStates().get(0);
    assertEquals("0 2; 6 Inf; repeat 24", state.getSoftMax());
    forms.cells("Profile rows", 3, 0, "");
    assertEquals("0 2; 6 Inf", state.getSoftMax());
  }

  @Test
  void theDiagramConnectsAndDeletesTransfersAndShowsStrengthsInTheControllersScales()
      throws Exception {
    Forms forms = Forms.open("diagram", Ui.example("column"));
    Study study = forms.study();
    forms.drag(study.getTransfers().get(1), study.getTransfers().get(1));
    Forms.key(forms.find(Diagram.class, "Diagram"), SWT.DEL);
    assertEquals(5, study.getTransfers().size());
    forms.drag(study.getSubsystems().get(1), study.getSubsystems().get(0));
    assertEquals("bottom.steam → top.purity", Names.of(study.getTransfers().get(5)));
    Ui.press(forms.page(), "Edit");
    assertEquals(5, forms.find(CellGrid.class, "Transfers").row());
    forms.cells("Transfers", 5, 2, "-1 0", "4 0 -0.5", "3");
    assertTrue(forms.says("−s / (4 s^2 − 0.5), delayed by 3"));

    Forms pair =
        Forms.open(
            "strength",
            """
            <tw:Study xmlns:tw="urn:tubeworks:model:1" sampleTime="1" steps="9">
              <subsystem name="p" a="0.5" b="1">
                <state name="x" scale="2" weight="1"/><input name="u"/>
              </subsystem>
              <subsystem name="q" a="0.5"><state name="x" min="-5" max="5" initial="4"/></subsystem>
              <coupling from="p" to="q" a="0.3"/>
            </tw:Study>
            """);
    Coupling coupling = pair.study().getCouplings().get(0);
    pair.drag(coupling, coupling);
    Ui.waitUntil("the scales are found", () -> pair.says("has the strength 12 %"));
  }

  @Test
  void aLinkToASectionPutsTheCursorThere() throws Exception {
    Forms forms = Forms.open("links", Ui.example("tanks"));
    forms.turnTo("Subsystems");
    for (List<String> step :
        List.of(
            List.of("Dynamics", "Matrix A"),
            List.of("Profiles", "Profile rows"),
            List.of("Signals", "States"))) {
      forms.follow(step.get(0));
      assertSame(forms.find(CellGrid.class, step.get(1)), Forms.focusIn(forms.page()));
    }
  }

  @Test
  void typingIntoALargeMatrixRewritesOneNumber() throws Exception {
    int size = 300;
    String row = String.join(" ", Collections.nCopies(size, "1/900"));
    String matrix = String.join("; ", Collections.nCopies(size, row));
    String states =
        IntStream.range(0, size)
            .mapToObj(i -> "<state name=\"x" + i + "\"/>")
            .collect(Collectors.joining());
    Forms forms =
        Forms.open(
            "large",
            "<tw:Study xmlns:tw=\"urn:tubeworks:model:1\" sampleTime=\"1\" steps=\"9\">"
                + "<subsystem name=\"p\" a=\""
                + matrix
                + "\">"
                + states
                + "</subsystem></tw:Study>");
    forms.turnTo("Subsystems");

    forms.cells("Matrix A", size - 1, size - 1, "0.125");
    Subsystem large = forms.study().getSubsystems().get(0);
    assertTrue(large.getA().equals(matrix.replaceFirst("1/900$", "0.125")), "The rest is as typed");
    CellGrid grid = forms.find(CellGrid.class, "Matrix A");
    grid.selectAll();
    Forms.key(grid, SWT.DEL);
    assertEquals(0, large.getAValue().maxAbs());
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(0.125, large.getAValue().get(size - 1, size - 1));
  }
}
