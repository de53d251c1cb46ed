package org.hinfmin.engine.internal.gains;

import java.util.List;
import org.hinfmin.api.system.Parameter;
import org.hinfmin.numerics.search.UnitBox;

/**
 * A point of all parameters, and the box in which a search from it moves the tuned ones.
 *
 * @param ranges those of the box, which are finite even where the user's are not
 */
public record Start(double[] point, UnitBox box, List<Parameter> ranges) {
  /** A start in the user's own box. */
  public static Start of(List<Parameter> parameters, double[] point) {
    return new Start(point, new UnitBox(parameters, each -> !each.isUncertain()), parameters);
  }

  public double[] unit() {
    return box.toUnit(point);
  }

  public Start movedTo(double[] unit) {
    return new Start(box.toParameters(unit, point), box, ranges);
  }
}
