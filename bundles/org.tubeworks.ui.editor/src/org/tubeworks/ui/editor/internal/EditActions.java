package org.tubeworks.ui.editor.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;
import org.tubeworks.ui.editor.internal.document.StudyDocument;

/** Points Edit > Undo, Redo and Find at the active study editor. */
public final class EditActions extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof StudyEditor study) {
      study.actions().forEach(getActionBars()::setGlobalActionHandler);
      getActionBars().updateActionBars();
    }
  }

  /** The actions of one editor by their global ids. Undo and Redo name the step they act on. */
  static Map<String, IAction> of(StudyDocument document, Runnable find) {
    return Map.of(
        ActionFactory.UNDO.getId(), history(document, "&Undo", document::undoLabel, document::undo),
        ActionFactory.REDO.getId(), history(document, "&Redo", document::redoLabel, document::redo),
        ActionFactory.FIND.getId(), action("&Find in Source...", find));
  }

  private static IAction history(
      StudyDocument document, String verb, Supplier<Optional<String>> step, Runnable work) {
    IAction action = action(verb, work);
    action.setEnabled(false);
    document.onChange(
        () -> {
          action.setEnabled(step.get().isPresent());
          action.setText(verb + step.get().map(label -> " " + label).orElse(""));
        });
    return action;
  }

  private static IAction action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }
}
