package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__NAME;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__PLUGIN;
import static org.tubeworks.model.StudyPackage.Literals.PARAMETER__VALUE;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.text.TextException;
import org.tubeworks.model.text.Words;

/** A parameter must be one that its plug-in declares. That of an absent plug-in is only kept. */
final class ParameterRule implements Rule {
  private final Map<String, Map<String, org.tubeworks.solver.Parameter>> declared;

  ParameterRule(Catalog catalog) {
    declared = Services.parameters(catalog);
  }

  @Override
  public void check(Inspection inspection) {
    Set<List<String>> seen = new HashSet<>();
    for (Parameter parameter : inspection.all(Parameter.class)) {
      String id = Inspection.text(parameter, PARAMETER__PLUGIN);
      String name = Inspection.text(parameter, PARAMETER__NAME);
      if (id.isEmpty() || name.isEmpty()) {
        continue;
      }
      if (!seen.add(List.of(id, name))) {
        inspection.error(
            parameter, PARAMETER__NAME, "The parameter is given twice.", "Keep only one.");
      } else if (!declared.containsKey(id)) {
        absent(inspection, parameter, id, name);
      } else if (!declared.get(id).containsKey(name)) {
        inspection.error(
            parameter,
            PARAMETER__NAME,
            id + " has no parameter " + Words.quote(name) + ".",
            Words.suggest(name, declared.get(id).keySet()));
      } else if (Inspection.isGiven(parameter, PARAMETER__VALUE)) {
        try {
          Services.plain(declared.get(id).get(name), parameter.getValue());
        } catch (TextException e) {
          inspection.error(parameter, PARAMETER__VALUE, e.fault(), e.remedy());
        }
      }
    }
  }

  private void absent(Inspection inspection, Parameter parameter, String id, String name) {
    List<String> takers =
        declared.keySet().stream().filter(other -> declared.get(other).containsKey(name)).toList();
    String cause = "No installed plug-in has the id " + Words.quote(id);
    if (Words.nearest(id, takers).isPresent()) {
      inspection.error(parameter, PARAMETER__PLUGIN, cause + ".", Words.suggest(id, takers));
    } else {
      inspection.warn(
          parameter,
          PARAMETER__PLUGIN,
          cause + ", so the parameter is kept but not used.",
          "Install the plug-in, or remove the parameter.");
    }
  }
}
