package org.tubeworks.review.internal.rules;

import java.util.stream.Stream;
import org.tubeworks.study.Finding;
import org.tubeworks.study.Severity;

/** The controller must find its first plan: the guarantee starts there. */
final class RefusalRule implements Rule {
  @Override
  public Stream<Finding> check(Subject subject) {
    return subject.diagnosis().stream()
        .map(
            found ->
                subject.finding(
                    Severity.ERROR, found.causes().get(0).place(), found.reason(), found.advice()));
  }
}
