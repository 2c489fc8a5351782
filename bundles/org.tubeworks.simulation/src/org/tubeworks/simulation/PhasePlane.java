package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tubeworks.control.Signal;
import org.tubeworks.control.TubeSection;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.vectors.Vectors;

/**
 * The sets of one subsystem as polygons in the plane of two of its signals. A set in more
 * dimensions is shown by its shadow. Corners are {x, y} in the user's units.
 */
public final class PhasePlane {
  /** Halvings of the angle between two probes of a shadow; the last is below a screen's pixel. */
  private static final int REFINEMENTS = 12;

  private final Run run;
  private final Channel horizontal;
  private final Channel vertical;
  private final Part part;

  /** The points with a x + b y ≤ bound. */
  private record HalfPlane(double a, double b, double bound) {
    double excess(double[] point) {
      return a * point[0] + b * point[1] - bound;
    }
  }

  /** A convex set that may be unbounded. */
  public static final class Region {
    private static final Region EMPTY = new Region(List.of(new HalfPlane(0, 0, -1)));
    private final List<HalfPlane> sides;

    private Region(List<HalfPlane> sides) {
      this.sides = sides;
    }

    /** The corners of its part within a window, anticlockwise (Sutherland and Hodgman). */
    public List<double[]> within(double left, double right, double bottom, double top) {
      List<double[]> corners =
          List.of(
              new double[] {left, bottom},
              new double[] {right, bottom},
              new double[] {right, top},
              new double[] {left, top});
      for (HalfPlane side : sides) {
        List<double[]> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
          double[] from = corners.get(i);
          double[] to = corners.get((i + 1) % corners.size());
          double before = side.excess(from);
          double after = side.excess(to);
          if (before <= 0) {
            kept.add(from);
          }
          if (before < 0 && after > 0 || before > 0 && after < 0) {
            kept.add(Vectors.sum(from, before / (before - after), Vectors.sum(to, -1, from)));
          }
        }
        corners = kept;
      }
      return corners;
    }
  }

  /** Takes two signals of one subsystem. */
  public PhasePlane(Run run, Channel horizontal, Channel vertical) {
    this.run = run;
    this.horizontal = horizontal;
    this.vertical = vertical;
    part = run.layout().parts().get(horizontal.part());
  }

  /** The limits at a step, as the study states them. */
  public Region limits(int step) {
    return region(step, false);
  }

  /** The limits at the last step; empty unless they say more than the other limits do. */
  public Optional<Region> terminal() {
    boolean stated =
        Stream.of(horizontal, vertical)
            .filter(Channel::hasFinalValue)
            .anyMatch(
                channel ->
                    setOf(channel, true).isPresent()
                        || channel.signal().finalMin() > channel.signal().min()
                        || channel.signal().finalMax() < channel.signal().max());
    return stated ? Optional.of(region(run.layout().steps(), true)) : Optional.empty();
  }

  /** Where the plan may be: the limits ⊖ the tube, taken before the shadow. Empty without one. */
  public Region tightened(int step) {
    if (!hasTube(step)) {
      return Region.EMPTY;
    }
    List<HalfPlane> sides = new ArrayList<>();
    for (Channel channel : List.of(horizontal, vertical)) {
      Optional<Zonotope> set = setOf(channel, false);
      if (set.isEmpty()) {
        double plan = run.plan(channel, step);
        addInterval(
            sides,
            channel,
            run.min(channel, step) + plan - run.lower(channel, step),
            run.max(channel, step) + plan - run.upper(channel, step));
        continue;
      }
      int first = firstOfKind(channel);
      List<Channel> group =
          run.layout().channelsOf(channel.part()).subList(first, first + set.get().dimension());
      if (!group.stream().allMatch(member -> hasTube(member, step))) {
        return Region.EMPTY;
      }
      Zonotope tube = tubeOf(group, step);
      ErodedZonotope eroded = new ErodedZonotope(set.get(), tube.generators(), group);
      if (eroded.isEmpty()) {
        return Region.EMPTY;
      }
      double[] center = Vectors.sum(set.get().center(), -1, tube.center());
      Arrays.setAll(center, i -> center[i] + run.plan(group.get(i), step));
      if (horizontal.kind() == vertical.kind() && horizontal.row() != vertical.row()) {
        return shadow(eroded, center, first);
      }
      int axis = channel.row() - first;
      double reach = channel.signal().scale() * eroded.reach(Vectors.unit(group.size(), axis));
      addInterval(sides, channel, center[axis] - reach, center[axis] + reach);
    }
    return new Region(sides);
  }

  /** The room around the plan; no corners without a tube. */
  public List<double[]> deviation(int step) {
    if (!hasTube(step)) {
      return List.of();
    }
    List<Channel> axes = List.of(horizontal, vertical);
    Tubes tubes = run.tubes(step).orElseThrow();
    if (tubes.isInvariant()) {
      return aroundPlan(axes, step, tubes.sections().get(horizontal.part()).deviation()).polygon();
    }
    ToDoubleFunction<Channel> lower = channel -> run.roomLower(channel, step);
    ToDoubleFunction<Channel> upper = channel -> run.roomUpper(channel, step);
    return filledUp(axes, Matrix.zeros(0, 0), lower, upper).polygon();
  }

  /** The whole tube around the plan; no corners without one. */
  public List<double[]> tube(int step) {
    return hasTube(step) ? tubeOf(List.of(horizontal, vertical), step).polygon() : List.of();
  }

  private boolean hasTube(int step) {
    return hasTube(horizontal, step) && hasTube(vertical, step);
  }

  private boolean hasTube(Channel channel, int step) {
    return Double.isFinite(run.lower(channel, step) + run.upper(channel, step));
  }

  private Zonotope tubeOf(List<Channel> axes, int step) {
    Tubes tubes = run.tubes(step).orElseThrow();
    int index = horizontal.part();
    if (tubes.isInvariant()) {
      TubeSection section = tubes.sections().get(index);
      return aroundPlan(axes, step, section.deviation().beside(section.error()));
    }
    return filledUp(
        axes,
        index < tubes.responses().size() ? tubes.responses().get(index) : Matrix.zeros(0, 0),
        channel -> run.lower(channel, step),
        channel -> run.upper(channel, step));
  }

  private Zonotope aroundPlan(List<Channel> axes, int step, Matrix generators) {
    double[] plan = axes.stream().mapToDouble(channel -> run.plan(channel, step)).toArray();
    return new Zonotope(plan, rowsOf(axes, generators));
  }

  /** A zonotope ⊕ the box that makes it reach given bounds. */
  private static Zonotope filledUp(
      List<Channel> axes,
      Matrix generators,
      ToDoubleFunction<Channel> lower,
      ToDoubleFunction<Channel> upper) {
    Matrix inner = rowsOf(axes, generators);
    double[] rest = inner.absoluteRowSums();
    double[] center = new double[axes.size()];
    for (int i = 0; i < center.length; i++) {
      double low = lower.applyAsDouble(axes.get(i));
      double high = upper.applyAsDouble(axes.get(i));
      center[i] = (low + high) / 2;
      rest[i] = Math.max(0, (high - low) / 2 - rest[i]);
    }
    return new Zonotope(center, inner.beside(Matrix.diagonal(rest)));
  }

  /** Zeros for a channel that has no row. */
  private static Matrix rowsOf(List<Channel> axes, Matrix generators) {
    return Matrix.of(
        axes.size(),
        generators.columns(),
        (i, j) -> axes.get(i).row() < generators.rows() ? generators.get(axes.get(i).row(), j) : 0);
  }

  private Optional<Zonotope> setOf(Channel channel, boolean atEnd) {
    return switch (channel.kind()) {
      case STATE -> atEnd ? part.terminalSet() : part.stateSet();
      case INPUT -> part.inputSet();
      case OUTPUT, TOTAL -> Optional.empty();
    };
  }

  private int firstOfKind(Channel channel) {
    return channel.isInput() ? part.states().size() : 0;
  }

  private Region region(int step, boolean atEnd) {
    List<HalfPlane> sides = new ArrayList<>();
    for (Channel channel : List.of(horizontal, vertical)) {
      boolean last = atEnd && channel.hasFinalValue();
      Signal signal = channel.signal();
      Optional<Zonotope> set = setOf(channel, last);
      if (set.isEmpty()) {
        addInterval(
            sides,
            channel,
            last && signal.finalMin() > signal.min() ? signal.finalMin() : run.min(channel, step),
            last && signal.finalMax() < signal.max() ? signal.finalMax() : run.max(channel, step));
        continue;
      }
      int first = firstOfKind(channel);
      double center = set.get().center()[channel.row() - first];
      double half = set.get().halfWidths()[channel.row() - first];
      addInterval(sides, channel, center - half, center + half);
      if (channel == vertical && horizontal.kind() == vertical.kind()) {
        addEdges(sides, set.get().project(horizontal.row() - first, vertical.row() - first));
      }
    }
    return new Region(sides);
  }

  /** In the plane, each generator is the direction of two edges. */
  private static void addEdges(List<HalfPlane> sides, Zonotope set) {
    for (int j = 0; j < set.generators().columns(); j++) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] normal = {-sign * set.generators().get(1, j), sign * set.generators().get(0, j)};
        sides.add(new HalfPlane(normal[0], normal[1], set.support(normal)));
      }
    }
  }

  private void addInterval(List<HalfPlane> sides, Channel channel, double lower, double upper) {
    double a = channel == horizontal ? 1 : 0;
    double b = channel == vertical ? 1 : 0;
    for (double[] axis : List.of(new double[] {a, 0}, new double[] {0, b})) {
      if (axis[0] + axis[1] > 0) {
        sides.add(new HalfPlane(axis[0], axis[1], upper));
        sides.add(new HalfPlane(-axis[0], -axis[1], -lower));
      }
    }
  }

  private Region shadow(ErodedZonotope eroded, double[] center, int first) {
    int x = horizontal.row() - first;
    int y = vertical.row() - first;
    List<HalfPlane> sides = new ArrayList<>();
    for (double[] probe : eroded.outline(x, y, REFINEMENTS)) {
      double a = probe[0] / horizontal.signal().scale();
      double b = probe[1] / vertical.signal().scale();
      double middle = a * center[x] + b * center[y];
      sides.add(new HalfPlane(a, b, middle + probe[2]));
      sides.add(new HalfPlane(-a, -b, probe[2] - middle));
    }
    return new Region(sides);
  }
}
