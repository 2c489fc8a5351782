package org.tubeworks.control.hierarchical.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tubeworks.control.Terms;
import org.tubeworks.control.design.Holds;
import org.tubeworks.control.design.ReducedCosts;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.form.Limit;
import org.tubeworks.control.form.Preview;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.solver.Problem;
import org.tubeworks.solver.ProblemBuilder;
import org.tubeworks.solver.Solution;

/** The bounds and rows that keep a plan with its margins within the limits. */
final class PlanLimits {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** How far a limit gives way to the guide, which so stays a solution despite rounding. */
  private static final double RELIEF = 2e-7;

  /** A limit that a solution is further from has no price, whatever is left of its dual. */
  static final double BINDING = 1e-4;

  /** In a recovery, passing a limit costs this many times as much as an error of that size. */
  private static final double PASSING_PRICE = 1e4;

  /** Using up a margin costs this share of that. */
  private static final double MARGIN_SHARE = 0.01;

  private enum Kind {
    /** No input reaches the row. */
    FIXED,
    BOUNDS,
    ROW,
    /** Two rows from the index on, each with a variable for its margin and one beyond. */
    ELASTIC
  }

  /** One row's limit over a run of steps in which its change is the same. */
  private record Slot(int row, int age, int steps, Kind kind, int index, int marginVariable) {}

  private final ProblemBuilder problem;
  private final Form form;
  private final Changes changes;
  private final double passingPrice;
  private final List<Slot> slots = new ArrayList<>();

  /**
   * Gives each limit a slot at the start of every segment.
   *
   * @param watched further places inside held segments, as age × rows + row
   * @param errorCost of missing every target by its scale in a recovery; else 0
   */
  PlanLimits(
      ProblemBuilder problem,
      Form form,
      Changes changes,
      int firstStep,
      Set<Long> watched,
      double errorCost) {
    this.problem = problem;
    this.form = form;
    this.changes = changes;
    passingPrice = PASSING_PRICE * errorCost;
    Holds holds = changes.holds;
    boolean endsMission = firstStep + holds.end() == form.plant().steps();
    for (int k = 0; k <= holds.segments(); k++) {
      boolean last = k == holds.segments();
      for (Limit limit : form.limits()) {
        int row = limit.row();
        boolean applies =
            limit.kind() == Limit.Kind.FINAL
                ? last && endsMission && form.rangeOf(row) < 0
                : !last || limit.kind() == Limit.Kind.STATE;
        if (applies) {
          add(
              limit,
              holds.starts()[k],
              last || !isHeld(form, row) ? 1 : holds.length(k),
              firstStep);
        }
      }
    }
    for (long place : watched) {
      int row = (int) (place % form.rows());
      add(form.limits().get(form.rangeOf(row)), (int) (place / form.rows()), 1, firstStep);
    }
  }

  /** A row on inputs alone changes by the same amount all through a held segment. */
  static boolean isHeld(Form form, int row) {
    return form.c().rowSize(row) == 0;
  }

  /**
   * Sets the bounds; false if they contradict the guide or each other, whatever the variables are.
   *
   * @param slack the guide's
   * @param reserves what to keep free beside the margins, per step; null where there is nothing
   * @param widening of every limit, against rounding
   */
  boolean fill(
      Numbers numbers,
      PlanRequest request,
      double[][] slack,
      double[][] reserves,
      double widening) {
    boolean possible = true;
    for (Slot slot : slots) {
      double down = INFINITY;
      double up = INFINITY;
      int side = 2 * slot.row;
      for (int age = slot.age; age < slot.age + slot.steps; age++) {
        // In a recovery the inputs may use their whole range.
        boolean bare = passingPrice > 0 && slot.kind != Kind.ELASTIC;
        double[] kept =
            bare ? request.margins()[age] : slot.kind == Kind.FIXED ? null : reserves[age];
        double sign = bare ? 1 : -1;
        double below =
            relieved(slack[age][side], widening) + (kept == null ? 0 : sign * kept[side]);
        double above =
            relieved(slack[age][side + 1], widening) + (kept == null ? 0 : sign * kept[side + 1]);
        down = below < down ? below : down;
        up = above < up ? above : up;
      }
      if (slot.kind == Kind.FIXED) {
        possible &= passingPrice > 0 || Math.min(down, up) >= -Tolerances.PLAN;
      } else if (slot.kind == Kind.ELASTIC) {
        numbers.setRow(slot.index, -down, INFINITY);
        numbers.setRow(slot.index + 1, -INFINITY, up);
        // The part of a margin that a lasting error is expected to take is no longer spare.
        double lean = lean(request, slot.row, slot.age);
        double[] margins = request.margins()[slot.age];
        numbers.upper[slot.marginVariable] = Math.max(0, margins[side] + lean);
        numbers.upper[slot.marginVariable + 2] = Math.max(0, margins[side + 1] - lean);
      } else {
        double overlap = Math.max(0, -down - up);
        possible &= overlap <= RELIEF;
        (slot.kind == Kind.ROW ? numbers.rowLower : numbers.lower)[slot.index] =
            -down - overlap / 2;
        (slot.kind == Kind.ROW ? numbers.rowUpper : numbers.upper)[slot.index] =
            Math.max(-down - overlap / 2, up);
      }
    }
    return possible;
  }

