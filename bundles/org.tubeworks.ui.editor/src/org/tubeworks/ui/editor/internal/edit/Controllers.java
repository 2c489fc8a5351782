package org.tubeworks.ui.editor.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.model.ControllerSetup;
import org.tubeworks.model.Parameter;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyFactory;

/** Edits the controller element, which a study need not have until a setting is made. */
public final class Controllers {
  private Controllers() {}

  public static void set(Study study, EAttribute attribute, String text) {
    if (study.getController() != null || !text.isBlank()) {
      Values.set(created(study), attribute, text);
    }
  }

  public static List<Parameter> parameters(Study study) {
    return study.getController() == null ? List.of() : study.getController().getParameters();
  }

  public static Optional<Parameter> parameter(Study study, String plugin, String name) {
    return parameters(study).stream()
        .filter(p -> plugin.equals(Objects.toString(p.getPlugin(), "")))
        .filter(p -> name.equals(Objects.toString(p.getName(), "")))
        .findFirst();
  }

  /** Blank text removes the setting, so that the plug-in's default applies. */
  public static void setParameter(Study study, String plugin, String name, String text) {
    Optional<Parameter> existing = parameter(study, plugin, name);
    if (text.isBlank()) {
      existing.ifPresent(EcoreUtil::remove);
    } else if (existing.isPresent()) {
      existing.get().setValue(text);
    } else {
      Parameter parameter = StudyFactory.eINSTANCE.createParameter();
      parameter.setPlugin(plugin);
      parameter.setName(name);
      parameter.setValue(text);
      created(study).getParameters().add(parameter);
    }
  }

  private static ControllerSetup created(Study study) {
    if (study.getController() == null) {
      study.setController(StudyFactory.eINSTANCE.createControllerSetup());
    }
    return study.getController();
  }
}
