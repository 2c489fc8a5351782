package org.tubeworks.tests.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.review.Review;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Search;
import org.tubeworks.solver.Solution;
import org.tubeworks.study.LoadedStudy;

/** An explanation comes piece by piece, and ends on time or on request whatever it is doing. */
class SearchTest {
  private final Semaphore stuck = new Semaphore(0);

  @Test
  void theVerdictComesBeforeAnyTrialAndEachRemedyAsItIsFound() throws Exception {
    AtomicInteger solves = new AtomicInteger();
    Catalog catalog =
        TamperedSolver.catalog(
            (call, answer) -> {
              solves.incrementAndGet();
              return answer;
            });
    LoadedStudy study = cold();
    ControlException refusal = refusal(study, catalog);
    solves.set(0);
    List<Diagnosis> seen = new ArrayList<>();
    List<Integer> solvesBefore = new ArrayList<>();
    Search search =
        Refused.UNHURRIED.reportingTo(
            soFar -> {
              seen.add(soFar);
              solvesBefore.add(solves.get());
            });
    Diagnosis found = Diagnosis.of(study, catalog, refusal, search);
    assertEquals(List.of(0, 1, 2), seen.stream().map(soFar -> soFar.remedies().size()).toList());
    assertEquals(found.reason(), seen.get(0).reason());
    assertEquals(0, solvesBefore.get(0));
    assertTrue(solvesBefore.get(1) < solvesBefore.get(2), solvesBefore.toString());
  }

  @Test
  void whatWasFoundInTimeIsKept() throws Exception {
    AtomicInteger remedies = new AtomicInteger();
    Search search =
        Refused.UNHURRIED
            .reportingTo(soFar -> remedies.set(soFar.remedies().size()))
            .timedBy(() -> remedies.get() * Search.SECONDS);
    Diagnosis found =
        Refused.diagnose(Samples.load(DiagnosisTest.COLD), Catalog.installed(), search);
    assertEquals(List.of("Set room2.T finalMin to 20.59 degC."), Refused.remedies(found));
    assertTrue(found.note().contains("ran out of time"), found.text());
  }

  @Test
  void aTrialThatWatchesNoFlagIsLeftBehindWhenTimeIsUp() throws Exception {
    AtomicBoolean late = new AtomicBoolean();
    Search search = Refused.UNHURRIED.timedBy(() -> late.get() ? Search.SECONDS : 0);
    LoadedStudy study = cold();
    ControlException refusal = refusal(study, TamperedSolver.catalog((call, answer) -> answer));
    Diagnosis found = Diagnosis.of(study, hanging(late), refusal, search);
    stuck.release();
    assertEquals(Diagnosis.Verdict.IMPOSSIBLE, found.verdict());
    assertEquals(List.of(), found.remedies());
    assertTrue(found.note().matches("Set room2.T finalMin.*ran out of time.*"), found.text());
  }

  @Test
  void cancellationEndsADesignOrATrialThatWatchesNoFlag() throws Exception {
    AtomicBoolean cancelled = new AtomicBoolean();
    Search search = Search.until(cancelled::get).timedBy(() -> 0);
    LoadedStudy study = cold();
    ControlException refusal = refusal(study, TamperedSolver.catalog((call, answer) -> answer));
    assertThrows(
        CancellationException.class,
        () -> Diagnosis.of(study, hanging(cancelled), refusal, search));
    cancelled.set(false);
    assertThrows(CancellationException.class, () -> Review.of(study, hanging(cancelled), search));
    stuck.release(2);
  }

  /** Its solver raises the flag, and then hangs until the test lets it go. */
  private Catalog hanging(AtomicBoolean flag) {
    return TamperedSolver.catalog(
        (call, answer) -> {
          flag.set(true);
          stuck.acquireUninterruptibly();
          return Solution.without(Solution.Status.CANCELLED, 0);
        });
  }

  private static LoadedStudy cold() throws Exception {
    return TamperedSolver.solving(Samples.load(DiagnosisTest.COLD, "kind=centralized"));
  }

  private static ControlException refusal(LoadedStudy study, Catalog catalog) {
    return assertThrows(ControlException.class, () -> Samples.run(study, catalog));
  }
}
