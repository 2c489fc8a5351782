package org.tubeworks.ui.editor.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.edit.Sets;
import org.tubeworks.ui.editor.internal.edit.SignalKind;
import org.tubeworks.ui.editor.internal.edit.Subsystems;
import org.tubeworks.ui.editor.internal.edit.Values;
import org.tubeworks.ui.editor.internal.fields.Binding;
import org.tubeworks.ui.editor.internal.fields.MatrixField;
import org.tubeworks.ui.editor.internal.fields.OwnMatrixField;
import org.tubeworks.ui.editor.internal.fields.ProfileField;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.fields.SetField;
import org.tubeworks.ui.editor.internal.fields.SignalTable;
import org.tubeworks.ui.editor.internal.fields.TextField;
import org.tubeworks.ui.editor.internal.widgets.FlowLayout;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** One subsystem at a time: its signals, dynamics, profiles, limit sets and tubes. */
public final class SubsystemsPage extends FormPage {
  /** On a wide screen the sections stand in two columns. */
  private static final FlowLayout.Stretch LEFT = new FlowLayout.Stretch(700, 980, SWT.DEFAULT);

  private static final FlowLayout.Stretch RIGHT =
      new FlowLayout.Stretch(520, Integer.MAX_VALUE, SWT.DEFAULT);

  private final Choice<Subsystem> choice = new Choice<>(() -> surface.study().getSubsystems());
  private Composite links;

  public SubsystemsPage(Session session) {
    super(
        session,
        "Subsystems",
        "Click a cell and type, or paste from MATLAB, NumPy or a spreadsheet. Matrices and"
            + " couplings follow when you add, remove or move a signal.");
  }

  @Override
  public boolean shows(EObject element, EStructuralFeature feature) {
    return element instanceof Subsystem || element.eContainer() instanceof Subsystem;
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    choice.choose(element instanceof Subsystem whole ? whole : (Subsystem) element.eContainer());
    refresh();
    return super.reveal(element, feature) || surface.reveal(choice.get(), Literals.SUBSYSTEM__NAME);
  }

  @Override
  protected void fill(Composite body) {
    fillBar(surface.flow(body));
    HintLabel note = surface.note(body, "");
    Composite content = scrolling(body);
    content.setLayout(new FlowLayout(16));
    Composite signals = section(content, "Signals", LEFT);
    for (SignalKind kind : SignalKind.values()) {
      surface.add(new SignalTable(surface, signals, kind, choice::get));
    }
    fillDynamics(section(content, "Dynamics", RIGHT));
    surface.add(new ProfileField(surface, section(content, "Profiles", LEFT), choice::get));
    fillSets(section(content, "Sets", RIGHT));
    fillTubes(section(content, "Tubes", LEFT));
    surface.add(
        () -> {
          Arrays.stream(content.getChildren())
              .forEach(part -> Widgets.show(part, choice.get() != null));
          Optional<Hint> hint =
              choice.get() == null
                  ? Optional.of(Hint.help("The study has no subsystem yet. Add one to start."))
                  : surface.problem(choice.get(), null);
          Widgets.show(note.control(), hint.isPresent());
          hint.ifPresent(note::show);
        });
  }

  private void fillBar(Composite bar) {
    Composite picker = surface.box(bar, 4);
    Combo list =
        Widgets.choice(
            picker,
            "Subsystem",
            index -> {
              choice.choose(index);
              refresh();
            });
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(list);
    Label label = surface.label(picker, "Name");
    TextField name =
        surface.add(
            new TextField(surface, picker, "Subsystem name", bound(Literals.SUBSYSTEM__NAME), 110)
                .guardedBy(text -> Names.whyNot(choice.get(), text)));
    surface.button(picker, "Add", "Add a subsystem", this::add);
    Composite actions = surface.box(bar, 4);
    surface.button(actions, "Duplicate", "Add a copy of this subsystem", this::duplicate);
    surface.button(
        actions,
        "Remove",
        "Remove this subsystem and its couplings",
        () -> edit("Remove", () -> Subsystems.remove(choice.get())));
    Button up = surface.button(actions, "↑", "Move this subsystem up the list", () -> move(-1));
    Button down = surface.button(actions, "↓", "Move this subsystem down the list", () -> move(1));
    links = surface.box(bar, 5);
    ((GridLayout) links.getLayout()).marginTop = 7;
    surface.add(
        () -> {
          List<Subsystem> all = surface.study().getSubsystems();
          Widgets.setItems(list, all.stream().map(this::listed).toList(), choice.index());
          List.of(list, label, name.control(), actions, links)
              .forEach(part -> Widgets.show(part, !all.isEmpty()));
          up.setEnabled(choice.index() > 0);
          down.setEnabled(choice.index() + 1 < all.size());
        });
  }

