package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.solver.Extension;
import org.tubeworks.ui.editor.internal.edit.Controllers;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Relayout;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** The settings of the chosen plug-ins, and every stored setting that none of them declares. */
public final class ParameterFields implements PagePart {
  /** A setting; {@code stored} is false for one that a chosen plug-in declares. */
  private record Row(String plugin, String name, String standard, String help, boolean stored) {}

  private final Surface surface;
  private final Supplier<List<Extension>> chosen;
  private final Supplier<List<Extension>> installed;
  private final Composite box;
  private final List<PagePart> parts = new ArrayList<>();
  private List<Row> rows = List.of();

  public ParameterFields(
      Surface surface,
      Composite parent,
      Supplier<List<Extension>> chosen,
      Supplier<List<Extension>> installed) {
    this.surface = surface;
    this.chosen = chosen;
    this.installed = installed;
    box = surface.box(parent, 3);
  }

  @Override
  public void refresh() {
    List<Row> wanted = wantedRows();
    if (!wanted.equals(rows)) {
      rows = wanted;
      parts.clear();
      Arrays.stream(box.getChildren()).forEach(Control::dispose);
      GridDataFactory.swtDefaults().span(3, 1).applyTo(surface.heading(box, "Plug-in settings"));
      rows.forEach(this::create);
      Arrays.stream(box.getChildren()).forEach(Relayout::request);
    }
    Widgets.show(box, !rows.isEmpty());
    parts.forEach(PagePart::refresh);
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    return parts.stream().anyMatch(part -> part.reveal(element, Literals.PARAMETER__VALUE));
  }

  private List<Row> wantedRows() {
    Map<List<String>, Row> wanted = new LinkedHashMap<>();
    for (Extension service : chosen.get()) {
      for (var declared : service.parameters()) {
        wanted.put(
            List.of(service.id(), declared.name()),
            new Row(
                service.id(), declared.name(), declared.defaultValue(), declared.help(), false));
      }
    }
    for (Parameter stored : Controllers.parameters(surface.study())) {
      String plugin = Objects.toString(stored.getPlugin(), "");
      String name = Objects.toString(stored.getName(), "");
      boolean present = installed.get().stream().anyMatch(service -> service.id().equals(plugin));
      String help =
          plugin + (present ? " is not in use." : " is not installed.") + " Its setting is kept.";
      wanted.putIfAbsent(List.of(plugin, name), new Row(plugin, name, "", help, true));
    }
    return List.copyOf(wanted.values());
  }

  private void create(Row row) {
    String name = row.plugin() + " " + row.name();
    Supplier<Parameter> parameter =
        () -> Controllers.parameter(surface.study(), row.plugin(), row.name()).orElse(null);
    Consumer<String> set =
        text -> Controllers.setParameter(surface.study(), row.plugin(), row.name(), text);
    // Emptying the box of a kept setting must not take the box away.
    Binding binding =
        row.stored()
            ? Binding.of(parameter, Literals.PARAMETER__VALUE)
            : new Binding(parameter, Literals.PARAMETER__VALUE, set);
    Widgets.setText(surface.label(box, ""), name);
    TextField field = new TextField(surface, box, name, binding, 130);
    field.control().setMessage(row.standard());
    Composite beside = surface.box(box, 2);
    HintLabel help = surface.note(beside, "");
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, true)
        .hint(100, SWT.DEFAULT)
        .applyTo(help.control());
    if (row.stored()) {
      surface.button(
          beside,
          "Remove",
          "Remove " + name,
          () -> surface.document().edit("Remove Setting", () -> set.accept("")));
    }
    parts.add(field);
    parts.add(
        () -> help.show(surface.problemWithin(parameter.get()).orElse(Hint.help(row.help()))));
  }
}
