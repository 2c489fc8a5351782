package org.tubeworks.ui.editor.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.SharedHeaderFormEditor;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.FindReplaceAction;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.Position;
import org.tubeworks.ui.editor.WorkspaceFiles;
import org.tubeworks.ui.editor.internal.document.Address;
import org.tubeworks.ui.editor.internal.document.Markers;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.editor.internal.document.Validation;
import org.tubeworks.ui.editor.internal.fields.Session;
import org.tubeworks.ui.editor.internal.pages.ControllerPage;
import org.tubeworks.ui.editor.internal.pages.CouplingsPage;
import org.tubeworks.ui.editor.internal.pages.OverviewPage;
import org.tubeworks.ui.editor.internal.pages.Page;
import org.tubeworks.ui.editor.internal.pages.ReviewPage;
import org.tubeworks.ui.editor.internal.pages.ScenariosPage;
import org.tubeworks.ui.editor.internal.pages.SharedPage;
import org.tubeworks.ui.editor.internal.pages.SourcePage;
import org.tubeworks.ui.editor.internal.pages.SubsystemsPage;

/**
 * The multi-page editor of a study. It adapts to {@link Study}, unless the source is unreadable.
 */
public final class StudyEditor extends SharedHeaderFormEditor implements Session, IGotoMarker {
  public static final String ID = "org.tubeworks.ui.editor.study";

  /** The property that changes when problems or scales have been found anew. */
  private static final int PROP_CHECKED = 0x1000;

  private final SourcePage source = new SourcePage(this);
  private final List<Page> tabs =
      List.of(
          new OverviewPage(this),
          new SubsystemsPage(this),
          new CouplingsPage(this),
          new SharedPage(this),
          new ControllerPage(this),
          new ScenariosPage(this),
          new ReviewPage(this),
          source);
  private DiskLink disk;
  private Validation validation;
  private Header header;
  private Map<String, IAction> actions = Map.of();

