package org.tubeworks.exchange.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.exchange.internal.CsvSplitter.Row;
import org.tubeworks.exchange.values.CsvOptions.Decimal;
import org.tubeworks.exchange.values.ExchangeException;

/**
 * An EPW or TMY3 weather file. Both number the hours of a day from 1 to 24, and mark a missing
 * value by a number. PVGIS's files are ordinary tables.
 */
final class WeatherTable implements Table {
  private static final Pattern EPW =
      Pattern.compile(
          "(?ims)\\A\"?LOCATION\\b.*?^\"?DATA PERIODS\\W+\\d+\\W+(\\d{1,2})\\b[^\\r\\n]*");
  private static final double TMY3_MISSING = -9900;

  private record Field(String heading, double missing) {}

  /** What follows the date, the hour, the minute and the flags in a row of an EPW file. */
  private static final List<Field> EPW_FIELDS =
      List.of(
          new Field("Dry-bulb (C)", 99.9),
          new Field("Dew-point (C)", 99.9),
          new Field("RHum (%)", 999),
          new Field("Pressure (Pa)", 999999),
          new Field("ETR (Wh/m2)", 9999),
          new Field("ETRN (Wh/m2)", 9999),
          new Field("Infrared (Wh/m2)", 9999),
          new Field("GHI (Wh/m2)", 9999),
          new Field("DNI (Wh/m2)", 9999),
          new Field("DHI (Wh/m2)", 9999),
          new Field("GH illum (lx)", 999900),
          new Field("DN illum (lx)", 999900),
          new Field("DH illum (lx)", 999900),
          new Field("Zenith lum (cd/m2)", 9999),
          new Field("Wdir (degrees)", 999),
          new Field("Wspd (m/s)", 999),
          new Field("TotCld (tenths)", 99),
          new Field("OpqCld (tenths)", 99),
          new Field("Hvis (km)", 9999),
          new Field("CeilHgt (m)", 99999),
          new Field("Weather observed", Double.NaN),
          new Field("Weather codes", Double.NaN),
          new Field("Pwat (mm)", 999),
          new Field("AOD", 0.999),
          new Field("Snow depth (cm)", 999),
          new Field("Days since snow", 99),
          new Field("Alb", 999),
          new Field("Lprecip depth (mm)", 999),
          new Field("Lprecip quantity (hr)", 99));

  private static final List<String> EPW_TIMES =
      List.of("Year", "Month", "Day", "Hour", "Minute", "Flags");

  private final DataBlock rows;
  private final BiPredicate<Integer, Double> missing;

  private WeatherTable(DataBlock rows, BiPredicate<Integer, Double> missing) {
    this.rows = rows;
    this.missing = missing;
  }

  /** The weather in a text if it has one of the formats, and otherwise its plain table. */
  static Table orPlain(Path file, String text, Decimal decimal) throws ExchangeException {
    Matcher epw = EPW.matcher(text);
    if (epw.lookingAt()) {
      // Blank lines stand in for the head, so that faults keep their line numbers.
      String data = epw.group().replaceAll("[^\\r\\n]", "") + text.substring(epw.end());
      return epw(file, data, Math.max(1, Integer.parseInt(epw.group(1))), decimal);
    }
    if (text.stripLeading().startsWith("{")) {
      return pvgisJson(file, text);
    }
    DataBlock table = DataBlock.ofCsv(file, text, decimal);
    return table.heading(0).equals("Date (MM/DD/YYYY)") && table.heading(2).startsWith("ETR")
        ? new WeatherTable(table, (column, value) -> value == TMY3_MISSING)
        : table;
  }

  private static Table epw(Path file, String text, int perHour, Decimal decimal)
      throws ExchangeException {
    char separator = CsvSplitter.separator(text, decimal);
    List<Row> rows = CsvSplitter.split(file, text, separator);
    for (int i = 0; i < rows.size(); i++) {
      List<String> cells = rows.get(i).cells();
      if (cells.size() <= EPW_TIMES.size()) {
        throw new ExchangeException(
            file + ":" + rows.get(i).line(), "The row is cut short. Get the weather file again.");
      }
      cells
          .subList(Math.min(cells.size(), EPW_TIMES.size() + EPW_FIELDS.size()), cells.size())
          .clear();
      // Writers put 0 or 60 for the minute, and EnergyPlus goes by the order of the rows.
      cells.set(EPW_TIMES.indexOf("Minute"), Integer.toString(i % perHour * 60 / perHour));
    }
    List<String> header = new ArrayList<>(EPW_TIMES);
    EPW_FIELDS.forEach(field -> header.add(field.heading()));
    rows.add(0, new Row(0, header));
    return new WeatherTable(
        DataBlock.ofRows(file, rows, separator, decimal),
        (column, value) ->
            column >= EPW_TIMES.size()
                && value >= EPW_FIELDS.get(column - EPW_TIMES.size()).missing());
  }

  private static Table pvgisJson(Path file, String text) throws ExchangeException {
    List<Row> rows = new ArrayList<>();
    try {
      JsonObject outputs =
          JsonParser.parseString(text).getAsJsonObject().getAsJsonObject("outputs");
      JsonArray hours = outputs.getAsJsonArray(outputs.has("hourly") ? "hourly" : "tmy_hourly");
      List<String> header = List.copyOf(hours.get(0).getAsJsonObject().keySet());
      rows.add(new Row(0, header));
      for (JsonElement hour : hours) {
        rows.add(
            new Row(
                rows.size(),
                header.stream()
                    .map(hour.getAsJsonObject()::get)
                    .map(value -> value == null || value.isJsonNull() ? "" : value.getAsString())
                    .toList()));
      }
    } catch (RuntimeException otherShape) {
      rows.clear();
    }
    if (!DataBlock.hasData(rows)) {
      throw new ExchangeException(
          file, "This is not the JSON of PVGIS's hourly data or typical year. Save it as CSV.");
    }
    return DataBlock.ofCells(
        rows,
        (row, column) -> file + ", hour " + row + ", " + rows.get(0).cell(column),
        Decimal.POINT);
  }

  @Override
  public boolean isWeather() {
    return true;
  }

  @Override
  public List<String> header() {
    return rows.header();
  }

  @Override
  public int width() {
    return rows.width();
  }

  @Override
  public int height(int column) {
    return rows.height(column);
  }

  @Override
  public String cell(int row, int column) {
    return rows.cell(row, column);
  }

  @Override
  public double number(int row, int column) throws ExchangeException {
    double value = rows.number(row, column);
    return missing.test(column, value) ? Double.NaN : value;
  }

  @Override
  public ExchangeException fault(int row, int column, String message) {
    return rows.fault(row, column, message);
  }
}
