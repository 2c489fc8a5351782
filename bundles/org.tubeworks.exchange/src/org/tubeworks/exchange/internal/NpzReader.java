package org.tubeworks.exchange.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tubeworks.exchange.ExchangeException;

/** The arrays of a NumPy archive, compressed or not. */
final class NpzReader {
  private NpzReader() {}

  static Map<String, Variable> read(Path file) throws ExchangeException {
    Map<String, Variable> variables = new LinkedHashMap<>();
    int room = InputFiles.MAX_BYTES;
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().endsWith(".npy")) {
          byte[] bytes =
              entry.getSize() > room ? null : zip.getInputStream(entry).readNBytes(room + 1);
          if (bytes == null || bytes.length > room) {
            throw InputFiles.tooLarge(file, InputFiles.MAX_BYTES);
          }
          room -= bytes.length;
          // ZipFile leaves the checksum to its caller.
          CRC32 checksum = new CRC32();
          checksum.update(bytes);
          if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum");
          }
          String name = entry.getName().replaceFirst("\\.npy$", "");
          variables.put(name, NpyReader.read(bytes, file + ", array " + name));
        }
      }
    } catch (ExchangeException located) {
      throw located;
    } catch (IOException | IllegalArgumentException e) {
      throw new ExchangeException(
          file, "The archive is damaged or cut short. Save it again with numpy.savez.");
    }
    if (variables.isEmpty()) {
      throw new ExchangeException(
          file,
          "This archive holds no NumPy arrays. If it is a spreadsheet, save each matrix as CSV.");
    }
    if (variables.keySet().containsAll(List.of("format", "shape", "data"))) {
      throw new ExchangeException(
          file,
          "This is one SciPy sparse matrix. Save with numpy.savez('plant.npz', A=A.toarray(),"
              + " B=B.toarray()).");
    }
    return variables;
  }
}
