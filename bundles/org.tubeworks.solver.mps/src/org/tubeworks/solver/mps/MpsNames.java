package org.tubeworks.solver.mps;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns any text into a name that is plain ASCII, free of spaces, and not yet taken. */
final class MpsNames {
  private static final int LONGEST = 100;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.@]");

  private final Map<String, Integer> uses = new HashMap<>();

  static String plain(String text) {
    String letters = ACCENT.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
    String name = UNSAFE.matcher(letters).replaceAll("_");
    if (name.length() > LONGEST) {
      name = name.substring(0, LONGEST / 2) + name.substring(name.length() - LONGEST / 2);
    }
    return name.isEmpty() || !Character.isLetter(name.charAt(0)) ? "_" + name : name;
  }

  /** A repeat gets #2, #3 and so on, which no plain name can hold. */
  String unique(String text) {
    String name = plain(text);
    int use = uses.merge(name, 1, Integer::sum);
    return use == 1 ? name : name + "#" + use;
  }
}
