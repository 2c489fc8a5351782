package org.tubeworks.control.runtime.fast;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tubeworks.control.ProblemListener;
import org.tubeworks.control.form.Form;
import org.tubeworks.control.runtime.Design;
import org.tubeworks.control.runtime.District;
import org.tubeworks.control.runtime.Room;
import org.tubeworks.control.runtime.Tolerances;
import org.tubeworks.control.runtime.Trajectory;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.algorithms.BoundedSquares;
import org.tubeworks.math.algorithms.SparseMatrix;
import org.tubeworks.math.vectors.Vectors;

/**
 * The fast controller of one subsystem: u = û + Δv + K (x − x̂ − Δz). It takes the moves Δv in its
 * room that are nearest, in cost, to its district's wish, and pays the plan's price for leaving a
 * limit that binds.
 */
final class FastController implements AutoCloseable {

  final int subsystem;
  final Way way;

  /** Per step of the window, the wished Δv. Then, per step, the Δz after it. */
  final double[] wished;

  private final Design design;
  private final District.Member member;
  private final Moment now;
  private final Wish wish;
  private final int firstState;
  private final int firstInput;
  private final int moves;
  private final double[][] gain;
  private final FastProblem general;
  private final boolean isDense;
  private final double curvature;
  private final double[] point;
  private final double[] next;
  private final double[] prices;
  private final double[] values;
  private final double[] lower;
  private final double[] upper;
  private BoundedSquares program;

  FastController(
      Design design, District.Member member, Moment now, Wish wish, FastProblem general) {
    this.design = design;
    this.member = member;
    this.now = now;
    this.wish = wish;
    this.general = general;
    subsystem = member.subsystem();
    way = new Way(design, member);
    Form form = design.form();
    firstState = form.plant().stateOffset(subsystem);
    firstInput = form.plant().inputOffset(subsystem);
    Matrix own = design.policy().local().pick(form.inputsOf(subsystem), form.statesOf(subsystem));
    gain = IntStream.range(0, way.inputs).mapToObj(own::row).toArray(double[][]::new);
    moves = design.window() * way.inputs;
    curvature = member.hessian().maxAbs();
    isDense = general.isSumOfSquares() && design.axes().areAxes()[subsystem];
    wished = new double[moves + design.window() * way.states];
    values = wished.clone();
    lower = wished.clone();
    upper = wished.clone();
    prices = new double[moves];
    point = new double[way.states + way.inputs];
    next = new double[way.states];
  }

  /** Whether it can do with the wish up to the interval's end. */
  boolean isDense() {
    return isDense;
  }

  /** The greatest curvature of the cost in any of its moves. */
  double curvature() {
    return curvature;
  }

  /** Restates the district's wish, over some steps, as this controller's own moves. */
  void readWish(int steps) {
    Trajectory expected = now.plan.pricing().orElseThrow().expected();
    int step = now.step();
    int inputsAt = wish.placeOf(member);
    int known = Math.min(steps, design.missionEnd() - step);
    Arrays.fill(wished, 0);
    System.arraycopy(way.position, 0, point, 0, way.states);
    for (int j = 0; j < steps; j++) {
      for (int i = 0; i < way.inputs; i++) {
        point[way.states + i] = 0;
      }
      if (j < known) {
        wishAt(wish.points[j], inputsAt, expected, step + j);
      }
      for (int i = 0; i < way.inputs; i++) {
        wished[j * way.inputs + i] = point[way.states + i];
      }
      for (int s = 0; s < way.states; s++) {
        next[s] = member.ownDynamics().dot(s, point);
      }
      for (int s = 0; s < way.states; s++) {
        point[s] = next[s];
        wished[moves + j * way.states + s] = next[s];
      }
    }
  }

  /** Seeks a better way on; false if a solve gave no answer that could be used. */
  boolean choose() {
    Room room = now.room();
    return room == null
        || isClosed(room)
        || isDense && (isPinned(room) || solveDense(room))
        || general.solve(this, room) && way.takeTrial(now.age());
  }

  /** Adds Δv − K Δz to the whole plant's input. */
  void addTo(double[] input) {
    for (int i = 0; i < way.inputs; i++) {
      input[firstInput + i] += way.move(now.age())[i] - Vectors.dot(gain[i], way.position);
    }
  }

  void show(ProblemListener listener) {
    listener.posed(now.step(), subsystem, general.pose(this, now.room()));
  }

  @Override
  public void close() {
    general.close();
  }

