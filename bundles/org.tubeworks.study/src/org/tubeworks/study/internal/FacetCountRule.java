package org.tubeworks.study.internal;

import static org.tubeworks.model.StudyPackage.Literals.ZONOTOPE_SET__GENERATORS;

import org.tubeworks.math.vectors.Facets;
import org.tubeworks.model.ZonotopeSet;

/** Limits are kept facet by facet, and a zonotope's facets grow combinatorially. */
final class FacetCountRule implements Rule {
  @Override
  public void check(Inspection inspection) {
    for (ZonotopeSet set : inspection.all(ZonotopeSet.class)) {
      if (!inspection
          .matrix(set, ZONOTOPE_SET__GENERATORS)
          .map(generators -> Facets.listable(generators.toRows()))
          .orElse(true)) {
        inspection.error(
            set,
            ZONOTOPE_SET__GENERATORS,
            "The set has more than " + Facets.LIMIT + " pairs of facets.",
            "Use fewer generators, or min and max on the signals.");
      }
    }
  }
}
