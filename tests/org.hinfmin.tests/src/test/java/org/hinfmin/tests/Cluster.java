package org.hinfmin.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Slurm of one node, which listens on the loopback address alone. */
final class Cluster {
  static final int LARGEST_ARRAY = 3;

  /** Keeps Open MPI on this machine, and lets it run as root and with few cores. */
  static final Map<String, String> LOCAL_MPI =
      Map.of(
          "OMPI_ALLOW_RUN_AS_ROOT", "1",
          "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1",
          "OMPI_MCA_btl", "self,vader",
          "OMPI_MCA_pml", "ob1",
          "OMPI_MCA_oob_tcp_if_include", "lo",
          "OMPI_MCA_rmaps_base_oversubscribe", "1");

  private final Path settings;
  private final List<Process> daemons = new ArrayList<>();

  Cluster(Path folder) throws IOException {
    assumeTrue(
        Files.exists(Path.of("/usr/sbin/slurmctld")) && Files.exists(Path.of("/usr/sbin/slurmd")),
        "needs slurm-wlm");
    String host = InetAddress.getLocalHost().getHostName();
    assumeTrue(
        Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress),
        "Slurm listens on this machine's name, which is not a loopback address");
    settings =
        Files.writeString(
            folder.resolve("slurm.conf"),
            """
            ClusterName=test
            SlurmctldHost=%2$s(127.0.0.1)
            SlurmctldPort=%4$d
            SlurmdPort=%5$d
            SlurmUser=%3$s
            SlurmdUser=%3$s
            AuthType=auth/none
            CredType=cred/none
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SlurmdParameters=config_overrides
            SchedulerParameters=batch_sched_delay=0,sched_min_interval=0
            MaxArraySize=%6$d
            MailProg=/bin/true
            StateSaveLocation=%1$s
            SlurmdSpoolDir=%1$s
            SlurmctldPidFile=%1$s/slurmctld.pid
            SlurmdPidFile=%1$s/slurmd.pid
            NodeName=%2$s NodeAddr=127.0.0.1 CPUs=2 RealMemory=4000
            PartitionName=usual Nodes=ALL Default=YES
            PartitionName=closed Nodes=ALL State=DOWN
            """
                .formatted(
                    folder,
                    host.replaceFirst("\\..*", ""),
                    System.getProperty("user.name"),
                    freePort(),
                    freePort(),
                    LARGEST_ARRAY));
  }

  private static int freePort() throws IOException {
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  void start() throws Exception {
    for (String name : List.of("slurmctld", "slurmd")) {
      daemons.add(
          inside(new ProcessBuilder("/usr/sbin/" + name, "-D"))
              .redirectErrorStream(true)
              .redirectOutput(settings.resolveSibling(name + ".log").toFile())
              .start());
    }
    await("an idle node", () -> ask("sinfo", "--noheader", "--format=%t").strip().equals("idle"));
  }

  ProcessBuilder inside(ProcessBuilder builder) {
    builder.environment().putAll(LOCAL_MPI);
    builder.environment().put("SLURM_CONF", settings.toString());
    builder.environment().put("SLURM_MPI_TYPE", "pmix");
    return builder;
  }

  String ask(String... command) throws Exception {
    return Program.finish(inside(new ProcessBuilder(command)).start()).out();
  }

  void awaitEmptyQueue() throws Exception {
    await("an empty queue", () -> ask("squeue", "--noheader", "--all").isBlank());
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(1);
    while (!condition.call()) {
      assertThat(System.nanoTime()).as("waiting for " + what).isLessThan(deadline);
      Thread.sleep(50);
    }
  }

  void stop() throws Exception {
    try {
      ask("scancel", "--me");
      awaitEmptyQueue();
    } finally {
      for (ProcessHandle each :
          daemons.stream()
              .flatMap(daemon -> Stream.concat(daemon.descendants(), Stream.of(daemon.toHandle())))
              .toList()) {
        each.destroyForcibly();
      }
      daemons.forEach(daemon -> daemon.onExit().join());
    }
  }
}
