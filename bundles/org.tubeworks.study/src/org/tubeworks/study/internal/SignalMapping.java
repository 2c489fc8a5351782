package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.INPUT__INITIAL;
import static org.tubeworks.model.StudyPackage.Literals.INPUT__MOVE_MAX;
import static org.tubeworks.model.StudyPackage.Literals.INPUT__MOVE_MIN;
import static org.tubeworks.model.StudyPackage.Literals.INPUT__MOVE_WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__FINAL_PRICE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__FORECAST;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__MIN;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__PRICE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__REFERENCE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__SCALE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__SOFT_MAX;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__SOFT_MIN;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__SOFT_PRICE;
import static org.tubeworks.model.StudyPackage.Literals.LIMITED_SIGNAL__WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.LOAD__FORECAST;
import static org.tubeworks.model.StudyPackage.Literals.LOAD__PROFILE;
import static org.tubeworks.model.StudyPackage.Literals.LOAD__UNCERTAINTY;
import static org.tubeworks.model.StudyPackage.Literals.OUTPUT__DISTURBANCE;
import static org.tubeworks.model.StudyPackage.Literals.RESPONSE_SIGNAL__FINAL_MAX;
import static org.tubeworks.model.StudyPackage.Literals.RESPONSE_SIGNAL__FINAL_MIN;
import static org.tubeworks.model.StudyPackage.Literals.RESPONSE_SIGNAL__FINAL_WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.SENSED_SIGNAL__NOISE;
import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__NAME;
import static org.tubeworks.model.StudyPackage.Literals.SIGNAL__UNIT;
import static org.tubeworks.model.StudyPackage.Literals.STATE__DISTURBANCE;
import static org.tubeworks.model.StudyPackage.Literals.STATE__INITIAL;
import static org.tubeworks.model.StudyPackage.Literals.STATE__INITIAL_UNCERTAINTY;

import java.util.Optional;
import org.tubeworks.control.PlantLoad;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.Terms;
import org.tubeworks.model.Input;
import org.tubeworks.model.LimitedSignal;
import org.tubeworks.model.Load;
import org.tubeworks.model.SensedSignal;

/** Turns the signals of a study without errors into those of a plant. */
final class SignalMapping {
  private final Inspection values;

  SignalMapping(Inspection values) {
    this.values = values;
  }

  /** A state, input, output or total. */
  Signal signal(LimitedSignal signal) {
    double offset = values.offset(signal);
    Signal.Builder builder =
        sensed(signal, Inspection.text(signal, SIGNAL__NAME))
            .minProfile(values.limit(signal, LIMITED_SIGNAL__MIN))
            .maxProfile(values.limit(signal, LIMITED_SIGNAL__MAX))
            .softMin(values.limit(signal, LIMITED_SIGNAL__SOFT_MIN))
            .softMax(values.limit(signal, LIMITED_SIGNAL__SOFT_MAX))
            .reference(Profile.constant(offset))
            .referenceHeld(signal.isHeld())
            .initial(offset);
    values.number(signal, LIMITED_SIGNAL__SCALE).ifPresent(builder::scale);
    values.number(signal, LIMITED_SIGNAL__WEIGHT).ifPresent(builder::weight);
    values.profile(signal, LIMITED_SIGNAL__REFERENCE).ifPresent(builder::reference);
    values.profile(signal, LIMITED_SIGNAL__FORECAST).ifPresent(builder::forecast);
    values.profile(signal, LIMITED_SIGNAL__SOFT_PRICE).ifPresent(builder::softPrice);
    values.profile(signal, LIMITED_SIGNAL__PRICE).ifPresent(builder::price);
    values.number(signal, LIMITED_SIGNAL__FINAL_PRICE).ifPresent(builder::finalPrice);
    values.number(signal, RESPONSE_SIGNAL__FINAL_MIN).ifPresent(builder::finalMin);
    values.number(signal, RESPONSE_SIGNAL__FINAL_MAX).ifPresent(builder::finalMax);
    values.number(signal, RESPONSE_SIGNAL__FINAL_WEIGHT).ifPresent(builder::finalWeight);
    values.number(signal, INPUT__INITIAL).ifPresent(builder::initial);
    values.number(signal, STATE__INITIAL).ifPresent(builder::initial);
    values.number(signal, STATE__INITIAL_UNCERTAINTY).ifPresent(builder::initialUncertainty);
    values.number(signal, STATE__DISTURBANCE).ifPresent(builder::disturbance);
    values.number(signal, OUTPUT__DISTURBANCE).ifPresent(builder::disturbance);
    return builder.build();
  }

  /** The change of an input from step to step, if that has a limit or a weight. */
  Optional<Signal> move(Input input) {
    double weight = values.number(input, INPUT__MOVE_WEIGHT).orElse(0.0);
    if (weight == 0
        && !values.isLimit(input, INPUT__MOVE_MIN)
        && !values.isLimit(input, INPUT__MOVE_MAX)) {
      return Optional.empty();
    }
    return Optional.of(
        Signal.named(Inspection.text(input, SIGNAL__NAME))
            .unit(Inspection.text(input, SIGNAL__UNIT))
            .minProfile(values.limit(input, INPUT__MOVE_MIN))
            .maxProfile(values.limit(input, INPUT__MOVE_MAX))
            .weight(weight)
            .finalWeight(0)
            .hidden(true)
            .measured(false)
            .build());
  }

  /** What is known of a load, as yet without its effect. */
  PlantLoad load(Load load) {
    return new PlantLoad(
        sensed(load, load.getPath()).build(),
        values.profile(load, LOAD__PROFILE).orElse(Profile.constant(values.offset(load))),
        values.profile(load, LOAD__FORECAST),
        load.isHeld(),
        values.number(load, LOAD__UNCERTAINTY).orElse(0.0),
        Terms.NONE);
  }

  private Signal.Builder sensed(org.tubeworks.model.Signal signal, String name) {
    return Signal.named(name)
        .unit(Inspection.text(signal, SIGNAL__UNIT))
        .offset(values.offset(signal))
        .measured(signal instanceof SensedSignal s ? s.isMeasuredValue() : signal instanceof Input)
        .noise(values.number(signal, SENSED_SIGNAL__NOISE).orElse(0.0));
  }
}
