package org.tubeworks.exchange.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tubeworks.exchange.internal.Variable.Numbers;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.TextException;

/** The arrays of a MAT or NumPy file as columns: each vector, and each series of a matrix. */
final class ArrayTable implements Table {
  /** A matrix with more series than this is a model, and no table. */
  private static final int MAX_SERIES = 1000;

  private final Path file;
  private final List<String> header = new ArrayList<>();
  private final List<Integer> heights = new ArrayList<>();
  private final List<IntFunction<String>> cells = new ArrayList<>();
  private int arrays;

  ArrayTable(Path file, Map<String, Variable> variables) throws ExchangeException {
    this.file = file;
    List<Integer> timeLengths = new ArrayList<>();
    variables.forEach(
        (name, variable) -> {
          if (TimeHeadings.isTime(name) && variable instanceof Numbers times) {
            timeLengths.add(Math.max(times.rows(), times.columns()));
          }
        });
    for (Map.Entry<String, Variable> entry : variables.entrySet()) {
      int before = header.size();
      if (entry.getValue() instanceof Variable.Texts list
          && list.texts().size() > 1
          && Stamp.looksLike(list.texts().get(0).strip())) {
        add(entry.getKey(), list.texts().size(), row -> list.texts().get(row).strip());
      } else if (entry.getValue() instanceof Numbers numbers) {
        addSeries(entry.getKey(), numbers, timeLengths);
      }
      arrays += header.size() > before ? 1 : 0;
    }
    if (header.size() < 2) {
      throw new ExchangeException(
          file,
          "It holds no times with values. Save a vector t and a vector for each profile, as plain"
              + " arrays."
              + variables.entrySet().stream()
                  .filter(entry -> entry.getValue() instanceof Variable.Unusable)
                  .map(e -> " " + ((Variable.Unusable) e.getValue()).explain(e.getKey()))
                  .findFirst()
                  .orElse(""));
    }
  }

  private void addSeries(String name, Numbers numbers, List<Integer> timeLengths) {
    int rows = numbers.rows();
    int columns = numbers.columns();
    long size = (long) rows * columns;
    if (size < 2 || Math.min(rows, columns) > MAX_SERIES || size > InputFiles.MAX_BYTES / 8) {
      return;
    }
    Supplier<double[][]> entries = once(numbers.entries());
    boolean alongRows;
    if (rows == 1 || columns == 1) {
      alongRows = rows == 1;
    } else if (timeLengths.contains(rows) || timeLengths.contains(columns)) {
      alongRows = !timeLengths.contains(rows);
    } else {
      // Simulink's To File block puts the times in the first row.
      alongRows = columns > rows && rises(entries.get()[0]);
    }
    int series = alongRows ? rows : columns;
    for (int k = 0; series <= MAX_SERIES && k < series; k++) {
      int index = k;
      add(
          series == 1 ? name : name + (alongRows ? "(" + (k + 1) + ",:)" : "(:," + (k + 1) + ")"),
          alongRows ? columns : rows,
          i -> NumberText.print(alongRows ? entries.get()[index][i] : entries.get()[i][index]));
    }
  }

  private void add(String name, int height, IntFunction<String> column) {
    header.add(name);
    heights.add(height);
    cells.add(column);
  }

  private static boolean rises(double[] row) {
    return IntStream.range(1, row.length).allMatch(j -> row[j] > row[j - 1]);
  }

  private static Supplier<double[][]> once(Supplier<double[][]> source) {
    return new Supplier<>() {
      private double[][] entries;

      @Override
      public synchronized double[][] get() {
        if (entries == null) {
          entries = source.get();
        }
        return entries;
      }
    };
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public int width() {
    return header.size();
  }

  @Override
  public int height(int column) {
    return heights.get(column);
  }

  @Override
  public boolean isOrdered() {
    return arrays == 1;
  }

  @Override
  public String cell(int row, int column) {
    return row < height(column) ? cells.get(column).apply(row) : "";
  }

  @Override
  public double number(int row, int column) throws ExchangeException {
    try {
      return NumberText.parse(cell(row, column));
    } catch (TextException e) {
      throw fault(row, column, e.getMessage());
    }
  }

  @Override
  public ExchangeException fault(int row, int column, String message) {
    return new ExchangeException(
        file + ", " + header.get(column) + ", entry " + (row + 1), message);
  }
}
