package org.tubeworks.ui.results;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;

/**
 * The study that the user is working on, as it stands in its editor, saved or not. Plots share the
 * editors' tabs, and the workbench has no active editor while one is in front, so this class
 * follows the study editor that was in front last, and tells commands whether there is one.
 */
public final class ActiveStudy extends AbstractSourceProvider {
  private static final String EDITOR = "org.tubeworks.ui.editor.study";
  private static final String VARIABLE = "org.tubeworks.ui.results.hasStudy";

  /** The latest first. */
  private static final Deque<IEditorReference> SEEN = new ArrayDeque<>();

  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          partActivated(part);
        }

        @Override
        public void partActivated(IWorkbenchPartReference part) {
          if (part instanceof IEditorReference editor && EDITOR.equals(editor.getId())) {
            SEEN.remove(editor);
            SEEN.addFirst(editor);
            announce();
          }
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
          SEEN.remove(part);
          announce();
        }
      };

  private final IWindowListener windows =
      new IWindowListener() {
        @Override
        public void windowOpened(IWorkbenchWindow window) {
          follow(window);
        }

        @Override
        public void windowActivated(IWorkbenchWindow window) {
          follow(window);
        }

        @Override
        public void windowDeactivated(IWorkbenchWindow window) {}

        @Override
        public void windowClosed(IWorkbenchWindow window) {
          window.getPartService().removePartListener(parts);
        }
      };

  /** Made by the workbench. */
  public ActiveStudy() {
    PlatformUI.getWorkbench().addWindowListener(windows);
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::follow);
  }

  /** A copy for use on any thread; empty when the editor holds no readable study. */
  public static Optional<Study> of(IWorkbenchPage page) {
    return editor(page).map(part -> part.getAdapter(Study.class)).map(StudyFiles::copy);
  }

  /** The study editor that is or was last in front. */
  public static Optional<IEditorPart> editor(IWorkbenchPage page) {
    List<IEditorReference> open = studyEditors(page);
    return Stream.concat(SEEN.stream().filter(open::contains), open.stream())
        .findFirst()
        .map(reference -> reference.getEditor(true));
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return Map.of(
        VARIABLE,
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
            .anyMatch(window -> !studyEditors(window.getActivePage()).isEmpty()));
  }

  @Override
  public String[] getProvidedSourceNames() {
    return new String[] {VARIABLE};
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().removeWindowListener(windows);
  }

  private static List<IEditorReference> studyEditors(IWorkbenchPage page) {
    return page == null
        ? List.of()
        : List.of(page.findEditors(null, EDITOR, IWorkbenchPage.MATCH_ID));
  }

  private void follow(IWorkbenchWindow window) {
    window.getPartService().addPartListener(parts);
    announce();
  }

  /** Announces twice, because an editor is still listed while it is being closed. */
  private void announce() {
    Runnable fire =
        () -> {
          if (!PlatformUI.getWorkbench().isClosing()) {
            fireSourceChanged(ISources.WORKBENCH, getCurrentState());
          }
        };
    fire.run();
    PlatformUI.getWorkbench().getDisplay().asyncExec(fire);
  }
}
