package org.tubeworks.ui.experiments;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.part.ViewPart;
import org.osgi.framework.FrameworkUtil;
import org.tubeworks.control.ControlException;
import org.tubeworks.experiments.Comparison;
import org.tubeworks.experiments.Draws;
import org.tubeworks.experiments.Experiment;
import org.tubeworks.experiments.ExperimentException;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.simulation.Disturbance;
import org.tubeworks.study.ScenarioPlants;
import org.tubeworks.study.Studies;
import org.tubeworks.ui.results.Palette;
import org.tubeworks.ui.results.Saving;
import org.tubeworks.ui.results.runs.ActiveStudy;
import org.tubeworks.ui.results.runs.PlantConsent;
import org.tubeworks.ui.results.runs.PlotViews;
import org.tubeworks.ui.results.runs.RunEntry;
import org.tubeworks.ui.results.runs.RunList;

/** What Compare and Sweep share: the form for the grid, the background job and its messages. */
abstract class ExperimentView extends ViewPart {
  private static final int REFRESH_MILLISECONDS = 150;
  private static final int MOST_LINES = 8;
  private static final String UNCHOSEN = "default";
  private static final String OPENING = " Double-click a row to plot its run.";

  private final String hint;
  private final List<String> initialAxes;
  private final Map<Integer, RunEntry> opened = new HashMap<>();
  private final List<AxisField> fields = new ArrayList<>();
  private final Queue<Runnable> updates = new ConcurrentLinkedQueue<>();
  private Combo disturbance;
  private Button start;
  private Button cancel;
  private Button export;
  private ProgressBar progress;
  private Label message;
  private ExperimentJob job;
  private Findings findings = Findings.none();
  private String studyName = "";
  private String said = "";

  /** Takes what to say before the first start, and the attribute that each row starts with. */
  ExperimentView(String hint, List<String> initialAxes) {
    this.hint = hint;
    this.initialAxes = initialAxes;
  }

  abstract void createResults(Composite parent);

  /** Does the work on the job's thread, and returns what to tell the user. */
  abstract String work(
      Experiment experiment,
      BooleanSupplier cancelled,
      ExperimentJob.Progress report,
      Consumer<Comparison.Row> results)
      throws ControlException, ExperimentException, IOException;

  /** Shows the results so far. */
  abstract void show(Findings found);

  abstract String csv(Findings found);

  /** Shows a run in the plots. An experiment keeps only figures, so the run is made again. */
  final void open(int run) {
    RunList list = RunList.get();
    try {
      if (list.entries().stream().anyMatch(entry -> entry == opened.get(run))) {
        list.select(opened.get(run));
      } else {
        opened.put(run, list.start(findings.request(run)));
      }
      PlotViews.bringForward(getSite().getPage());
    } catch (StudyFormatException damaged) {
      say("The study of these results cannot be read. Start makes them again.", true);
    }
  }

  /** A name for files that the results are saved in. */
  final String fileName() {
    return Saving.fileName(findings.name() + " " + getPartName());
  }

