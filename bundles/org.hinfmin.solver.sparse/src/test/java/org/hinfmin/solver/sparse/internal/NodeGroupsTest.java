package org.hinfmin.solver.sparse.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NodeGroupsTest {
  private static final int SIDE = 7;
  private static final int NODES = SIDE * SIDE * SIDE;

  /** A cube of bricks. With cancelling, half the entries between different directions are gone. */
  private static Specimen solid(IntUnaryOperator unknowns, boolean cancelling, int further) {
    int[] first = new int[NODES + 1];
    for (int node = 0; node < NODES; node++) {
      first[node + 1] = first[node] + unknowns.applyAsInt(node);
    }
    var random = new Random(1);
    var solid = new Specimen(first[NODES] + further);
    for (int a = 0; a < NODES; a++) {
      for (int b = 0; b <= a; b++) {
        for (int i = first[a]; i < first[a + 1] && shareABrick(a, b); i++) {
          for (int j = first[b]; j < Math.min(i + 1, first[b + 1]); j++) {
            if (i - first[a] == j - first[b] || !cancelling || random.nextBoolean()) {
              solid.setBoth(i, j, i == j ? 50 : random.nextGaussian(), random.nextGaussian());
            }
          }
        }
      }
    }
    return solid;
  }

  private static boolean shareABrick(int a, int b) {
    return Math.abs(a % SIDE - b % SIDE) <= 1
        && Math.abs(a / SIDE % SIDE - b / SIDE % SIDE) <= 1
        && Math.abs(a / SIDE / SIDE - b / SIDE / SIDE) <= 1;
  }

  private static int[] weights(Specimen matrix) {
    Graph graph = Graph.of(matrix.pattern(), Permutations.identity(matrix.size));
    return NodeGroups.of(graph, new boolean[matrix.size]).weight();
  }

  @Test
  void nodesAreFoundThoughSupportsHaveTakenSomeOfTheirUnknowns() throws Exception {
    IntUnaryOperator unknowns = node -> node % 11 == 0 ? 2 : 3;
    Specimen solid = solid(unknowns, false, 0);
    assertThat(weights(solid))
        .containsExactly(Arrays.stream(Permutations.identity(NODES)).map(unknowns).toArray());
    assertThat(solid.worstError()).isLessThan(1e-13);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void nodesAreFoundThoughEntriesHaveCancelled(int unknowns) throws Exception {
    Specimen solid = solid(node -> unknowns, true, 0);
    assertThat(weights(solid)).hasSize(NODES).containsOnly(unknowns);
    assertThat(solid.worstError()).isLessThan(1e-13);
  }

  @Test
  void runsThatStraddleTwoNodesAreNotJoined() {
    assertThat(weights(solid(node -> node == 0 ? 2 : 3, true, 0))).containsOnly(1);
  }

  @Test
  void directionsThatDoNotActOnEachOtherStayApart() {
    var mass = new Specimen(3 * NODES);
    for (int i = 0; i < mass.size; i++) {
      for (int j = i % 3; j <= i; j += 3) {
        if (shareABrick(i / 3, j / 3)) {
          mass.setBoth(i, j, 1, 0);
        }
      }
    }
    assertThat(weights(mass)).containsOnly(1);
  }

  @Test
  void aGroupMayHoldARowThatGoesLastAndOneThatIsLoose() throws Exception {
    Specimen solid = solid(node -> 3, true, 2);
    int dense = solid.size - 2;
    for (int i = 0; i < dense; i++) {
      solid.setBoth(i, dense, 1, 0);
    }
    assertThat(solid.set(dense + 1, dense + 1, 1, 0).worstError()).isLessThan(1e-12);
  }
}
