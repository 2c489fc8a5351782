package org.tubeworks.control.estimation;

import org.tubeworks.control.ControlException;
import org.tubeworks.control.ControlLaw;
import org.tubeworks.control.Plant;
import org.tubeworks.control.form.Form;

/** A {@link ControlLaw} whose guarantee rests on a filter that its design chose. */
public interface Filtered {
  Filter filter();

  /** The filter that must feed a law: its own, or else the one that heeds every sensor. */
  static Filter filterFor(ControlLaw law, Plant plant) throws ControlException {
    return law instanceof Filtered filtered ? filtered.filter() : new Filter(new Form(plant));
  }
}
