package org.hinfmin.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Phaser;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The timeout only keeps a deadlock from hanging the build. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
  private static <T> List<Supplier<T>> tasks(int count, IntFunction<T> task) {
    return IntStream.range(0, count).<Supplier<T>>mapToObj(i -> () -> task.apply(i)).toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "50, 0", "50, 1", "50, 4"})
  void resultsComeInTheOrderOfTheTasks(int count, int threads) {
    assertThat(Workers.run(tasks(count, i -> i), threads, 0))
        .isEqualTo(IntStream.range(0, count).boxed().toList());
  }

  @Test
  void theCallerCountsAmongTheThreads() {
    var together = new Phaser(3);
    List<Thread> threads =
        Workers.run(
            tasks(
                12,
                i -> {
                  together.arriveAndAwaitAdvance();
                  return Thread.currentThread();
                }),
            3,
            0);
    assertThat(Set.copyOf(threads)).hasSize(3).contains(Thread.currentThread());
  }

  @Test
  void tasksShareOutTheThreadsAndGiveThemBack() {
    assertThat(Workers.run(tasks(2, i -> Workers.available(6)), 6, 0)).containsExactly(3, 3);
    assertThat(Workers.available(6)).isEqualTo(6);
  }

  @Test
  void tasksThatFillTheHeapRunOneAtATimeWithAllThreads() {
    assertThat(
            Workers.run(tasks(2, i -> Workers.available(6)), 6, Runtime.getRuntime().maxMemory()))
        .containsExactly(6, 6);
  }

  @Test
  void aHelpersFailureReachesTheCallerAsItIs() {
    Thread caller = Thread.currentThread();
    var together = new Phaser(2);
    var failure = new OutOfMemoryError("in a helper");
    List<Supplier<Integer>> tasks =
        tasks(
            2,
            i -> {
              together.arriveAndAwaitAdvance();
              if (Thread.currentThread() != caller) {
                throw failure;
              }
              return i;
            });
    assertThatThrownBy(() -> Workers.run(tasks, 2, 0)).isSameAs(failure);
  }

  @Test
  void noTaskStartsAfterAFailure() {
    var started = new ArrayList<Integer>();
    List<Supplier<Integer>> tasks =
        tasks(
            5,
            i -> {
              started.add(i);
              return 1 / (i - 2);
            });
    assertThatThrownBy(() -> Workers.run(tasks, 1, 0)).isInstanceOf(ArithmeticException.class);
    assertThat(started).containsExactly(0, 1, 2);
  }
}
