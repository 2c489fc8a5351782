package org.tubeworks.simulation;

/** The one writer of a run. What it records becomes visible when a summary is published. */
public final class Recorder {
  private final Run run;

  public Recorder(Layout layout, Origin origin) {
    run = new Run(layout, origin);
  }

  public Run run() {
    return run;
  }

  public void value(Channel channel, int step, double value) {
    run.values[channel.index()][step] = value;
  }

  public void plan(Channel channel, int step, double value) {
    run.plans[channel.index()][step] = value;
  }

  /** Takes null for a step without tubes. */
  public void tubes(int step, Tubes tubes) {
    run.tubes[step] = tubes;
  }

  public void effort(int step, Effort effort) {
    run.efforts[step] = effort;
  }

  public void publish(Summary summary) {
    run.summary = summary;
  }
}
