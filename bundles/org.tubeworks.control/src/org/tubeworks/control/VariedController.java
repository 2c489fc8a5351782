package org.tubeworks.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Parameter;

/** A controller and a variant of it as one service, which asks the one that the settings choose. */
record VariedController(Controller usual, ControllerVariant variant) implements Controller {
  /**
   * Joins each variant to the last controller of its id, so that a plug-in which outranks that
   * controller replaces its variants too.
   */
  static List<Extension> joined(List<? extends Extension> services) {
    List<Extension> joined = new ArrayList<>(services);
    joined.removeIf(ControllerVariant.class::isInstance);
    for (Extension service : services) {
      if (service instanceof ControllerVariant variant) {
        for (int place = joined.size() - 1; place >= 0; place--) {
          if (joined.get(place) instanceof Controller usual && usual.id().equals(variant.id())) {
            joined.set(place, new VariedController(usual, variant));
            break;
          }
        }
      }
    }
    return List.copyOf(joined);
  }

  @Override
  public String id() {
    return usual.id();
  }

  @Override
  public String description() {
    return usual.description();
  }

  @Override
  public List<Parameter> parameters() {
    return usual.parameters();
  }

  @Override
  public Optional<String> whyUnavailable() {
    return usual.whyUnavailable();
  }

  @Override
  public ControlLaw design(ControlTask task) throws ControlException {
    return chosenBy(task.settings()).design(task);
  }

  @Override
  public Set<Capability> capabilities(Settings settings) {
    return chosenBy(settings).capabilities(settings);
  }

  @Override
  public Set<String> usedSettings(Settings settings) {
    return chosenBy(settings).usedSettings(settings);
  }

  @Override
  public double bytesNeeded(ControlTask task) {
    return chosenBy(task.settings()).bytesNeeded(task);
  }

  @Override
  public DesignReport inspect(ControlTask task) {
    return chosenBy(task.settings()).inspect(task);
  }

  private Controller chosenBy(Settings settings) {
    return variant.isChosenBy(settings) ? variant : usual;
  }
}
