package com.example.energy;

import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.tubeworks.control.ControlException;
import org.tubeworks.control.Cost;
import org.tubeworks.control.Place;
import org.tubeworks.control.Plant;
import org.tubeworks.control.Profile;
import org.tubeworks.control.Signal;
import org.tubeworks.control.StageCost;
import org.tubeworks.solver.Parameter;

/** The service: it declares the parameters and checks them against the plant. */
@Component(service = Cost.class)
public final class EnergyPrice implements Cost {
  @Override
  public String id() {
    return "energy";
  }

  @Override
  public String description() {
    return "The quadratic cost plus a time-of-use price on an input";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        new Parameter(
            "input",
            Parameter.Kind.TEXT,
            "heat",
            "The input that is paid for, in every subsystem that has it."),
        new Parameter(
            "price",
            Parameter.Kind.PROFILE,
            "0",
            "The price of one unit of that input for one hour, over time in seconds."));
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public StageCost bind(Plant plant, Map<String, String> parameters) throws ControlException {
    String input = parameters.get("input");
    List<String> names = plant.inputs().stream().map(Signal::name).distinct().toList();
    if (!names.contains(input)) {
      throw new ControlException(
          ControlException.Kind.BAD_INPUT,
          Place.controller("cost"),
          "No subsystem has an input \"" + input + "\" to put a price on.",
          "Set energy.input to one of: " + String.join(", ", names) + ".");
    }
    return new PricedStage(plant, input, Profile.parse(parameters.get("price")));
  }
}
