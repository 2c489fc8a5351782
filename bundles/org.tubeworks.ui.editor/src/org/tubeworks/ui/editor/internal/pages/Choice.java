package org.tubeworks.ui.editor.internal.pages;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/** Which of a list's elements a page shows. It survives edits, undo and a reload. */
final class Choice<T extends EObject> {
  private final Supplier<List<T>> elements;
  private T chosen;
  private int index;

  Choice(Supplier<List<T>> elements) {
    this.elements = elements;
  }

  /** The chosen element, else the one now in its place; null if there is none at all. */
  T get() {
    List<T> all = elements.get();
    if (index >= all.size() || all.get(index) != chosen) {
      int moved = all.indexOf(chosen);
      index = moved >= 0 ? moved : Math.max(0, Math.min(index, all.size() - 1));
      chosen = all.isEmpty() ? null : all.get(index);
    }
    return chosen;
  }

  int index() {
    get();
    return index;
  }

  void choose(int position) {
    index = Math.max(0, position);
    chosen = null;
  }

  void choose(T element) {
    chosen = element;
  }
}