  @Override
  public final void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(parent);
    Composite form = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(6).applyTo(form);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    Supplier<Optional<Study>> study = () -> ActiveStudy.peek(getSite().getPage());
    initialAxes.forEach(
        name -> fields.add(new AxisField(form, fields.isEmpty() ? "Vary" : "and", name, study)));
    fields.forEach(field -> field.onEnter(this::start));
    new Label(form, SWT.NONE).setText("Disturbance");
    disturbance = new Combo(form, SWT.READ_ONLY);
    disturbance.setItems(
        Stream.concat(Stream.of(UNCHOSEN), Arrays.stream(Disturbance.values()).map(Disturbance::id))
            .toArray(String[]::new));
    disturbance.setToolTipText("By default a scenario's own, and otherwise corners");
    disturbance.select(0);
    if (initialAxes.size() % 2 != 0) {
      GridDataFactory.swtDefaults().span(2, 1).applyTo(disturbance);
    }
    createButtons(form);
    message = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
    createResults(parent);
    say(hint, false);
    restore();
    show(findings);
    showState();
    ActiveStudy.onChange(
        parent,
        () -> {
          fields.forEach(AxisField::offer);
          showState();
        });
    Palette.onChange(parent, () -> say(said, false));
  }

  @Override
  public final void setFocus() {
    start.setFocus();
  }

  @Override
  public final void dispose() {
    if (job != null) {
      job.cancel();
    }
    super.dispose();
  }

  private void createButtons(Composite form) {
    Composite row = new Composite(form, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    GridDataFactory.fillDefaults().span(initialAxes.size() % 2 == 0 ? 4 : 6, 1).applyTo(row);
    start = button(row, "Start", this::start);
    cancel = button(row, "Cancel", () -> job.cancel());
    export = button(row, "Export CSV...", this::export);
    progress = new ProgressBar(row, SWT.NONE);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(10, SWT.DEFAULT)
        .applyTo(progress);
  }

  static Button button(Composite parent, String label, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private void start() {
    if (job != null) {
      return;
    }
    Optional<IEditorPart> editor = ActiveStudy.editor(getSite().getPage());
    Optional<Study> study = ActiveStudy.of(getSite().getPage());
    List<String> axes = fields.stream().flatMap(field -> field.text().stream()).toList();
    if (study.isEmpty()) {
      say("No readable study is open. Open one, or mend what the Problems view lists.", true);
    } else if (axes.isEmpty()) {
      say("Choose something to vary.", true);
    } else if (mayStartPlants(study.get(), ActiveStudy.source(editor.get()), axes)) {
      String source = ActiveStudy.source(editor.get());
      ScenarioPlants plants = PlantConsent.plants(study.get(), source);
      studyName = ActiveStudy.name(getSite().getPage());
      Draws draws = new Draws(Disturbance.withId(disturbance.getText()), OptionalLong.empty());
      ExperimentJob.Work work = collecting(studyName, source, draws);
      job =
          new ExperimentJob(
              getPartName() + " " + studyName, study.get(), axes, draws, plants, work);
      job.schedule();
      say(studyName + ": running...", false);
      follow();
    }
  }

  private boolean mayStartPlants(Study study, String source, List<String> axes) {
    boolean varied = axes.stream().anyMatch(axis -> axis.startsWith(Studies.SCENARIO + "="));
    return PlantConsent.ask(getSite().getShell(), study, source, scenario -> varied);
  }

  /** Hands results to the UI thread in batches, so that fast runs cannot flood it. */
  private ExperimentJob.Work collecting(String name, String source, Draws draws) {
    return (experiment, cancelled, report) -> {
      Findings next =
          new Findings(
              name, source, experiment.base().text(), draws, experiment.grid(), new TreeMap<>());
      updates.add(
          () -> {
            findings = next;
            opened.clear();
          });
      return work(
          experiment,
          cancelled,
          report,
          row -> updates.add(() -> next.rows().put(row.outcome().run(), row)));
    };
  }

  private void follow() {
    if (message.isDisposed()) {
      return;
    }
    boolean ended = job.getState() == Job.NONE;
    if (!updates.isEmpty()) {
      Stream.generate(updates::poll).takeWhile(Objects::nonNull).forEachOrdered(Runnable::run);
      show(findings);
    }
    progress.setSelection(job.percent());
    if (ended) {
      boolean results = !job.hasFailed() && !findings.rows().isEmpty();
      say(studyName + ": " + job.verdict() + (results ? OPENING : ""), job.hasFailed());
      job = null;
      if (results) {
        store();
      }
    } else {
      message.getDisplay().timerExec(REFRESH_MILLISECONDS, this::follow);
    }
    showState();
  }

  private void showState() {
    String name = ActiveStudy.name(getSite().getPage());
    String label = name.isEmpty() ? "Start" : "Start on " + LegacyActionTools.escapeMnemonics(name);
    if (!label.equals(start.getText())) {
      start.setText(label);
      start.requestLayout();
    }
    start.setEnabled(job == null);
    cancel.setEnabled(job != null);
    export.setEnabled(job == null && !findings.rows().isEmpty());
    progress.setVisible(job != null);
  }

  private Path stateFile() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(ExperimentView.class))
        .append(getSite().getId() + ".xml")
        .toPath();
  }

  /** Keeps the form and its results for the next time that the view opens. */
  private void store() {
    XMLMemento stored = XMLMemento.createWriteRoot("experiment");
    findings.write(stored);
    stored.putString("said", said);
    fields.forEach(field -> field.write(stored.createChild("field")));
    try {
      StringWriter text = new StringWriter();
      stored.save(text);
      WholeFiles.write(stateFile(), text.toString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException failure) {
      say(said + " The table is not saved: " + WholeFiles.reason(failure) + ".", true);
    }
  }

  private void restore() {
    if (Files.exists(stateFile())) {
      try {
        IMemento stored =
            XMLMemento.createReadRoot(new StringReader(Files.readString(stateFile())));
        findings = Findings.read(stored);
        show(findings);
        IMemento[] axes = stored.getChildren("field");
        for (int i = 0; i < Math.min(axes.length, fields.size()); i++) {
          fields.get(i).read(axes[i]);
        }
        findings.draws().disturbance().ifPresent(kind -> disturbance.setText(kind.id()));
        say(stored.getString("said"), false);
      } catch (IOException | WorkbenchException | RuntimeException damaged) {
        findings = Findings.none();
        say("The last results cannot be read. Start makes them again.", true);
      }
    }
  }

  private void export() {
    Saving.ask(message.getShell(), "Export CSV", fileName(), "csv")
        .ifPresent(
            file -> {
              try {
                WholeFiles.write(file, csv(findings).getBytes(StandardCharsets.UTF_8));
              } catch (IOException failure) {
                say("Cannot write " + file + ": " + WholeFiles.reason(failure) + ".", true);
              }
            });
  }

  private void say(String text, boolean bad) {
    said = text;
    Palette palette = Palette.of(message);
    message.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    message.setForeground(bad ? palette.limit() : palette.text());
    message.setText(
        LegacyActionTools.escapeMnemonics(
            text.lines().limit(MOST_LINES).collect(Collectors.joining("\n"))));
    message.requestLayout();
  }
}
