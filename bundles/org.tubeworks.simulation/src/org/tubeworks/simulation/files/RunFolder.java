package org.tubeworks.simulation.files;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.tubeworks.simulation.Layout;
import org.tubeworks.simulation.Origin;
import org.tubeworks.simulation.Recorder;
import org.tubeworks.simulation.Run;
import org.tubeworks.simulation.Summary;

/** Writes a run as a folder, and reopens it. Other files in the folder are left alone. */
public final class RunFolder {
  public static final String TRAJECTORY = "trajectory.csv";
  public static final String SUMMARY = "summary.json";

  /** The copy of the study, under a name that will not be the user's own. */
  public static final String STUDY = "as-run.tube";

  static final String REMEDY = "Restore the file, or run the study again.";

  private static final String LAYOUT = "layout.json";
  private static final String TUBES = "tubes.bin";
  private static final String EFFORT = "effort.csv";

  /** The summary comes last: a folder that has one is whole. */
  private static final List<String> FILES =
      List.of(TRAJECTORY, STUDY, LAYOUT, TUBES, EFFORT, SUMMARY);

  /**
   * What a list of runs shows, read without the trajectories.
   *
   * @param name the study's name
   * @param steps the length of the whole mission
   * @param origin what made the run
   * @param summary its verdict
   */
  public record Heading(String name, int steps, Origin origin, Summary summary) {
    public static Heading of(Run run) {
      return new Heading(run.layout().name(), run.layout().steps(), run.origin(), run.summary());
    }
  }

  private interface Reading<T> {
    T from(Path file) throws IOException;
  }

  private RunFolder() {}

