package org.tubeworks.ui.experiments;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.eclipse.jface.fieldassist.ComboContentAdapter;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IMemento;
import org.tubeworks.control.Catalog;
import org.tubeworks.experiments.Axis;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;
import org.tubeworks.solver.Extension;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.Targets;

/** An attribute, chosen or typed, with a field for its values: one axis of the grid. */
final class AxisField {
  static final String NOTHING = "(nothing)";

  /** GTK takes seconds to build a longer menu; typing still finds every name. */
  private static final int LONGEST_MENU = 300;

  private static final Map<String, String> SUGGESTED =
      Map.of(
          "slowRatio", "2, 5, 10, 20",
          "fineIntervals", "0, 1, 2",
          "flexibilityWeight", "0.1, 1, 10",
          "flexibilityLimit", "0, 0.1, 1",
          "templateDepth", "1..4",
          "timeLimit", "0.01, 0.1, 1");

  private final Supplier<Optional<Study>> study;
  private final Combo attribute;
  private final Text values;
  private List<String> choices = List.of();

  /** Adds three controls to a grid. */
  AxisField(Composite parent, String label, String initial, Supplier<Optional<Study>> study) {
    this.study = study;
    new Label(parent, SWT.NONE).setText(label);
    attribute = new Combo(parent, SWT.DROP_DOWN);
    attribute.setToolTipText(
        "A setting, or any attribute of a signal such as room1.T.weight. Type a part of it to"
            + " search. *.T.max stands for every T.");
    GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(attribute);
    values = new Text(parent, SWT.BORDER);
    values.setToolTipText(
        "Values with commas between them, or a range of whole numbers such as 1..20");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(values);
    offer();
    attribute.setText(initial);
    suggest();
    attribute.addListener(SWT.Selection, event -> suggest());
    attribute.addListener(SWT.Modify, event -> values.setEnabled(text().isPresent()));
    var search =
        new ContentProposalAdapter(
            attribute, new ComboContentAdapter(), (typed, caret) -> matches(typed), null, null);
    search.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
    search.addContentProposalListener(chosen -> suggest());
  }

  /** As the command line's --vary takes it; empty when nothing is chosen. */
  Optional<String> text() {
    return Optional.of(attribute.getText().strip())
        .filter(name -> !name.equals(NOTHING) && !name.isEmpty())
        .map(name -> name + "=" + values.getText());
  }

  void onEnter(Runnable action) {
    values.addListener(SWT.DefaultSelection, event -> action.run());
  }

  /** Lists what the active study has to vary, and keeps what is typed. */
  void offer() {
    Set<String> names = new LinkedHashSet<>(List.of(NOTHING, Axis.SEED));
    Study known = study.get().orElseGet(StudyFactory.eINSTANCE::createStudy);
    if (!known.getScenarios().isEmpty()) {
      names.add(Studies.SCENARIO);
    }
    names.addAll(Targets.all(known));
    for (Extension service : Catalog.installed().all(Extension.class)) {
      service.parameters().forEach(parameter -> names.add(service.id() + "." + parameter.name()));
    }
    if (!choices.equals(List.copyOf(names))) {
      choices = List.copyOf(names);
      String typed = attribute.getText();
      attribute.setItems(choices.stream().limit(LONGEST_MENU).toArray(String[]::new));
      attribute.setText(typed);
    }
  }

  void write(IMemento stored) {
    stored.putString("attribute", attribute.getText());
    stored.putString("values", values.getText());
  }

  void read(IMemento stored) {
    attribute.setText(stored.getString("attribute"));
    values.setText(stored.getString("values"));
  }

  /** The names that hold every word typed. */
  private IContentProposal[] matches(String typed) {
    List<String> words = List.of(typed.toLowerCase(Locale.ROOT).split("[ .]+"));
    return choices.stream()
        .filter(name -> words.stream().allMatch(name.toLowerCase(Locale.ROOT)::contains))
        .filter(name -> !name.equals(typed))
        .limit(LONGEST_MENU)
        .map(ContentProposal::new)
        .toArray(IContentProposal[]::new);
  }

  private void suggest() {
    values.setEnabled(text().isPresent());
    values.setText(text().isEmpty() ? "" : suggestion(attribute.getText()));
  }

  /** Values worth a first try: the usual ones, or else the present one and some near it. */
  private String suggestion(String name) {
    List<String> known = new ArrayList<>(Axis.serviceIds(name, Catalog.installed()));
    Optional.ofNullable(StudyPackage.Literals.CONTROLLER_SETUP.getEStructuralFeature(name))
        .filter(feature -> known.isEmpty())
        .ifPresent(feature -> known.addAll(Features.choices(feature)));
    if (name.equals(Studies.SCENARIO)) {
      study.get().map(Studies::scenarios).ifPresent(known::addAll);
    }
    if (!known.isEmpty() || name.equals(Axis.SEED) || SUGGESTED.containsKey(name)) {
      return known.isEmpty() ? SUGGESTED.getOrDefault(name, "1..5") : String.join(", ", known);
    }
    try {
      double now = NumberText.parse(study.get().map(open -> Targets.value(open, name)).orElse(""));
      boolean isWeight = name.toLowerCase(Locale.ROOT).endsWith("weight");
      return (isWeight
              ? DoubleStream.of(0.1, 1, 10).map(factor -> now == 0 ? factor : factor * now)
              : DoubleStream.of(now))
          .mapToObj(NumberText::brief)
          .collect(Collectors.joining(", "));
    } catch (TextException noNumber) {
      return "";
    }
  }
}