  @Override
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    try {
      IFile file = fileOf(input);
      super.init(site, new FileEditorInput(file));
      setPartName(file.getName());
      disk = new DiskLink(this, file, this::fileChanged);
      actions = EditActions.of(document(), this::find);
    } catch (IOException failure) {
      throw new PartInitException(
          Status.info("Cannot open " + input.getName() + ": " + WholeFiles.reason(failure) + "."));
    } catch (CoreException failure) {
      throw new PartInitException(failure.getStatus());
    }
  }

  @Override
  protected void createHeaderContents(IManagedForm headerForm) {
    Form form = headerForm.getForm().getForm();
    form.setData("org.eclipse.e4.ui.css.id", "TubeworksStudy");
    // The usual colour of a link under the pointer is unreadable in the dark theme.
    getToolkit().getHyperlinkGroup().setActiveForeground(new Color(0x2b, 0x8f, 0xd0));
    header = new Header(form, this, getSite());
    disk.watch(new EditorBanner(form, getToolkit()));
    validation = new Validation(document(), disk::handle, this::validated);
    document().onChange(this::documentChanged);
  }

  @Override
  protected void addPages() {
    for (Page page : tabs) {
      setPageText(addPage(getToolkit().createComposite(getContainer())), page.title());
    }
    showTitle();
    if (document().study() == null) {
      reveal(Notice.of(document().faults().get(0)));
    }
  }

  @Override
  protected void pageChange(int index) {
    document().endTyping();
    Composite tab = (Composite) getControl(index);
    if (tab.getChildren().length == 0) {
      tabs.get(index).create(tab);
    }
    tabs.get(index).refresh();
    super.pageChange(index);
  }

  @Override
  public void setFocus() {
    Control first = getActivePage() < 0 ? null : tabs.get(getActivePage()).firstFocus();
    if (first == null || !first.forceFocus()) {
      super.setFocus();
    }
  }

  @Override
  public StudyDocument document() {
    return disk.document();
  }

  @Override
  public Validation validation() {
    return validation;
  }

  @Override
  public void reveal(EObject element, EStructuralFeature feature) {
    for (Page page : tabs) {
      if (page.shows(element, feature)) {
        getSite().getPage().activate(this);
        setActivePage(tabs.indexOf(page));
        page.reveal(element, feature);
        return;
      }
    }
  }

  @Override
  public void reveal(Position position) {
    setActivePage(tabs.indexOf(source));
    source.select(position);
  }

  @Override
  public void reveal(Notice notice) {
    reveal(Optional.ofNullable(notice.address()), notice.position());
  }

  @Override
  public void gotoMarker(IMarker marker) {
    reveal(Markers.address(marker), new Position(marker.getAttribute(IMarker.LINE_NUMBER, 0), 0));
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == StudyDocument.class) {
      return disk == null ? null : type.cast(document());
    }
    if (type == Study.class) {
      return disk == null ? null : type.cast(document().study());
    }
    return type == IFindReplaceTarget.class
        ? type.cast(source.findTarget())
        : super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return disk != null && disk.isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (!disk.save() && monitor != null) {
      monitor.setCanceled(true);
    }
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  public void doSaveAs() {
    FileDialog dialog = new FileDialog(getSite().getShell(), SWT.SAVE);
    dialog.setText("Save Study As");
    dialog.setFilterExtensions(new String[] {"*.tube"});
    dialog.setFilterPath(disk.folder().toString());
    dialog.setFileName(getPartName());
    dialog.setOverwrite(true);
    String chosen = dialog.open();
    if (chosen != null) {
      // The dialog has asked about overwriting only the name as typed.
      boolean extend = !chosen.endsWith(".tube") && Files.notExists(Path.of(chosen + ".tube"));
      saveAs(Path.of(extend ? chosen + ".tube" : chosen));
    }
  }

  /** Writes the study to another file, which the editor then stays with. */
  public void saveAs(Path path) {
    disk.saveAs(path);
  }

  @Override
  public void dispose() {
    if (validation != null) {
      validation.dispose();
      disk.dispose();
    }
    super.dispose();
  }

  Map<String, IAction> actions() {
    return actions;
  }

  private void reveal(Optional<Address> address, Position otherwise) {
    Study study = document().study();
    Optional<EObject> element =
        address.filter(any -> study != null).flatMap(a -> a.elementIn(study));
    if (element.isPresent()) {
      reveal(element.get(), element.get().eClass().getEStructuralFeature(address.get().feature()));
    } else {
      reveal(otherwise);
    }
  }

  private void find() {
    setActivePage(tabs.indexOf(source));
    new FindReplaceAction(NoTexts.INSTANCE, null, getSite().getShell(), source.findTarget()).run();
  }

  private void documentChanged() {
    firePropertyChange(PROP_DIRTY);
    refreshPage();
  }

  private void validated() {
    showTitle();
    header.showProblems();
    firePropertyChange(PROP_CHECKED);
    refreshPage();
  }

  private void refreshPage() {
    if (getActivePage() >= 0) {
      tabs.get(getActivePage()).refresh();
    }
  }

  private void fileChanged(IFile file) {
    setInputWithNotify(new FileEditorInput(file));
    setPartName(file.getName());
    firePropertyChange(PROP_DIRTY);
    validation.start();
  }

  private void showTitle() {
    Study study = document().study();
    header.showTitle(study == null || study.getName() == null ? getPartName() : study.getName());
  }

  private static IFile fileOf(IEditorInput input) throws IOException, CoreException {
    if (input instanceof IFileEditorInput inWorkspace) {
      return inWorkspace.getFile();
    }
    if (input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())) {
      return WorkspaceFiles.fileAt(Path.of(outside.getURI()));
    }
    throw new IOException("it is not a file on this computer");
  }

  /** The find action wants a bundle of labels, which it does not show here. */
  private static final class NoTexts extends ListResourceBundle {
    static final NoTexts INSTANCE = new NoTexts();

    @Override
    protected Object[][] getContents() {
      return new Object[0][];
    }
  }
}
