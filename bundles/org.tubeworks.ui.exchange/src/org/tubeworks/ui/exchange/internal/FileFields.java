package org.tubeworks.ui.exchange.internal;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.ExchangeException;

/** The files to import and how to read text ones: two rows in a grid of four columns. */
final class FileFields {
  private static final String SEPARATOR = " | ";
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "IBM850",
          "Shift_JIS",
          "GBK",
          "Big5",
          "EUC-KR");

  private final Composite row;
  private final Text paths;
  private final Combo decimal;
  private final Combo encoding;

  FileFields(Composite parent, boolean several, String filter, Runnable changed) {
    ImportPage.label(parent, several ? "Fi&les:" : "Fi&le:");
    row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    paths = new Text(row, SWT.BORDER);
    paths.setMessage(
        several
            ? "plant.mat, plant.npz, plant.xlsx, or A.csv and B.csv together"
            : "A column of times and columns of values");
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(paths);
    paths.addListener(SWT.Modify, event -> changed.run());
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(SWT.Selection, event -> browse(several, filter));
    ImportPage.label(parent, "CSV &decimal mark:");
    decimal = ImportPage.combo(parent, changed, "Detect", "Point (0.5)", "Comma (0,5)");
    ImportPage.label(parent, "CSV &encoding:");
    encoding = ImportPage.combo(parent, changed, "Detect");
    CODE_PAGES.stream().filter(Charset::isSupported).forEach(encoding::add);
  }

  /** Adds a choice of a workbook's sheet beside the file. */
  Combo addSheets(Runnable changed) {
    GridLayoutFactory.fillDefaults().numColumns(4).applyTo(row);
    ImportPage.label(row, "S&heet:");
    Combo sheets = ImportPage.combo(row, changed);
    GridDataFactory.fillDefaults().hint(140, SWT.DEFAULT).applyTo(sheets);
    return sheets;
  }

  boolean isEmpty() {
    return paths.getText().isBlank();
  }

  /** Reads the fields now, for work on another thread. */
  ImportPage.Work<List<Path>> paths() {
    String text = paths.getText();
    return () -> {
      try {
        return Arrays.stream(text.split(Pattern.quote(SEPARATOR)))
            .map(name -> Path.of(name.strip().replaceAll("^\"|\"$", "")))
            .toList();
      } catch (InvalidPathException e) {
        throw new ExchangeException(e.getInput(), "This is not the path of a file. Use Browse.");
      }
    };
  }

  CsvOptions options() {
    return new CsvOptions(
        CsvOptions.Decimal.values()[decimal.getSelectionIndex()],
        encoding.getSelectionIndex() == 0 ? null : Charset.forName(encoding.getText()));
  }

  private void browse(boolean several, String filter) {
    FileDialog dialog = new FileDialog(paths.getShell(), SWT.OPEN | (several ? SWT.MULTI : 0));
    dialog.setText("Import");
    dialog.setFilterExtensions(new String[] {filter, "*"});
    if (dialog.open() != null) {
      Path folder = Path.of(dialog.getFilterPath());
      paths.setText(
          Arrays.stream(dialog.getFileNames())
              .map(name -> folder.resolve(name).toString())
              .collect(Collectors.joining(SEPARATOR)));
      paths.setSelection(paths.getCharCount());
    }
  }
}
