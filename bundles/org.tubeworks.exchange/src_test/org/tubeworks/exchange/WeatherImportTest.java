package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.exchange.Fixtures.TARGET;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.model.text.ProfileText;

/** Typical years in each format, in which the wind's direction is the hour of the year mod 360. */
class WeatherImportTest {
  private static final int HOURS = 8760;
  private static final int[] YEARS = {
    1995, 1996, 1988, 2004, 1985, 1985, 2011, 1990, 1991, 1982, 2000, 1999
  };
  private static final Mission MISSION = new Mission(TimeOptions.Count.H, 48);

  /** A row takes the year, month, day, the hour's start, its end and the value. */
  enum Format {
    EPW(
        "LOCATION,Nowhere,-,-,test,0,52.3,4.77,1.0,-2.0\r\nCOMMENTS 1,\"a quote left open\r\nDATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\r\n",
        "%d,%d,%d,%5$d,60,?9?9,5.1,1.8,79,100100,0,1415,288,0,0,0,0,0,0,0,%6$d,6.7",
        "",
        "Wdir"),
    TMY3(
        "1,\"NOWHERE\",XX,-5.0,36.1,-79.9,273\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),Wdir (degrees),Wdir source\n",
        "%2$02d/%3$02d/%1$d,%5$02d:00,0,%6$d,A",
        "",
        "Wdir"),
    PVGIS(
        "Latitude (decimal degrees): 45.000\nmonth,year\n1,1995\n2,1996\ntime(UTC),T2m,WD10m\n",
        "%d%02d%02d:%02d00,2.04,%6$d",
        "\n\nT2m: 2-m air temperature (degree Celsius)\n\nPVGIS (c) European Union, 2001-2025",
        "WD10m"),
    PVGIS_JSON(
        "{\"outputs\": {\"tmy_hourly\": [",
        "{\"time(UTC)\": \"%d%02d%02d:%02d00\", \"WD10m\": %6$d}",
        "]}}",
        "WD10m");

    final String head;
    final String row;
    final String foot;
    final String column;

    Format(String head, String row, String foot, String column) {
      this.head = head;
      this.row = row;
      this.foot = foot;
      this.column = column;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aTypicalYearRunsOnHourByHourFromAnyStart(Format format) throws IOException {
    TimeOptions start = new TimeOptions(null, null, null, null, "12-30 06:00", null);
    ProfileImport read = Fixtures.imported(write(format, HOURS, 1), format.column, start, MISSION);
    ProfileText profile = read.profile(TARGET);
    assertEquals(HOURS, profile.times().length);
    for (int hour = 0; hour < HOURS; hour++) {
      assertEquals(hour, profile.times()[hour]);
      assertEquals((hour + HOURS - 42) % HOURS % 360, profile.values()[hour]);
    }
    assertEquals(List.of(), read.warnings());
    assertTrue(
        read.describeTimes().endsWith("1 Jan 00:00 to 31 Dec 23:00 of a typical year"),
        read.describeTimes());
  }

  @Test
  void theNumberThatMarksAMissingValueIsNotTakenForWeather() throws IOException {
    for (Format format : List.of(Format.EPW, Format.TMY3)) {
      Path file = write(format, 4, format == Format.EPW ? 999 : -9900);
      ProfileImport read = Fixtures.imported(file, format.column, TimeOptions.DETECT, MISSION);
      assertEquals("0 0; 2 2; 3 3", read.profile(TARGET).print());
      assertTrue(read.warnings().get(0).contains("marks a missing value"));
    }
  }

  private Path write(Format format, int hours, int secondValue) throws IOException {
    StringJoiner text =
        new StringJoiner(format == Format.PVGIS_JSON ? "," : "\n", format.head, format.foot);
    for (int hour = 0; hour < hours; hour++) {
      LocalDateTime at = LocalDateTime.of(2001, 1, 1, 0, 0).plusHours(hour);
      int month = at.getMonthValue();
      int value = hour == 1 ? secondValue : hour % 360;
      text.add(
          String.format(
              Locale.ROOT,
              format.row,
              YEARS[month - 1],
              month,
              at.getDayOfMonth(),
              at.getHour(),
              at.getHour() + 1,
              value));
    }
    return Files.writeString(folder.resolve("weather"), text.toString());
  }
}
