package org.tubeworks.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tubeworks.model.Scenario;
import org.tubeworks.model.Signal;
import org.tubeworks.model.SignalLink;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Term;
import org.tubeworks.model.Total;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Places;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;

/** Studies with outputs, transfers, totals and the rest are built from blank through the forms. */
@ExtendWith(CleanWorkbench.class)
class BuildPosedTest {
  private static final String BLANK = "<tw:Study xmlns:tw=\"urn:tubeworks:model:1\"/>";

  private Forms forms;

  @ParameterizedTest
  @ValueSource(
      strings = {"ui.tests/fixtures/column", "ui.tests/fixtures/house", "model/fixtures/posed"})
  void theFormsReachEveryAttribute(String file) throws Exception {
    Study wanted =
        StudyFiles.read(
            Path.of(
                System.getProperty("tubeworks.root"), "bundles/org.tubeworks." + file + ".tube"));
    forms = Forms.open("blank", BLANK);
    overview(wanted);
    forms.turnTo("Shared");
    table("shared load", wanted.getLoads());
    forms.turnTo("Subsystems");
    wanted.getSubsystems().forEach(this::subsystem);
    forms.turnTo("Shared");
    table("transfer", wanted.getTransfers());
    table("total", wanted.getTotals());
    forms.turnTo("Scenarios");
    table("scenario", wanted.getScenarios());
    table("link", wanted.getLinks());
    forms.turnTo("Controller");
    given(wanted.getController())
        .forEach(setting -> field(Names.label(setting), wanted.getController(), setting));

    Study built = StudyFiles.parse(forms.editor.document().text());
    assertEquals(content(wanted), content(built));
    Studies.plant(built);
    while (forms.editor.isDirty()) {
      forms.editor.document().undo();
    }
    assertTrue(EcoreUtil.equals(StudyFiles.parse(BLANK), forms.study()));
  }

  private void overview(Study wanted) {
    given(wanted).forEach(attribute -> field(Names.label(attribute), wanted, attribute));
  }

  private void field(String name, EObject element, EAttribute attribute) {
    if (Features.choices(attribute).isEmpty()) {
      forms.type(name, (String) element.eGet(attribute));
    } else {
      forms.choose(name, (String) element.eGet(attribute));
    }
  }

  private void subsystem(Subsystem wanted) {
    forms.press("Add a subsystem");
    forms.type("Subsystem name", wanted.getName());
    forms.press("Remove the selected state");
    forms.press("Remove the selected input");
    table("state", wanted.getStates());
    table("input", wanted.getInputs());
    table("output", wanted.getOutputs());
    table("load", wanted.getLoads());
    for (EAttribute matrix : given(wanted)) {
      if (matrix != Literals.SUBSYSTEM__NAME) {
        forms.paste("Matrix " + Names.label(matrix), (String) wanted.eGet(matrix));
      }
    }
  }

  private void table(String noun, List<? extends EObject> rows) {
    String grid = Names.label(noun) + "s";
    for (EObject wanted : rows) {
      int row = rows.indexOf(wanted);
      forms.press("Add " + noun);
      for (EAttribute attribute : given(wanted)) {
        if (!forms.headings(grid).contains(Names.label(attribute))) {
          forms.menu("Show more columns of the " + noun + "s", "All");
        }
        int column = forms.column(grid, Names.label(attribute));
        String text = (String) wanted.eGet(attribute);
        CellGrid cells = forms.find(CellGrid.class, grid);
        cells.select(row, column);
        if (wanted instanceof Term || wanted instanceof SignalLink
            ? attribute.getName().equals("signal")
            : attribute.getName().equals("measured")) {
          Forms.pick(cells.choiceMenu(), text);
        } else if (text.length() > 20) {
          cells.enter(text);
        } else {
          Forms.enter(cells, text);
        }
        cells.select(row, 0);
      }
      if (wanted instanceof Total total) {
        forms.press("Remove the selected term");
        table("term", total.getTerms());
      } else if (wanted instanceof Scenario scenario) {
        table("change", scenario.getAssignments());
      }
    }
  }

  private static List<EAttribute> given(EObject element) {
    return Features.texts(element.eClass()).stream()
        .filter(attribute -> !TypedValues.text(element, attribute).isEmpty())
        .toList();
  }

  /** Every attribute that is not at its default; matrices by their numbers. */
  private static List<String> content(EObject element) {
    List<String> lines = new ArrayList<>();
    for (EAttribute attribute : given(element)) {
      String text = TypedValues.text(element, attribute);
      Object value =
          attribute.getEAttributeType() == Literals.MATRIX_TEXT
              ? TypedValues.matrix(element, attribute)
              : text;
      if (element instanceof Signal || !text.equals(Features.defaultText(attribute))) {
        lines.add(Places.name(element) + " " + attribute.getName() + " = " + value);
      }
    }
    element.eContents().forEach(child -> lines.addAll(content(child)));
    return lines;
  }
}
