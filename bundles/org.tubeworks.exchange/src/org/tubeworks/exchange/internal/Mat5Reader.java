package org.tubeworks.exchange.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import org.tubeworks.exchange.values.ExchangeException;

/**
 * The variables of a MATLAB file of version 5 to 7, by MathWorks' "MAT-File Format". Each is read
 * alone, so a faulty one spoils no other. The library that writes our files is of no use here: it
 * refuses much that MATLAB, Octave and SciPy save, and misreads some.
 */
final class Mat5Reader {
  private static final int HEADER_BYTES = 128;

  // Classes of arrays, in the lowest byte of their flags.
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int OBJECT = 3;
  private static final int CHAR = 4;
  private static final int SPARSE = 5;
  private static final int UINT8 = 9;
  private static final int LAST_NUMERIC = 15;
  private static final int FUNCTION = 16;
  private static final int OPAQUE = 17;

  private static final int COMPLEX_FLAG = 0x800;
  private static final int LOGICAL_FLAG = 0x200;

  private final UnpackBudget budget;

  private Mat5Reader(UnpackBudget budget) {
    this.budget = budget;
  }

  static Map<String, Variable> read(Path file, String head, byte[] bytes, List<String> notes)
      throws ExchangeException {
    if (head.length() < HEADER_BYTES || !(head.endsWith("IM") || head.endsWith("MI"))) {
      throw new ExchangeException(
          file,
          "This is not a MAT file of version 5 to 7.3; it may be text or version 4. "
              + MatValues.SAVE);
    }
    ByteBuffer in = ByteBuffer.wrap(bytes).position(HEADER_BYTES);
    in.order(head.endsWith("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    Mat5Reader reader = new Mat5Reader(new UnpackBudget(file));
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (int count = 1; in.hasRemaining(); count++) {
      // Variables beyond a break would be missed without a trace, so that spoils the whole file.
      if (!Mat5Element.startsArray(in, in.position())) {
        throw MatValues.damaged(file);
      }
      boolean passesTheEnd = in.getInt(in.position() + 4) > in.remaining() - 8;
      Map<String, Variable> found = Map.of("", MatValues.UNREADABLE);
      try {
        found = reader.array(reader.unpacked(in), null, 0);
      } catch (ExchangeException overTheLimits) {
        throw overTheLimits;
      } catch (IOException | RuntimeException e) {
        notes.add(file + ": Its variable number " + count + " is damaged, and was left out.");
      }
      if (passesTheEnd && found.containsValue(MatValues.UNREADABLE)) {
        throw MatValues.damaged(file);
      }
      variables.putAll(found);
    }
    // What has no name is the insides of objects, of which only the class names are needed.
    variables.remove("");
    return variables;
  }

  private ByteBuffer unpacked(ByteBuffer in) throws IOException {
    int at = in.position();
    if (in.getInt(at) != Mat5Element.COMPRESSED) {
      return in;
    }
    int length = in.getInt(at + 4);
    in.position(at + 8 + length);
    try (InputStream packed =
        new InflaterInputStream(new ByteArrayInputStream(in.array(), at + 8, length))) {
      byte[] bytes = packed.readNBytes(budget.room() + 1);
      budget.spend(bytes.length);
      return ByteBuffer.wrap(bytes).order(in.order());
    }
  }

  /**
   * Reads the array at the buffer's position, and moves past it even if it is faulty.
   *
   * @param path the name of a field or a cell; null for a variable, which brings its own
   */
  private Map<String, Variable> array(ByteBuffer in, String path, int depth)
      throws ExchangeException {
    budget.enter(depth);
    if (in.getInt() != Mat5Element.MATRIX) {
      throw new IllegalArgumentException("Not an array");
    }
    int length = Objects.checkIndex(in.getInt(), Integer.MAX_VALUE - in.position());
    int end = in.position() + length;
    if (length == 0) {
      return Map.of(Objects.toString(path, ""), Variable.Numbers.of(new double[0][]));
    }
    String name = path;
    try {
      int flags = Mat5Element.next(in).integers()[0];
      int[] size = (flags & 0xff) == OPAQUE ? new int[0] : Mat5Element.next(in).integers();
      name = Objects.requireNonNullElse(path, Mat5Element.next(in).text());
      Map<String, Variable> found = content(in, flags, size, name, depth);
      // Octave overstates the length of some short texts, and so of all that holds them.
      if (in.position() < end
          && (flags & 0xff) != OBJECT
          && (flags & 0xff) <= CHAR
          && (!in.hasRemaining() || Mat5Element.startsArray(in, in.position()))) {
        end = in.position();
      }
      return end > in.limit() ? Map.of(name, MatValues.UNREADABLE) : found;
    } catch (RuntimeException e) {
      if (name == null) {
        throw e;
      }
      return Map.of(name, MatValues.UNREADABLE);
    } finally {
      in.position(Math.min(end, in.limit()));
    }
  }

  private Map<String, Variable> content(
      ByteBuffer in, int flags, int[] size, String name, int depth) throws ExchangeException {
    return switch (flags & 0xff) {
      case CELL -> cell(in, MatValues.count(size), name, depth);
      case STRUCT -> struct(in, MatValues.count(size), name, depth);
      default -> Map.of(name, value(in, flags, size, name));
    };
  }

  private Map<String, Variable> cell(ByteBuffer in, int count, String name, int depth)
      throws ExchangeException {
    List<Map<String, Variable>> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(array(in, MatValues.cellName(name, i), depth + 1));
    }
    return MatValues.cell(name, items);
  }

  private Map<String, Variable> struct(ByteBuffer in, int count, String name, int depth)
      throws ExchangeException {
    int width = Mat5Element.next(in).integers()[0];
    List<String> fields = Mat5Element.next(in).texts(width);
    Map<String, Variable> found = new LinkedHashMap<>();
    for (int i = 0; !fields.isEmpty() && i < count; i++) {
      for (String field : fields) {
        found.putAll(array(in, MatValues.fieldName(name, i, count, field), depth + 1));
      }
    }
    return found;
  }

  private static Variable value(ByteBuffer in, int flags, int[] size, String name) {
    int kind = flags & 0xff;
    if (kind == OPAQUE) {
      Mat5Element.next(in);
    }
    if (kind == OPAQUE || kind == OBJECT) {
      return MatValues.object(name, Mat5Element.next(in).text());
    }
    if (kind == FUNCTION) {
      return MatValues.object(name, "function_handle");
    }
    if (kind == 0 || kind > LAST_NUMERIC || size.length < 2 || size[0] < 0 || size[1] < 0) {
      return MatValues.UNREADABLE;
    }
    if ((flags & COMPLEX_FLAG) != 0) {
      return MatValues.COMPLEX;
    }
    Mat5Element data = Mat5Element.next(in);
    boolean logical = (flags & LOGICAL_FLAG) != 0;
    // Octave gives a logical sparse array the class of a full one; its row indices give it away.
    if (kind == SPARSE || (logical && kind == UINT8 && data.type() == Mat5Element.INT32)) {
      return sparse(in, size, data.integers(), logical);
    }
    if (kind == CHAR) {
      return MatValues.texts(size, data.characters(MatValues.count(size)));
    }
    return data.count() == MatValues.count(size)
        ? MatValues.dense(name, size, data.numbers())
        : MatValues.UNREADABLE;
  }

  private static Variable sparse(ByteBuffer in, int[] size, int[] rowOf, boolean logical) {
    int[] starts = Mat5Element.next(in).integers();
    Mat5Element data = Mat5Element.next(in);
    if (starts.length != size[1] + 1) {
      return MatValues.UNREADABLE;
    }
    // MATLAB stores a byte for each logical entry, but labels them as doubles.
    boolean bytes = logical && data.count() < starts[size[1]];
    return MatValues.sparse(size[0], starts, rowOf, bytes ? data.data()::get : data.numbers());
  }
}