  private void fillDynamics(Composite section) {
    Composite bar = surface.box(section, 2);
    surface.heading(bar, "Dynamics");
    HintLabel equation = surface.note(bar, "");
    surface.add(
        () ->
            equation.show(
                Hint.help(
                    (Values.isContinuous(surface.study()) ? "dx/dt" : "next x")
                        + " = A x + B u + E d + couplings")));
    Composite matrices = surface.flow(section);
    surface.add(
        new MatrixField(
            surface, matrices, "Matrix A", "A: from the states x", bound(Literals.SUBSYSTEM__A)));
    surface.add(
        new MatrixField(
            surface, matrices, "Matrix B", "B: from the inputs u", bound(Literals.SUBSYSTEM__B)));
    surface.add(
        new MatrixField(
            surface, matrices, "Matrix E", "E: from the loads d", bound(Literals.SUBSYSTEM__E)));
  }

  private void fillSets(Composite section) {
    surface.heading(section, "Sets");
    surface.note(
        section,
        "A zonotope limits signals jointly: its centre, plus −1 to 1 times each generator g.");
    List<String> texts =
        List.of(
            "Limit the states by a zonotope",
            "Limit the inputs by a zonotope",
            "Limit the last state by a zonotope");
    for (int i = 0; i < texts.size(); i++) {
      surface.add(new SetField(surface, section, texts.get(i), Sets.ALL.get(i), choice::get));
    }
  }

  private void fillTubes(Composite section) {
    surface.heading(section, "Tubes");
    surface.note(section, "All of these are designed for you unless you give them.");
    surface.add(
        new OwnMatrixField(
            surface, section, "Give the feedback gain K", bound(Literals.SUBSYSTEM__GAIN)));
    surface.add(
        new OwnMatrixField(
            surface,
            section,
            "Give the directions of the state tube",
            bound(Literals.SUBSYSTEM__STATE_TEMPLATE)));
    surface.add(
        new OwnMatrixField(
            surface,
            section,
            "Give the directions of the input tube",
            bound(Literals.SUBSYSTEM__INPUT_TEMPLATE)));
    Composite row = surface.box(section, 2);
    surface.label(row, "Template depth");
    surface.add(
        new TextField(
            surface, row, "Template depth", bound(Literals.SUBSYSTEM__TEMPLATE_DEPTH), 120));
  }

  /** A part of the column, with a link to it at the top of the page. */
  private Composite section(Composite content, String title, FlowLayout.Stretch width) {
    Composite section = surface.box(content, 1);
    section.setLayoutData(width);
    ((GridLayout) section.getLayout()).marginBottom = 6;
    Hyperlink link = session.getToolkit().createHyperlink(links, title, SWT.NONE);
    link.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> scrollTo(section)));
    return section;
  }

  private String listed(Subsystem subsystem) {
    return Names.of(subsystem) + (surface.problemWithin(subsystem).isPresent() ? "  ⚠" : "");
  }

  private void add() {
    edit("Add", () -> choice.choose(Subsystems.add(surface.study())));
    surface.reveal(choice.get(), Literals.SUBSYSTEM__NAME);
  }

  private void duplicate() {
    edit("Duplicate", () -> choice.choose(Subsystems.duplicate(choice.get())));
    surface.reveal(choice.get(), Literals.SUBSYSTEM__NAME);
  }

  private void move(int by) {
    edit("Move", () -> surface.study().getSubsystems().move(choice.index() + by, choice.index()));
  }

  private void edit(String verb, Runnable change) {
    surface.document().edit(verb + " Subsystem", change);
  }

  private Binding bound(EAttribute attribute) {
    return Binding.of(choice::get, attribute);
  }
}
