package org.hinfmin.solver.mumps.internal;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.SolverFailure;

/** The running ranks, and the socket to the first of them. If one dies, all are ended. */
final class Ranks implements AutoCloseable {
  /** A launcher may have to wait for its nodes. */
  private static final Duration START = Duration.ofMinutes(5);

  /** So long may the ranks take to end by themselves. */
  private static final int END_SECONDS = 3;

  private static final int POLL_MILLISECONDS = 200;
  private static final int QUOTED_LINES = 16;

  private final Settings settings;
  private final Path folder;
  private final Process launcher;
  private final SocketChannel channel;

  /** What the launcher and the ranks have printed, of which the first lines tell most. */
  private final CompletableFuture<String> output = new CompletableFuture<>();

  Ranks(Settings settings) throws IOException {
    this.settings = settings;
    List<String> command = command(settings);
    folder = Files.createTempDirectory("hinfmin-mumps");
    Path socket = folder.resolve("socket");
    try (var server =
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
            .bind(UnixDomainSocketAddress.of(socket))) {
      var builder =
          new ProcessBuilder(
              Stream.concat(command.stream(), Stream.of(socket.toString())).toList());
      prepare(builder.environment());
      launcher = builder.redirectErrorStream(true).start();
      launcher.getOutputStream().close();
      var listener = new Thread(this::listen, "hinfmin-mumps");
      listener.setDaemon(true);
      listener.start();
      channel = accept(server);
    } finally {
      Files.deleteIfExists(socket);
      Files.delete(folder);
    }
    CompletableFuture<Void> unused = launcher.onExit().thenRun(this::hangUp);
    ByteBuffer count = read(Integer.BYTES);
    if (count.getInt(0) != settings.ranks()) {
      close();
      throw new InputException(
          settings.launcher()
              + " started ranks that do not find each other. Use the launcher of the MPI that MUMPS"
              + " was built with; for srun, set SLURM_MPI_TYPE, as in SLURM_MPI_TYPE=pmix.");
    }
  }

  /**
   * In a session of their own, the ranks outlive a Ctrl-C for long enough to verify the best point.
   */
  private static List<String> command(Settings settings) {
    if (Stream.of("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS")
        .map(System::getenv)
        .anyMatch(size -> size != null && !size.equals("1"))) {
      throw new InputException(
          "HinfMin starts the ranks itself. Run it once, without mpirun or srun, and give"
              + " --mumps-ranks N.");
    }
    WorkerProgram.Built program = WorkerProgram.get();
    if (!program.parallel() && settings.ranks() > 1) {
      throw new InputException(
          "the installed MUMPS has no MPI, and so only one rank. On Debian or Ubuntu, install"
              + " libmumps-ptscotch-dev.");
    }
    var command = new ArrayList<String>();
    if (Files.isExecutable(Path.of("/usr/bin/setsid"))) {
      command.addAll(List.of("/usr/bin/setsid", "--wait"));
    }
    if (settings.launcher().equals("srun")) {
      command.addAll(List.of("srun", "--kill-on-bad-exit", "--ntasks=" + settings.ranks()));
    } else if (settings.ranks() > 1) {
      command.addAll(List.of("mpirun", "-np", String.valueOf(settings.ranks())));
    }
    command.add(program.file().toString());
    return command;
  }

  /** The user's own settings win. */
  private void prepare(Map<String, String> environment) {
    Stream.of("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "SCOTCH_PTHREAD_NUMBER")
        .forEach(
            name ->
                environment.putIfAbsent(
                    name,
                    name.startsWith("SCOTCH") ? "1" : String.valueOf(settings.threadsEach())));
    environment.put("MUMPS_OOC_TMPDIR", scratch().toString());
    environment.put("MUMPS_OOC_PREFIX", String.valueOf(folder.getFileName()));
    environment.putIfAbsent("OMPI_MCA_hwloc_base_binding_policy", "none");
    if (settings.ranks() == 1 && !settings.launcher().equals("srun")) {
      // One rank needs neither a daemon nor a network.
      environment.putIfAbsent("OMPI_MCA_ess_singleton_isolated", "1");
      environment.put("OMPI_MCA_btl", "self");
      environment.put("OMPI_MCA_pml", "ob1");
    }
  }

  private static Path scratch() {
    return Path.of(
        Objects.requireNonNullElse(
            System.getenv("MUMPS_OOC_TMPDIR"), System.getProperty("java.io.tmpdir")));
  }

  private SocketChannel accept(ServerSocketChannel server) throws IOException {
    long deadline = System.nanoTime() + START.toNanos();
    try (Selector selector = Selector.open()) {
      server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      while (launcher.isAlive() && System.nanoTime() < deadline) {
        if (selector.select(POLL_MILLISECONDS) > 0) {
          return server.accept();
        }
      }
    }
    String said = said();
    end();
    throw new InputException(
        "MUMPS's ranks did not start. Check that " + settings.launcher() + " runs here." + said);
  }

  ByteBuffer read(int bytes) {
    ByteBuffer data = Worker.buffer(bytes);
    try {
      while (data.hasRemaining()) {
        if (channel.read(data) < 0) {
          throw new EOFException();
        }
      }
      return data.flip();
    } catch (IOException e) {
      throw death();
    }
  }

  void write(ByteBuffer data) {
    try {
      for (data.rewind(); data.hasRemaining(); ) {
        channel.write(data);
      }
    } catch (IOException e) {
      throw death();
    }
  }

  boolean isAlive() {
    return channel.isOpen();
  }

  private SolverFailure death() {
    String said = said();
    close();
    return new SolverFailure(
        "A rank of MUMPS has died, perhaps for lack of memory. " + Worker.MORE_MEMORY + said);
  }

  private void listen() {
    var lines = new ArrayList<String>();
    try (BufferedReader in = launcher.inputReader(StandardCharsets.UTF_8)) {
      in.lines()
          .filter(line -> !line.matches("[-*\\s]*") && lines.size() < QUOTED_LINES)
          .forEach(line -> lines.add(line.strip()));
    } catch (IOException | UncheckedIOException e) {
      lines.add("...");
    }
    output.complete(String.join(" ", lines));
  }

  private String said() {
    String text = output.copy().completeOnTimeout("", END_SECONDS, TimeUnit.SECONDS).join();
    return text.isEmpty() ? "" : " The launcher said: " + text;
  }

  private void awaitLauncher() {
    launcher.onExit().completeOnTimeout(launcher, END_SECONDS, TimeUnit.SECONDS).join();
  }

  private void hangUp() {
    try {
      channel.close();
    } catch (IOException e) {
      launcher.destroy();
    }
  }

  @Override
  public void close() {
    hangUp();
    awaitLauncher();
    end();
  }

  /** A launcher that is asked to end takes its ranks along, also on other nodes. */
  private void end() {
    List<ProcessHandle> local = launcher.descendants().toList();
    launcher.destroy();
    awaitLauncher();
    local.forEach(ProcessHandle::destroyForcibly);
    launcher.destroyForcibly();
    String prefix = String.valueOf(folder.getFileName());
    Stream.ofNullable(scratch().toFile().listFiles((any, name) -> name.startsWith(prefix)))
        .flatMap(Arrays::stream)
        .forEach(File::delete);
  }
}
