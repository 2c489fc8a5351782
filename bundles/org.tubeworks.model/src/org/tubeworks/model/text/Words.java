package org.tubeworks.model.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Wording that messages about the user's input share. */
public final class Words {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 20;

  private Words() {}

  /** The user's text in quotes, on one line and cut to a readable length. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }

  /** For example "1 row" or "3 rows". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** The remedy for an unknown word: the likely one, or else all that are known. */
  public static String suggest(String word, Collection<String> known) {
    return nearest(word, known)
        .map(best -> "Did you mean " + quote(best) + "?")
        .orElseGet(() -> known.isEmpty() ? "Remove it." : "Use one of: " + list(known) + ".");
  }

  /** The words with commas between them, cut to a readable length. */
  public static String list(Collection<String> words) {
    return words.stream().limit(LONGEST_LIST).collect(Collectors.joining(", "))
        + (words.size() > LONGEST_LIST ? ", ..." : "");
  }

  /** The known word that a slip of the hand or a longer spelling would turn into this one. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = word.strip().toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, (typed.length() + 1) / 3);
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance(allowed);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String folded = candidate.toLowerCase(Locale.ROOT);
      int distance = edits.apply(typed, folded);
      if (distance < 0
          && Math.min(typed.length(), folded.length()) >= 3
          && (typed.startsWith(folded) || folded.startsWith(typed))) {
        distance = allowed + 1;
      }
      if (distance >= 0 && distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }
}
