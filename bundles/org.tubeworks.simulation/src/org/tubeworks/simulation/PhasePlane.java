package org.tubeworks.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tubeworks.control.Signal;
import org.tubeworks.control.TubeSection;
import org.tubeworks.math.Matrix;
import org.tubeworks.math.Zonotope;
import org.tubeworks.math.algorithms.Vectors;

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

  /** The limits as the study states them. */
  public Region limits() {
    return region(false);
  }

  /** The limits at the last step; empty unless they say more than the other limits do. */
  public Optional<Region> terminal() {
    boolean stated =
        Stream.of(horizontal, vertical)
            .filter(channel -> !channel.isInput())
            .map(Channel::signal)
            .anyMatch(
                s ->
                    part.terminalSet().isPresent()
                        || s.finalMin() > s.min()
                        || s.finalMax() < s.max());
    return stated ? Optional.of(region(true)) : Optional.empty();
  }

  /** Where the plan may be: the limits ⊖ the tube, taken before the shadow. */
  public Region tightened(Tubes tubes) {
    Matrix tube = wholeTube(tubes);
    List<HalfPlane> sides = new ArrayList<>();
    for (Channel channel : List.of(horizontal, vertical)) {
      Optional<Zonotope> set = channel.isInput() ? part.inputSet() : part.stateSet();
      if (set.isEmpty()) {
        double half = tubes.halfWidth(channel);
        addInterval(sides, channel, channel.signal().min() + half, channel.signal().max() - half);
        continue;
      }
      int first = channel.isInput() ? part.states().size() : 0;
      List<Channel> group =
          run.layout().channelsOf(channel.part()).subList(first, first + set.get().dimension());
      ErodedZonotope eroded = new ErodedZonotope(set.get(), tube, group);
      if (eroded.isEmpty()) {
        return Region.EMPTY;
      }
      if (horizontal.isInput() == vertical.isInput() && horizontal.row() != vertical.row()) {
        return shadow(eroded, set.get().center(), first);
      }
      double center = set.get().center()[channel.row() - first];
      double reach =
          channel.signal().scale()
              * eroded.reach(Vectors.unit(group.size(), channel.row() - first));
      addInterval(sides, channel, center - reach, center + reach);
    }
    return new Region(sides);
  }

  /** The planned deviation around the plan; no corners without a tube. */
  public List<double[]> deviation(int step) {
    return run.tubes(step)
        .map(tubes -> around(step, tubes.sections().get(horizontal.part()).deviation()))
        .orElse(List.of());
  }

  /** The planned deviation ⊕ the error around the plan; no corners without a tube. */
  public List<double[]> tube(int step) {
    return run.tubes(step).map(tubes -> around(step, wholeTube(tubes))).orElse(List.of());
  }

  private Matrix wholeTube(Tubes tubes) {
    TubeSection section = tubes.sections().get(horizontal.part());
    return section.deviation().beside(section.error());
  }

  private List<double[]> around(int step, Matrix generators) {
    double[] plan = {run.plan(horizontal, step), run.plan(vertical, step)};
    Matrix shadow =
        Matrix.of(
            2,
            generators.columns(),
            (i, j) -> generators.get((i == 0 ? horizontal : vertical).row(), j));
    return Double.isFinite(plan[0] + plan[1]) ? new Zonotope(plan, shadow).polygon() : List.of();
  }

  private Region region(boolean atEnd) {
    List<HalfPlane> sides = new ArrayList<>();
    for (Channel channel : List.of(horizontal, vertical)) {
      boolean last = atEnd && !channel.isInput();
      Signal signal = channel.signal();
      Optional<Zonotope> set =
          last ? part.terminalSet() : channel.isInput() ? part.inputSet() : part.stateSet();
      if (set.isEmpty()) {
        addInterval(
            sides,
            channel,
            last ? signal.finalMin() : signal.min(),
            last ? signal.finalMax() : signal.max());
        continue;
      }
      int first = channel.isInput() ? part.states().size() : 0;
      double center = set.get().center()[channel.row() - first];
      double half = set.get().halfWidths()[channel.row() - first];
      addInterval(sides, channel, center - half, center + half);
      if (channel == vertical && horizontal.isInput() == vertical.isInput()) {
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
