package org.tubeworks.study;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.PlantConnection;
import org.tubeworks.control.PlantDriver;
import org.tubeworks.control.PlantRequest;
import org.tubeworks.simulation.LinearPlant;
import org.tubeworks.study.values.InvalidStudyException;

/** Another study as the plant under control. Its limits, costs and controller play no part. */
@Component(service = PlantDriver.class)
public final class StudyPlantDriver implements PlantDriver {
  @Override
  public String id() {
    return "study";
  }

  @Override
  public String description() {
    return "Another study, FILE.tube; signals are matched by name.";
  }

  @Override
  public boolean opens(String address) {
    return address.toLowerCase(Locale.ROOT).endsWith(".tube");
  }

  @Override
  public PlantConnection open(PlantRequest request) throws IOException {
    try {
      return LinearPlant.of(Studies.plant(Studies.read(Path.of(request.address()))), request);
    } catch (InvalidStudyException | InvalidPathException invalid) {
      throw new IOException("It cannot serve as the plant.\n" + invalid.getMessage(), invalid);
    }
  }
}
