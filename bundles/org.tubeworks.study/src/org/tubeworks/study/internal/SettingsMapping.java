package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__COST;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__ENCODING;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FINE_INTERVALS;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FLEXIBILITY_LIMIT;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__FLEXIBILITY_WEIGHT;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__INTERSAMPLE;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__KIND;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__SLOW_RATIO;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__SOLVER;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__TEMPLATE_DEPTH;
import static org.tubeworks.model.StudyPackage.Literals.CONTROLLER_SETUP__TIME_LIMIT;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__NAME;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__PLUGIN;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__VALUE;

import java.util.Locale;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.Settings;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.text.TextException;

/** Turns the controller element of a study without errors into settings. */
public final class SettingsMapping {
  private final Inspection values;
  private final ControllerSetup controller;
  private Settings settings;

  private SettingsMapping(Inspection values) {
    this.values = values;
    controller = values.study().getController();
    settings = services(controller);
  }

  /** The settings; what the study leaves out keeps its default. */
  public static Settings settings(Inspection values, Catalog catalog) {
    SettingsMapping mapping = new SettingsMapping(values);
    mapping.count(CONTROLLER_SETUP__SLOW_RATIO, Settings::withSlowRatio);
    mapping.count(CONTROLLER_SETUP__FINE_INTERVALS, Settings::withFineIntervals);
    mapping.count(CONTROLLER_SETUP__TEMPLATE_DEPTH, Settings::withTemplateDepth);
    mapping.number(CONTROLLER_SETUP__FLEXIBILITY_WEIGHT, Settings::withFlexibilityWeight);
    mapping.number(CONTROLLER_SETUP__FLEXIBILITY_LIMIT, Settings::withFlexibilityLimit);
    mapping.number(CONTROLLER_SETUP__TIME_LIMIT, Settings::withTimeLimit);
    mapping.intersample();
    mapping.parameters(catalog);
    return mapping.settings;
  }

  /** The defaults with the ids that a controller element names; it may be null. */
  static Settings services(ControllerSetup controller) {
    Settings defaults = Settings.DEFAULTS;
    return defaults
        .withController(id(controller, CONTROLLER_SETUP__KIND, defaults.controller()))
        .withCost(id(controller, CONTROLLER_SETUP__COST, defaults.cost()))
        .withSolver(id(controller, CONTROLLER_SETUP__SOLVER, defaults.solver()))
        .withEncoding(id(controller, CONTROLLER_SETUP__ENCODING, defaults.encoding()));
  }

  private static String id(ControllerSetup controller, EAttribute feature, String fallback) {
    return Inspection.isGiven(controller, feature)
        ? Inspection.text(controller, feature)
        : fallback;
  }

  private void number(EAttribute feature, BiFunction<Settings, Double, Settings> with) {
    values.number(controller, feature).ifPresent(value -> settings = with.apply(settings, value));
  }

  private void count(EAttribute feature, BiFunction<Settings, Integer, Settings> with) {
    number(feature, (before, value) -> with.apply(before, value.intValue()));
  }

  private void intersample() {
    String word = Inspection.text(controller, CONTROLLER_SETUP__INTERSAMPLE);
    if (!word.isEmpty()) {
      settings =
          settings.withIntersample(Settings.Intersample.valueOf(word.toUpperCase(Locale.ROOT)));
    }
  }

  private void parameters(Catalog catalog) {
    var declared = Services.parameters(catalog);
    for (Parameter parameter : values.all(Parameter.class)) {
      String id = Inspection.text(parameter, PARAMETER__PLUGIN);
      String name = Inspection.text(parameter, PARAMETER__NAME);
      if (declared.containsKey(id) && Inspection.isGiven(parameter, PARAMETER__VALUE)) {
        try {
          String plain = Services.plain(declared.get(id).get(name), parameter.getValue());
          settings = settings.withParameter(id, name, plain);
        } catch (TextException e) {
          throw new IllegalStateException("An unreadable parameter passed validation", e);
        }
      }
    }
  }
}
