package org.tubeworks.ui.editor.internal.fields;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage.Literals;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.text.ProfileText;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.FlowLayout;
import org.tubeworks.ui.editor.internal.widgets.ProfilePreview;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** A reference, limit, price, forecast or load of one signal, as a table and as a picture. */
public final class ProfileField implements PagePart {
  private static final List<String> ORDER =
      List.of(
          "reference",
          "profile",
          "forecast",
          "min",
          "max",
          "softMin",
          "softMax",
          "softPrice",
          "price");

  private final Surface surface;
  private final Supplier<List<Signal>> offer;
  private final Composite box;
  private final Combo signalList;
  private final Combo attributeList;
  private final ProfileCells cells;
  private final CellGrid grid;
  private final ProfilePreview preview;
  private List<Signal> signals = List.of();
  private Signal signal;
  private EAttribute attribute;

  public ProfileField(Surface surface, Composite parent, Supplier<List<Signal>> offer) {
    this.surface = surface;
    this.offer = offer;
    box = surface.box(parent, 1);
    Composite bar = surface.box(box, 3);
    surface.heading(bar, "Profiles");
    signalList = list(bar, "Profile of", index -> choose(signals.get(index)));
    attributeList = list(bar, "Profile", index -> attribute = profilesOf(signal).get(index));
    Composite body = surface.flow(box);
    cells = new ProfileCells(surface);
    grid = surface.grid(body, "Profile rows", cells);
    preview = new ProfilePreview(body);
    preview.setBackground(body.getBackground());
    preview.setLayoutData(new FlowLayout.Stretch(280, 900, 180));
  }

  @Override
  public void refresh() {
    signals =
        offer.get().stream()
            .filter(one -> !(one instanceof Load load && load.getShared() != null))
            .toList();
    Widgets.show(box, !signals.isEmpty());
    if (signals.isEmpty()) {
      cells.show(null);
      grid.refresh();
      return;
    }
    if (!signals.contains(signal)) {
      choose(
          signals.stream()
              .filter(one -> profilesOf(one).stream().anyMatch(profile -> varies(one, profile)))
              .findFirst()
              .orElse(signals.get(0)));
    }
    List<EAttribute> profiles = profilesOf(signal);
    Widgets.setItems(signalList, signals.stream().map(Names::of).toList(), signals.indexOf(signal));
    Widgets.setItems(
        attributeList, profiles.stream().map(Names::label).toList(), profiles.indexOf(attribute));
    cells.show(Binding.of(() -> signal, attribute));
    grid.refresh();
    showPreview();
  }

  private Combo list(Composite bar, String name, IntConsumer chosen) {
    Combo list = Widgets.choice(bar, name, chosen.andThen(index -> surface.refresh()));
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(list);
    return list;
  }

  private void choose(Signal next) {
    signal = next;
    attribute =
        profilesOf(next).stream()
            .filter(p -> varies(next, p))
            .findFirst()
            .orElse(profilesOf(next).get(0));
  }

  private void showPreview() {
    String text = TypedValues.text(signal, attribute);
    ProfileText profile = TypedValues.profile(signal, attribute);
    if (profile == null) {
      preview.showNone(
          text.isEmpty()
              ? "None is given. Type a time and a value."
              : TypedValues.isHeld(signal, attribute)
                  ? "Held: the present value is expected to last."
                  : "No preview: the profile has an error.");
      return;
    }
    boolean isPrice = attribute.getName().matches("price|softPrice");
    List<ProfileText> limits =
        Stream.of(Literals.LIMITED_SIGNAL__MIN, Literals.LIMITED_SIGNAL__MAX)
            .filter(limit -> limit != attribute && !isPrice)
            .map(limit -> TypedValues.profile(signal, limit))
            .filter(Objects::nonNull)
            .toList();
    Study study = surface.study();
    double end =
        Objects.requireNonNullElse(study.getSampleTimeValue(), 0.0)
            * Objects.requireNonNullElse(study.getStepsValue(), 0L);
    String unit = TypedValues.text(study, Literals.STUDY__TIME_UNIT);
    preview.show(
        profile,
        Double.isFinite(end) ? end : 0,
        limits,
        isPrice ? "price of " + Names.of(signal) : Names.withUnit(signal),
        unit.isEmpty() ? "time" : "time (" + unit + ")");
  }

  private static boolean varies(Signal signal, EAttribute profile) {
    return TypedValues.text(signal, profile).matches("(?s).*[;\\n].*");
  }

  private static List<EAttribute> profilesOf(Signal signal) {
    return Features.texts(signal.eClass()).stream()
        .filter(Features::isProfile)
        .sorted(Comparator.comparingInt(profile -> ORDER.indexOf(profile.getName())))
        .toList();
  }
}
