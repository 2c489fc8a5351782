package org.tubeworks.exchange.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tubeworks.exchange.values.ExchangeException;

/** One array in NumPy's .npy format, versions 1 to 3. Pickled objects are never loaded. */
final class NpyReader {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern TYPE =
      Pattern.compile("'descr': *'([<>|=])([a-zA-Z])(\\d{0,6})(?:\\[(\\w+)])?'");
  private static final Pattern SHAPE = Pattern.compile("'shape': *\\(([\\d, L]*)\\)");
  private static final Map<String, ChronoUnit> DATE_UNITS =
      Map.of(
          "D", ChronoUnit.DAYS,
          "h", ChronoUnit.HOURS,
          "m", ChronoUnit.MINUTES,
          "s", ChronoUnit.SECONDS,
          "ms", ChronoUnit.MILLIS,
          "us", ChronoUnit.MICROS,
          "ns", ChronoUnit.NANOS);

  private NpyReader() {}

  /** The arrays among the parts of an .npz archive. */
  static Map<String, Variable> readAll(Path file, Map<String, byte[]> parts)
      throws ExchangeException {
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Map.Entry<String, byte[]> part : parts.entrySet()) {
      if (part.getKey().endsWith(".npy")) {
        String name = part.getKey().replaceFirst("\\.npy$", "");
        variables.put(name, read(part.getValue(), file + ", array " + name));
      }
    }
    if (variables.isEmpty()) {
      throw new ExchangeException(
          file, "This archive holds no NumPy arrays. If it is a spreadsheet, save it as .xlsx.");
    }
    if (variables.keySet().containsAll(List.of("format", "shape", "data"))) {
      throw new ExchangeException(
          file,
          "This is one SciPy sparse matrix. Save with numpy.savez('plant.npz', A=A.toarray(),"
              + " B=B.toarray()).");
    }
    return variables;
  }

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
    ChronoUnit tick = code.equals("M8") ? DATE_UNITS.get(String.valueOf(type.group(4))) : null;
    Optional<NumberType> real = NumberType.ofNumpy(code);
    if (shape.length > 2 || !(text || tick != null || real.isPresent())) {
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
    if (tick != null) {
      return dates(data, tick, place);
    }
    boolean byColumn = header.matches("(?s).*'fortran_order': *True.*");
    return Variable.Numbers.of(
        rows, columns, (i, j) -> real.get().get(data, byColumn ? j * rows + i : i * columns + j));
  }

  /** A datetime64 counts ticks since 1970, and its least value is "not a time". */
  private static Variable dates(ByteBuffer data, ChronoUnit tick, String place)
      throws ExchangeException {
    List<String> dates = new ArrayList<>();
    try {
      while (data.hasRemaining()) {
        long ticks = data.getLong();
        dates.add(
            ticks == Long.MIN_VALUE
                ? ""
                : LocalDate.EPOCH.atStartOfDay().plus(ticks, tick).toString());
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw damaged(place);
    }
    return new Variable.Texts(dates);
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
