package org.tubeworks.exchange.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tubeworks.model.text.NumberText;
import org.tubeworks.simulation.Channel;
import org.tubeworks.simulation.Run;

/** One signal of a run over time, as SVG whose size does not grow with the number of steps. */
final class SvgPlot {
  private static final int LEFT = 62;
  private static final int RIGHT = 500;
  private static final int TOP = 8;
  private static final int BOTTOM = 160;
  private static final int TICKS = 5;

  private final StringBuilder svg = new StringBuilder();
  private final Run run;
  private final Channel channel;
  private final int samples;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private SvgPlot(Run run, Channel channel, int stepsDone) {
    this.run = run;
    this.channel = channel;
    samples = stepsDone + (channel.isInput() ? 0 : 1);
  }

  /** Takes a label that is already escaped. */
  static String of(Run run, Channel channel, int stepsDone, String label) {
    SvgPlot plot = new SvgPlot(run, channel, stepsDone);
    plot.svg
        .append("<svg viewBox=\"0 0 520 184\" role=\"img\" aria-label=\"")
        .append(label)
        .append("\">");
    plot.findRange();
    plot.axes();
    plot.series();
    return plot.svg.append("</svg>").toString();
  }

  static String path(String style, CharSequence shape) {
    return "<path class=\"" + style + "\" d=\"" + shape + "\"/>";
  }

  private void findRange() {
    for (int k = 0; k < samples; k++) {
      include(
          run.value(channel, k),
          run.reference(channel, k),
          run.plan(channel, k),
          run.lower(channel, k),
          run.upper(channel, k));
    }
    include(channel.signal().min(), channel.signal().max());
    if (low > high) {
      include(0);
    }
    double margin =
        Math.max(0.06 * (high - low), 1e-6 * Math.max(Math.abs(high), channel.signal().scale()));
    low -= margin;
    high += margin;
  }

  /** Values near the largest number are left out, since their differences overflow. */
  private void include(double... values) {
    for (double value : values) {
      if (isDrawable(value)) {
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
  }

  private static boolean isDrawable(double value) {
    return Math.abs(value) < 1e300;
  }

  private void axes() {
    StringBuilder rules = new StringBuilder();
    for (double value : ticks(low, high)) {
      rules.append('M').append(LEFT).append(' ').append(y(value)).append('H').append(RIGHT);
      label(LEFT - 6, y(value) + 4, "end", value);
    }
    for (double time : ticks(0, run.layout().time(run.layout().steps()))) {
      double x = x(time / run.layout().sampleTime());
      rules.append('M').append(x).append(' ').append(TOP).append('V').append(BOTTOM);
      label(x, BOTTOM + 16, "middle", time);
    }
    svg.append(path("rule", rules));
  }

  private void label(double x, double y, String anchor, double value) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            x,
            y,
            anchor,
            NumberText.brief(value)));
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static double[] ticks(double from, double to) {
    double rough = (to - from) / TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.4 * power ? 2 : 1);
    return IntStream.rangeClosed(0, 2 * TICKS)
        .mapToDouble(i -> (Math.ceil(from / step) + i) * step)
        .filter(tick -> tick <= to + 1e-9 * step)
        .toArray();
  }

  private void series() {
    band("tube", k -> run.halfWidth(channel, k));
    band("deviation", k -> run.deviation(channel, k));
    for (double limit : new double[] {channel.signal().min(), channel.signal().max()}) {
      if (isDrawable(limit)) {
        svg.append(path("limit", "M" + LEFT + " " + y(limit) + "H" + RIGHT));
      }
    }
    line("reference", points(k -> run.reference(channel, k), true));
    line("plan", points(k -> run.plan(channel, k), channel.isInput()));
    line("actual", points(k -> run.value(channel, k), channel.isInput()));
  }

  private void band(String style, IntToDoubleFunction halfWidth) {
    List<String> outline =
        points(k -> run.plan(channel, k) - halfWidth.applyAsDouble(k), channel.isInput());
    Collections.reverse(outline);
    outline.addAll(
        points(k -> run.plan(channel, k) + halfWidth.applyAsDouble(k), channel.isInput()));
    line(style, outline);
  }

  private void line(String style, List<String> points) {
    if (!points.isEmpty()) {
      svg.append(path(style, "M" + String.join(" ", points)));
    }
  }

  /** Of the steps that share a column of pixels only the extremes are kept, so no peak is lost. */
  private List<String> points(IntToDoubleFunction value, boolean held) {
    List<String> points = new ArrayList<>();
    int stride = Math.max(1, 2 * run.layout().steps() / (RIGHT - LEFT));
    for (int start = 0; start < samples; start += stride) {
      int least = start;
      int most = start;
      for (int k = start + 1; k < Math.min(samples, start + stride); k++) {
        least = value.applyAsDouble(k) < value.applyAsDouble(least) ? k : least;
        most = value.applyAsDouble(k) > value.applyAsDouble(most) ? k : most;
      }
      for (int k :
          new TreeSet<>(
              List.of(
                  least,
                  most,
                  Math.min(samples, start + stride) == samples ? samples - 1 : least))) {
        if (isDrawable(value.applyAsDouble(k))) {
          points.add(x(k) + "," + y(value.applyAsDouble(k)));
          if (held && stride == 1 && k < run.layout().steps()) {
            points.add(x(k + 1) + "," + y(value.applyAsDouble(k)));
          }
        }
      }
    }
    return points;
  }

  private double x(double step) {
    return Math.round(10 * (LEFT + (RIGHT - LEFT) * step / run.layout().steps())) / 10.0;
  }

  private double y(double value) {
    return Math.round(10 * (BOTTOM - (BOTTOM - TOP) * (value - low) / (high - low))) / 10.0;
  }
}
