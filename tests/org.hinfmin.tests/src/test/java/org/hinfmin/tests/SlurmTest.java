package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies and ranks on a real Slurm. */
class SlurmTest {
  private static Cluster cluster;

  private Path folder;

  @BeforeAll
  static void start(@TempDir Path home) throws Exception {
    cluster = new Cluster(home);
    cluster.start();
  }

  @AfterAll
  static void stop() throws Exception {
    if (cluster != null) {
      cluster.stop();
    }
  }

  @BeforeEach
  void useAnAwkwardName(@TempDir Path parent) throws Exception {
    folder = Files.createDirectory(parent.resolve("Bob's 5%j \"$HOME\" `date`"));
  }

  private Program run(String... arguments) throws Exception {
    return Program.finish(cluster.inside(Program.builder(folder, arguments)).start());
  }

  private List<String> states() throws Exception {
    return BatchTest.states(run("batch", "study.yaml", "--status", "--json"));
  }

  @Test
  void aSweepInArraysEqualsTheLocalOneAfterATaskWasKilled() throws Exception {
    Systems.example("building", 40, folder);
    Files.writeString(folder.resolve("study.yaml"), BatchTest.SWEEP);
    Program submitted =
        run("batch", "study.yaml", "--slurm", "--sbatch=--hold", "--time=10", "--memory=1G");
    assertThat(submitted.err()).contains("Submitted 3 tasks", "Submitted 1 task ");
    assertThat(cluster.ask("squeue", "--noheader", "--array", "--format=%l %m").lines())
        .hasSize(4)
        .containsOnly("10:00 1G");
    assertThat(run("batch", "study.yaml", "--slurm").err()).doesNotContain("Submitted");

    List<String> jobs =
        cluster.ask("squeue", "--noheader", "--array", "--format=%i").lines().toList();
    cluster.ask("scontrol", "release", jobs.get(0));
    Cluster.await("a task's process", () -> task().findAny().isPresent());
    task().forEach(ProcessHandle::destroyForcibly);
    cluster.ask("scontrol", "release", String.join(",", jobs.subList(1, 4)));
    cluster.awaitEmptyQueue();
    assertThat(states()).filteredOn("done"::equals).hasSize(3);

    assertThat(run("batch", "study.yaml", "--slurm").err())
        .containsOnlyOnce("Submitted")
        .contains("1 task ");
    cluster.awaitEmptyQueue();
    BatchTest.assertEqualsTheWholeSweep(folder, run("batch", "study.yaml", "--merge", "--json"));
  }

  private Stream<ProcessHandle> task() {
    return ProcessHandle.allProcesses()
        .filter(
            each ->
                each.info()
                    .commandLine()
                    .filter(line -> line.contains(folder.resolve("study.yaml") + " --task"))
                    .isPresent());
  }

  @Test
  void cancellingEmptiesTheQueueAndARefusalIsQuoted() throws Exception {
    Systems.example("building", 40, folder);
    Files.writeString(folder.resolve("study.yaml"), BatchTest.SWEEP);
    Program refused = run("batch", "study.yaml", "--slurm", "--partition=none");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("invalid partition");

    run("batch", "study.yaml", "--slurm", "--partition=closed");
    assertThat(states()).containsOnly("queued");
    run("batch", "study.yaml", "--cancel");
    assertThat(states()).containsOnly("missing");
  }

  @Test
  void theWarningSignalLeavesACheckpointFromWhichTheStudyGoesOn() throws Exception {
    Systems.example("heat", 2500, folder);
    Files.writeString(
        folder.resolve("study.yaml"),
        "format: 1\nmodels: model.hinf\noptions: {algorithm: direct}\n");
    run("batch", "study.yaml", "--slurm");
    Cluster.await("a checkpoint", () -> checkpoints().findAny().isPresent());
    cluster.ask("scancel", "--batch", "--signal=USR1", "--me");
    cluster.awaitEmptyQueue();
    assertThat(run("batch", "study.yaml", "--status").out()).startsWith("stopped");
    assertThat(folder.resolve("study-results")).isDirectoryContaining("glob:**.hinfresult");

    assertThat(run("batch", "study.yaml").err()).contains("converged");
    assertThat(checkpoints()).isEmpty();
  }

  private Stream<File> checkpoints() {
    return Stream.of(folder.resolve("study-results/work").toFile().listFiles())
        .filter(file -> file.getName().endsWith(".checkpoint"));
  }

  @Test
  void srunStartsTheRanksOfATask() throws Exception {
    RanksTest.mumpsIsInstalled();
    Systems.example("heat", 900, folder);
    Files.writeString(
        folder.resolve("study.yaml"),
        "format: 1\n"
            + "models: model.hinf\n"
            + "options: {solver: mumps, mumps-ranks: 2, mumps-launcher: srun}\n");
    run("batch", "study.yaml", "--slurm");
    cluster.awaitEmptyQueue();
    Program merged = run("batch", "study.yaml", "--merge", "--json");

    assertThat(merged.status()).as(merged.out()).isZero();
    assertThat(BatchTest.results(merged).get(0).number("norm"))
        .isCloseTo(run("minimize", "model.hinf", "--json").number("norm"), withinPercentage(1e-6));
  }
}
