package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.solver.Parameter;
import org.tubeworks.solver.Solver;
import org.tubeworks.solver.SolverSession;
import org.tubeworks.ui.editor.internal.diagram.Diagram;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;

@ExtendWith(CleanWorkbench.class)
class EditorFormsTest {
  /** A solver as a plug-in would bring it. */
  private record Offered(String id, Optional<String> whyUnavailable) implements Solver {
    @Override
    public String description() {
      return "Only for show";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(new Parameter("patience", Parameter.Kind.NUMBER, "3", "How long to try."));
    }

    @Override
    public boolean solvesQuadratic() {
      return true;
    }

    @Override
    public SolverSession open(Map<String, String> parameters) {
      throw new UnsupportedOperationException("The editor solves nothing");
    }
  }

  private static ServiceRegistration<Solver> register(Solver solver) {
    return FrameworkUtil.getBundle(Offered.class)
        .getBundleContext()
        .registerService(Solver.class, solver, null);
  }

  @Test
  void aPluginIsOfferedWithItsSettingsWhichOutliveIt() throws Exception {
    Forms forms = Forms.open("plugin", Ui.example("pair"));
    List<ServiceRegistration<Solver>> services =
        List.of(
            register(new Offered("fancy", Optional.empty())),
            register(new Offered("native", Optional.of("Install libnative."))));
    try {
      forms.turnTo("Controller");
      assertTrue(forms.says("native is unavailable. Install libnative."));
      forms.choose("Solver", "fancy");
      assertTrue(forms.says("How long to try."));
      forms.type("fancy patience", "12");
    } finally {
      services.forEach(ServiceRegistration::unregister);
    }
    forms.type("Slow ratio", "3");
    assertEquals("fancy (absent)", forms.find(Combo.class, "Solver").getText());
    assertEquals("12", forms.find(Text.class, "fancy patience").getText());
    Ui.execute(IWorkbenchCommandConstants.FILE_SAVE);
    ControllerSetup saved = StudyFiles.read(forms.file().getLocation().toPath()).getController();
    assertEquals("fancy", saved.getSolver());
    assertEquals("12", saved.getParameters().get(0).getValue());
  }

  @Test
  void aRenameReachesTheSourceAndATakenNameIsRefused() throws Exception {
    Forms forms = Forms.open("names", Ui.example("tanks").replace("\n", "\r\n"));
    forms.turnTo("Source");
    StyledText source = Ui.all(forms.page(), StyledText.class).get(0);
    forms.turnTo("Subsystems");
    forms.type("Subsystem name", "right");
    assertEquals("left", forms.find(Text.class, "Subsystem name").getText());
    assertFalse(forms.editor.isDirty());
    forms.type("Subsystem name", "R&D <1>");
    forms.turnTo("Source");
    assertTrue(source.getText().contains("from=\"R&amp;D &lt;1>\" to=\"right\""), source.getText());
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(Ui.example("tanks").replace("\n", "\r\n"), source.getText());
  }

  @Test
  void deletingInTheDiagramTakesTheCouplingsInOneStep() throws Exception {
    Forms forms = Forms.open("delete", Ui.example("grid"));
    Coupling coupling = forms.study().getCouplings().get(0);
    forms.drag(coupling, coupling);
    assertSame(coupling, forms.find(Diagram.class, "Diagram").selection());
    Subsystem area = forms.study().getSubsystems().get(1);
    forms.drag(area, area);
    Forms.key(forms.find(Diagram.class, "Diagram"), SWT.DEL);
    assertTrue(forms.says("3 subsystems, 2 couplings"));
    Ui.execute(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(StudyFiles.parse(Ui.example("grid")), forms.study()));
  }

  @Test
  void aMatrixCellRefusesWhatIsNoNumberAndKeepsItsValue() throws Exception {
    Forms forms = Forms.open("cell", Ui.example("skewed"));
    forms.turnTo("Subsystems");
    forms.cells("Matrix A", 0, 0, "12 kg");
    assertTrue(forms.says("is not a number"));
    forms.find(CellGrid.class, "Matrix A").select(1, 1);
    assertEquals("0.8 0.4; 0 0", forms.study().getSubsystems().get(0).getA());
    assertFalse(forms.editor.isDirty());
  }

  @Test
  void setsProfilesAndSignalRowsAreEditedInPlace() throws Exception {
    Forms forms = Forms.open("sets", Ui.example("tanks"));
    Subsystem left = forms.study().getSubsystems().get(0);
    forms.turnTo("Subsystems");
    Ui.press(forms.page(), "Limit the states by a zonotope");
    forms.press("Add a column to State set generators");
    forms.cells("State set generators", 0, 2, "1");
    assertEquals("10 0 1; 0 10 0", left.getStateSet().getGenerators());

    forms.paste("Profile rows", "0\t1\n60\t2\n90\t3\n");
    forms.cells("Profile rows", 1, 0, "");
    assertEquals("0 1; 90 3", left.getStates().get(0).getReference());

    forms.paste("Inputs", "pump\tV\t-4\t4\nvalve\t%\t0\t100\n");
    assertEquals("100", left.getInputs().get(1).getMax());
    assertEquals("0 0; 0.03121875 0", forms.study().getCouplings().get(0).getB());
  }

  @Test
  void theControllerPageShowsTheSettingsThatAreReadOrGiven() throws Exception {
    Forms forms = Forms.open("settings", Ui.example("column"));
    forms.turnTo("Controller");
    forms.type("Slow ratio", "3");
    assertTrue(forms.says("Flexibility limit"));
    forms.choose("Kind", "centralized");
    assertFalse(forms.says("Flexibility limit"));
    assertTrue(forms.says("Horizon") && forms.says("Slow ratio") && forms.says("does not read it"));
  }
}
