package org.tubeworks.exchange.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.tubeworks.exchange.ExchangeException;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5Reader;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.ObjectStruct;
import us.hebi.matlab.mat.types.Opaque;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** The variables of a MATLAB file of version 5 to 7. A struct's fields are named as in MATLAB. */
final class MatReader {
  private static final String SAVE = "In MATLAB or Octave: save('plant.mat', 'A', 'B', '-v7')";
  private static final Set<String> STATE_SPACE = Set.of("ss", "sparss", "idss", "tf", "zpk");

  private final Map<String, Variable> variables = new LinkedHashMap<>();

  private MatReader() {}

  static Map<String, Variable> read(Path file, String head, byte[] bytes) throws ExchangeException {
    if (head.startsWith("MATLAB 7.3") || head.contains("HDF")) {
      throw new ExchangeException(
          file,
          "This is a version 7.3 (HDF5) file, which cannot be read. Load it and save it again. "
              + SAVE);
    }
    if (!head.endsWith("IM") && !head.endsWith("MI")) {
      throw new ExchangeException(
          file, "This is not a MAT file of version 5 to 7; it may be text or version 4. " + SAVE);
    }
    MatReader reader = new MatReader();
    Budget budget = new Budget();
    try (Source source = Sources.wrap(bytes)) {
      // The subsystem holds the insides of objects, of which only the class names are needed.
      MatFile content = new Bounded(source, budget).disableSubsystemProcessing().readMat();
      for (MatFile.Entry entry : content.getEntries()) {
        reader.add(entry.getName(), entry.getValue());
      }
    } catch (IOException | RuntimeException e) {
      // The library reports damage through whichever exception it runs into.
      throw new ExchangeException(
          file,
          (budget.isExceeded()
                  ? "It unpacks to over "
                      + (InputFiles.MAX_BYTES >> 20)
                      + " MB or is nested over "
                      + InputFiles.MAX_NESTING
                      + " deep, or is damaged."
                  : "It is damaged, cut short, or holds a kind of variable that cannot be read.")
              + " Save only the matrices. "
              + SAVE);
    }
    return reader.variables;
  }

  private void add(String name, Array array) {
    if (array instanceof Opaque object) {
      variables.put(name, object(name, object.getClassName()));
    } else if (array instanceof ObjectStruct object) {
      variables.put(name, object(name, object.getClassName()));
    } else if (array instanceof Struct struct) {
      for (int i = 0; !struct.getFieldNames().isEmpty() && i < struct.getNumElements(); i++) {
        String owner = struct.getNumElements() == 1 ? name : name + "(" + (i + 1) + ")";
        for (String field : struct.getFieldNames()) {
          add(owner + "." + field, struct.get(field, i));
        }
      }
    } else if (array instanceof Matrix matrix) {
      variables.put(name, numbers(name, matrix));
    } else if (array instanceof Char text
        && text.getNumDimensions() == 2
        && text.getNumElements() > 0) {
      variables.put(
          name,
          new Variable.Texts(
              IntStream.range(0, text.getNumRows()).mapToObj(text::getRow).toList()));
    } else if (array instanceof Cell cell) {
      addCell(name, cell);
    }
  }

  private void addCell(String name, Cell cell) {
    List<Array> items =
        IntStream.range(0, cell.getNumElements()).<Array>mapToObj(cell::get).toList();
    if (items.stream().allMatch(Char.class::isInstance)) {
      variables.put(
          name,
          new Variable.Texts(
              items.stream().map(item -> ((Char) item).asCharSequence().toString()).toList()));
    } else {
      for (int i = 0; i < items.size(); i++) {
        add(name + "{" + (i + 1) + "}", items.get(i));
      }
    }
  }

  private static Variable object(String name, String type) {
    String convert =
        type.equals("string") ? name + " = cellstr(" + name + ")" : "A = double(" + name + ")";
    return new Variable.Unusable(
        "an object of class " + type,
        STATE_SPACE.contains(type)
            ? "In MATLAB: [A, B] = ssdata("
                + name
                + "); Ts = "
                + name
                + ".Ts; save('plant.mat', 'A', 'B', 'Ts', '-v7')"
            : "Convert it to a plain array, as in " + convert + ", and save it with '-v7'.");
  }

  private static Variable numbers(String name, Matrix matrix) {
    if (matrix.isComplex()) {
      return new Variable.Unusable(
          "complex", "Use a real form of the model, such as that of cdf2rdf.");
    }
    if (matrix.getNumDimensions() > 2) {
      return new Variable.Unusable(
          "an array of " + matrix.getNumDimensions() + " dimensions",
          "Save one page of it, such as " + name + "(:, :, 1).");
    }
    int rows = matrix.getNumRows();
    int columns = matrix.getNumCols();
    if (rows < 0 || columns < 0) {
      throw new IllegalArgumentException("Negative size");
    }
    if (matrix instanceof Sparse sparse) {
      // Walked once here, so that damage shows while it can still be reported.
      sparse.forEach((i, j, real, imaginary) -> Objects.checkIndex(i, rows));
      return new Variable.Numbers(rows, columns, () -> dense(sparse));
    }
    if (rows > 0 && columns > 0) {
      matrix.getDouble(rows - 1, columns - 1);
    }
    return new Variable.Numbers(rows, columns, () -> dense(matrix));
  }

  private static double[][] dense(Matrix matrix) {
    double[][] rows = new double[matrix.getNumRows()][matrix.getNumCols()];
    if (matrix instanceof Sparse sparse) {
      sparse.forEach((i, j, real, imaginary) -> rows[i][j] = real);
    } else {
      for (int i = 0; i < rows.length; i++) {
        for (int j = 0; j < rows[i].length; j++) {
          rows[i][j] = matrix.getDouble(i, j);
        }
      }
    }
    return rows;
  }

  /** Counts what a file unpacks to, and how deeply it nests. */
  private static final class Budget implements BufferAllocator {
    private long bytes;
    private int depth;

    @Override
    public ByteBuffer allocate(int size) {
      spend(size);
      return ByteBuffer.allocate(size);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector frees heap buffers.
    }

    void spend(long size) {
      bytes += size;
      if (isExceeded()) {
        throw new IllegalStateException("Over the limits");
      }
    }

    boolean isExceeded() {
      return bytes > InputFiles.MAX_BYTES || depth > InputFiles.MAX_NESTING;
    }
  }

  private static final class Bounded extends Mat5Reader {
    /** Roughly what the objects around an array take. */
    private static final int ARRAY_BYTES = 256;

    private final Budget budget;

    Bounded(Source source, Budget budget) {
      super(source);
      this.budget = budget;
      setBufferAllocator(budget);
    }

    @Override
    protected Mat5Reader createChildReader(Source inflated) {
      return new Bounded(inflated, budget);
    }

    @Override
    protected Array readCell(EntryHeader header) throws IOException {
      budget.spend((long) ARRAY_BYTES * header.getNumElements());
      return super.readCell(header);
    }

    @Override
    protected Array[][] readValues(EntryHeader header, int fields, String[] names)
        throws IOException {
      budget.spend((long) ARRAY_BYTES * fields * header.getNumElements());
      return super.readValues(header, fields, names);
    }

    @Override
    protected Array readNestedArray() throws IOException {
      budget.depth++;
      budget.spend(ARRAY_BYTES);
      Array nested = super.readNestedArray();
      budget.depth--;
      return nested;
    }
  }
}
