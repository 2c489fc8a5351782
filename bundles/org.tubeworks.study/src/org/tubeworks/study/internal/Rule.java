package org.tubeworks.study.internal;

/** One kind of mistake that a study can hold. */
interface Rule {
  void check(Inspection inspection);
}