  /** How far a row is expected to lie above the plan. */
  private double lean(PlanRequest request, int row, int age) {
    int step = request.firstStep() + age;
    Preview preview = request.preview();
    Trajectory expected = request.expected();
    Trajectory guide = request.guide();
    return form.row(row, expected.state(step), expected.input(step), preview.expected().loads(step))
        - form.row(row, guide.state(step), guide.input(step), preview.center().loads(step));
  }

  /** Lists the limits that bind a solution with duals. */
  void addPrices(Problem posed, Solution solution, List<PlanAnswer.LimitPrice> prices) {
    double[] reduced = ReducedCosts.of(posed, solution);
    for (Slot slot : slots) {
      double price = 0;
      if (slot.kind == Kind.BOUNDS) {
        double bound = (reduced[slot.index] < 0 ? posed.upper() : posed.lower())[slot.index];
        price = Math.abs(solution.values()[slot.index] - bound) < BINDING ? reduced[slot.index] : 0;
      } else if (slot.kind == Kind.ROW) {
        price = priceOf(posed, solution, slot.index);
      }
      if (price != 0 && Double.isFinite(price)) {
        prices.add(new PlanAnswer.LimitPrice(slot.row, slot.age, slot.steps, price, false));
      }
    }
  }

  /** A row's dual if it binds, else 0. */
  static double priceOf(Problem posed, Solution solution, int row) {
    double price = solution.rowDuals()[row];
    double bound = (price < 0 ? posed.rowUpper() : posed.rowLower())[row];
    return Math.abs(posed.constraints().dot(row, solution.values()) - bound) < BINDING
            && Double.isFinite(price)
        ? price
        : 0;
  }

  static double relieved(double slack, double widening) {
    boolean grazes = slack < -widening && slack >= -Tolerances.PLAN;
    return slack + (grazes ? Math.min(-slack, RELIEF) : widening);
  }

  private void add(Limit limit, int age, int steps, int firstStep) {
    int row = limit.row();
    Terms change = changes.rowAt(row, age);
    form.label(problem, limit.subsystem(), firstStep + age);
    if (change.size() == 0) {
      slots.add(new Slot(row, age, steps, Kind.FIXED, -1, -1));
    } else if (passingPrice > 0 && !form.boundsActuators(limit)) {
      int margin = addElastic(limit.name() + ".min", change, 1);
      addElastic(limit.name() + ".max", change, -1);
      slots.add(new Slot(row, age, steps, Kind.ELASTIC, lastRow - 1, margin));
    } else if (row < form.states() + form.inputs()
        && form.rangeOf(row) >= 0
        && !changes.holds.skips(age)) {
      slots.add(new Slot(row, age, steps, Kind.BOUNDS, change.index()[0], -1));
    } else {
      int index = changes.term(1, change).endRow(limit.name() + ".limits", -INFINITY, INFINITY);
      slots.add(new Slot(row, age, steps, Kind.ROW, index, -1));
    }
  }

  private int lastRow;

  private int addElastic(String name, Terms change, double sign) {
    int margin = problem.addVariable(name, 0, 0);
    int beyond = problem.addVariable(name, 0, INFINITY);
    problem.addLinearCost(MARGIN_SHARE * passingPrice, margin);
    problem.addLinearCost(passingPrice, beyond);
    lastRow =
        changes
            .term(1, change)
            .term(sign, margin)
            .term(sign, beyond)
            .endRow(name, -INFINITY, INFINITY);
    return margin;
  }
}
