package org.tubeworks.control;

/** A state, input, output or load, in the user's units. Immutable. A missing limit is infinite. */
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

  /**
   * The typical size: as given; else, in the plant of a {@link ControlTask}, what the signal does
   * in the mission; else half the range, else 1.
   */
  public double scale() {
    if (hasGivenScale()) {
      return data.scale;
    }
    double size = Double.isNaN(data.typicalSize) ? max() / 2 - min() / 2 : data.typicalSize;
    return Double.isFinite(size) && size > 0 ? size : 1;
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

  /**
   * The lower limit over time. {@link #min} is its least value.
   *
   * @since 1.1
   */
  public Profile minProfile() {
    return data.minProfile;
  }

  /**
   * The upper limit over time. {@link #max} is its greatest value.
   *
   * @since 1.1
   */
  public Profile maxProfile() {
    return data.maxProfile;
  }

  /**
   * A lower limit that may be passed at {@link #softPrice}.
   *
   * @since 1.1
   */
  public Profile softMin() {
    return data.softMin;
  }

  /**
   * An upper limit that may be passed at {@link #softPrice}.
   *
   * @since 1.1
   */
  public Profile softMax() {
    return data.softMax;
  }

  /**
   * The cost of passing a soft limit, per unit and step.
   *
   * @since 1.1
   */
  public Profile softPrice() {
    return data.softPrice;
  }

  /**
   * The cost per unit of the value, at each step but the last.
   *
   * @since 1.1
   */
  public Profile price() {
    return data.price;
  }

  /**
   * The cost per unit of the value at the last step.
   *
   * @since 1.1
   */
  public double finalPrice() {
    return data.finalPrice;
  }

  /**
   * Whether nobody knows the reference ahead, so that its present value is expected to last.
   *
   * @since 1.1
   */
  public boolean isReferenceHeld() {
    return data.referenceHeld;
  }

  /**
   * Whether the value is read at each step. It says nothing of an input.
   *
   * @since 1.1
   */
  public boolean isMeasured() {
    return data.measured;
  }

  /**
   * The bound on the error of a reading.
   *
   * @since 1.1
   */
  public double noise() {
    return data.noise;
  }

  /**
   * The bound on a state's distance from {@link #initial} at step 0.
   *
   * @since 1.1
   */
  public double initialUncertainty() {
    return data.initialUncertainty;
  }

  /**
   * The operating point. A plant's loads and outputs already account for it.
   *
   * @since 1.1
   */
  public double offset() {
    return data.offset;
  }

  /**
   * Whether it only serves the model, as the states of a delay do, and is shown to no user.
   *
   * @since 1.1
   */
  public boolean isHidden() {
    return data.hidden;
  }

  /**
   * Whether {@link #scale} was given, not derived.
   *
   * @since 1.1
   */
  public boolean hasGivenScale() {
    return !Double.isNaN(data.scale);
  }

  /**
   * How far it is expected to move, whatever limits it does not reach; the scale if that is given,
   * or if the signal is not yet part of a task.
   *
   * @since 1.2
   */
  public double movement() {
    return hasGivenScale() || Double.isNaN(data.movement) ? scale() : data.movement;
  }

  Signal withTypicalSize(double size, double movement) {
    Builder changed = data.copy();
    changed.typicalSize = size;
    changed.movement = movement;
    return new Signal(changed);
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
    private double typicalSize = Double.NaN;
    private double movement = Double.NaN;
    private Profile minProfile = Profile.constant(min);
    private Profile maxProfile = Profile.constant(max);
    private Profile softMin = Profile.constant(Double.NEGATIVE_INFINITY);
    private Profile softMax = Profile.constant(Double.POSITIVE_INFINITY);
    private Profile softPrice = Profile.constant(0);
    private Profile price = Profile.constant(0);
    private double finalPrice;
    private boolean referenceHeld;
    private boolean measured = true;
    private double noise;
    private double initialUncertainty;
    private double offset;
    private boolean hidden;

    private Builder(String name) {
      this.name = name;
    }

    public Builder unit(String value) {
      unit = value;
      return this;
    }

    public Builder min(double value) {
      return minProfile(Profile.constant(value));
    }

    public Builder max(double value) {
      return maxProfile(Profile.constant(value));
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

    /**
     * @since 1.1
     */
    public Builder minProfile(Profile value) {
      minProfile = value;
      min = value.least();
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder maxProfile(Profile value) {
      maxProfile = value;
      max = value.greatest();
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder softMin(Profile value) {
      softMin = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder softMax(Profile value) {
      softMax = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder softPrice(Profile value) {
      softPrice = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder price(Profile value) {
      price = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder finalPrice(double value) {
      finalPrice = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder referenceHeld(boolean value) {
      referenceHeld = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder measured(boolean value) {
      measured = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder noise(double value) {
      noise = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder initialUncertainty(double value) {
      initialUncertainty = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder offset(double value) {
      offset = value;
      return this;
    }

    /**
     * @since 1.1
     */
    public Builder hidden(boolean value) {
      hidden = value;
      return this;
    }

    public Signal build() {
      return new Signal(copy());
    }

    private Builder copy() {
      Builder copy = new Builder(name).unit(unit).scale(scale).weight(weight);
      copy.typicalSize = typicalSize;
      copy.movement = movement;
      copy.minProfile(minProfile).maxProfile(maxProfile).softMin(softMin).softMax(softMax);
      copy.softPrice(softPrice).price(price).finalPrice(finalPrice).referenceHeld(referenceHeld);
      copy.measured(measured).noise(noise).initialUncertainty(initialUncertainty);
      copy.offset(offset).hidden(hidden);
      copy.reference(reference).forecast(forecast).initial(initial).disturbance(disturbance);
      return copy.finalMin(finalMin).finalMax(finalMax).finalWeight(finalWeight);
    }
  }
}
