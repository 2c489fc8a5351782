package org.tubeworks.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tubeworks.exchange.Fixtures.SECONDS;
import static org.tubeworks.exchange.Fixtures.TARGET;
import static org.tubeworks.exchange.Fixtures.assertRefused;
import static org.tubeworks.exchange.Fixtures.imported;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.Mission;
import org.tubeworks.exchange.values.TimeOptions;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.exchange.values.TimeOptions.DateOrder;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.text.ProfileText;

/** In the tables, ~ ends a line; one without it is a file of fixtures/tables. */
class TableTimesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          date-time.csv||0 1; 90000 2; 180000 3
          across-midnight.csv||0 1; 3600 2; 7200 3
          hours.csv||0 1; 3600 2; 7200 3
          serial.csv||0 5.5; 3600 -1.25; 7200 1007.5; 97200 8
          dayfirst.csv||0 5.5; 3600 -1.25; 7200 1007.5; 97200 8
          upper.csv||0 5.5; 3600 -1.25; 7200 1007.5; 97200 8
          h24.csv||0 1; 3600 2; 7200 3
          ampm.csv||0 1; 3600 2; 7200 3
          na.csv||0 1; 7200 3
          station.csv||0 1; 3600 2
          spring-local.csv|zone=Europe/Berlin|0 1; 3600 2; 7200 3; 10800 4
          autumn-local.csv|zone=europe/berlin|0 1; 3600 2; 7200 3; 10800 4
          date-time.csv|unit=h|0 1; 25 2; 50 3
          date-time.csv|column=2|0 1; 90000 2; 180000 3
          hours.csv|unit=min|0 1; 60 2; 120 3
          hours.csv|unit=none|0 1; 1 2; 2 3
          hours.csv|numbers=MIN|0 1; 60 2; 120 3
          hours.csv|start=0.5|0 1; 1800 2; 5400 3
          hours.csv|period=86400|0 1; 3600 2; 7200 3; repeat 86400
          date-time.csv|start=2025-01-31|0 1; 32400 2; 122400 3
          t,outside~06:00,2~22:00,1|start=0:00 unit=h period=24|6 2; 22 1; repeat 24
          t,outside~00:00,1~06:00,2~24:00,1|unit=h period=24|0 1; 6 2; repeat 24
          t,outside~01/02/2025,1~02/02/2025,2|order=DMY|0 1; 86400 2
          t,outside~01/02/2025,1~02/02/2025,2|order=MDY unit=d|0 1; 31 2
          Date (DD/MM/YYYY),outside~01/02/2025,1~02/02/2025,2||0 1; 86400 2
          t,outside~01/11/2025,1~01/12/2025,2~01/13/2025,3|unit=d|0 1; 1 2; 2 3
          t,outside~31-Jan-25,1~1-Feb-25,2|unit=d|0 1; 1 2
          t;outside~28. Februar 2025;1~1. März 2025;2~1 avr. 2025;3|unit=d|0 1; 1 2; 32 3
          t;outside~Jan 31st, 2025 11 pm;1~Sat, February 1, 2025 12:00 a.m.;2||0 1; 3600 2
          t,outside~23:00,1~00:00,2~12:00,3~0:00,4|unit=h|0 1; 1 2; 13 3; 25 4
          t,outside~0:00,1~30:00,2|unit=h|0 1; 30 2
          t,outside~23:00-24:00,1~00:00-01:00,2|unit=h|0 1; 1 2
          MTU,outside~31.01.2025 23:00 - 01.02.2025 00:00,1~01.02.2025 00:00 - 01.02.2025 01:00,2||0 1; 3600 2
          t,outside~2025-10-26 02:00 CEST,1~2025-10-26 02:00 CET,2||0 1; 3600 2
          Date/Time,outside~ 12/31  24:00:00,1~ 01/01  01:00:00,2||0 1; 3600 2
          Date,Hour,outside~2025-01-31,24,1~2025-02-01,1,2||0 1; 3600 2
          Day,Time,outside~1,08:00,1~2,09:00,2||0 1; 90000 2
          Date,Time,outside~45670,08:00,1~45671,09:00,2||0 1; 90000 2
          Date,Time,outside~20250131,08:00,1~20250201,09:00,2||0 1; 90000 2
          Time,outside,Date~08:00,1,2025-01-31 00:00:00~09:00,2,2025-02-01 00:00:00||0 1; 90000 2
          Date,Sunrise,outside~2025-01-31,08:00,1~2025-02-01,07:58,2||0 1; 86400 2
          Date,At,outside~2025-01-31,08:00,1~2025-02-01,09:00,2|column=Date+At|0 1; 90000 2
          Year,Month,Day,Hour,Minute,outside~2024,2,28,23,30,1~2024,3,1,0,0,2|unit=h|0 1; 24.5 2
          Date Time outside~2025-01-31 08:00 1~2025-02-01 09:00 2||0 1; 90000 2
          ,when,outside~0,2025-01-31,1~1,2025-02-01,2||0 1; 86400 2
          at,outside~2025013123,1~2025020100,2||0 1; 3600 2
          t,outside~1738364400,1~1738368000,2||0 1; 3600 2
          t,outside~1738364400000,1~1738368000000,2||0 1; 3600 2
          t,outside~739648,1~739648.0416666667,2||0 1; 3600 2
          t,outside~45670.33333,1~45670.375,2||0 1; 3600 2
          t,outside~43200,1~46800,2||43200 1; 46800 2
          t,outside~45670,1~45671,2|numbers=STUDY|45670 1; 45671 2
          time (mm:ss),outside~0:00,1~01:30,2||0 1; 90 2
          time (hh:mm:ss),outside~0:00,1~01:30,2||0 1; 5400 2
          time（h）,outside~0,1~1,2||0 1; 3600 2
          time_h,outside~0,1~0.1,2||0 1; 360 2
          time,outside~h,degC~0,1~2,2||0 1; 7200 2
          t_out,t/min,outside~5,0,1~6,1,2||0 1; 60 2
          100001,52.3,4.7~time,outside,wind~0,1,2~3600,2,3||0 1; 3600 2
          time,outside,4,x~0,1,5,10~1,2,6,20|column=4|10 1; 20 2
          """)
  void theTimesAreThoseThatTheTableMeans(String table, String options, String profile)
      throws IOException {
    assertEquals(profile, read(table, options).profile(TARGET).print());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hours.csv||no warning
          hours.csv|unit=none|hours were taken as they are
          hours.csv|unit=none|a sliver
          ampm.csv|unit=none|became seconds
          serial.csv||day numbers
          na.csv||na.csv:3, column 2: "n/a" marks a missing value
          spring-local.csv||missing before 30 Mar 2025 03:00
          spring-local.csv|zone=UTC|no warning
          t,outside~2025-01-15 00:00,1~2025-01-15 01:00,2~2025-01-15 03:00,3||no warning
          date-time.csv||sees one value only
          time (weeks),outside~0,1~9000,2||"weeks" is unknown
          Date,Time,outside~2025-01-31,800,1~2025-02-01,9000,2||"Date" was not used
          """)
  void whatWasAssumedIsSaid(String table, String options, String words) throws IOException {
    List<String> warnings = read(table, options).warnings();
    String said = warnings.isEmpty() ? "no warning" : String.join(" ", warnings);
    assertTrue(said.contains(words), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          autumn-local.csv||name the time zone
          hours.csv|zone=UTC|no dates
          hours.csv|zone=Berlin|such as Europe/Berlin
          hours.csv|period=7200|within one period
          h24.csv|start=2026-01-01|after the last row
          h24.csv|start=soon|no time of this table
          t,outside~2025-03-30 02:30,1|zone=Europe/Berlin|does not exist in Europe/Berlin
          t,outside~01/02/2025,1~02/02/2025,2||:2, column 1: The date "01/02/2025" is ambiguous
          t,outside~25/01/13,1~25/01/14,2||dmy or ymd
          t,outside~13/01/2025,1~01/14/2025,2||:3, column 1: The date "01/14/2025" does not fit
          t,outside~2025-02-28,1~2025-02-29,2||no day of the calendar
          t,outside~08:00,1~07:00,2||:3, column 1: The time "07:00" is not after
          t,outside~2025-01-31 08:00,1~09:00,2||has no date
          t,outside~2025-01-31 08:00Z,1~2025-01-31 10:00,2||from UTC
          t,outside~2025-01-31 08:00-09:00,1~2025-01-31 09:00-10:00,2~2025-01-31 10:00-11:00,3||an interval
          t,outside~11:00 AM,1~13:00 PM,2||:3, column 1
          Date,Time,outside~2025-01-31,08:00,1~,09:00,2||:3, column 1: The time is missing
          ,t,outside~,08:00,~,09:00,2||:2, column 3: The cell is empty
          t,outside~0,1~t,outside~5,2||:3, column 1
          """)
  void whatIsInDoubtIsRefused(String table, String options, String words) {
    assertRefused(words, () -> read(table, options));
  }

  /** java.time writes the tables, and knows how much time has passed. */
  @Test
  void localTimesInAnyPatternAndZoneGiveTheTimeThatPassed() throws IOException {
    List<String> patterns =
        List.of(
            "uuuu-MM-dd HH:mm",
            "d/M/uuuu;H:mm:ss",
            "MM/dd/uuuu;h:mm a",
            "dd.MM.uu HH:mm",
            "EEE MMM d HH:mm:ss uuuu",
            "d MMMM uuuu;HH:mm",
            "uuuuMMdd:HHmm",
            "uuuu-MM-dd'T'HH:mm:ssXXX");
    List<String> zones = List.of("Europe/London", "America/New_York", "Australia/Lord_Howe");
    Random random = new Random(13);
    for (int trial = 0; trial < 48; trial++) {
      ZoneId zone = ZoneId.of(zones.get(trial % zones.size()));
      String pattern = patterns.get(trial % patterns.size());
      ZonedDateTime day =
          ZonedDateTime.of(2000 + random.nextInt(30), 1 + random.nextInt(12), 1, 0, 0, 0, 0, zone);
      ZonedDateTime change =
          zone.getRules().nextTransition(day.toInstant()).getInstant().atZone(zone);
      // Quarters of an hour around the change, and then days until one of them tells the order.
      long[] minutes =
          IntStream.range(0, 40).mapToLong(k -> k < 20 ? 15 * k : 1440 * (k - 19)).toArray();
      StringBuilder text =
          new StringBuilder(pattern.contains(";") ? "Date;Time" : "time").append(";outside");
      for (long minute : minutes) {
        text.append('~')
            .append(
                change
                    .plus(Duration.ofMinutes(minute - 150))
                    .format(DateTimeFormatter.ofPattern(pattern, Locale.US)))
            .append(";1");
      }
      ProfileText profile = read(text.toString(), "unit=min zone=" + zone).profile(TARGET);
      assertArrayEquals(
          Arrays.stream(minutes).asDoubleStream().toArray(), profile.times(), text.toString());
    }
  }

  @Test
  void headingsFillEveryKindOfProfileWhateverTheirCase() throws IOException {
    Study study =
        StudyFiles.read(Fixtures.ROOT.resolve("bundles/org.tubeworks.model/fixtures/posed.tube"));
    Path file =
        file(
            "TIME,OUTSIDE,outside.forecast,room.air.max,*.air.softMin,room.heat.price,power.max,room.felt.reference~8:00,1,2,Inf,4,5,6,7~9:30,2,3,25,5,6,7,8");
    ProfileTable table = new ProfileTable(file, CsvOptions.DETECT, null);
    Map<ProfileTarget, Integer> columns = table.matches(ProfileTarget.all(study), List.of(0));
    new ProfileImport(table, TimeOptions.DETECT, Mission.of(study), columns).fill(study);
    assertEquals(7, columns.size());
    String text = StudyFiles.print(study);
    for (String attribute :
        List.of(
            "profile=\"0 1; 1.5 2\" forecast=\"0 2; 1.5 3\"",
            "max=\"0 Inf; 1.5 25\" softMin=\"0 4; 1.5 5\"",
            "price=\"0 5; 1.5 6\"",
            "max=\"0 6; 1.5 7\"",
            "reference=\"0 7; 1.5 8\"",
            "<load name=\"outside\"/>")) {
      assertTrue(text.contains(attribute), attribute);
    }
    assertEquals(ProfileTarget.named(study, "outside"), ProfileTarget.named(study, "room.outside"));
  }

  private ProfileImport read(String table, String words) throws IOException {
    Map<String, String> given = new HashMap<>();
    for (String word : words == null ? new String[0] : words.split(" ")) {
      given.put(word.split("=")[0], word.split("=")[1]);
    }
    TimeOptions options =
        new TimeOptions(
            given.get("column"),
            Optional.ofNullable(given.get("numbers")).map(Count::valueOf).orElse(null),
            Optional.ofNullable(given.get("order")).map(DateOrder::valueOf).orElse(null),
            given.containsKey("zone") ? TimeOptions.zone(given.get("zone")) : null,
            given.get("start"),
            given.get("period"));
    Count unit = Count.unit(given.getOrDefault("unit", "s")).orElse(null);
    double length = SECONDS.length() * 1000 / (unit == null ? 1000 : unit.millis());
    return imported(file(table), "outside", options, new Mission(unit, length));
  }

  private Path file(String table) throws IOException {
    return table.contains("~")
        ? Files.writeString(folder.resolve("p.csv"), table.replace('~', '\n'))
        : Fixtures.file("tables/" + table);
  }
}
