package org.tubeworks.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The two files of a run, read without the product's code. */
record Results(JsonObject summary, List<String> header, List<String[]> rows) {
  static Results read(Path folder) throws IOException {
    List<String[]> lines =
        Files.readAllLines(folder.resolve("trajectory.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    return new Results(
        JsonParser.parseString(Files.readString(folder.resolve("summary.json"))).getAsJsonObject(),
        List.of(lines.get(0)),
        lines.subList(1, lines.size()));
  }

  double number(String key) {
    return summary.get(key).getAsDouble();
  }

  String status() {
    return summary.get("status").getAsString();
  }

  /** A column, without the empty cell that an input has in the last row. */
  double[] column(String name) {
    int index = header.indexOf(name);
    assertTrue(index >= 0, "no column " + name);
    return rows.stream()
        .map(row -> row[index])
        .takeWhile(cell -> !cell.isEmpty())
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
