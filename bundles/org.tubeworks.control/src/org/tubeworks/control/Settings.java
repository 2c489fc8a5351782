package org.tubeworks.control;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.tubeworks.solver.Extension;
import org.tubeworks.solver.Parameter;

/** The controller element of a study. Immutable: each {@code with} method gives a changed copy. */
public final class Settings {
  /** What applies when a study says nothing. */
  public static final Settings DEFAULTS = new Settings();

  private String controller = "hierarchical";
  private String cost = "quadratic";
  private String solver = "builtin";
  private String encoding = "compiled";
  private int slowRatio = 5;
  private Intersample intersample = Intersample.EXACT;
  private OptionalInt fineIntervals = OptionalInt.empty();
  private OptionalInt horizon = OptionalInt.empty();
  private Optional<TubeKind> tubes = Optional.empty();
  private double flexibilityWeight = 1;
  private double flexibilityLimit = 1;
  private OptionalInt templateDepth = OptionalInt.empty();
  private double timeLimit = Double.POSITIVE_INFINITY;
  private Map<String, Map<String, String>> parameters = Map.of();

  /** How the plan keeps the limits between the ends of a held interval. */
  public enum Intersample {
    /** By the tightened limits at every fast step. */
    EXACT,
    /** By a bound on the distance from the straight line between the ends. */
    INTERPOLATION
  }

  /**
   * The kinds of tube around a plan.
   *
   * @since 1.1
   */
  public enum TubeKind {
    /** Exact margins that start from zero, and room per step and side. */
    RESPONSE,
    /** The paper's: one invariant size for the rest of the mission. */
    INVARIANT
  }

  private Settings() {}

  /** The id of the controller: the study's {@code kind}. */
  public String controller() {
    return controller;
  }

  public String cost() {
    return cost;
  }

  public String solver() {
    return solver;
  }

  public String encoding() {
    return encoding;
  }

  /** Fast steps per slow step, at least 1. */
  public int slowRatio() {
    return slowRatio;
  }

  public Intersample intersample() {
    return intersample;
  }

  /** How many leading slow intervals have an input per fast step; 2 unless given. */
  public int fineIntervals() {
    return fineIntervals.orElse(2);
  }

  /**
   * Whether {@link #fineIntervals} was given. If not, a small problem may have more.
   *
   * @since 1.1
   */
  public boolean hasGivenFineIntervals() {
    return fineIntervals.isPresent();
  }

  /**
   * The fast steps over which a plan heeds the cost; empty for the whole mission.
   *
   * @since 1.1
   */
  public OptionalInt horizon() {
    return horizon;
  }

  /**
   * As given; else invariant if the encoding or the intersample bound is the paper's.
   *
   * @since 1.1
   */
  public TubeKind tubes() {
    return tubes.orElse(impliesInvariantTubes() ? TubeKind.INVARIANT : TubeKind.RESPONSE);
  }

  /**
   * Whether a setting is one that only invariant tubes have.
   *
   * @since 1.1
   */
  public boolean impliesInvariantTubes() {
    return encoding.equals("containment") || intersample == Intersample.INTERPOLATION;
  }

  /**
   * The same with a horizon of at least 1.
   *
   * @since 1.1
   */
  public Settings withHorizon(int steps) {
    return changed(copy -> copy.horizon = OptionalInt.of(steps));
  }

  /**
   * The same with a kind of tube.
   *
   * @since 1.1
   */
  public Settings withTubes(TubeKind kind) {
    return changed(copy -> copy.tubes = Optional.of(kind));
  }

  /** A factor, zero or more, on what room is worth to the planner. */
  public double flexibilityWeight() {
    return flexibilityWeight;
  }

  /** The greatest size of a planned-deviation generator, in units of scale; finite. */
  public double flexibilityLimit() {
    return flexibilityLimit;
  }

  /** The highest power of A + BK in the templates; empty to let the design choose. */
  public OptionalInt templateDepth() {
    return templateDepth;
  }

  /** Seconds allowed per solve; infinite for no limit. */
  public double timeLimit() {
    return timeLimit;
  }

  /** The text of the parameters that the study gives, by service id and then by name. */
  public Map<String, Map<String, String>> parameters() {
    return parameters;
  }

  /** The text of each parameter that a service declares: the study's, else the default. */
  public Map<String, String> parametersOf(Extension service) {
    Map<String, String> given = parameters.getOrDefault(service.id(), Map.of());
    return service.parameters().stream()
        .collect(
            Collectors.toUnmodifiableMap(
                Parameter::name, p -> given.getOrDefault(p.name(), p.defaultValue())));
  }

  public Settings withController(String id) {
    return changed(copy -> copy.controller = id);
  }

  public Settings withCost(String id) {
    return changed(copy -> copy.cost = id);
  }

  public Settings withSolver(String id) {
    return changed(copy -> copy.solver = id);
  }

  public Settings withEncoding(String id) {
    return changed(copy -> copy.encoding = id);
  }

  public Settings withSlowRatio(int value) {
    return changed(copy -> copy.slowRatio = value);
  }

  public Settings withIntersample(Intersample value) {
    return changed(copy -> copy.intersample = value);
  }

  public Settings withFineIntervals(int value) {
    return changed(copy -> copy.fineIntervals = OptionalInt.of(value));
  }

  public Settings withFlexibilityWeight(double value) {
    return changed(copy -> copy.flexibilityWeight = value);
  }

  public Settings withFlexibilityLimit(double value) {
    return changed(copy -> copy.flexibilityLimit = value);
  }

  public Settings withTemplateDepth(int value) {
    return changed(copy -> copy.templateDepth = OptionalInt.of(value));
  }

  public Settings withTimeLimit(double seconds) {
    return changed(copy -> copy.timeLimit = seconds);
  }

  /**
   * Sets a service's parameter. A number or profile must be in the plain form that {@link
   * Double#parseDouble} or {@link Profile#parse} reads.
   */
  public Settings withParameter(String id, String name, String value) {
    Map<String, String> own = new HashMap<>(parameters.getOrDefault(id, Map.of()));
    own.put(name, value);
    Map<String, Map<String, String>> all = new HashMap<>(parameters);
    all.put(id, Map.copyOf(own));
    return changed(copy -> copy.parameters = Map.copyOf(all));
  }

  private Settings changed(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.controller = controller;
    copy.cost = cost;
    copy.solver = solver;
    copy.encoding = encoding;
    copy.slowRatio = slowRatio;
    copy.intersample = intersample;
    copy.fineIntervals = fineIntervals;
    copy.horizon = horizon;
    copy.tubes = tubes;
    copy.flexibilityWeight = flexibilityWeight;
    copy.flexibilityLimit = flexibilityLimit;
    copy.templateDepth = templateDepth;
    copy.timeLimit = timeLimit;
    copy.parameters = parameters;
    change.accept(copy);
    return copy;
  }
}
