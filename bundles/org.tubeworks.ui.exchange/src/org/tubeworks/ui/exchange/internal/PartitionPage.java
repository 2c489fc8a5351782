package org.tubeworks.ui.exchange.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.Influence;
import org.tubeworks.exchange.Partition;
import org.tubeworks.exchange.PlantImport;
import org.tubeworks.exchange.WholeSystem;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.Words;

/** Sets the time base and cuts the plant into subsystems, starting from a proposal. */
final class PartitionPage extends ImportPage {
  private record Analysis(WholeSystem system, ImportTiming timing, Influence influence) {}

  private record Outcome(Analysis analysis, Partition partition, Study study) {}

  private final MatricesPage matrices;
  private Text name;
  private Combo time;
  private Text sampleTime;
  private Combo unit;
  private Text steps;
  private Text groups;
  private Table preview;
  private Text report;
  private WholeSystem system;
  private Outcome outcome;
  private boolean proposing = true;
  private boolean filling;

  PartitionPage(MatricesPage matrices) {
    super(
        "Time and subsystems",
        "Say what the matrices mean, then accept the proposed subsystems or type your own.");
    this.matrices = matrices;
  }

  /** The study that the page shows; only for a complete page. */
  Study study() {
    outcome.study().setTimeUnit(unit(unit) == null ? null : unit(unit).toString());
    return outcome.study();
  }

  @Override
  public boolean isPageComplete() {
    return super.isPageComplete() && system == matrices.system();
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 5).applyTo(page);
    name = field(page, "Study n&ame:", this::update);
    label(page, "&Matrices give:");
    time =
        combo(
            page,
            this::update,
            "Choose...",
            "the next step (discrete)",
            "derivatives (continuous)");
    sampleTime = field(page, "Sample &time:", this::update);
    label(page, "Time &unit:");
    unit = unitCombo(page, () -> {});
    steps = field(page, "&Steps:", this::update);
    hint(page, 2, "");
    hint(
        page,
        3,
        "A subsystem per line, as in  left: x1 x3-x5 u1.  An input that you leave out goes to the"
            + " subsystem that it moves most.");

    Button propose = new Button(page, SWT.PUSH);
    propose.setText("&Propose Again");
    propose.setToolTipText("Group the states and inputs by the strength of their couplings");
    GridDataFactory.swtDefaults().align(SWT.END, SWT.END).applyTo(propose);
    propose.addListener(SWT.Selection, event -> update(true));
    groups = new Text(page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.WRAP);
    groups.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(640, 70).applyTo(groups);
    groups.addListener(SWT.Modify, event -> update(false));
    preview = table(page, 4, SWT.SINGLE, 110, "Subsystem", "Own inputs' share", "Signals");
    preview
        .getColumn(1)
        .setToolTipText(
            "How much of the subsystem's early response comes from its own inputs. Higher means"
                + " weaker coupling.");
    report = report(page);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && system != matrices.system()) {
      system = matrices.system();
      filling = true;
      name.setText(matrices.suggestedName());
      ImportTiming.isContinuous(system).ifPresent(continuous -> time.select(continuous ? 2 : 1));
      ImportTiming.sampleTime(system).ifPresent(ts -> sampleTime.setText(NumberText.print(ts)));
      if (steps.getText().isEmpty()) {
        steps.setText(Integer.toString(ImportTiming.DEFAULT_STEPS));
      }
      groups.setText("");
      filling = false;
      update(true);
    }
  }

  private void update() {
    update(proposing);
  }

  private void update(boolean propose) {
    if (filling) {
      return;
    }
    proposing = propose;
    preview.removeAll();
    if (time.getSelectionIndex() == 0 || sampleTime.getText().isBlank()) {
      reset();
      setMessage(
          "Choose what the matrices give, and enter the sample time. Subsystems are then"
              + " proposed.");
      return;
    }
    setMessage(null);
    try {
      ImportTiming timing =
          ImportTiming.parse(time.getSelectionIndex() == 2, sampleTime.getText(), steps.getText());
      Analysis known = outcome == null ? null : outcome.analysis();
      WholeSystem plant = system;
      String title = name.getText().strip();
      String typed = propose ? null : groups.getText();
      compute(() -> cut(title, analyse(plant, timing, known), typed), this::show);
    } catch (ExchangeException e) {
      reset();
      setErrorMessage(e.getMessage());
    }
  }

  /** Sampling a large plant is slow, so it is not repeated while only the partition changes. */
  private static Analysis analyse(WholeSystem system, ImportTiming timing, Analysis known) {
    return known != null && known.system() == system && known.timing().equals(timing)
        ? known
        : new Analysis(system, timing, new Influence(system, timing));
  }

  private static Outcome cut(String title, Analysis of, String typed) throws ExchangeException {
    Partition partition =
        typed == null
            ? of.influence().propose()
            : Partition.parse(typed, of.system(), of.influence());
    return new Outcome(
        of, partition, PlantImport.study(title, of.system(), of.timing(), partition));
  }

  private void show(Outcome result) {
    outcome = result;
    if (proposing) {
      filling = true;
      groups.setText(result.partition().print(Text.DELIMITER));
      filling = false;
    }
    for (Partition.Group group : result.partition().groups()) {
      OptionalDouble share = result.analysis().influence().ownShare(group);
      List<String> signals = new ArrayList<>();
      group.states().forEach(i -> signals.add(system.names(Role.STATE_NAMES).get(i)));
      group.inputs().forEach(k -> signals.add(system.names(Role.INPUT_NAMES).get(k)));
      new TableItem(preview, SWT.NONE)
          .setText(
              new String[] {
                group.name(),
                share.isEmpty()
                    ? "no input moves it"
                    : Math.round(100 * share.getAsDouble()) + " %",
                Words.list(signals)
              });
    }
    showReport(report, List.of(), system.gaps());
    setPageComplete(true);
  }
}
