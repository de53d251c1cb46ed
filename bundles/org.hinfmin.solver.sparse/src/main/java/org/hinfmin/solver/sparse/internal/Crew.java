package org.hinfmin.solver.sparse.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The threads of one analysis or factorization: the caller, and others that start when there is
 * first something to share. Unlike a fork-join pool, it counts the caller against the limit and
 * costs a cold JVM next to nothing.
 */
final class Crew implements AutoCloseable {
  /** Work in parts that may run in any order, and that may share out work themselves. */
  abstract static class Job {
    private int parts;
    private int started;
    private int running;

    abstract void run(int part);
  }

  private final int threads;

  /** The unfinished jobs, oldest first. */
  private final List<Job> jobs = new ArrayList<>();

  private int hired = 1;
  private boolean closed;
  private @Nullable Throwable failure;

  Crew(int threads) {
    this.threads = Math.max(1, threads);
  }

  int threads() {
    return threads;
  }

  /** Runs all parts. After a failure in any job no further part starts, and this throws it. */
  void run(Job job, int parts) {
    if (threads == 1 || parts == 1) {
      for (int part = 0; part < parts; part++) {
        job.run(part);
      }
      return;
    }
    publish(job, parts);
    work(job);
    finish(job);
  }

  private synchronized void publish(Job job, int parts) {
    job.parts = parts;
    jobs.add(job);
    for (int wanted = parts - 1; wanted > 0 && hired < threads; wanted--, hired++) {
      var thread = new Thread(new Member(), "hinfmin-factor-" + hired);
      thread.setDaemon(true);
      thread.start();
    }
    notifyAll();
  }

  private synchronized void finish(Job job) {
    jobs.remove(job);
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Works until the given job is over or, without one, until the crew is closed. */
  private void work(@Nullable Job own) {
    while (true) {
      Job job;
      int part;
      synchronized (this) {
        job = await(own);
        if (job == null) {
          return;
        }
        part = job.started++;
        job.running++;
      }
      Throwable thrown = null;
      try {
        job.run(part);
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
      report(job, thrown);
    }
  }

  /** A thread that waits for its own job takes on no older one, which could keep it for long. */
  private synchronized @Nullable Job await(@Nullable Job own) {
    boolean interrupted = false;
    try {
      while (own == null ? !closed : own.running > 0 || hasPartsLeft(own)) {
        for (int i = own == null ? 0 : jobs.indexOf(own); i < jobs.size(); i++) {
          if (hasPartsLeft(jobs.get(i))) {
            return jobs.get(i);
          }
        }
        try {
          wait();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
      return null;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean hasPartsLeft(Job job) {
    return failure == null && job.started < job.parts;
  }

  private synchronized void report(Job job, @Nullable Throwable thrown) {
    failure = failure == null ? thrown : failure;
    if (--job.running == 0) {
      notifyAll();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
  }

  private final class Member implements Runnable {
    @Override
    public void run() {
      work(null);
    }
  }
}
