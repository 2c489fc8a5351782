package org.tubeworks.exchange.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.exchange.ExchangeException;

/** One array in NumPy's .npy format, versions 1 to 3. Pickled objects are never loaded. */
final class NpyReader {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern TYPE = Pattern.compile("'descr': *'([<>|=])([a-zA-Z])(\\d{0,6})'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");
  private static final Set<String> REAL =
      Set.of("f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "b1");

  private NpyReader() {}

  static Variable read(byte[] bytes, String place) throws ExchangeException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < 12 || !new String(bytes, 0, 6, StandardCharsets.ISO_8859_1).equals(MAGIC)) {
      throw damaged(place);
    }
    int start = bytes[6] == 1 ? 10 : 12;
    int length = bytes[6] == 1 ? Short.toUnsignedInt(buffer.getShort(8)) : buffer.getInt(8);
    if (length < 0 || length > bytes.length - start) {
      throw damaged(place);
    }
    String header = new String(bytes, start, length, StandardCharsets.ISO_8859_1);
    int[] shape = shape(header, place);
    Matcher type = TYPE.matcher(header);
    String code = type.find() ? type.group(2) + type.group(3) : "";
    boolean text = code.matches("U[1-9]\\d*");
    if (shape.length > 2 || !(text || REAL.contains(code))) {
      return new Variable.Unusable(
          shape.length > 2
              ? "an array of " + shape.length + " dimensions"
              : "not an array of real numbers",
          "Save a two-dimensional float array, as from numpy.asarray(A, float) or, if sparse,"
              + " A.toarray().");
    }
    int rows = shape.length > 0 ? shape[0] : 1;
    int columns = shape.length > 1 ? shape[1] : 1;
    int size = Integer.parseInt(type.group(3)) * (text ? 4 : 1);
    ByteBuffer data = buffer.position(start + length).slice();
    data.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if ((double) rows * columns * size != data.remaining()) {
      throw damaged(place);
    }
    if (text) {
      return texts(data, size);
    }
    boolean byColumn = header.matches("(?s).*'fortran_order': *True.*");
    return new Variable.Numbers(
        rows,
        columns,
        () -> {
          double[][] entries = new double[rows][columns];
          for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
              entries[i][j] =
                  number(data, code, size * (byColumn ? j * rows + i : i * columns + j));
            }
          }
          return entries;
        });
  }

  private static int[] shape(String header, String place) throws ExchangeException {
    Matcher shape = SHAPE.matcher(header);
    if (!shape.find()) {
      throw damaged(place);
    }
    try {
      return Arrays.stream(shape.group(1).split("[, L]+"))
          .filter(size -> !size.isEmpty())
          .mapToInt(Integer::parseInt)
          .toArray();
    } catch (NumberFormatException e) {
      throw damaged(place);
    }
  }

  private static double number(ByteBuffer data, String code, int at) {
    return switch (code) {
      case "f8" -> data.getDouble(at);
      case "f4" -> data.getFloat(at);
      case "i8" -> data.getLong(at);
      case "i4" -> data.getInt(at);
      case "i2" -> data.getShort(at);
      case "i1" -> data.get(at);
      case "u8" -> Double.parseDouble(Long.toUnsignedString(data.getLong(at)));
      case "u4" -> Integer.toUnsignedLong(data.getInt(at));
      case "u2" -> Short.toUnsignedInt(data.getShort(at));
      default -> Byte.toUnsignedInt(data.get(at));
    };
  }

  private static Variable texts(ByteBuffer data, int size) {
    Charset charset =
        Charset.forName(data.order() == ByteOrder.BIG_ENDIAN ? "UTF-32BE" : "UTF-32LE");
    List<String> texts = new ArrayList<>();
    for (int at = 0; at < data.limit(); at += size) {
      texts.add(charset.decode(data.slice(at, size)).toString().replace("\0", ""));
    }
    return new Variable.Texts(texts);
  }

  private static ExchangeException damaged(String place) {
    return new ExchangeException(
        place, "The array is damaged or cut short. Save it again with NumPy.");
  }
}
