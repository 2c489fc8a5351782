package org.tubeworks.simulation.files;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tubeworks.control.TubeSection;
import org.tubeworks.math.Matrix;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Recorder;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Tubes;

/**
 * tubes.bin: the generators of the tubes, which would be the largest file as text. Big-endian. Each
 * stretch of steps is its length, then whether it has tubes, then per subsystem the deviation and
 * the error, each as a count of columns and its entries row by row.
 */
final class TubeFile {
  private TubeFile() {}

  static void write(Run run, int stepsDone, Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (int step = 0; step <= stepsDone; ) {
        Optional<Tubes> tubes = run.tubes(step);
        int first = step;
        while (step <= stepsDone && run.tubes(step).equals(tubes)) {
          step++;
        }
        out.writeInt(step - first);
        out.writeBoolean(tubes.isPresent());
        if (tubes.isPresent()) {
          for (TubeSection section : tubes.get().sections()) {
            writeMatrix(out, section.deviation());
            writeMatrix(out, section.error());
          }
        }
      }
    }
  }

  static void read(Path file, int stepsDone, Recorder recorder) throws IOException {
    Layout layout = recorder.run().layout();
    long size = Files.size(file);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      for (int step = 0; step <= stepsDone; ) {
        int length = in.readInt();
        if (length < 1 || length > stepsDone + 1 - step) {
          throw new IllegalArgumentException("its steps are not the run's");
        }
        Tubes tubes = in.readBoolean() ? readTubes(in, layout, size) : null;
        for (int end = step + length; step < end; step++) {
          recorder.tubes(step, tubes);
        }
      }
    }
  }

  private static Tubes readTubes(DataInputStream in, Layout layout, long size) throws IOException {
    List<TubeSection> sections = new ArrayList<>();
    for (int part = 0; part < layout.parts().size(); part++) {
      int rows = layout.channelsOf(part).size();
      sections.add(new TubeSection(readMatrix(in, rows, size), readMatrix(in, rows, size)));
    }
    return new Tubes(layout, sections);
  }

  private static void writeMatrix(DataOutputStream out, Matrix matrix) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * matrix.rows() * matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      for (int j = 0; j < matrix.columns(); j++) {
        bytes.putDouble(matrix.get(i, j));
      }
    }
    out.writeInt(matrix.columns());
    out.write(bytes.array());
  }

  private static Matrix readMatrix(DataInputStream in, int rows, long fileSize) throws IOException {
    int columns = in.readInt();
    long length = (long) Double.BYTES * rows * columns;
    if (length < 0 || length > fileSize) {
      throw new EOFException();
    }
    byte[] bytes = new byte[Math.toIntExact(length)];
    in.readFully(bytes);
    DoubleBuffer entries = ByteBuffer.wrap(bytes).asDoubleBuffer();
    return Matrix.of(rows, columns, (i, j) -> entries.get(i * columns + j));
  }
}
