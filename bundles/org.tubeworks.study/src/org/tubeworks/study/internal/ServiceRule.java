package org.tubeworks.study.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.tubeworks.control.Catalog;
import org.tubeworks.control.ControlException;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.text.Words;
import org.tubeworks.solver.Extension;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Places;

/** The services that a study names must be installed, usable and able to work together. */
final class ServiceRule implements Rule {
  private final Catalog catalog;

  ServiceRule(Catalog catalog) {
    this.catalog = catalog;
  }

  @Override
  public void check(Inspection inspection) {
    ControllerSetup controller = inspection.study().getController();
    boolean known = true;
    for (Map.Entry<EAttribute, Class<? extends Extension>> entry : Services.KINDS.entrySet()) {
      String id = Inspection.text(controller, entry.getKey());
      List<String> ids = catalog.all(entry.getValue()).stream().map(Extension::id).toList();
      if (!id.isEmpty() && !ids.contains(id)) {
        known = false;
        inspection.error(
            controller,
            entry.getKey(),
            "No installed bundle provides " + Words.quote(id) + ".",
            Words.nearest(id, ids).isPresent()
                ? Words.suggest(id, ids)
                : "Install its bundle"
                    + (ids.isEmpty() ? "." : ", or choose one of: " + Words.list(ids) + "."));
      }
    }
    try {
      if (known) {
        catalog.check(SettingsMapping.attributes(inspection));
      }
    } catch (ControlException refusal) {
      Finding finding = Places.finding(inspection.study(), refusal);
      inspection.error(finding.element(), finding.feature(), finding.cause(), finding.remedy());
    }
  }
}