  /** Δv = u* − û − K (x* − x̂ − Δz), where the wish is x* and u*. */
  private void wishAt(double[] deviation, int inputsAt, Trajectory expected, int step) {
    double[] state = expected.state(step);
    double[] planned = now.stretch.state(step);
    for (int i = 0; i < way.inputs; i++) {
      int input = firstInput + i;
      double move =
          deviation[inputsAt + i] + expected.input(step)[input] - now.stretch.input(step)[input];
      for (int s = 0; s < way.states; s++) {
        double error = state[firstState + s] - planned[firstState + s] - point[s];
        move -= gain[i][s] * (deviation[member.firstState() + s] + error);
      }
      point[way.states + i] = move;
    }
  }

  private boolean isClosed(Room room) {
    for (int age = now.age(); age < design.interval(); age++) {
      for (int side = 2 * design.axes().firstInput(subsystem);
          side < 2 * design.axes().first(subsystem + 1);
          side++) {
        if (room.sizes()[age][side] > 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether the prices hold the only input's move on the edge of its room, where it stands. */
  private boolean isPinned(Room room) {
    double price = now.plan.pricing().orElseThrow().inputPrices()[now.age()][firstInput];
    double move = way.move(now.age())[0];
    double push = wished[0] - price / (2 * curvature()) - move;
    double edge =
        room.sizes()[now.age()][2 * design.axes().firstInput(subsystem) + (price < 0 ? 1 : 0)];
    return way.inputs == 1
        && push * price < 0
        && Math.abs(move - (price < 0 ? edge : -edge)) < Tolerances.CLOSED;
  }

  /** The states are eliminated, and the problem is factorized once. */
  private boolean solveDense(Room room) {
    program = program == null ? factorized() : program;
    int age = now.age();
    int steps = design.interval() - age;
    double[][] inputPrices = now.plan.pricing().orElseThrow().inputPrices();
    int stateSide = 2 * design.axes().first(subsystem);
    int inputSide = 2 * design.axes().firstInput(subsystem);
    Arrays.fill(prices, 0);
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    for (int j = 0; j < steps; j++) {
      for (int i = 0; i < way.inputs; i++) {
        prices[j * way.inputs + i] = inputPrices[age + j][firstInput + i] / 2;
        lower[j * way.inputs + i] = -room.sizes()[age + j][inputSide + 2 * i];
        upper[j * way.inputs + i] = room.sizes()[age + j][inputSide + 2 * i + 1];
      }
      // The bounds stretch by the rounding of the way that stands, so that it stays a solution.
      double[] sizes = room.sizes()[age + j + 1];
      for (int s = 0; s < way.states; s++) {
        double passed = way.passed[age + j][s];
        double low = -sizes[stateSide + 2 * s];
        double high = sizes[stateSide + 2 * s + 1];
        lower[moves + j * way.states + s] = passed < low ? passed : low;
        upper[moves + j * way.states + s] = passed > high ? passed : high;
      }
    }
    System.arraycopy(wished, 0, values, 0, values.length);
    program.addUnbounded(prices, values);
    if (!program.bound(values, lower, upper, design.moveTolerance() / 16)) {
      return false;
    }
    for (int j = 0; j < steps; j++) {
      for (int i = 0; i < way.inputs; i++) {
        way.trial[age + j][i] =
            within(values[j * way.inputs + i], room.sizes()[age + j], inputSide + 2 * i);
      }
      for (int s = 0; s < way.states; s++) {
        double value = values[moves + j * way.states + s];
        way.witnesses[age + j][s] = within(value, room.sizes()[age + j + 1], stateSide + 2 * s);
      }
    }
    return way.takeTrial(age);
  }

  /** The nearest value within a pair of sizes. */
  static double within(double value, double[] sizes, int downwards) {
    return value > sizes[downwards + 1]
        ? sizes[downwards + 1]
        : value < -sizes[downwards] ? -sizes[downwards] : value;
  }

  private BoundedSquares factorized() {
    SparseMatrix own = member.ownDynamics();
    Matrix[] impulses = new Matrix[design.window()];
    impulses[0] = own.block(0, way.states, way.states, way.inputs);
    for (int lag = 1; lag < impulses.length; lag++) {
      Matrix before = impulses[lag - 1];
      impulses[lag] =
          Matrix.ofColumns(
              way.states,
              IntStream.range(0, way.inputs)
                  .mapToObj(i -> own.times(Arrays.copyOf(before.column(i), own.columns())))
                  .toList());
    }
    Matrix positions =
        Matrix.of(
            design.window() * way.states,
            moves,
            (row, move) -> {
              int lag = row / way.states - move / way.inputs;
              return lag < 0 ? 0 : impulses[lag].get(row % way.states, move % way.inputs);
            });
    return BoundedSquares.of(member.hessian(), positions).orElseThrow();
  }
}
