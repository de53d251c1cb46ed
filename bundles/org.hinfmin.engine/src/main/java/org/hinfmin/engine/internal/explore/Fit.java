package org.hinfmin.engine.internal.explore;

import org.hinfmin.api.Band;
import org.hinfmin.numerics.small.AffineModel;
import org.hinfmin.numerics.small.QuickResponse;

/**
 * A dense model with the band in which it has passed its tests, in continuous time.
 *
 * @param fastest a pole beyond this modulus is one at infinity
 * @param error the largest in the tests, or NaN at any other point than theirs
 */
record Fit(AffineModel model, boolean reduced, Band band, double fastest, double error, int tests) {
  QuickResponse at(double[] point) {
    return new QuickResponse(model, point, Math.sqrt(band.low() * band.high()));
  }

  Fit untested() {
    return new Fit(model, reduced, band, fastest, Double.NaN, 0);
  }
}
