package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.DELAYED_SIGNAL__DELAY;
import static org.tubeworks.model.StudyPackage.Literals.OFFSET_SIGNAL__OFFSET;
import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__NAME;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__SAMPLE_TIME;
import static org.tubeworks.model.StudyPackage.Literals.STUDY__STEPS;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__DELAY;
import static org.tubeworks.model.StudyPackage.Literals.TRANSFER__FROM;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__CENTER;
import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__GENERATORS;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tubeworks.control.Profile;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.model.Load;
import org.tubeworks.model.Signal;
import org.tubeworks.model.Study;
import org.tubeworks.model.Transfer;
import org.tubeworks.model.ZonotopeSet;
import org.tubeworks.model.io.Features;
import org.tubeworks.model.values.SignalPaths;
import org.tubeworks.model.values.TypedValues;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/**
 * One pass over a study: the values that could be read from its text, and the findings so far. An
 * error withdraws the value of its field, so that later rules do not pile up on one mistake.
 */
public final class Inspection {
  private record Field(EObject element, EStructuralFeature feature) {}

  private final Study study;
  private final List<EObject> elements = new ArrayList<>();
  private final Map<String, Signal> signals;
  private final Set<Signal> transferSources = new HashSet<>();
  private final Map<Field, Object> values = new HashMap<>();
  private final Set<Field> faulty = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  Inspection(Study study) {
    this.study = study;
    elements.add(study);
    study.eAllContents().forEachRemaining(elements::add);
    signals = SignalPaths.index(study);
    for (Transfer transfer : study.getTransfers()) {
      transferSources.add(signals.get(text(transfer, TRANSFER__FROM)));
    }
  }

  /** Gravest first, and then in the order of the file. */
  public List<Finding> findings() {
    return findings.stream()
        .sorted(Comparator.comparing(Finding::severity).thenComparingInt(Finding::line))
        .toList();
  }

  /** The text of a field without its margins; empty if the field is absent. */
  static String text(EObject element, EAttribute feature) {
    return TypedValues.text(element, feature);
  }

  static boolean isGiven(EObject element, EAttribute feature) {
    return !text(element, feature).isEmpty();
  }

  Study study() {
    return study;
  }

