package org.tubeworks.ui.results.runs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.FileEditorInput;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;

/**
 * The study that Run, Compare and Sweep take: the one selected in the explorer while that has the
 * focus, and otherwise the one whose editor was in front last, saved or not. It tells commands
 * whether there is one, and puts its name in their labels.
 */
public final class ActiveStudy extends AbstractSourceProvider {
  private static final String EDITOR = "org.tubeworks.ui.editor.study";
  private static final String VARIABLE = "org.tubeworks.ui.results.hasStudy";
  private static final String EXTENSION = ".tube";

  /** The latest first. */
  private static final Deque<IEditorReference> SEEN = new ArrayDeque<>();

  private static final List<Runnable> LISTENERS = new ArrayList<>();

  private final ISelectionListener selections = (part, selection) -> announce();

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
            Optional.ofNullable(editor.getEditor(false)).ifPresent(AutoRun::watch);
          }
          announce();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
          announce();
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
          window.getSelectionService().removeSelectionListener(selections);
        }
      };

  /** Made by the workbench. */
  public ActiveStudy() {
    PlatformUI.getWorkbench().addWindowListener(windows);
    Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::follow);
  }

  /** The study's editor, opened and brought to the front if the study was only selected. */
  public static Optional<IEditorPart> editor(IWorkbenchPage page) {
    Optional<IFile> selected = selected(page);
    try {
      return selected.isPresent()
          ? Optional.ofNullable(IDE.openEditor(page, selected.get(), EDITOR, false))
              .filter(editor -> EDITOR.equals(editor.getSite().getId()))
          : front(page).map(reference -> reference.getEditor(true));
    } catch (PartInitException failure) {
      ILog.of(ActiveStudy.class).log(failure.getStatus());
      return Optional.empty();
    }
  }

  /** A copy for use on any thread; empty when the editor holds no readable study. */
  public static Optional<Study> of(IWorkbenchPage page) {
    return editor(page).map(part -> part.getAdapter(Study.class)).map(StudyFiles::copy);
  }

  /** The model itself, only to be looked at; empty unless an editor holds it already. */
  public static Optional<Study> peek(IWorkbenchPage page) {
    Optional<IFile> selected = selected(page);
    Optional<IEditorPart> editor =
        selected.isPresent()
            ? selected.map(file -> page.findEditor(new FileEditorInput(file)))
            : front(page).map(reference -> reference.getEditor(false));
    return editor.map(part -> part.getAdapter(Study.class));
  }

  /** The name of its file, less the ending; empty without a study. */
  public static String name(IWorkbenchPage page) {
    String file =
        selected(page)
            .map(IFile::getName)
            .or(() -> front(page).map(IEditorReference::getName))
            .orElse("");
    return file.endsWith(EXTENSION) ? file.substring(0, file.lastIndexOf('.')) : file;
  }

  /** The path in the workspace of an editor's file. */
  public static String source(IEditorPart editor) {
    IFile file = editor.getEditorInput().getAdapter(IFile.class);
    return file == null ? "" : file.getFullPath().toString();
  }

  /** Where the study at a path in the workspace lies on disk. */
  public static Optional<Path> location(String source) {
    return Optional.of(IPath.fromPortableString(source))
        .filter(path -> path.segmentCount() > 1)
        .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(path).getLocation())
        .map(IPath::toPath);
  }

  /** Brings the editor of the study at a path to the front, if it is open behind another study. */
  public static void reveal(IWorkbenchPage page, String source) {
    IPath path = IPath.fromPortableString(source);
    if (path.segmentCount() > 1
        && page.getActiveEditor() != null
        && page.isPartVisible(page.getActiveEditor())) {
      IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(path);
      Optional.ofNullable(page.findEditor(new FileEditorInput(file))).ifPresent(page::bringToTop);
    }
  }

  /**
   * Lets Undo and Redo act on the study while a view without a history of its own has the focus.
   */
  public static void lendUndo(IViewSite site, Widget owner) {
    Runnable lend =
        () -> {
          Optional<IActionBars> bars =
              front(site.getPage())
                  .map(reference -> reference.getEditor(false))
                  .map(editor -> editor.getEditorSite().getActionBars());
          for (ActionFactory action : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            IAction own = bars.map(all -> all.getGlobalActionHandler(action.getId())).orElse(null);
            if (own != site.getActionBars().getGlobalActionHandler(action.getId())) {
              site.getActionBars().setGlobalActionHandler(action.getId(), own);
              site.getActionBars().updateActionBars();
            }
          }
        };
    onChange(owner, lend);
  }

  /** Calls back whenever it may be another study, for as long as the widget lives. */
  public static void onChange(Widget owner, Runnable listener) {
    LISTENERS.add(listener);
    owner.addDisposeListener(event -> LISTENERS.remove(listener));
  }

  @Override
  public Map<String, Boolean> getCurrentState() {
    return Map.of(
        VARIABLE,
        Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
            .map(IWorkbenchWindow::getActivePage)
            .anyMatch(page -> page != null && !name(page).isEmpty()));
  }

  @Override
  public String[] getProvidedSourceNames() {
    return new String[] {VARIABLE};
  }

  @Override
  public void dispose() {
    PlatformUI.getWorkbench().removeWindowListener(windows);
  }

  private static Optional<IFile> selected(IWorkbenchPage page) {
    return page.getActivePart() instanceof IViewPart view
            && view.getSite().getSelectionProvider() != null
            && view.getSite().getSelectionProvider().getSelection()
                instanceof IStructuredSelection selection
            && selection.size() == 1
            && selection.getFirstElement() instanceof IFile file
            && file.getName().endsWith(EXTENSION)
        ? Optional.of(file)
        : Optional.empty();
  }

  private static Optional<IEditorReference> front(IWorkbenchPage page) {
    List<IEditorReference> open = List.of(page.findEditors(null, EDITOR, IWorkbenchPage.MATCH_ID));
    return Stream.concat(SEEN.stream().filter(open::contains), open.stream()).findFirst();
  }

  private void follow(IWorkbenchWindow window) {
    window.getPartService().addPartListener(parts);
    window.getSelectionService().addSelectionListener(selections);
    if (window.getActivePage() != null && window.getActivePage().getActiveEditor() != null) {
      IWorkbenchPage page = window.getActivePage();
      parts.partActivated(page.getReference(page.getActiveEditor()));
    }
    announce();
  }

  /** Announces twice, because an editor is still listed while it is being closed. */
  private void announce() {
    fireSourceChanged(ISources.WORKBENCH, getCurrentState());
    PlatformUI.getWorkbench()
        .getDisplay()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                fireSourceChanged(ISources.WORKBENCH, getCurrentState());
                Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .forEach(StudyLabels::update);
                List.copyOf(LISTENERS).forEach(Runnable::run);
              }
            });
  }
}
