package org.tubeworks.exchange;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.tubeworks.exchange.values.ExchangeException;

/** The subsystems into which a whole plant is cut. Each state and input is in exactly one. */
public record Partition(List<Group> groups) {
  /** One subsystem: its states and inputs by their places in A and B, counted from 0. */
  public record Group(String name, List<Integer> states, List<Integer> inputs) {
    /** The members as {@link Partition#parse} reads them, such as {@code x1-x3 x7 u2}. */
    public String members() {
      return (ranges("x", states) + " " + ranges("u", inputs)).strip();
    }

    private static String ranges(String letter, List<Integer> indices) {
      StringJoiner text = new StringJoiner(" ");
      int start = 0;
      for (int i = 1; i <= indices.size(); i++) {
        if (i == indices.size() || indices.get(i) != indices.get(i - 1) + 1) {
          text.add(
              letter
                  + (indices.get(start) + 1)
                  + (i - 1 > start ? "-" + letter + (indices.get(i - 1) + 1) : ""));
          start = i;
        }
      }
      return text.toString();
    }
  }

  /**
   * Reads groups such as {@code left: x1 x3 u1; right: x2 x4}. An input that is not listed goes to
   * the subsystem that it moves most.
   */
  public static Partition parse(String text, WholeSystem system, Influence influence)
      throws ExchangeException {
    return new PartitionParser(system).parse(text, influence);
  }

  /** The groups as {@link #parse} reads them, parted by a semicolon or a line break. */
  public String print(String separator) {
    return groups.stream()
        .map(g -> g.name() + ": " + g.members())
        .collect(Collectors.joining(separator));
  }

  static String defaultName(int index) {
    return "part" + (index + 1);
  }
}
