package org.tubeworks.cli.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.tubeworks.exchange.values.CsvOptions;
import org.tubeworks.exchange.values.TimeOptions.Count;
import org.tubeworks.files.WholeFiles;
import org.tubeworks.fmu.FmuDriver;
import org.tubeworks.model.Study;
import org.tubeworks.model.io.StudyFiles;
import org.tubeworks.study.values.InvalidStudyException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Makes a study from a plant's matrices or an FMU, or fills a study's profiles from a table. */
@Command(
    name = "import",
    description =
        "Make a study from matrices in .mat, .npz, .xlsx or CSV files or by linearizing an FMU,"
            + " or fill a study's profiles from such a file or a weather file.",
    sortOptions = false)
final class ImportCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The files. A CSV file is one matrix, named after the file: A.csv, B.csv.")
  List<Path> files;

  @Option(names = "--out", paramLabel = "STUDY", description = "The study to write.")
  Path out;

  @Option(names = "--force", description = "Replace the --out file if it exists.")
  boolean force;

  @Option(
      names = "--time-unit",
      paramLabel = "ms|s|min|h|d",
      description = "The unit of time for a new study, or for one that states none.")
  String timeUnit;

  @Mixin PlantImportOptions plant;
  @Mixin FmuImportOptions fmu;
  @Mixin ProfileImportOptions profiles;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark of CSV files, where they leave it in doubt.")
  CsvOptions.Decimal decimal = CsvOptions.Decimal.DETECT;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of CSV files that are not Unicode. Default: windows-1252.")
  Charset codePage;

  @Override
  public Integer call() throws CommandException, IOException, InvalidStudyException {
    Path target = out == null ? profiles.into : out;
    if (target == null) {
      throw CommandException.badInput(
          "Give --out STUDY for a new study, or --into STUDY to fill its profiles.");
    }
    if (out != null && Files.exists(out) && !force) {
      throw CommandException.badInput(
          out + " exists. Choose another name, or replace it with --force.");
    }
    boolean isFmu = files.stream().anyMatch(file -> FmuDriver.isFmu(file.toString()));
    if (fmu.isUsed() && !isFmu) {
      throw CommandException.badInput("--at, --settle, --steady and --load are for an FMU alone.");
    }
    if (profiles.into == null ? profiles.isUsed() : plant.isUsed() || isFmu) {
      throw CommandException.badInput(
          "Import the plant first, with --out. Then fill its profiles in a second command, with"
              + " --into.");
    }
    Count unit = Count.unit(timeUnit).orElse(null);
    if (timeUnit != null && unit == null) {
      throw CommandException.badInput("--time-unit: Use one of ms, s, min, h and d.");
    }
    CsvOptions csv = new CsvOptions(decimal, codePage);
    String name = String.valueOf(target.getFileName()).replaceFirst("\\.tube$", "");
    Study study =
        isFmu
            ? fmu.study(files, plant, timeUnit, name)
            : profiles.into == null
                ? plant.study(files, csv, name)
                : profiles.fill(files, csv, unit);
    if (unit != null) {
      study.setTimeUnit(unit.toString());
    }
    try {
      StudyFiles.write(study, target);
    } catch (IOException e) {
      throw CommandException.badInput(target + " cannot be written: " + WholeFiles.reason(e) + ".");
    }
    Terminal.OUT.println("Wrote " + target);
    return ExitCode.DONE;
  }
}
