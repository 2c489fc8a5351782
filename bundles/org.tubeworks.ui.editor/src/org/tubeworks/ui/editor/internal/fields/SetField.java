package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.Signal;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.Subsystem;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.edit.Sets;
import org.tubeworks.ui.editor.internal.widgets.FlowLayout;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;
import org.tubeworks.ui.editor.internal.widgets.ZonotopePicture;

/** A zonotope that may take the place of some limits: its switch, its numbers and its picture. */
public final class SetField implements PagePart {
  private final Surface surface;
  private final EReference feature;
  private final Supplier<Subsystem> subsystem;
  private final Button toggle;
  private final HintLabel problem;
  private final Composite body;
  private final Composite axisChoices;
  private final List<Combo> axes = new ArrayList<>();
  private final int[] chosen = {0, 1};
  private final ZonotopePicture picture;

  public SetField(
      Surface surface,
      Composite parent,
      String text,
      EReference feature,
      Supplier<Subsystem> subsystem) {
    this.surface = surface;
    this.feature = feature;
    this.subsystem = subsystem;
    String name = Names.label(feature);
    toggle = surface.toolkit().createButton(parent, text, SWT.CHECK);
    toggle.addListener(SWT.Selection, event -> surface.document().edit(name, this::flip));
    surface.explain(toggle, () -> surface.hint(subsystem.get(), feature));
    problem = surface.note(parent, "");
    body = surface.flow(parent);
    ((GridData) body.getLayoutData()).horizontalIndent = 20;
    surface.add(
        new MatrixField(
            surface,
            body,
            name + " centre",
            "",
            Binding.of(this::set, Literals.ZONOTOPE_SET__CENTER)));
    surface.add(
        new MatrixField(
            surface,
            body,
            name + " generators",
            "",
            Binding.of(this::set, Literals.ZONOTOPE_SET__GENERATORS)));
    picture = new ZonotopePicture(body);
    picture.setBackground(body.getBackground());
    picture.setLayoutData(new FlowLayout.Stretch(220, 300, 200));
    axisChoices = surface.box(body, 2);
    for (String axis : List.of("Across", "Up")) {
      int index = axes.size();
      surface.label(axisChoices, axis);
      axes.add(
          Widgets.choice(
              axisChoices,
              name + " " + axis,
              signal -> {
                chosen[index] = signal;
                refresh();
              }));
    }
  }

  @Override
  public void refresh() {
    List<Signal> signals = Sets.kind(feature).in(subsystem.get());
    toggle.setSelection(set() != null);
    toggle.setEnabled(set() != null || !signals.isEmpty());
    Optional<Hint> notice =
        surface.problem(subsystem.get(), feature).or(() -> surface.problem(set(), null));
    Widgets.show(problem.control(), notice.isPresent());
    notice.ifPresent(problem::show);
    Widgets.show(body, set() != null && !signals.isEmpty());
    Widgets.show(axisChoices, signals.size() > 2);
    if (body.getVisible()) {
      showPicture(signals);
    }
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature wanted) {
    if (wanted == feature || (element == set() && wanted == null)) {
      toggle.setFocus();
      return true;
    }
    return false;
  }

  private void showPicture(List<Signal> signals) {
    for (int axis = 0; axis < chosen.length; axis++) {
      if (signals.size() <= 2 || chosen[axis] >= signals.size()) {
        chosen[axis] = axis;
      }
      Widgets.setItems(axes.get(axis), signals.stream().map(Names::of).toList(), chosen[axis]);
    }
    // A single signal has no second coordinate, so its set is drawn as a level line.
    picture.show(
        Sets.read(set()).map(zonotope -> zonotope.project(chosen[0], chosen[1])).orElse(null),
        Names.withUnit(signals.get(chosen[0])),
        signals.size() > 1 ? Names.withUnit(signals.get(chosen[1])) : "");
  }

  private void flip() {
    if (set() == null) {
      Sets.add(subsystem.get(), feature);
    } else {
      Sets.remove(subsystem.get(), feature);
    }
  }

  private ZonotopeSet set() {
    return subsystem.get() == null ? null : (ZonotopeSet) subsystem.get().eGet(feature);
  }
}
