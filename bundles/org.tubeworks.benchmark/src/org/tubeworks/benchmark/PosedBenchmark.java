package org.tubeworks.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.model.io.StudyFormatException;
import org.tubeworks.study.LoadedStudy;
import org.tubeworks.study.Studies;
import org.tubeworks.study.values.InvalidStudyException;

/** Plants as a process engineer poses them: transfers, dead times and noisy outputs. */
final class PosedBenchmark {
  private static final int FACTOR = 4;
  private static final int LENGTHS = 3;

  /** No longer mission follows one that took this long. */
  private static final double MOST_SECONDS = 10;

  private static final String TWO_LOOPS =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" name="Two interacting loops" time="continuous"
          sampleTime="1" steps="1">
        <load name="feed" profile="0 0; 70 0.2; 160 -0.1; repeat 230" forecast="held"
            uncertainty="0.2" measured="false"/>
        <subsystem name="a">
          <input name="u" min="-2" max="2" moveMin="-0.4" moveMax="0.4" moveWeight="0.5"/>
          <output name="y" measured="true" noise="0.01" min="-1.2" max="1.2" weight="1"
              reference="0 0.9; 50 -0.3; repeat 100"/>
        </subsystem>
        <subsystem name="b">
          <input name="u" min="-2" max="2" moveMin="-0.4" moveMax="0.4" moveWeight="0.5"/>
          <output name="y" measured="true" noise="0.01" min="-1.2" max="1.2" weight="1"
              reference="0 0; 30 0.6; repeat 140" forecast="held"/>
        </subsystem>
        <transfer from="a.u" to="a.y" numerator="1.5" denominator="12 1" delay="2"/>
        <transfer from="b.u" to="a.y" numerator="-0.6" denominator="18 1" delay="4"/>
        <transfer from="a.u" to="b.y" numerator="0.5" denominator="10 1" delay="6"/>
        <transfer from="b.u" to="b.y" numerator="1.8" denominator="42 17 1" delay="3"/>
        <transfer from="feed" to="a.y" numerator="0.8" denominator="15 1" delay="5"/>
        <transfer from="feed" to="b.y" numerator="1" denominator="13 1" delay="3"/>
      </tw:Study>
      """;

  private static final String LONG_DELAY =
      """
      <tw:Study xmlns:tw="urn:tubeworks:model:1" name="A lag behind a delay of 500 steps"
          sampleTime="1" steps="1">
        <subsystem name="pipe" a="0.95" b="0.05">
          <state name="x" min="-1" max="1" weight="1" reference="0 0; 600 0.9; 900 -0.5"
              disturbance="0.005"/>
          <input name="u" min="-2" max="2" weight="0.01" delay="500"/>
        </subsystem>
      </tw:Study>
      """;

  private final Bench bench;
  private final Report report;

  PosedBenchmark(Bench bench) {
    this.bench = bench;
    report = bench.report();
  }

  void lengths(int shortest) throws ControlException {
    report.heading("Growth in steps: two loops with transfers, delays and an estimator");
    List<Integer> lengths = new ArrayList<>();
    List<Measurement> own = new ArrayList<>();
    List<Measurement> rival = new ArrayList<>();
    for (int steps = shortest; own.size() < LENGTHS; steps *= FACTOR) {
      LoadedStudy study = load(TWO_LOOPS, steps);
      lengths.add(steps);
      own.add(bench.measureWarm(bench.task(study.plant(), study.settings())));
      rival.add(bench.measureWarm(bench.rival(study.plant(), study.settings())));
      if (own.size() > 1 && own.get(own.size() - 1).total() > MOST_SECONDS) {
        break;
      }
    }
    GrowthTable table = new GrowthTable(report, lengths);
    table.hierarchy(own);
    table.rival(rival);
  }

  /** The rival is left out, since no input acts within its horizon. */
  void longDelay(int steps) throws ControlException {
    LoadedStudy study = load(LONG_DELAY, steps);
    report.heading(study.plant().name() + ", " + steps + " steps");
    Measurement own = bench.measureWarm(bench.task(study.plant(), study.settings()));
    report.seconds("whole run", own.total());
    report.seconds("  processor time", own.processor());
    report.seconds("  design and first step", own.start());
    report.seconds("slowest step after the first", own.slowestStep());
    report.line(
        "cost, worst violation",
        Report.cost(own.outcome()) + ", " + Report.violation(own.outcome()));
  }

  private LoadedStudy load(String text, int steps) {
    try {
      return Studies.load(StudyFiles.parse(text), List.of("steps=" + steps), bench.catalog());
    } catch (StudyFormatException | InvalidStudyException fault) {
      throw new IllegalStateException("The benchmark's own study is invalid", fault);
    }
  }
}
