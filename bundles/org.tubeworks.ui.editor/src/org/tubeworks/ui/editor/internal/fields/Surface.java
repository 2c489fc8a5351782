package org.tubeworks.ui.editor.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.Features;
import org.tubeworks.ui.editor.internal.document.Notice;
import org.tubeworks.ui.editor.internal.document.StudyDocument;
import org.tubeworks.ui.editor.internal.widgets.CellGrid;
import org.tubeworks.ui.editor.internal.widgets.Cells;
import org.tubeworks.ui.editor.internal.widgets.ControlColours;
import org.tubeworks.ui.editor.internal.widgets.FlowLayout;
import org.tubeworks.ui.editor.internal.widgets.Hint;
import org.tubeworks.ui.editor.internal.widgets.HintLabel;
import org.tubeworks.ui.editor.internal.widgets.Widgets;

/** What the fields of one page share: the study, a line for help, and ways to make widgets. */
public final class Surface {
  private final Session session;
  private final Consumer<Hint> helpLine;
  private final Runnable reflow;
  private final List<PagePart> parts = new ArrayList<>();
  private Supplier<Hint> help;

  /** The help line shows {@code introduction} until a field has had the focus. */
  public Surface(Session session, Consumer<Hint> helpLine, String introduction, Runnable reflow) {
    this.reflow = reflow;
    this.session = session;
    this.helpLine = helpLine;
    help = () -> Hint.help(introduction);
  }

  public StudyDocument document() {
    return session.document();
  }

  public Study study() {
    return session.document().study();
  }

  public FormToolkit toolkit() {
    return session.getToolkit();
  }

  /** The scale that the controller would give a signal; NaN while that is unknown. */
  public double scaleOf(Signal signal) {
    return session.validation().scales().of(signal);
  }

  /** Has a part refreshed and searched with the page, after those added before it. */
  public <T extends PagePart> T add(T part) {
    parts.add(part);
    return part;
  }

  public void refresh() {
    parts.forEach(PagePart::refresh);
    showHelp();
    reflow.run();
  }

  public boolean reveal(EObject element, EStructuralFeature feature) {
    return parts.stream().anyMatch(part -> part.reveal(element, feature));
  }

  /** The problem at a field, if any. */
  public Optional<Hint> problem(EObject element, EStructuralFeature feature) {
    return session.validation().at(element, feature).map(Notice::hint);
  }

  /** The gravest problem anywhere in an element, which may be null. */
  public Optional<Hint> problemWithin(EObject element) {
    return Optional.ofNullable(element).flatMap(session.validation()::within).map(Notice::hint);
  }

  /** The problem at a field, else its help. */
  public Hint hint(EObject element, EStructuralFeature feature) {
    return problem(element, feature).orElseGet(() -> Hint.help(Features.help(feature)));
  }

  /** Puts a control's hint on the help line while the user works in it. */
  public void explain(Control control, Supplier<Hint> hint) {
    for (int type : new int[] {SWT.FocusIn, SWT.Selection}) {
      control.addListener(
          type,
          event -> {
            help = hint;
            showHelp();
          });
    }
  }

  public void showHelp() {
    if (study() != null) {
      helpLine.accept(help.get());
    }
  }

  /** A box of that many columns that fills its parent's width. */
  public Composite box(Composite parent, int columns) {
    Composite box = toolkit().createComposite(parent);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 4).applyTo(box);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    }
    return box;
  }

  /** A box whose children stand side by side while there is room. */
  public Composite flow(Composite parent) {
    Composite box = box(parent, 1);
    box.setLayout(new FlowLayout(16));
    return box;
  }

  public Label label(Composite parent, String text) {
    return toolkit().createLabel(parent, text);
  }

  public Label heading(Composite parent, String text) {
    Label label = label(parent, text);
    Font bold = JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT);
    label.setFont(bold);
    return label;
  }

  /** Faint, wrapping text. */
  public HintLabel note(Composite parent, String text) {
    HintLabel note = new HintLabel(toolkit(), parent);
    note.show(Hint.help(text));
    return note;
  }

  public Button button(Composite parent, String text, String tip, Runnable work) {

    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    // With the one colour that a theme gives it, a disabled button looks enabled.
    button.addPaintListener(
        event -> {
          ControlColours palette = ControlColours.of(parent);
          Color ink = palette.tint(palette.text(), button.isEnabled() ? 1 : 0.4);
          if (!ink.equals(button.getForeground())) {
            button.setForeground(ink);
          }
        });
    button.setToolTipText(tip);
    button.addListener(SWT.Selection, event -> work.run());
    return Widgets.named(button, tip);
  }

  /** A named grid whose hints go to the help line. */
  public CellGrid grid(Composite parent, String name, Cells cells) {
    CellGrid grid = Widgets.named(new CellGrid(parent, cells), name);
    grid.setBackground(parent.getBackground());
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .grab(true, false)
        .applyTo(grid);
    explain(grid, grid::hint);
    return grid;
  }
}
