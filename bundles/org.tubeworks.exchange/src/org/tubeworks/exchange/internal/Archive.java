package org.tubeworks.exchange.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tubeworks.exchange.values.ExchangeException;

/** Unpacks a ZIP archive, as NumPy and spreadsheets write, within the limits of an import. */
final class Archive {
  private Archive() {}

  /** The arrays and XML parts by name; pictures and the like stay packed. */
  static Map<String, byte[]> read(Path file) throws ExchangeException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    UnpackBudget budget = new UnpackBudget(file);
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.UTF_8)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("(?is).*\\.(npy|xml|rels)")) {
          budget.spend(entry.getSize());
          byte[] bytes = zip.getInputStream(entry).readNBytes((int) entry.getSize());
          // ZipFile leaves the checksum to its caller.
          CRC32 checksum = new CRC32();
          checksum.update(bytes);
          if (checksum.getValue() != entry.getCrc()) {
            throw new ZipException("Wrong checksum");
          }
          parts.put(entry.getName(), bytes);
        }
      }
    } catch (ExchangeException located) {
      throw located;
    } catch (IOException | IllegalArgumentException e) {
      throw new ExchangeException(file, "The archive is damaged or cut short. Save it again.");
    }
    return parts;
  }
}
