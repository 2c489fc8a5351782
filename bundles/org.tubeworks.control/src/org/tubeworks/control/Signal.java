package org.tubeworks.control;

/** A state or an input, in the user's units. Immutable. A missing limit is infinite. */
public final class Signal {
  private final Builder data;

  private Signal(Builder data) {
    this.data = data;
  }

  public static Builder named(String name) {
    return new Builder(name);
  }

  /** A builder that starts from this signal. */
  public Builder toBuilder() {
    return data.copy();
  }

  public String name() {
    return data.name;
  }

  public String unit() {
    return data.unit;
  }

  /** The lower limit; under a zonotope limit, that of the box around it. */
  public double min() {
    return data.min;
  }

  /** The upper limit; under a zonotope limit, that of the box around it. */
  public double max() {
    return data.max;
  }

  /** The typical size: as given, else half the range, else 1. */
  public double scale() {
    double halfRange = max() / 2 - min() / 2;
    double fallback = Double.isFinite(halfRange) && halfRange > 0 ? halfRange : 1;
    return Double.isNaN(data.scale) ? fallback : data.scale;
  }

  /**
   * Zero in scaled units: the middle of a narrow range, else the allowed value nearest the start.
   */
  public double origin() {
    double middle = min() / 2 + max() / 2;
    boolean narrow = max() - min() <= 4.5 * scale();
    return narrow ? middle : Math.max(min(), Math.min(max(), initial()));
  }

  /** (value - origin) / scale. */
  public double toScaled(double value) {
    return (value - origin()) / scale();
  }

  /** origin + scale × value. */
  public double fromScaled(double value) {
    return origin() + scale() * value;
  }

  public double weight() {
    return data.weight;
  }

  public Profile reference() {
    return data.reference;
  }

  /** What the planner expects the reference to be. */
  public Profile forecast() {
    return data.forecast == null ? data.reference : data.forecast;
  }

  public double initial() {
    return data.initial;
  }

  public double finalMin() {
    return Double.isNaN(data.finalMin) ? min() : data.finalMin;
  }

  public double finalMax() {
    return Double.isNaN(data.finalMax) ? max() : data.finalMax;
  }

  public double finalWeight() {
    return Double.isNaN(data.finalWeight) ? weight() : data.finalWeight;
  }

  /** The bound on an unknown amount added to this state at each step. */
  public double disturbance() {
    return data.disturbance;
  }

  /** Collects a signal's properties; what is not set takes the study format's default. */
  public static final class Builder {
    private final String name;
    private String unit = "";
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private double scale = Double.NaN;
    private double weight;
    private Profile reference = Profile.constant(0);
    private Profile forecast;
    private double initial;
    private double finalMin = Double.NaN;
    private double finalMax = Double.NaN;
    private double finalWeight = Double.NaN;
    private double disturbance;

    private Builder(String name) {
      this.name = name;
    }

    public Builder unit(String value) {
      unit = value;
      return this;
    }

    public Builder min(double value) {
      min = value;
      return this;
    }

    public Builder max(double value) {
      max = value;
      return this;
    }

    public Builder scale(double value) {
      scale = value;
      return this;
    }

    public Builder weight(double value) {
      weight = value;
      return this;
    }

    public Builder reference(Profile value) {
      reference = value;
      return this;
    }

    public Builder forecast(Profile value) {
      forecast = value;
      return this;
    }

    public Builder initial(double value) {
      initial = value;
      return this;
    }

    public Builder finalMin(double value) {
      finalMin = value;
      return this;
    }

    public Builder finalMax(double value) {
      finalMax = value;
      return this;
    }

    public Builder finalWeight(double value) {
      finalWeight = value;
      return this;
    }

    public Builder disturbance(double value) {
      disturbance = value;
      return this;
    }

    public Signal build() {
      return new Signal(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(name).unit(unit).min(min).max(max).scale(scale).weight(weight);
      copy.reference(reference).forecast(forecast).initial(initial).disturbance(disturbance);
      return copy.finalMin(finalMin).finalMax(finalMax).finalWeight(finalWeight);
    }
  }
}
