package org.tubeworks.control.design;

import java.util.Arrays;
import java.util.BitSet;
import org.tubeworks.control.form.Form;

/**
 * The states that only pass one earlier value on, and have no limit. A plan needs no variables for
 * them.
 */
public final class Delays {
  private final BitSet states = new BitSet();
  private int deadTime;

  public Delays(Form form) {
    int[] source = new int[form.states()];
    Arrays.fill(source, -1);
    for (int s = 0; s < source.length; s++) {
      int state = s;
      form.a().forEachInRow(s, (from, factor) -> source[state] = from);
      states.set(
          s,
          form.a().rowSize(s) + form.b().rowSize(s) <= 1 && source[s] != s && form.rangeOf(s) < 0);
    }
    for (int s = states.nextSetBit(0); s >= 0; s = states.nextSetBit(s + 1)) {
      int length = 1;
      int head = s;
      while (source[head] >= 0 && states.get(source[head]) && length < source.length) {
        head = source[head];
        length++;
      }
      boolean delaysLoad = source[head] < 0 && form.b().rowSize(head) == 0;
      deadTime = Math.max(deadTime, delaysLoad ? 0 : length);
    }
  }

  public boolean includes(int state) {
    return states.get(state);
  }

  public int count() {
    return states.cardinality();
  }

  /** The longest line of them that an input's effect can pass through. */
  public int deadTime() {
    return deadTime;
  }
}
