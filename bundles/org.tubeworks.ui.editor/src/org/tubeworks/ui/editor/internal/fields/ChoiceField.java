package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tubeworks.model.io.Features;
import org.tubeworks.ui.editor.internal.edit.Names;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** A list of words or services. A stored word that is not on offer is shown, and kept. */
public final class ChoiceField implements PagePart {
  /** A word that can be stored, and how the list shows it. */
  public record Option(String word, String label) {}

  private final Surface surface;
  private final Binding binding;
  private final Supplier<List<Option>> offer;
  private final Combo combo;
  private final ProblemIcon icon;
  private List<Option> options = List.of();

  public ChoiceField(
      Surface surface,
      Composite parent,
      String name,
      Binding binding,
      Supplier<List<Option>> offer) {
    this.surface = surface;
    this.binding = binding;
    this.offer = offer;
    combo = Widgets.choice(parent, name, index -> choose(name, options.get(index).word()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .indent(ProblemIcon.INDENT, 0)
        .applyTo(combo);
    icon = new ProblemIcon(combo);
    surface.explain(combo, this::hint);
  }

  /** Offers the words that the metamodel allows, and its default if that is none of them. */
  public static ChoiceField ofWords(Surface surface, Composite parent, Binding binding) {
    List<String> words = Features.choices(binding.feature());
    List<Option> options =
        Stream.concat(Stream.of(Features.defaultText(binding.feature())), words.stream())
            .distinct()
            .map(word -> new Option(word, word))
            .toList();
    Binding onlyWords =
        new Binding(
            binding.owner(),
            binding.feature(),
            word -> binding.write().accept(words.contains(word) ? word : ""));
    return new ChoiceField(
        surface, parent, Names.label(binding.feature()), onlyWords, () -> options);
  }

  /** The stored word, else the default. */
  public String word() {
    return binding.text().isBlank()
        ? Features.defaultText(binding.feature())
        : binding.text().strip();
  }

  @Override
  public void refresh() {
    options = new ArrayList<>(offer.get());
    if (options.stream().noneMatch(option -> option.word().equals(word()))) {
      options.add(new Option(word(), word() + " (absent)"));
    }
    Widgets.setItems(
        combo,
        options.stream().map(Option::label).toList(),
        options.stream().map(Option::word).toList().indexOf(word()));
    icon.show(hint());
  }

  @Override
  public boolean reveal(EObject element, EStructuralFeature feature) {
    if (binding.is(element, feature)) {
      combo.setFocus();
      return true;
    }
    return false;
  }

  private void choose(String name, String word) {
    if (!word.equals(word())) {
      surface.document().edit(name, () -> binding.write().accept(word));
    }
  }

  private Hint hint() {
    return surface.hint(binding.owner().get(), binding.feature());
  }
}
