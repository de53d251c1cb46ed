package org.hinfmin.solver.mumps.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import org.hinfmin.api.InputException;
import org.hinfmin.api.spi.SolverFailure;
import org.jspecify.annotations.Nullable;

/** The requests that worker.c takes, one at a time. Hold its monitor to use it. */
final class Worker {
  static final String MORE_MEMORY = "Give more ranks on more nodes, or --mumps-out-of-core.";

  /** As many as worker.c has room for. */
  static final int INSTANCES = 4096;

  private static final int REQUEST_WORDS = 11;
  private static final int REPLY_WORDS = 6;
  private static final int GIVEN_ORDER = 1;

  private enum Operation {
    ANALYZE,
    FACTOR,
    SOLVE,
    RELEASE
  }

  /** MUMPS's SYM, and the kind of its numbers. */
  record Kind(int symmetry, boolean complex) {
    static final int GENERAL = 0;
    static final int DEFINITE = 1;
    static final int SYMMETRIC = 2;
  }

  /**
   * MUMPS's INFOG.
   *
   * @param factorEntries in millions if it is negative
   * @param megabytes its estimate for the rank that needs most
   */
  record Reply(
      int error, int detail, int negativePivots, int factorEntries, int ordering, int megabytes) {
    /** Numerically or structurally, or for a definite instance, not definite. */
    boolean isSingular() {
      return error == -6 || error == -10 || error == -40;
    }
  }

  /** An analysis with the order that it has found, counted from 1. */
  record Analyzed(Reply reply, int[] order) {}

  private final Settings settings;
  private final Ranks ranks;

  Worker(Settings settings) {
    this.settings = settings;
    try {
      ranks = new Ranks(settings);
    } catch (IOException e) {
      throw new InputException(
          "cannot start MUMPS's ranks ("
              + e.getMessage()
              + "). Check that "
              + settings.launcher()
              + " is on the PATH, and that the temporary folder has a short name and may be written"
              + " to.",
          e);
    }
  }

  static ByteBuffer buffer(long bytes) {
    return ByteBuffer.allocate(Math.toIntExact(bytes)).order(ByteOrder.nativeOrder());
  }

  boolean isAlive() {
    return ranks.isAlive();
  }

  @SuppressWarnings("EnumOrdinal") // worker.c lists them in the same order.
  private void request(Operation operation, int instance, Kind kind, int... more) {
    ByteBuffer words = buffer(Integer.BYTES * REQUEST_WORDS);
    words
        .asIntBuffer()
        .put(new int[] {operation.ordinal(), instance, kind.complex ? 1 : 0, kind.symmetry})
        .put(more);
    ranks.write(words.putInt(Integer.BYTES * 8, settings.outOfCore() ? 1 : 0));
  }

  /** Long arrays go in pieces, since one buffer holds only 2 GB. */
  private void send(int count, int bytesEach, ObjIntConsumer<ByteBuffer> item) {
    int piece = 1 << 16;
    for (int from = 0; from < count; from += piece) {
      int end = Math.min(count, from + piece);
      ByteBuffer data = buffer((long) bytesEach * (end - from));
      for (int k = from; k < end; k++) {
        item.accept(data, k);
      }
      ranks.write(data);
    }
  }

  private void send(int[] indices) {
    send(indices.length, Integer.BYTES, (data, k) -> data.putInt(indices[k]));
  }

  private void send(
      int count, IntUnaryOperator place, double[] real, double @Nullable [] imaginary) {
    send(
        count,
        (imaginary == null ? 1 : 2) * Double.BYTES,
        (data, k) -> {
          data.putDouble(real[place.applyAsInt(k)]);
          if (imaginary != null) {
            data.putDouble(imaginary[place.applyAsInt(k)]);
          }
        });
  }

  private Reply reply() {
    ByteBuffer words = ranks.read(Integer.BYTES * REPLY_WORDS);
    var reply =
        new Reply(
            words.getInt(),
            words.getInt(),
            words.getInt(),
            words.getInt(),
            words.getInt(),
            words.getInt());
    if (reply.error < 0 && !reply.isSingular()) {
      ranks.close();
      throw new SolverFailure(explained(reply));
    }
    return reply;
  }

  private static String explained(Reply reply) {
    return switch (reply.error) {
      case -5, -7, -9, -13, -19 ->
          "A rank of MUMPS has run out of memory; it needs about "
              + reply.megabytes
              + " MB for one factorization. "
              + MORE_MEMORY;
      case -90 ->
          "MUMPS cannot keep its factors on the disk. Name a folder with room in MUMPS_OOC_TMPDIR.";
      default ->
          "MUMPS has failed with INFOG(1) = "
              + reply.error
              + " and INFOG(2) = "
              + reply.detail
              + ", which its manual explains. Try another --mumps-ordering, or the built-in"
              + " solver.";
    };
  }

  /**
   * Begins an instance. Rows are matched to columns unless an order is given or the pattern is
   * symmetric.
   */
  Analyzed analyze(int instance, Kind kind, Entries entries, Optional<int[]> order) {
    request(
        Operation.ANALYZE,
        instance,
        kind,
        entries.order(),
        entries.places().length,
        order.isPresent() ? GIVEN_ORDER : settings.orderingCode(),
        entries.needsMatching() ? 1 : 0);
    send(entries.rows());
    send(entries.columns());
    order.ifPresent(this::send);
    Reply reply = reply();
    int[] found = new int[reply.error < 0 ? 0 : entries.order()];
    ranks.read(Integer.BYTES * found.length).asIntBuffer().get(found);
    return new Analyzed(reply, found);
  }

  Reply factor(
      int instance, Kind kind, int[] places, double[] real, double @Nullable [] imaginary) {
    request(Operation.FACTOR, instance, kind);
    send(places.length, k -> places[k], real, imaginary);
    return reply();
  }

  void solve(
      int instance,
      Kind kind,
      double[][] real,
      double @Nullable [][] imaginary,
      boolean transposed) {
    request(Operation.SOLVE, instance, kind, 0, 0, 0, 0, 0, real.length, transposed ? 1 : 0);
    for (int j = 0; j < real.length; j++) {
      send(real[j].length, k -> k, real[j], imaginary == null ? null : imaginary[j]);
    }
    Reply unused = reply();
    for (int j = 0; j < real.length; j++) {
      ByteBuffer data = ranks.read((imaginary == null ? 1 : 2) * Double.BYTES * real[j].length);
      for (int k = 0; k < real[j].length; k++) {
        real[j][k] = data.getDouble();
        if (imaginary != null) {
          imaginary[j][k] = data.getDouble();
        }
      }
    }
  }

  void release(int instance, Kind kind) {
    request(Operation.RELEASE, instance, kind);
    Reply unused = reply();
  }

  /** Ends the ranks at once. Any thread may call it. */
  void kill() {
    ranks.close();
  }
}
