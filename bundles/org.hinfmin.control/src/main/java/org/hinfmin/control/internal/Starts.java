package org.hinfmin.control.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;

/** The gains from which descents begin. */
record Starts(Problem problem, SplittableRandom random) {
  /** Random loop gains lie within this many decades of 1. */
  private static final double DECADES = 2;

  /** A change of this share of the gain is next to none. */
  private static final double FAINT = 1e-4;

  /** One new state in so many has an unstable pole. */
  private static final int UNSTABLE_ODDS = 3;

  /** A smaller shake, on each entry's scale, falls back into the same minimum. */
  private static final double GENTLEST = 0.3;

  /** And a larger one keeps nothing of it. */
  private static final double ROUGHEST = 6;

  /** The user's start, and else no feedback at all. */
  double[] given() {
    Structure structure = problem.structure();
    double[] gain = new double[structure.size()];
    DMatrixRMaj matrix = structure.matrix(gain);
    double frequency = problem.scales().typicalFrequency();
    DMatrixRMaj weak =
        Matrices.scaled(
            i -> Math.pow(10, -DECADES), problem.scales().effectiveGain(frequency), j -> 1);
    for (int state = 0; state < structure.order(); state++) {
      problem.scales().couple(matrix, state, frequency, weak, random);
    }
    Arrays.setAll(
        gain, i -> Double.isNaN(structure.start().data[i]) ? gain[i] : structure.start().data[i]);
    return structure.clamp(gain);
  }

  <T> T anyOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  double[] anywhere() {
    Structure structure = problem.structure();
    DMatrixRMaj gain =
        structure.matrix(
            problem
                .scales()
                .randomGain(random, Math.pow(10, random.nextDouble(-DECADES, DECADES))));
    if (structure.order() > 0) {
      reshapeLastState(gain, random.nextBoolean(), random.nextInt(UNSTABLE_ODDS) == 0);
    }
    return structure.clamp(gain.data);
  }

  /**
   * A gain of the order below with one more state. An idle state is a stationary point, since the
   * norm depends on the product of its input and output. So both begin at a fair size, as far as
   * the loop stays stable.
   */
  double[] grown(double[] smaller) {
    Structure structure = problem.structure();
    double frequency =
        problem.scales().randomFrequency(random) * Math.pow(10, random.nextDouble(-1, 1));
    DMatrixRMaj sizes = problem.scales().effectiveGain(frequency);
    DMatrixRMaj base = structure.matrix(structure.embed(smaller, 0));
    if (random.nextBoolean()) {
      Arrays.setAll(
          sizes.data,
          k -> Math.abs(base.get(k / sizes.numCols, k % sizes.numCols)) + FAINT * sizes.data[k]);
    }
    boolean lead = random.nextBoolean();
    boolean unstable = random.nextInt(UNSTABLE_ODDS) == 0;
    // Only a strong loop can hold an unstable pole, and weakening it would not help.
    double share = Math.pow(10, random.nextDouble(-1, 0.5) + (unstable ? 1 : 0));
    while (true) {
      double strength = share;
      DMatrixRMaj gain = base.copy();
      problem
          .scales()
          .couple(
              gain,
              structure.order() - 1,
              frequency,
              Matrices.scaled(i -> strength, sizes, j -> 1),
              random);
      reshapeLastState(gain, lead, unstable);
      double[] inside = structure.clamp(gain.data);
      if (unstable
          || share < FAINT
          || problem
              .close(inside)
              .filter(loop -> problem.critical(loop).excess() < 0)
              .isPresent()) {
        return inside;
      }
      share /= 2;
    }
  }

  /**
   * Turns a stable lag into one of the controllers that no descent could reach from it.
   *
   * @param lead whether the state is to add nothing at frequency 0
   */
  private void reshapeLastState(DMatrixRMaj gain, boolean lead, boolean unstable) {
    int row = gain.numRows - 1;
    int column = gain.numCols - 1;
    boolean discrete = problem.plant().isDiscrete();
    double stable = gain.get(row, column);
    double pole = !unstable ? stable : discrete ? 2 - stable : -stable;
    gain.set(row, column, pole);
    for (int i = 0; lead && i < problem.structure().controls(); i++) {
      for (int j = 0; j < problem.structure().measurements(); j++) {
        gain.add(i, j, gain.get(i, column) * gain.get(row, j) / (pole - (discrete ? 1 : 0)));
      }
    }
  }

  /**
   * A good gain, turned down. Descents often end in a valley that leads to infinite gains, where
   * one direction drowns all the others, though a lower minimum lies at moderate ones.
   */
  double[] tamed(double[] good) {
    Structure structure = problem.structure();
    double share =
        Math.pow(
            Math.max(problem.scales().sizeOf(good), Math.pow(10, DECADES / 2)),
            -random.nextDouble(0.3, 1));
    double root = Math.sqrt(share);
    DMatrixRMaj gain =
        Matrices.scaled(
            i -> i < structure.controls() ? root : 1,
            structure.matrix(good),
            j -> j < structure.measurements() ? root : 1);
    return jolted(gain.data, GENTLEST);
  }

  /** A gain near a good one, where a neighbouring minimum may lie. It need not be stable. */
  double[] shaken(double[] good) {
    return jolted(good, GENTLEST * Math.pow(ROUGHEST / GENTLEST, random.nextDouble()));
  }

  /** Moves each entry at random, by about this share of its scale. */
  private double[] jolted(double[] good, double share) {
    double[] steps = problem.scales().ofSteps(good);
    double[] gain = new double[good.length];
    Arrays.setAll(gain, i -> good[i] + share * steps[i] * random.nextGaussian());
    return problem.structure().clamp(gain);
  }
}
