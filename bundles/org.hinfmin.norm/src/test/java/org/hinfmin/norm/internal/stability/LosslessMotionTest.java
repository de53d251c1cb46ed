package org.hinfmin.norm.internal.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hinfmin.norm.internal.SmallMatrices.chain;
import static org.hinfmin.norm.internal.SmallMatrices.sparse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LosslessMotionTest {
  private static final double[][] CHAIN = chain(1, 1, 1, 1, 1, 1);
  private static final double[][] NO_LOSS = new double[5][5];
  private static final LosslessMotion.Coupling ALWAYS = (row, column) -> true;

  private static List<Integer> moving(
      double[][] loss, double[][] dynamics, LosslessMotion.Coupling coupling, int... pinned) {
    var atRest = new BitSet();
    Arrays.stream(pinned).forEach(atRest::set);
    LosslessMotion motion =
        new LosslessMotion(atRest).spread(sparse(loss), sparse(dynamics), coupling);
    assertThat(atRest.stream().toArray()).as("the caller's set").isEqualTo(pinned);
    return IntStream.range(0, loss.length)
        .filter(
            i -> {
              double[][] alone = new double[loss.length][loss.length];
              alone[i][i] = 1;
              return !motion.escapes(sparse(alone));
            })
        .boxed()
        .toList();
  }

  @Test
  void restSpreadsFromAnEndThroughAWholeChain() {
    assertThat(moving(NO_LOSS, CHAIN, ALWAYS, 0)).isEmpty();
    assertThat(moving(NO_LOSS, CHAIN, ALWAYS, 4)).isEmpty();
  }

  @Test
  void aChainCanSwingAboutOneInnerMassButNotAboutTwo() {
    assertThat(moving(NO_LOSS, CHAIN, ALWAYS, 2)).containsExactly(0, 1, 3, 4);
    assertThat(moving(NO_LOSS, CHAIN, ALWAYS, 2, 3)).isEmpty();
  }

  @Test
  void aDamperPassesRestOn() {
    assertThat(moving(chain(0, 0, 0, 1, 0, 0), CHAIN, ALWAYS, 2)).isEmpty();
  }

  @Test
  void aCouplingThatMayVanishDoesNot() {
    assertThat(moving(NO_LOSS, CHAIN, (row, column) -> column != 3, 0)).containsExactly(3, 4);
  }
}
