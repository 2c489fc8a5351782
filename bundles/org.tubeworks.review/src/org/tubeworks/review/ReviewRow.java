package org.tubeworks.review;

import java.util.List;
import org.tubeworks.review.infeasibility.Remedy;
import org.tubeworks.study.values.Finding;
import org.tubeworks.study.values.Severity;

/**
 * One line of a review's table: findings that say the same of different places.
 *
 * @param title a few plain words
 * @param findings at least one, all of one severity, the most telling first
 * @param remedies alternatives that were tried
 */
public record ReviewRow(String title, List<Finding> findings, List<Remedy> remedies) {
  public Severity severity() {
    return findings.get(0).severity();
  }

  /** Such as "room1.T max and 3 more". */
  public String place() {
    int more = findings.size() - 1;
    return findings.get(0).place() + (more == 0 ? "" : " and " + more + " more");
  }
}
