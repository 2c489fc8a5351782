package org.tubeworks.control;

/**
 * A controller that takes the place of another, whose id it has, under some settings. A {@link
 * Catalog} shows both as one controller, so neither needs to know the other.
 *
 * @since 1.2
 */
public interface ControllerVariant extends Controller {
  boolean isChosenBy(Settings settings);
}
