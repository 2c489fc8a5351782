package org.tubeworks.ui.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.ProfileImport;
import org.tubeworks.exchange.ProfileTable;
import org.tubeworks.exchange.ProfileTarget;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.Load;
import org.tubeworks.model.Study;

/** Chooses a table, and the column from which each profile of a study is to be filled. */
final class ProfilesPage extends ImportPage {
  private final Mission mission;
  private final List<ProfileTarget> targets;
  private final Map<ProfileTarget, Integer> sources = new LinkedHashMap<>();
  private List<ProfileTarget> shown = List.of();
  private ProfileImport profiles;
  private FileFields file;
  private Combo sheet;
  private TimeFields times;
  private Text filter;
  private Combo valueColumn;
  private Table list;
  private Text report;
  private ProfileTable table;

  ProfilesPage(Study study) {
    super(
        "Profiles from a table",
        "Choose a CSV, Excel, MATLAB, NumPy or weather file, then select profiles and give them a"
            + " column.");
    mission = Mission.of(study);
    targets = new ArrayList<>(ProfileTarget.all(study));
    // Loads and references are what most tables hold.
    targets.sort(
        Comparator.comparing((ProfileTarget target) -> !(target.signal() instanceof Load))
            .thenComparing(target -> !target.feature().getName().matches("profile|reference")));
  }

  /** What is to be filled in; only for a complete page. */
  ProfileImport profiles() {
    return profiles;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 4).applyTo(page);
    file =
        new FileFields(
            page,
            false,
            "*.csv;*.CSV;*.tsv;*.txt;*.xlsx;*.epw;*.json;*.mat;*.npz;*.npy",
            () -> read(null));
    sheet = file.addSheets(() -> read(sheet.getText()));
    times = new TimeFields(page, mission, this::take);
    filter = field(page, "Show only:", this::list);
    filter.setMessage("part of a name, as in max");
    label(page, "&Column for the selected:");
    valueColumn = combo(page, this::assign);
    list = table(page, 4, SWT.MULTI, 170, "Profile", "Column", "Content");
    list.addListener(SWT.Selection, event -> showSelection());
    report = report(page);
    setControl(page);
    read(null);
  }

  private void read(String sheetName) {
    table = null;
    profiles = null;
    sources.clear();
    times.offer(List.of());
    valueColumn.removeAll();
    if (sheetName == null) {
      sheet.removeAll();
      sheet.setEnabled(false);
    }
    list();
    if (file.isEmpty()) {
      reset();
      return;
    }
    Work<List<Path>> paths = file.paths();
    CsvOptions options = file.options();
    compute(() -> new ProfileTable(paths.run().get(0), options, sheetName), this::offer);
  }

  private void offer(ProfileTable read) {
    table = read;
    if (sheet.getItemCount() == 0) {
      sheet.setItems(table.sheets().toArray(String[]::new));
      sheet.select(0);
      sheet.setEnabled(sheet.getItemCount() > 1);
    }
    times.offer(table.columns());
    valueColumn.setItems(table.columns().toArray(String[]::new));
    valueColumn.add("leave as it is", 0);
    try {
      sources.putAll(table.matches(targets, table.timeColumns(null)));
    } catch (ExchangeException timesUnknown) {
      sources.putAll(table.matches(targets, List.of()));
    }
    targets.sort(Comparator.comparing(target -> !sources.containsKey(target)));
    list();
    take();
  }

  private void assign() {
    for (int row : list.getSelectionIndices()) {
      if (valueColumn.getSelectionIndex() > 0) {
        sources.put(shown.get(row), valueColumn.getSelectionIndex() - 1);
      } else {
        sources.remove(shown.get(row));
      }
    }
    take();
  }

  private void take() {
    if (table == null) {
      return;
    }
    ProfileTable from = table;
    Work<TimeOptions> options = times.options();
    Mission clock = times.mission();
    Map<ProfileTarget, Integer> columns = new LinkedHashMap<>(sources);
    show(null);
    compute(() -> new ProfileImport(from, options.run(), clock, columns), this::show);
  }

  private void list() {
    String part = filter.getText().strip().toLowerCase(Locale.ROOT);
    shown = targets.stream().filter(t -> t.name().toLowerCase(Locale.ROOT).contains(part)).toList();
    list.removeAll();
    shown.forEach(target -> new TableItem(list, SWT.NONE).setText(target.name()));
    show(profiles);
  }

  private void show(ProfileImport taken) {
    profiles = taken;
    List<String> headings = table == null ? List.of() : table.columns();
    for (int row = 0; row < shown.size(); row++) {
      Integer column = sources.get(shown.get(row));
      list.getItem(row).setText(1, column == null ? "" : headings.get(column));
      list.getItem(row)
          .setText(2, column == null || taken == null ? "" : taken.describe(shown.get(row)));
    }
    List<String> warnings = new ArrayList<>(table == null ? List.of() : table.notes());
    if (taken != null) {
      warnings.addAll(taken.warnings());
    }
    showReport(report, warnings, taken == null ? List.of() : List.of(taken.describeTimes()));
    showSelection();
    setPageComplete(taken != null && !sources.isEmpty());
  }

  private void showSelection() {
    valueColumn.setEnabled(table != null && list.getSelectionCount() > 0);
    valueColumn.deselectAll();
    if (valueColumn.isEnabled()) {
      List<Integer> columns =
          Arrays.stream(list.getSelectionIndices())
              .mapToObj(row -> sources.getOrDefault(shown.get(row), -1))
              .distinct()
              .toList();
      if (columns.size() == 1) {
        valueColumn.select(columns.get(0) + 1);
      }
    }
  }
}
