package org.tubeworks.study.internal;

import java.util.List;
import org.tubeworks.control.Catalog;
import org.tubeworks.model.Study;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/** The rules in their order: each may rely on the values that those before it let pass. */
public final class Rules {
  private static final List<Rule> PLANT =
      List.of(
          new AssumedEncodingRule(),
          new SyntaxRule(),
          new ChoiceRule(),
          new FiniteRule(),
          new RangeRule(),
          new RequiredRule(),
          new NameRule(),
          new CouplingRule(),
          new PathRule(),
          new SharedLoadRule(),
          new TotalRule(),
          new TransferRule(),
          new DelayRule(),
          new LinkRule(),
          new ShapeRule(),
          new SizeRule(),
          new HiddenStateRule(),
          new ReplacedLimitRule(),
          new EmptySetRule(),
          new LastStepRule(),
          new FacetCountRule(),
          new FlatSetRule(),
          new StartRule(),
          new StandstillRule(),
          new LateProfileRule(),
          new UncertaintyRule(),
          new NoEffectRule(),
          new AimRule());

  private Rules() {}

  /** The rules that need no service. */
  public static Inspection ofPlant(Study study) {
    Inspection inspection = new Inspection(study);
    PLANT.forEach(rule -> rule.check(inspection));
    return inspection;
  }

  /** Every rule. */
  public static Inspection ofAll(Study study, Catalog catalog) {
    Inspection inspection = ofRun(study, catalog);
    new ScenarioRule(catalog).check(inspection);
    return inspection;
  }

  /** The findings that prevent a run. */
  public static List<Finding> errors(Inspection inspection) {
    return inspection.findings().stream().filter(f -> f.severity() == Severity.ERROR).toList();
  }

  /** The rules for the study as it stands, whatever its scenarios would make of it. */
  static Inspection ofRun(Study study, Catalog catalog) {
    Inspection inspection = ofPlant(study);
    new MemoryRule(Runtime.getRuntime().maxMemory()).check(inspection);
    new ParameterRule(catalog).check(inspection);
    new LinkKindRule(catalog).check(inspection);
    new TubeKindRule().check(inspection);
    new ServiceRule(catalog).check(inspection);
    return inspection;
  }
}
