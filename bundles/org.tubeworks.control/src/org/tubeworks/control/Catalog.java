package org.tubeworks.control;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Solver;

/** A set of services, found by id. Immutable. */
public final class Catalog {
  private final List<Extension> services;

  /**
   * Of several services of one kind with one id, the first counts. A {@link ControllerVariant}
   * becomes part of the controller whose id it has.
   */
  public Catalog(List<? extends Extension> services) {
    this.services = VariedController.joined(services);
  }

  /** The services registered in the running framework at this moment, highest ranking first. */
  public static Catalog installed() {
    BundleContext context = FrameworkUtil.getBundle(Catalog.class).getBundleContext();
    List<Extension> found = new ArrayList<>();
    for (Class<? extends Extension> kind :
        List.of(
            Solver.class,
            SetEncoding.class,
            Cost.class,
            Controller.class,
            ControllerVariant.class,
            PlantDriver.class)) {
      try {
        context.getServiceReferences(kind, null).stream()
            .sorted(Comparator.reverseOrder())
            .map(context::getService)
            .filter(Objects::nonNull)
            .forEach(found::add);
      } catch (InvalidSyntaxException impossible) {
        throw new IllegalStateException("No filter was given", impossible);
      }
    }
    return new Catalog(found);
  }

  /** The services of one kind, available or not, in the order of their ids. */
  public <T extends Extension> List<T> all(Class<T> kind) {
    Map<String, T> byId = new TreeMap<>();
    services.stream().filter(kind::isInstance).forEach(s -> byId.putIfAbsent(s.id(), kind.cast(s)));
    return List.copyOf(byId.values());
  }

  public <T extends Extension> Optional<T> find(Class<T> kind, String id) {
    return all(kind).stream().filter(service -> service.id().equals(id)).findFirst();
  }

  /** Refuses settings that name an absent or unavailable service, or a cost beyond the solver. */
  public void check(Settings settings) throws ControlException {
    usable(Controller.class, "kind", settings.controller());
    usable(SetEncoding.class, "encoding", settings.encoding());
    Solver solver = usable(Solver.class, "solver", settings.solver());
    Cost cost = usable(Cost.class, "cost", settings.cost());
    if (cost.isQuadratic() && !solver.solvesQuadratic()) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("solver"),
          "The solver "
              + solver.id()
              + " takes linear problems only, and the cost "
              + cost.id()
              + " is not linear.",
          "Choose another solver ("
              + ids(Solver.class, Solver::solvesQuadratic)
              + ") or another cost ("
              + ids(Cost.class, other -> !other.isQuadratic())
              + ").");
    }
  }

  /**
   * Checks the settings, and joins them with the plant and the services that they name. Signals
   * without a given scale get one from what they do in the mission.
   */
  public ControlTask task(Plant stated, Settings settings) throws ControlException {
    check(settings);
    Cost cost = find(Cost.class, settings.cost()).orElseThrow();
    Controller controller = find(Controller.class, settings.controller()).orElseThrow();
    Capability.require(stated, settings, controller, cost);
    Plant plant = TypicalSizes.applyTo(stated);
    ControlTask.Services named =
        new ControlTask.Services(
            controller,
            find(Solver.class, settings.solver()).orElseThrow(),
            find(SetEncoding.class, settings.encoding()).orElseThrow(),
            cost.bind(plant, settings.parametersOf(cost)),
            cost.isQuadratic());
    return new ControlTask(
        plant, settings, named, () -> false, null, ControlTask.Pace.SIMULATED, Duration.ZERO);
  }

  private <T extends Extension> T usable(Class<T> kind, String attribute, String id)
      throws ControlException {
    Optional<T> service = find(kind, id);
    Optional<String> obstacle = service.flatMap(Extension::whyUnavailable);
    if (service.isPresent() && obstacle.isEmpty()) {
      return service.get();
    }
    String choices = ids(kind, any -> true);
    throw new ControlException(
        ControlException.Kind.BAD_INPUT,
        Place.controller(attribute),
        obstacle
            .map(why -> id + " is unavailable. " + why)
            .orElse("No installed bundle provides \"" + id + "\"."),
        (service.isPresent() ? "Or choose" : "Install its bundle, or choose")
            + " one of: "
            + choices
            + ".");
  }

  private <T extends Extension> String ids(Class<T> kind, Predicate<T> wanted) {
    List<String> ids =
        all(kind).stream()
            .filter(wanted)
            .filter(s -> s.whyUnavailable().isEmpty())
            .map(Extension::id)
            .toList();
    return ids.isEmpty() ? "none is installed" : String.join(", ", ids);
  }
}