  /** Finds out before a run whether it could be written there, and leaves nothing behind. */
  public static void checkWritable(Path folder) throws RunFolderException {
    Path target = folder.toAbsolutePath().normalize();
    Path existing = target;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new RunFolderException(existing, "this is not a folder. Choose another output folder.");
    }
    for (String name : FILES) {
      if (Files.isDirectory(folder.resolve(name))) {
        throw new RunFolderException(
            folder.resolve(name),
            "a folder is in the way of this file. Choose another output folder.");
      }
    }
    try {
      Path probe = Files.createDirectory(existing.resolve(scratchName()));
      try {
        // The names still to be made may be too long for this file system.
        Files.createDirectories(probe.resolve(existing.relativize(target)));
      } finally {
        discard(probe);
      }
    } catch (IOException failure) {
      throw unwritable(folder, failure);
    }
  }

  /**
   * Writes the steps so far. A new folder appears whole or not at all. In an existing one nothing
   * is replaced until every file is ready, and the summary is absent while they are swapped.
   */
  public static void write(Run run, Path folder) throws RunFolderException {
    Path target = folder.toAbsolutePath().normalize();
    boolean exists = Files.isDirectory(target);
    Path scratch = (exists ? target : target.getParent()).resolve(scratchName());
    Summary summary = run.summary();
    try {
      Files.createDirectories(scratch);
      TrajectoryCsv.write(run, summary.stepsDone(), scratch.resolve(TRAJECTORY));
      Files.writeString(scratch.resolve(STUDY), run.origin().studyText());
      LayoutJson.write(run.layout(), scratch.resolve(LAYOUT));
      TubeFile.write(run, summary.stepsDone(), scratch.resolve(TUBES));
      EffortCsv.write(run, summary.stepsDone(), scratch.resolve(EFFORT));
      SummaryJson.write(run, summary, scratch.resolve(SUMMARY));
      if (exists) {
        Files.deleteIfExists(target.resolve(SUMMARY));
        for (String name : FILES) {
          Files.move(scratch.resolve(name), target.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.delete(scratch);
      } else {
        Files.move(scratch, target, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException failure) {
      discard(scratch);
      throw unwritable(folder, failure);
    }
  }

  /** Writes the trajectory alone, atomically. */
  public static void writeTrajectory(Run run, Path file) throws RunFolderException {
    Path scratch = file.resolveSibling(scratchName());
    try {
      TrajectoryCsv.write(run, run.stepsDone(), scratch);
      Files.move(scratch, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      discard(scratch);
      throw unwritable(file, failure);
    }
  }

  public static Heading readHeading(Path folder) throws RunFolderException {
    if (!Files.isRegularFile(folder.resolve(SUMMARY))) {
      throw new RunFolderException(
          folder, "there is no " + SUMMARY + " here. Choose a folder that a run was written to.");
    }
    return guarded(
        folder.resolve(SUMMARY),
        file -> {
          JsonObject json = Json.read(file);
          int format = Json.integer(json, "format");
          if (format > SummaryJson.FORMAT) {
            throw new RunFolderException(
                folder,
                "this run has format "
                    + format
                    + ", and this Tubeworks reads up to format "
                    + SummaryJson.FORMAT
                    + ". Open it with a newer Tubeworks.");
          }
          Origin origin =
              SummaryJson.origin(json, guarded(folder.resolve(STUDY), Files::readString));
          return new Heading(
              Json.text(json, "study"),
              Json.integer(json, "steps"),
              origin,
              SummaryJson.summary(json));
        });
  }

  public static Run read(Path folder) throws RunFolderException {
    Heading heading = readHeading(folder);
    Layout layout = guarded(folder.resolve(LAYOUT), LayoutJson::read);
    int done = heading.summary().stepsDone();
    if (layout.steps() != heading.steps() || done < 0 || done > layout.steps()) {
      throw new RunFolderException(
          folder.resolve(SUMMARY), "its steps differ from those in " + LAYOUT + ". " + REMEDY);
    }
    if (!layout.fitsInMemory()) {
      throw new RunFolderException(
          folder, "this run does not fit in memory. Give Java more with -Xmx.");
    }
    Recorder recorder = new Recorder(layout, heading.origin());
    guarded(
        folder.resolve(TRAJECTORY),
        file -> {
          TrajectoryCsv.read(file, done, recorder);
          return recorder;
        });
    guarded(
        folder.resolve(TUBES),
        file -> {
          TubeFile.read(file, done, recorder);
          return recorder;
        });
    guarded(
        folder.resolve(EFFORT),
        file -> {
          EffortCsv.read(file, done, recorder);
          return recorder;
        });
    recorder.publish(heading.summary());
    return recorder.run();
  }

  /** Deletes a run's own files, and the folder if nothing else is in it. */
  public static void delete(Path folder) throws IOException {
    Files.deleteIfExists(folder.resolve(SUMMARY));
    for (String name : FILES) {
      Files.deleteIfExists(folder.resolve(name));
    }
    try (Stream<Path> rest = Files.list(folder)) {
      if (rest.findAny().isPresent()) {
        return;
      }
    }
    Files.delete(folder);
  }

  private static <T> T guarded(Path file, Reading<T> reading) throws RunFolderException {
    try {
      return reading.from(file);
    } catch (RunFolderException located) {
      throw located;
    } catch (NoSuchFileException missing) {
      throw new RunFolderException(file, "this file is missing. " + REMEDY, missing);
    } catch (FileSystemException unreadable) {
      throw new RunFolderException(file, "cannot read it: " + reason(unreadable) + ".", unreadable);
    } catch (IOException
        | JsonParseException
        | IllegalArgumentException
        | IllegalStateException
        | UnsupportedOperationException
        | ClassCastException damaged) {
      // The last three are how Gson says that a member has the wrong type.
      throw new RunFolderException(file, "this file is damaged. " + REMEDY, damaged);
    }
  }

  private static RunFolderException unwritable(Path place, IOException failure) {
    return new RunFolderException(
        place, "cannot write here: " + reason(failure) + ". Choose another place.", failure);
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileSystemException refusal) {
      return Objects.requireNonNullElse(refusal.getReason(), "the file system refuses");
    }
    return failure.getMessage();
  }

  private static String scratchName() {
    return ".writing-".concat(Long.toHexString(ThreadLocalRandom.current().nextLong()));
  }

  /** Removes scratch files as far as it can: the failure that left them is the one to report. */
  private static void discard(Path scratch) {
    File[] children = scratch.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      discard(child.toPath());
    }
    scratch.toFile().delete();
  }
}
