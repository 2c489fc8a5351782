package org.tubeworks.ui.exchange.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.ImportTiming;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.fmu.FmuImport;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;

/**
 * Linearizes an FMU. That runs its code, so it waits for a button and not for a pause in typing.
 */
final class FmuPage extends ImportPage {
  private Text file;
  private Text sampleTime;
  private Combo unit;
  private Text steps;
  private Text settle;
  private Text values;
  private Text loads;
  private Text partition;
  private Button steady;
  private Text report;
  private AtomicBoolean outdated = new AtomicBoolean();
  private Study study;

  FmuPage() {
    super("FMU", "Choose an FMU and an operating point, then press Linearize.");
  }

  Study study() {
    return study;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(page);
    setControl(page);
    file = wide(page, "Fi&le:", "plant.fmu", 2);
    Button browse = new Button(page, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(SWT.Selection, event -> browse());
    sampleTime = field(page, "Sample &time:", this::forget);
    label(page, "&Unit of time:");
    unit = unitCombo(page, this::forget);
    unit.setItem(0, "the FMU's");
    unit.select(0);
    steps = field(page, "&Steps:", this::forget);
    settle = field(page, "First s&ettle for:", this::forget);
    settle.setMessage("0");
    values = wide(page, "&Values:", "The FMU's own; or as in valve=0.4; k=2", 3);
    loads = wide(page, "L&oads:", "Inputs that the controller cannot set, as in outside; sun", 3);
    partition = wide(page, "Subs&ystems:", "Proposed; or as in left: x1 x3 u1; right: x2 u2", 3);
    label(page, "");
    steady = new Button(page, SWT.CHECK);
    steady.setText("&Move the states to where the plant rests");
    steady.addListener(SWT.Selection, event -> forget());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(steady);
    Button linearize = new Button(page, SWT.PUSH);
    linearize.setText("Lineari&ze");
    linearize.addListener(SWT.Selection, event -> linearize());
    hint(page, 3, "This runs the FMU's code on this computer, so use only one that you trust.");
    report = report(page);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(640, 150).applyTo(report);
    steps.setText(Integer.toString(ImportTiming.DEFAULT_STEPS));
    page.addListener(SWT.Dispose, event -> outdated.set(true));
  }

  private Text wide(Composite page, String caption, String example, int columns) {
    Text text = field(page, caption, this::forget);
    text.setMessage(example);
    GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(text);
    return text;
  }

  private void browse() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN);
    dialog.setText("Import");
    dialog.setFilterExtensions(new String[] {"*.fmu", "*"});
    Optional.ofNullable(dialog.open()).ifPresent(file::setText);
  }

  private void forget() {
    outdated.set(true);
    outdated = new AtomicBoolean();
    report.setText("");
    reset();
  }

  private void linearize() {
    forget();
    try {
      Path path = Path.of(file.getText().strip().replaceAll("^\"|\"$", ""));
      FmuImport.Request request = request();
      AtomicBoolean cancelled = outdated;
      report.setText("Linearizing...");
      compute(() -> attempt(path, request, cancelled), Runnable::run);
    } catch (InvalidPathException notAFile) {
      setErrorMessage("This is not the path of a file. Use Browse.");
    } catch (TextException unreadable) {
      setErrorMessage("Settling time: " + unreadable.getMessage());
    } catch (ExchangeException refused) {
      setErrorMessage(refused.getMessage());
    }
  }

  private FmuImport.Request request() throws TextException, ExchangeException {
    return new FmuImport.Request(
        values.getText(),
        Arrays.stream(loads.getText().split(";"))
            .map(String::strip)
            .filter(name -> !name.isEmpty())
            .toList(),
        settle.getText().isBlank() ? 0 : NumberText.parse(settle.getText()),
        steady.getSelection(),
        ImportTiming.parse(true, sampleTime.getText(), steps.getText()),
        Optional.ofNullable(unit(unit)).map(Count::toString).orElse(""),
        partition.getText());
  }

  /** Gives what to show. An FMU's messages are too long for the page's heading. */
  private Runnable attempt(Path path, FmuImport.Request request, AtomicBoolean cancelled) {
    try {
      String name = String.valueOf(path.getFileName()).replaceFirst("(?i)\\.fmu$", "");
      FmuImport made = FmuImport.of(path, name, request, cancelled::get);
      List<String> lines = new ArrayList<>(made.facts());
      made.notes().forEach(note -> lines.add(ExchangeException.withoutOptions(note)));
      return () -> {
        study = made.study();
        showReport(report, List.of(), lines);
        setPageComplete(true);
      };
    } catch (ExchangeException refused) {
      return () -> {
        setErrorMessage("No study was made. The reason is below.");
        report.setText(ExchangeException.withoutOptions(refused.getMessage()));
      };
    } catch (CancellationException noLongerWanted) {
      return () -> {};
    }
  }
}
