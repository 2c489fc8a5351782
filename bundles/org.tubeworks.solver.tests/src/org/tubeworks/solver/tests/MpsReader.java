package org.tubeworks.solver.tests;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tubeworks.solver.Expression;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;

/** Reads MPS and QPS text whose names hold no spaces. */
final class MpsReader {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<String, double[]> bounds = new HashMap<>();
  private final ProblemBuilder builder = new ProblemBuilder();
  private Row objective;

  private static final class Row {
    final Map<Integer, Double> entries = new LinkedHashMap<>();
    String type;
    double rhs;
    double range = Double.NaN;
  }

  static Problem read(String text) {
    MpsReader reader = new MpsReader();
    String section = "";
    for (String line : text.lines().toList()) {
      if (line.startsWith(" ") && !line.isBlank()) {
        reader.readLine(section, line.trim().split("\\s+"));
      } else if (!line.startsWith("*")) {
        section = line.trim();
      }
    }
    return reader.build();
  }

  private void readLine(String section, String[] fields) {
    switch (section) {
      case "ROWS" -> {
        Row row = new Row();
        row.type = fields[0];
        rows.put(fields[1], row);
        objective = objective == null && "N".equals(row.type) ? row : objective;
      }
      case "BOUNDS" -> readBound(fields);
      case "QUADOBJ" ->
          builder.addQuadraticEntry(
              columns.get(fields[0]), columns.get(fields[1]), Double.parseDouble(fields[2]));
      default -> readPairs(section, fields);
    }
  }

  private void readPairs(String section, String[] fields) {
    for (int k = fields.length % 2; k < fields.length; k += 2) {
      Row row = rows.get(fields[k]);
      double value = Double.parseDouble(fields[k + 1]);
      switch (section) {
        case "COLUMNS" -> {
          columns.putIfAbsent(fields[0], columns.size());
          bounds.putIfAbsent(fields[0], new double[] {0, INFINITY});
          row.entries.put(columns.get(fields[0]), value);
        }
        case "RHS" -> row.rhs = value;
        case "RANGES" -> row.range = value;
        default -> throw new IllegalArgumentException("Unknown section " + section);
      }
    }
  }

  private void readBound(String[] fields) {
    double[] range = bounds.get(fields[2]);
    double value = fields.length > 3 ? Double.parseDouble(fields[3]) : 0;
    range[0] =
        switch (fields[0]) {
          case "LO", "FX" -> value;
          case "MI", "FR" -> -INFINITY;
          default -> range[0];
        };
    range[1] =
        switch (fields[0]) {
          case "UP", "FX" -> value;
          case "PL", "FR" -> INFINITY;
          default -> range[1];
        };
  }

  private Problem build() {
    columns.keySet().forEach(c -> builder.addVariable(c, bounds.get(c)[0], bounds.get(c)[1]));
    objective.entries.forEach((column, value) -> builder.addLinearCost(value, column));
    builder.addLinearCost(-objective.rhs, Expression.constant(1));
    rows.values().remove(objective);
    rows.forEach(this::addRow);
    return builder.build();
  }

  private void addRow(String name, Row row) {
    row.entries.forEach((column, value) -> builder.term(value, column));
    boolean ranged = !Double.isNaN(row.range);
    double width = ranged ? Math.abs(row.range) : INFINITY;
    double other = row.rhs + (ranged ? row.range : 0);
    switch (row.type) {
      case "L" -> builder.endRow(name, row.rhs - width, row.rhs);
      case "G" -> builder.endRow(name, row.rhs, row.rhs + width);
      case "E" -> builder.endRow(name, Math.min(row.rhs, other), Math.max(row.rhs, other));
      default -> builder.endRow(name, -INFINITY, INFINITY);
    }
  }
}
