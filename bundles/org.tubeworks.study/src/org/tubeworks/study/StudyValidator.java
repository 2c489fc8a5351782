package org.tubeworks.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.model.StudyPackage;
import org.tubeworks.study.internal.Rules;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/**
 * The rules of a study as EMF's validator. A diagnostic's data are the element, the feature if
 * there is one, and the {@link Finding}. With a {@link Catalog} in the context under the key {@code
 * Catalog.class}, the services that the study names are checked too.
 */
public final class StudyValidator implements EValidator {
  /** The source of every diagnostic. */
  public static final String SOURCE = "org.tubeworks.study";

  /** The rules compare elements, so they run once per validation and wait in its context. */
  private record Pass(Study study, Map<EObject, List<Finding>> findings) {}

  /** Lets EMF's {@link Diagnostician} find this validator; loading {@link Studies} does so. */
  public static void register() {
    EValidator.Registry.INSTANCE.put(StudyPackage.eINSTANCE, new StudyValidator());
  }

  @Override
  public boolean validate(EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(element) instanceof Study study)) {
      return true;
    }
    List<Finding> findings = pass(study, context).findings().getOrDefault(element, List.of());
    if (chain != null) {
      findings.forEach(finding -> chain.add(diagnostic(finding)));
    }
    return findings.stream().noneMatch(finding -> finding.severity() == Severity.ERROR);
  }

  @Override
  public boolean validate(
      EClass type, EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(element, chain, context);
  }

  /** Text has no meaning apart from its attribute, so it is judged with its element. */
  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return type.isInstance(value);
  }

  private static Pass pass(Study study, Map<Object, Object> given) {
    Map<Object, Object> context = given == null ? new HashMap<>() : given;
    if (context.get(Pass.class) instanceof Pass earlier && earlier.study() == study) {
      return earlier;
    }
    List<Finding> findings =
        context.get(Catalog.class) instanceof Catalog catalog
            ? Studies.validate(study, catalog)
            : Rules.ofPlant(study).findings();
    Pass pass = new Pass(study, findings.stream().collect(Collectors.groupingBy(Finding::element)));
    context.put(Pass.class, pass);
    return pass;
  }

  private static Diagnostic diagnostic(Finding finding) {
    int severity =
        switch (finding.severity()) {
          case ERROR -> Diagnostic.ERROR;
          case WARNING -> Diagnostic.WARNING;
          case INFO -> Diagnostic.INFO;
        };
    Object[] data =
        Stream.of(finding.element(), finding.feature(), finding).filter(Objects::nonNull).toArray();
    return new BasicDiagnostic(severity, SOURCE, 0, finding.message(), data);
  }
}
