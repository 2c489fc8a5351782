package org.tubeworks.fmu.archive;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.model.text.Words;

/** An FMU's file, whose entries have been checked. Nothing here runs its code. */
public final class FmuArchive implements AutoCloseable {
  private static final int MOST_ENTRIES = 100_000;
  private static final long MOST_BYTES = 2L << 30;
  private static final long MOST_DESCRIPTION_BYTES = 128L << 20;

  private final ZipFile zip;
  private final BooleanSupplier cancelled;
  private final Map<String, ZipEntry> files = new LinkedHashMap<>();

  private FmuArchive(ZipFile zip, BooleanSupplier cancelled) {
    this.zip = zip;
    this.cancelled = cancelled;
  }

  public static FmuArchive open(Path file, BooleanSupplier cancelled) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("There is no such file. Give the path of an FMU.");
    }
    ZipFile zip = null;
    try {
      // Names that are not marked as UTF-8 may be in any code page, and this one takes all bytes.
      zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
      FmuArchive archive = new FmuArchive(zip, cancelled);
      archive.check(file);
      zip = null;
      return archive;
    } catch (ZipException | EOFException | IllegalArgumentException broken) {
      throw damaged(broken);
    } finally {
      if (zip != null) {
        zip.close();
      }
    }
  }

  public ModelDescription description() throws IOException {
    ZipEntry entry = files.get(DescriptionElement.FILE);
    if (entry == null) {
      throw new IOException(
          "It has no "
              + DescriptionElement.FILE
              + " at its top. Pack the files, not their folder.");
    }
    if (entry.getSize() > MOST_DESCRIPTION_BYTES) {
      throw new IOException(
          "Its " + DescriptionElement.FILE + " has over 128 MB. Export it with fewer variables.");
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    copy(entry, bytes);
    return new DescriptionReader(
            DescriptionElement.read(new ByteArrayInputStream(bytes.toByteArray())))
        .read();
  }

  /** The path, within the FMU, of its library for this computer. */
  public String binary(int version, String identifier) throws IOException {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system = name.startsWith("win") ? "windows" : name.startsWith("mac") ? "darwin" : name;
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    String ending = Map.of("windows", ".dll", "darwin", ".dylib").getOrDefault(system, ".so");
    String tuple = processor + "-" + system;
    String short64 = system.replace("windows", "win") + "64";
    for (String platform : List.of(tuple, short64)) {
      String path = "binaries/" + platform + "/" + identifier + ending;
      if (files.containsKey(path)) {
        return path;
      }
    }
    List<String> others =
        files.keySet().stream()
            .filter(path -> path.matches("binaries/[^/]+/.+\\.(so|dll|dylib)"))
            .map(path -> path.substring("binaries/".length()))
            .toList();
    boolean sources = files.keySet().stream().anyMatch(path -> path.startsWith("sources/"));
    throw new IOException(
        "It has no binary for this computer, binaries/"
            + (version == 2 ? short64 : tuple)
            + "/"
            + identifier
            + ending
            + (others.isEmpty() ? "" : "; it has " + Words.list(others))
            + ". Export it for this platform"
            + (sources ? ", or compile the sources that it holds." : "."));
  }

  /** Writes plain files, and only below the folder, which must be new. */
  public void unpack(Path folder) throws IOException {
    for (Map.Entry<String, ZipEntry> file : files.entrySet()) {
      try {
        Path target = folder.resolve(file.getKey());
        Files.createDirectories(target.getParent());
        try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.CREATE_NEW)) {
          copy(file.getValue(), out);
        }
        // Some FMUs start a program that they bring.
        target.toFile().setExecutable(true);
      } catch (FileSystemException | InvalidPathException failure) {
        String reason = failure instanceof IOException io ? WholeFiles.reason(io) : "a bad name";
        throw refusal(file.getKey(), "cannot be unpacked: " + reason);
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private void check(Path file) throws IOException {
    if (zip.size() > MOST_ENTRIES) {
      throw new IOException("It holds over " + MOST_ENTRIES + " files. Export it with fewer.");
    }
    long room = MOST_BYTES;
    for (ZipEntry entry : zip.stream().toList()) {
      // Some exporters on Windows write backslashes.
      String name = entry.getName().replace('\\', '/').replaceFirst("^(\\./)+", "");
      if (name.startsWith("/")
          || name.matches("(?s)[A-Za-z]:.*")
          || Arrays.stream(name.split("/")).anyMatch(part -> part.matches("\\.[. ]+"))) {
        throw refusal(entry.getName(), "would lie outside the FMU's folder");
      }
      if (entry.getSize() < 0 || entry.getSize() > room) {
        throw new IOException("It would unpack to over 2 GB. Export it with fewer resources.");
      }
      room -= entry.getSize();
      if (!name.isEmpty() && !name.endsWith("/")) {
        files.put(name, entry);
      }
    }
    Optional<String> link = ZipLinks.first(file, zip.size());
    if (link.isPresent()) {
      throw refusal(link.get(), "is a symbolic link");
    }
  }

  /** The stated size has been checked, so no byte beyond it is written. */
  private void copy(ZipEntry entry, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    CRC32 sum = new CRC32();
    long left = entry.getSize();
    try (InputStream in = zip.getInputStream(entry)) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        left -= read;
        if (left < 0) {
          throw refusal(entry.getName(), "is larger than it says");
        }
        sum.update(buffer, 0, read);
        out.write(buffer, 0, read);
      }
    } catch (ZipException | EOFException broken) {
      throw damaged(broken);
    }
    if (sum.getValue() != entry.getCrc()) {
      throw refusal(entry.getName(), "does not match its checksum");
    }
  }

  private static IOException refusal(String entry, String cause) {
    return new IOException(
        "Its entry " + Words.quote(entry) + " " + cause + ". Get the FMU again from its maker.");
  }

  private static IOException damaged(Exception cause) {
    return new IOException(
        "It is no whole ZIP archive (" + cause.getMessage() + "). Copy or export the FMU again.",
        cause);
  }
}
