package org.tubeworks.experiments;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.model.text.Words;

/**
 * One share of a sweep: every count-th run, so that slow corners of the grid are spread.
 *
 * @param index from 1 to the count
 * @param count how many shares there are
 */
public record Shard(int index, int count) {
  /** The whole sweep. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) throws ExperimentException {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new ExperimentException(
        Words.quote(text) + " is not a shard. Write I/N with I from 1 to N, such as 2/8.");
  }

  boolean holds(int run) {
    return (run - 1) % count == index - 1;
  }
}
