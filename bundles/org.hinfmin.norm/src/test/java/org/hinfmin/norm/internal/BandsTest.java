package org.hinfmin.norm.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hinfmin.api.Band;
import org.junit.jupiter.api.Test;

class BandsTest {
  @Test
  void overlappingTouchingAndNestedBandsMerge() {
    List<Band> bands =
        List.of(
            new Band(8, Double.POSITIVE_INFINITY),
            new Band(1, 2),
            new Band(0, 4),
            new Band(9, 10),
            new Band(5, 6),
            new Band(3, 5),
            new Band(7, 7));
    assertThat(Bands.union(bands))
        .containsExactly(new Band(0, 6), new Band(7, 7), new Band(8, Double.POSITIVE_INFINITY));
  }

  @Test
  void theUnionOfNoneIsEmpty() {
    assertThat(Bands.union(List.of())).isEmpty();
  }
}
