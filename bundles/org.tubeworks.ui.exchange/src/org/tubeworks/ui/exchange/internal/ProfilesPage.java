package org.tubeworks.ui.exchange.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.tubeworks.exchange.CsvOptions;
import org.tubeworks.exchange.ProfileTable;
import org.tubeworks.exchange.ProfileTarget;
import org.tubeworks.model.Study;
import org.tubeworks.model.text.ProfileText;

/** Chooses a table, and the column from which each profile of a study is to be filled. */
final class ProfilesPage extends ImportPage {
  private final Study study;
  private final List<ProfileTarget> targets;
  private final Map<ProfileTarget, Integer> sources = new LinkedHashMap<>();
  private Map<ProfileTarget, ProfileText> profiles = Map.of();
  private FileFields file;
  private Combo timeColumn;
  private Combo valueColumn;
  private Table list;
  private ProfileTable table;

  ProfilesPage(Study study) {
    super(
        "Profiles from a table",
        "Choose a CSV file, then select profiles and give them a column.\n"
            + "Times are in the study's unit; clock times and dates count as seconds from the first"
            + " row.");
    this.study = study;
    targets = ProfileTarget.all(study);
  }

  /** What is to be filled in; only for a complete page. */
  Map<ProfileTarget, ProfileText> profiles() {
    return profiles;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 5).applyTo(page);
    file = new FileFields(page, false, "*.csv;*.tsv;*.txt", this::read);
    label(page, "&Time column:");
    timeColumn = combo(page, this::take);
    label(page, "&Column for the selected:");
    valueColumn = combo(page, this::assign);
    list = table(page, 4, SWT.MULTI, 280, "Profile", "Column", "Content");
    targets.forEach(target -> new TableItem(list, SWT.NONE).setText(target.name()));
    list.addListener(SWT.Selection, event -> showSelection());
    setControl(page);
    read();
  }

  private void read() {
    table = null;
    sources.clear();
    timeColumn.removeAll();
    timeColumn.setEnabled(false);
    valueColumn.removeAll();
    show(Map.of());
    if (file.isEmpty()) {
      reset();
      return;
    }
    Work<List<Path>> paths = file.paths();
    CsvOptions options = file.options();
    compute(() -> new ProfileTable(paths.run().get(0), options), this::offer);
  }

  private void offer(ProfileTable read) {
    table = read;
    showNotes(table.notes());
    timeColumn.setItems(table.columns().toArray(String[]::new));
    timeColumn.select(table.timeColumn());
    timeColumn.setEnabled(true);
    valueColumn.setItems(timeColumn.getItems());
    valueColumn.add("leave as it is", 0);
    sources.putAll(table.matches(study));
    take();
  }

  private void assign() {
    for (int row : list.getSelectionIndices()) {
      if (valueColumn.getSelectionIndex() > 0) {
        sources.put(targets.get(row), valueColumn.getSelectionIndex() - 1);
      } else {
        sources.remove(targets.get(row));
      }
    }
    take();
  }

  private void take() {
    ProfileTable from = table;
    int time = timeColumn.getSelectionIndex();
    Map<ProfileTarget, Integer> columns = new LinkedHashMap<>(sources);
    show(Map.of());
    compute(() -> from.profiles(time, columns), this::show);
  }

  private void show(Map<ProfileTarget, ProfileText> taken) {
    profiles = taken;
    for (int row = 0; row < targets.size(); row++) {
      ProfileTarget target = targets.get(row);
      list.getItem(row)
          .setText(1, sources.containsKey(target) ? timeColumn.getItem(sources.get(target)) : "");
      list.getItem(row)
          .setText(2, taken.containsKey(target) ? ProfileTable.describe(taken.get(target)) : "");
    }
    showSelection();
    setPageComplete(!taken.isEmpty());
  }

  private void showSelection() {
    valueColumn.setEnabled(table != null && list.getSelectionCount() > 0);
    valueColumn.deselectAll();
    if (valueColumn.isEnabled()) {
      List<Integer> columns =
          Arrays.stream(list.getSelectionIndices())
              .mapToObj(row -> sources.getOrDefault(targets.get(row), -1))
              .distinct()
              .toList();
      if (columns.size() == 1) {
        valueColumn.select(columns.get(0) + 1);
      }
    }
  }
}
