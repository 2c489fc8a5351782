package org.tubeworks.review.internal.rules;

import java.util.stream.Stream;
import org.tubeworks.study.Finding;

/** One question that the review asks of a valid study. */
interface Rule {
  Stream<Finding> check(Subject subject);
}