  <T> List<T> all(Class<T> type) {
    return elements.stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Visits each attribute that has text, in the order of the file. */
  void forEachGiven(BiConsumer<EObject, EAttribute> visitor) {
    for (EObject element : elements) {
      for (EAttribute feature : Features.texts(element.eClass())) {
        if (element.eGet(feature) instanceof String text && !text.isBlank()) {
          visitor.accept(element, feature);
        }
      }
    }
  }

  /** Every signal by its path. */
  Map<String, Signal> signals() {
    return signals;
  }

  /** The shared load that a load stands for, or else the load itself. */
  Load definition(Load load) {
    return signals.get(text(load, SIGNAL__NAME)) instanceof Load shared
            && shared.eContainer() == study
        ? shared
        : load;
  }

  /** Whether a transfer starts at each of these signals. */
  boolean allFeedTransfers(List<? extends Signal> sources) {
    return transferSources.containsAll(sources);
  }

  void put(EObject element, EAttribute feature, Object value) {
    values.put(new Field(element, feature), value);
  }

  Optional<Double> number(EObject element, EAttribute feature) {
    return value(element, feature, Double.class);
  }

  Optional<Matrix> matrix(EObject element, EAttribute feature) {
    return value(element, feature, Matrix.class);
  }

  Optional<Profile> profile(EObject element, EAttribute feature) {
    return value(element, feature, Profile.class);
  }

  /** The coefficients of falling powers; 1 if they are absent or in error. */
  double[] polynomial(Transfer transfer, EAttribute feature) {
    return value(transfer, feature, double[].class).orElse(new double[] {1});
  }

  /** The signal that an attribute names, if it is of the right kind. */
  Optional<Signal> signal(EObject element, EAttribute feature) {
    return value(element, feature, Signal.class);
  }

  /** The number, the values of the profile, or the coefficients that a field holds. */
  DoubleStream numbers(EObject element, EAttribute feature) {
    Object value = values.get(new Field(element, feature));
    if (value instanceof Double number) {
      return DoubleStream.of(number);
    }
    if (value instanceof Profile profile) {
      return DoubleStream.of(profile.values());
    }
    return value instanceof double[] all ? DoubleStream.of(all) : DoubleStream.empty();
  }

  /** Any limit as a profile, which is infinite where there is none. */
  Profile limit(EObject element, EAttribute feature) {
    return profile(element, feature)
        .orElseGet(
            () -> Profile.constant(number(element, feature).orElse(Features.unlimited(feature))));
  }

  /** Whether a limit is finite at some time. */
  boolean isLimit(EObject element, EAttribute feature) {
    return numbers(element, feature).anyMatch(Double::isFinite);
  }

  double offset(Signal signal) {
    Signal defined = signal instanceof Load load ? definition(load) : signal;
    return number(defined, OFFSET_SIGNAL__OFFSET).orElse(0.0);
  }

  /** The signal's delay, plus that of the shared load that it stands for. */
  double delay(Signal signal) {
    boolean standsIn = signal instanceof Load load && definition(load) != load;
    return number(signal, DELAYED_SIGNAL__DELAY).orElse(0.0)
        + (standsIn ? delay(definition((Load) signal)) : 0);
  }

  /** The transfer's delay, plus that of its source. */
  double delay(Transfer transfer) {
    return number(transfer, TRANSFER__DELAY).orElse(0.0)
        + signal(transfer, TRANSFER__FROM).map(this::delay).orElse(0.0);
  }

  /** The time of the last step; 0 if that is in error. */
  double missionEnd() {
    return number(study, STUDY__STEPS).orElse(0.0) * number(study, STUDY__SAMPLE_TIME).orElse(0.0);
  }

  /** The time of the first step of the mission at which a comparison of two profiles holds. */
  OptionalDouble firstTime(Profile one, Profile other, DoublePredicate holds) {
    double sampleTime = number(study, STUDY__SAMPLE_TIME).orElse(1.0);
    double steps = missionEnd() == 0 ? 0 : number(study, STUDY__STEPS).orElseThrow();
    for (double step = 0; step <= steps; ) {
      double time = step * sampleTime;
      if (holds.test(time)) {
        return OptionalDouble.of(time);
      }
      double change = Math.min(one.nextChange(time), other.nextChange(time));
      step = Math.max(step + 1, Math.floor(change / sampleTime));
    }
    return OptionalDouble.empty();
  }

  /** The zonotope of a set element, if there is one and it has no error. */
  Optional<Zonotope> zonotope(ZonotopeSet set) {
    if (isFaulty(set, ZONOTOPE_SET__CENTER)) {
      return Optional.empty();
    }
    Optional<double[]> center = matrix(set, ZONOTOPE_SET__CENTER).map(column -> column.column(0));
    return matrix(set, ZONOTOPE_SET__GENERATORS)
        .map(generators -> new Zonotope(center.orElse(new double[generators.rows()]), generators));
  }

  boolean isFaulty(EObject element, EStructuralFeature feature) {
    return faulty.contains(new Field(element, feature));
  }

  void error(EObject element, EStructuralFeature feature, String cause, String remedy) {
    Field field = new Field(element, feature);
    values.remove(field);
    if (faulty.add(field)) {
      findings.add(new Finding(Severity.ERROR, element, feature, cause, remedy));
    }
  }

  void warn(EObject element, EStructuralFeature feature, String cause, String remedy) {
    findings.add(new Finding(Severity.WARNING, element, feature, cause, remedy));
  }

  private <T> Optional<T> value(EObject element, EAttribute feature, Class<T> type) {
    return Optional.ofNullable(values.get(new Field(element, feature)))
        .filter(type::isInstance)
        .map(type::cast);
  }
}
