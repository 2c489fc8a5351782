package org.tubeworks.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tubeworks.exchange.Partition.Group;
import org.tubeworks.exchange.values.ExchangeException;
import org.tubeworks.exchange.values.Role;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.model.text.Words;

/** Reads a partition as the user types it. Signals are numbered with the states first. */
final class PartitionParser {
  private static final String PLACE = "Partition";
  private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|[^\\s,\\[\\]]++");
  private static final Pattern RANGE =
      Pattern.compile("([xu]?)(\\d{1,9})(?:[-:](?:\\1)?(\\d{1,9}))?");
  private static final Pattern NAME = Pattern.compile("\\s*+(?![xu]?\\d++:[xu]?\\d)([^:\"\\[]++):");

  private final int stateCount;
  private final List<String> names = new ArrayList<>();
  private final Group[] owners;

  PartitionParser(WholeSystem system) {
    stateCount = system.states();
    names.addAll(system.names(Role.STATE_NAMES));
    names.addAll(system.names(Role.INPUT_NAMES));
    owners = new Group[names.size()];
  }

  Partition parse(String text, Influence influence) throws ExchangeException {
    Map<String, Group> groups = new LinkedHashMap<>();
    for (String part : text.split("[;\\r\\n]")) {
      if (!part.isBlank()) {
        Group group = group(part, groups.size());
        if (groups.put(group.name(), group) != null) {
          throw new ExchangeException(
              PLACE, "Two subsystems are named " + Words.quote(group.name()) + ". Rename one.");
        }
      }
    }
    List<Integer> missing =
        IntStream.range(0, stateCount).filter(i -> owners[i] == null).boxed().toList();
    if (!missing.isEmpty()) {
      throw new ExchangeException(
          PLACE,
          "No subsystem has "
              + new Group("", missing, List.of()).members()
              + ". Put every state in one.");
    }
    List<Group> all = List.copyOf(groups.values());
    for (int input = 0; input < owners.length - stateCount; input++) {
      if (owners[stateCount + input] == null) {
        influence.mostMovedBy(input, all).inputs().add(input);
      }
    }
    return new Partition(all);
  }

  private Group group(String text, int index) throws ExchangeException {
    Matcher name = NAME.matcher(text);
    boolean named = name.lookingAt();
    Group group =
        new Group(
            named ? name.group(1).strip() : Partition.defaultName(index),
            new ArrayList<>(),
            new ArrayList<>());
    Matcher word = WORD.matcher(named ? text.substring(name.end()) : text);
    while (word.find()) {
      for (int signal : signals(word.group(1) == null ? word.group() : word.group(1))) {
        if (owners[signal] != null) {
          throw new ExchangeException(
              PLACE,
              names.get(signal)
                  + " is already in "
                  + owners[signal].name()
                  + ". List it only once.");
        }
        owners[signal] = group;
        if (signal < stateCount) {
          group.states().add(signal);
        } else {
          group.inputs().add(signal - stateCount);
        }
      }
    }
    if (group.states().isEmpty()) {
      throw new ExchangeException(
          PLACE, group.name() + " has no state. Give it one, or remove it.");
    }
    return group;
  }

  private int[] signals(String word) throws ExchangeException {
    Matcher range = RANGE.matcher(NumberText.plain(word));
    if (range.matches()) {
      boolean input = range.group(1).equals("u");
      int count = input ? names.size() - stateCount : stateCount;
      int first = Integer.parseInt(range.group(2));
      int last = range.group(3) == null ? first : Integer.parseInt(range.group(3));
      if (first < 1 || last < first || last > count) {
        throw new ExchangeException(
            PLACE,
            Words.quote(word)
                + " is out of range. The plant has "
                + Words.count(count, input ? "input" : "state")
                + ", counted from 1.");
      }
      return IntStream.rangeClosed(first, last)
          .map(i -> i - 1 + (input ? stateCount : 0))
          .toArray();
    }
    if (!names.contains(word)) {
      throw new ExchangeException(
          PLACE, "There is no signal " + Words.quote(word) + ". " + Words.suggest(word, names));
    }
    if (names.indexOf(word) != names.lastIndexOf(word)) {
      throw new ExchangeException(
          PLACE,
          "Several signals are named " + Words.quote(word) + ". Use numbers such as x3 or u2.");
    }
    return new int[] {names.indexOf(word)};
  }
}
