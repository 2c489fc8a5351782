package org.tubeworks.ui.exchange.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.Variables;
import org.tubeworks.exchange.WholeSystem;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.text.Words;

/** Chooses the files, and which of their variables plays which role. */
final class MatricesPage extends ImportPage {
  /** A tab of the page, with its roles from left to right and top to bottom. */
  private record Tab(String title, String hint, Role... roles) {}

  private static final List<Tab> TABS =
      List.of(
          new Tab(
              "Plant",
              "The next state, or its derivative, is A x + B u + E d, and the outputs are C x + D u. Only A is required. A discrete plant's delays count steps.",
              Role.A,
              Role.C,
              Role.B,
              Role.D,
              Role.E,
              Role.SAMPLE_TIME,
              Role.INPUT_DELAY,
              Role.LOAD_DELAY,
              Role.INITIAL),
          new Tab(
              "Limits",
              "A vector, or one number for all. Inf is no limit.",
              Role.STATE_MIN,
              Role.STATE_MAX,
              Role.INPUT_MIN,
              Role.INPUT_MAX,
              Role.OUTPUT_MIN,
              Role.OUTPUT_MAX,
              Role.MOVE_MIN,
              Role.MOVE_MAX),
          new Tab(
              "Weights and names",
              "A weight is a matrix, a vector, or one number for all.",
              Role.STATE_WEIGHTS,
              Role.STATE_NAMES,
              Role.INPUT_WEIGHTS,
              Role.INPUT_NAMES,
              Role.OUTPUT_WEIGHTS,
              Role.OUTPUT_NAMES,
              Role.MOVE_WEIGHTS,
              Role.LOAD_NAMES));

  /** Longer names only repeat their labels. */
  private static final int LONGEST_ID = 5;

  private record Reading(Variables variables, Path first) {}

  private final Map<Role, Combo> combos = new EnumMap<>(Role.class);
  private final Map<Role, String> chosen = new EnumMap<>(Role.class);
  private FileFields files;
  private Text report;
  private Reading reading;
  private WholeSystem system;

  MatricesPage() {
    super(
        "Matrices",
        "Choose MATLAB, NumPy, Excel or CSV files with the matrices of the whole plant.");
  }

  WholeSystem system() {
    return system;
  }

  /** A name for the study: that of the first file, unless it is named after a matrix. */
  String suggestedName() {
    String stem = reading.first().getFileName().toString().replaceFirst("\\.[^.]*$", "");
    return system.roles().containsValue(stem) ? "plant" : stem;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 5).applyTo(page);
    files = new FileFields(page, true, "*.mat;*.npz;*.npy;*.xlsx;*.csv;*.tsv;*.txt", this::read);
    TabFolder folder = new TabFolder(page, SWT.TOP);
    GridDataFactory.fillDefaults().span(4, 1).grab(true, false).applyTo(folder);
    TABS.forEach(tab -> addTab(folder, tab));
    report = report(page);
    GridDataFactory.createFrom((GridData) report.getLayoutData()).grab(true, true).applyTo(report);
    setControl(page);
  }

  private void addTab(TabFolder folder, Tab tab) {
    Composite body = new Composite(folder, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 4).applyTo(body);
    hint(body, 4, tab.hint());
    for (Role role : tab.roles()) {
      label(body, role.label() + (role.id().length() > LONGEST_ID ? ":" : " (" + role.id() + "):"));
      Combo combo = combo(body, () -> choose(role), "none");
      combo.setToolTipText("A variable named " + role.id() + " is found by itself");
      combo.setEnabled(false);
      combos.put(role, combo);
    }
    TabItem item = new TabItem(folder, SWT.NONE);
    item.setText(tab.title());
    item.setControl(body);
  }

  private void read() {
    chosen.clear();
    showReport(report, List.of(), List.of());
    for (Combo combo : combos.values()) {
      combo.setItems("none");
      combo.select(0);
      combo.setEnabled(false);
    }
    if (files.isEmpty()) {
      reset();
      return;
    }
    Work<List<Path>> paths = files.paths();
    CsvOptions options = files.options();
    compute(
        () -> new Reading(Variables.read(paths.run(), options), paths.run().get(0)), this::offer);
  }

  private void offer(Reading read) {
    reading = read;
    Variables variables = read.variables();
    combos.forEach(
        (role, combo) -> {
          variables
              .candidates(role)
              .forEach(name -> combo.add(name + "  (" + variables.summary(name) + ")"));
          combo.setEnabled(combo.getItemCount() > 1);
        });
    assemble();
  }

  private void choose(Role role) {
    int index = combos.get(role).getSelectionIndex();
    chosen.put(role, index == 0 ? "" : reading.variables().candidates(role).get(index - 1));
    assemble();
  }

  private void assemble() {
    Variables variables = reading.variables();
    Map<Role, String> choices = new EnumMap<>(chosen);
    Map<Role, String> roles = variables.assign(choices);
    combos.forEach(
        (role, combo) ->
            combo.select(1 + variables.candidates(role).indexOf(roles.getOrDefault(role, ""))));
    compute(
        () -> new WholeSystem(variables, choices),
        assembled -> {
          system = assembled;
          List<String> unused = variables.unused(system.roles());
          showReport(
              report,
              Stream.concat(variables.notes().stream(), system.omissions().stream()).toList(),
              List.of(
                  "Taken: " + String.join(", ", system.roles().values()) + ".",
                  unused.isEmpty()
                      ? "Every variable is used."
                      : "Not used: " + Words.list(unused) + "."));
          setPageComplete(true);
        });
  }
}
