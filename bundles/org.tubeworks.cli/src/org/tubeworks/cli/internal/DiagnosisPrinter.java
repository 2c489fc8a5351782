package org.tubeworks.cli.internal;

import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tubeworks.review.infeasibility.Diagnosis;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.review.infeasibility.Search;

/** Prints a diagnosis while it grows: the verdict at once, and each remedy as it is found. */
final class DiagnosisPrinter implements Consumer<Diagnosis> {
  private final PrintWriter out;
  private final Function<Diagnosis, String> prefix;
  private boolean started;
  private int printed;

  /** The prefix stands before the verdict, on its line. */
  DiagnosisPrinter(PrintWriter out, Function<Diagnosis, String> prefix) {
    this.out = out;
    this.prefix = prefix;
  }

  /**
   * A search that reports here. On a large study the verdict takes seconds, so it says so first.
   */
  Search search(BooleanSupplier interrupted) {
    return Search.until(interrupted)
        .announcedBy(
            () ->
                Terminal.ERR.println(
                    "There is no plan. Looking for the reason and for remedies..."))
        .reportingTo(this);
  }

  /** Prints what is new. Only the finished diagnosis has a note. */
  @Override
  public void accept(Diagnosis soFar) {
    if (!started) {
      started = true;
      out.println(prefix.apply(soFar) + soFar.reason());
    }
    for (; printed < soFar.remedies().size(); printed++) {
      if (printed == 0) {
        out.println(Diagnosis.TRIED);
      }
      Remedy remedy = soFar.remedies().get(printed);
      out.println("  " + remedy.text());
      if (!remedy.edits().isEmpty()) {
        out.println(
            remedy.edits().stream()
                .map(edit -> " --set " + quoted(edit))
                .collect(Collectors.joining("", "     ", "")));
      }
    }
    if (!soFar.note().isEmpty()) {
      out.println(soFar.note());
    }
  }

  private static String quoted(String word) {
    return word.matches("[\\w.=+-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
