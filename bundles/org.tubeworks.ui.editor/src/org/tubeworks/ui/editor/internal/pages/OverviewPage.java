package org.tubeworks.ui.editor.internal.pages;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.model.Coupling;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.Total;
import org.tubeworks.model.text.Words;
import org.tubeworks.study.values.Places;
import org.tubeworks.ui.editor.internal.diagram.Diagram;
import org.tubeworks.ui.editor.internal.diagram.Strength;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.edit.Subsystems;
import org.tubeworks.ui.editor.internal.fields.Binding;
import org.tubeworks.ui.editor.internal.fields.ChoiceField;
import org.tubeworks.ui.editor.internal.fields.PagePart;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.fields.TextField;
import org.tubeworks.ui.editor.internal.widgets.FlowLayout;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;

/** The study's own fields, and the diagram of its parts. */
public final class OverviewPage extends FormPage {
  private Diagram diagram;
  private Button add;

  public OverviewPage(Session session) {
    super(
        session,
        "Overview",
        "Double-click a box or an arrow to edit it. Drag from box to box to couple them. The"
            + " percentages are the strengths of the couplings.");
  }

  @Override
  public boolean shows(EObject element, EStructuralFeature feature) {
    return element instanceof Study
        && (!(feature instanceof EReference) || feature == Literals.STUDY__SUBSYSTEMS);
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    return super.reveal(element, feature) || add.setFocus();
  }

  @Override
  protected void fill(Composite body) {
    Composite top = surface.flow(body);
    Composite words = surface.box(top, 4);
    words.setLayoutData(new FlowLayout.Stretch(390, Integer.MAX_VALUE, SWT.DEFAULT));
    ((GridLayout) words.getLayout()).marginTop = 2;
    field(words, Literals.STUDY__NAME, 160);
    field(words, Literals.STUDY__DESCRIPTION, 40).widened();
    Composite timing = surface.box(top, 5);
    timing.moveAbove(words);
    choice(timing, Literals.STUDY__TIME);
    field(timing, Literals.STUDY__SAMPLE_TIME, 38);
    surface.label(timing, "Unit");
    choice(timing, Literals.STUDY__TIME_UNIT);
    Composite length = surface.box(top, 2);
    length.moveAbove(words);
    ((GridLayout) length.getLayout()).marginTop = 2;
    field(length, Literals.STUDY__STEPS, 52);

    Composite bar = surface.box(body, 5);
    add = surface.button(bar, "Add Subsystem", "Add a subsystem", this::add);
    Button connect =
        surface.button(
            bar,
            "Connect",
            "Let the selected box act on the subsystem that you click next",
            () -> diagram.startConnecting());
    Button edit = surface.button(bar, "Edit", "Edit what is selected", () -> diagram.open());
    Button delete =
        surface.button(bar, "Delete", "Delete what is selected", () -> diagram.delete());
    HintLabel summary = surface.note(bar, "");
    ((GridData) summary.control().getLayoutData()).verticalAlignment = SWT.CENTER;
    diagram = new Diagram(body, session);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(diagram);
    surface.explain(diagram, this::explainSelection);
    PagePart buttons =
        () -> {
          connect.setEnabled(diagram.canConnect());
          edit.setEnabled(diagram.selection() != null);
          delete.setEnabled(diagram.selection() != null);
          summary.show(surface.problem(surface.study(), null).orElseGet(this::summary));
        };
    diagram.addListener(SWT.Selection, event -> buttons.refresh());
    surface.add(diagram::refresh);
    surface.add(buttons);
  }

  @Override
  public Control firstFocus() {
    return diagram;
  }

  private void choice(Composite row, EAttribute attribute) {
    surface.add(ChoiceField.ofWords(surface, row, Binding.of(surface::study, attribute)));
  }

  private TextField field(Composite row, EAttribute attribute, int width) {
    surface.label(row, Names.label(attribute));
    return surface.add(
        new TextField(
            surface, row, Names.label(attribute), Binding.of(surface::study, attribute), width));
  }

  private void add() {
    surface.document().edit("Add Subsystem", () -> Subsystems.add(surface.study()));
    List<Subsystem> all = surface.study().getSubsystems();
    diagram.select(all.get(all.size() - 1));
  }

  private Hint summary() {
    Study study = surface.study();
    List<String> counts =
        new ArrayList<>(List.of(Words.count(study.getSubsystems().size(), "subsystem")));
    if (!study.getCouplings().isEmpty()) {
      counts.add(Words.count(study.getCouplings().size(), "coupling"));
    }
    if (!study.getTransfers().isEmpty()) {
      counts.add(Words.count(study.getTransfers().size(), "transfer"));
    }
    return Hint.help(String.join(", ", counts));
  }

  private Hint explainSelection() {
    EObject selected = diagram.selection();
    if (diagram.isConnecting()) {
      return Hint.help(
          "Click the subsystem that " + Names.of(selected) + " acts on, or press Esc.");
    }
    if (selected == null) {
      return Hint.help(introduction);
    }

    return session
        .validation()
        .within(selected)
        .map(n -> new Hint(n.severity(), n.place() + ": " + n.message()))
        .orElseGet(() -> Hint.help(describe(selected)));
  }

  private String describe(EObject selected) {
    if (selected instanceof Coupling coupling) {
      double strength = Strength.of(coupling, surface::scaleOf);
      return Names.of(coupling)
          + (strength == 0
              ? " is all zeros so far. Double-click it to give its matrices."
              : " has the strength " + Strength.label(strength) + ". " + Strength.MEANING);
    }
    return Places.name(selected)
        + (selected instanceof Total
            ? " is a total"
            : selected.eContainmentFeature() == Literals.STUDY__LOADS ? " is a shared load" : "")
        + ". Double-click to edit it"
        + (diagram.canConnect() ? ", or drag to a subsystem that it acts on." : ".");
  }
}
