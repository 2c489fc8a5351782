package org.tubeworks.control.runtime.fast;

import org.tubeworks.control.Outlook;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.Plan;
import org.tubeworks.control.runtime.Tolerances;

/**
 * What is known now and was not priced by the plan, over the steps that the fast controllers look
 * ahead, in units of scale. What holds at the window's end is taken to last.
 */
final class Surprises {
  /** The estimate less the state that the planner expected. */
  final double[] deviation;

  /** Per signal and step from now: by how much its target has moved away from its value. */
  final double[][] gaps;

  /** Per state and step from now: what is expected to be added to it, and was not. */
  final double[][] drifts;

  final boolean[] hasGap;
  final boolean[] hasDrift;
  private final Form form;
  private final int window;
  private final double[][] loadChanges;

  /** Per signal and step of the plan, the reference less the planner's target. */
  private final double[][] referenceGaps;

  private final boolean[] hasReferenceGap;
  private Plan plan;
  private Outlook before;

  Surprises(Design design) {
    form = design.form();
    window = design.window();
    deviation = new double[form.states()];
    gaps = new double[form.signals()][window + 1];
    drifts = new double[form.states()][window + 1];
    hasGap = new boolean[gaps.length];
    hasDrift = new boolean[drifts.length];
    loadChanges = new double[window + 1][form.plant().loads().size()];
    referenceGaps = new double[gaps.length][design.interval() + window];
    hasReferenceGap = new boolean[gaps.length];
  }

  /** Takes a plan that has a pricing. */
  void look(Plan current, Outlook now, double[] state) {
    before = current == plan ? before : null;
    plan = current;
    Plan.Pricing pricing = plan.pricing().orElseThrow();
    double[] expected = pricing.expected().state(now.step());
    boolean loadsChanged = compareLoads(now);
    for (int s = 0; s < state.length; s++) {
      deviation[s] = state[s] - expected[s];
      double lasting = (now.drift(s) - plan.outlook().drift(s)) / form.scale(s);
      hasDrift[s] = false;
      for (int j = 0; j <= window && (loadsChanged || lasting != 0); j++) {
        drifts[s][j] = lasting + form.e().dot(s, loadChanges[j]);
        hasDrift[s] |= Math.abs(drifts[s][j]) > Tolerances.NO_NEWS;
      }
    }
    for (int s = 0; s < gaps.length; s++) {
      if (pricing.targets()[s] != null) {
        measureGaps(s, pricing.targets()[s], now, loadsChanged);
      }
    }
    before = now;
  }

  /** By how much a signal's value at a state and input differs from what the planner expected. */
  double offsetChange(int signal, int ahead) {
    return (before.readingOffset(signal) - plan.outlook().readingOffset(signal))
            / form.scale(signal)
        + form.f().dot(signal, loadChanges[ahead]);
  }

  private boolean compareLoads(Outlook now) {
    boolean sameCenter = now.hasSameCenter(plan.outlook());
    boolean changed = false;
    for (int l = 0; l < loadChanges[0].length; l++) {
      boolean known = sameCenter && form.plant().loads().get(l).isKnown();
      for (int j = 0; j <= window && (!known || before == null); j++) {
        int step = now.step() + j;
        loadChanges[j][l] = known ? 0 : now.load(l, step) - plan.outlook().load(l, step);
        changed |= loadChanges[j][l] != 0;
      }
    }
    return changed;
  }

  private void measureGaps(int signal, double[] targets, Outlook now, boolean loadsChanged) {
    int age = now.step() - plan.firstStep();
    double scale = form.scale(signal);
    double[] own = referenceGaps[signal];
    if (before == null || !now.hasSameReference(signal, before)) {
      hasReferenceGap[signal] = false;
      for (int k = age; k < own.length; k++) {
        own[k] = (now.reference(signal, plan.firstStep() + k) - targets[k]) / scale;
        hasReferenceGap[signal] |= own[k] != 0;
      }
    }
    double offset = (now.readingOffset(signal) - plan.outlook().readingOffset(signal)) / scale;
    hasGap[signal] = false;
    for (int j = 0; j <= window && (hasReferenceGap[signal] || loadsChanged || offset != 0); j++) {
      gaps[signal][j] = own[age + j] - offset - form.f().dot(signal, loadChanges[j]);
      hasGap[signal] |= Math.abs(gaps[signal][j]) > Tolerances.NO_NEWS;
    }
  }
}
