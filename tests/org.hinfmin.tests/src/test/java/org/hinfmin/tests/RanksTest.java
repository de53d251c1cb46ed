package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole runs on MUMPS's ranks. */
class RanksTest {
  @TempDir Path folder;

  @BeforeAll
  static void mumpsIsInstalled() {
    assumeTrue(
        Stream.of("/usr/include/zmumps_c.h", "/usr/bin/mpicc", "/usr/bin/gcc")
            .map(Path::of)
            .allMatch(Files::exists),
        "needs gcc and libmumps-ptscotch-dev or libmumps-dev");
  }

  private ProcessBuilder minimize(String... options) {
    ProcessBuilder builder =
        Program.builder(folder, "minimize", "model.hinf", "--json", "--solver=mumps");
    builder.command().addAll(List.of(options));
    builder.environment().putAll(Cluster.LOCAL_MPI);
    builder.environment().put("MUMPS_OOC_TMPDIR", folder.toString());
    return builder;
  }

  private static List<ProcessHandle> ranks(Process run) {
    return run.descendants()
        .filter(each -> each.info().command().orElse("").contains("hinfmin-mumps"))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"building, 600, --mumps-ranks=2", "shaft, 600, --mumps-out-of-core"})
  void theNormIsThatOfTheBuiltInSolver(String example, int order, String option) throws Exception {
    double expected = Systems.minimize(Systems.example(example, order, folder)).norm();
    Program run = Program.finish(minimize(option).start());

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.number("norm")).isCloseTo(expected, withinPercentage(1e-4));
    Cluster.await(
        "the factors to go",
        () -> folder.toFile().list((any, name) -> name.startsWith("hinfmin-mumps")).length == 0);
  }

  @Test
  void aDeadRankLeavesTheBestPointAndNoProcess() throws Exception {
    double least = Systems.minimize(Systems.example("heat", 2500, folder)).norm();
    Process process =
        minimize("--mumps-ranks=2", "--algorithm=direct", "--checkpoint=run.checkpoint").start();
    Cluster.await(
        "some work", () -> folder.resolve("run.checkpoint").toFile().length() > 3_000_000);
    List<ProcessHandle> all = process.descendants().toList();
    assertThat(ranks(process)).hasSize(2);
    ranks(process).get(1).destroyForcibly();
    Program run = Program.finish(process);

    assertThat(run.status()).isNotZero();
    assertThat(run.json()).containsEntry("status", "solver-failed");
    assertThat(run.err()).contains("A rank of MUMPS has died");
    assertThat(run.number("norm")).isBetween(least * (1 - 1e-6), 10 * least);
    Cluster.await(
        "the ranks to end",
        () -> all.stream().noneMatch(each -> each.info().command().isPresent()));
  }

  @Test
  void theRanksEndWithARunThatIsKilled() throws Exception {
    Systems.example("heat", 2500, folder);
    Process process =
        minimize("--mumps-ranks=2", "--algorithm=direct", "--checkpoint=run.checkpoint").start();
    Cluster.await("some work", () -> folder.resolve("run.checkpoint").toFile().length() > 100_000);
    List<ProcessHandle> ranks = ranks(process);
    process.destroyForcibly();

    assertThat(ranks).hasSize(2);
    Cluster.await(
        "the ranks to end",
        () -> ranks.stream().noneMatch(each -> each.info().command().isPresent()));
  }

  @Test
  void withoutMumpsTheMessageSaysWhatToInstall() throws Exception {
    Systems.example("heat", 900, folder);
    ProcessBuilder builder = minimize();
    builder.environment().put("HINFMIN_MUMPS_FLAGS", "-lno_such_mumps");
    Program run = Program.finish(builder.start());

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("apt-get install gcc libmumps");
  }
}
