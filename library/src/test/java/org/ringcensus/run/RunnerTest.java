package org.ringcensus.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.ringcensus.InvalidInputException;
import org.ringcensus.threads.internal.Interrupts;

/** The clock moves only when a test moves it. */
class RunnerTest {
  private final AtomicLong clock = new AtomicLong();
  private final List<Progress> heard = new CopyOnWriteArrayList<>();
  private final Runner unlimited = Runner.onThreads(1).timedBy(clock::get).reportingTo(heard::add);
  private final Runner hour = unlimited.within(Duration.ofHours(1));

  private void pass(long seconds) {
    clock.addAndGet(Duration.ofSeconds(seconds).toNanos());
  }

  private static boolean waitForAnInterrupt() {
    try {
      new CountDownLatch(1).await();
      return false;
    } catch (InterruptedException e) {
      throw new CancellationException();
    }
  }

  /** Returns how many steps were done, of so many seconds each. */
  private int steps(int count, IntToDoubleFunction seconds) {
    return hour.call(
        run -> {
          run.begin("stepping", count, 1);
          for (int step = 0; step < count; step++) {
            Interrupts.check();
            pass((long) seconds.applyAsDouble(step));
            run.advance();
          }
          return count;
        });
  }

  @Test
  void aRunnerIsAValueAndEachCallHasTheWholeLimit() {
    assertEquals(Optional.empty(), unlimited.limit());
    assertEquals(Optional.of(Duration.ofHours(1)), hour.savingIn("shards").limit());
    assertEquals(Optional.empty(), hour.checkpointFolder());
    assertEquals(3, steps(3, step -> 1000));
    assertEquals(3, steps(3, step -> 1000));
    assertThrows(InvalidInputException.class, () -> Runner.onThreads(0));
    assertThrows(InvalidInputException.class, () -> hour.within(Duration.ZERO));
  }

  @Test
  void whatTheWorkThrowsReachesTheCallerAsItself() {
    IOException full = new IOException("full");
    assertSame(
        full,
        assertThrows(
            IOException.class,
            () ->
                hour.call(
                    run -> {
                      throw full;
                    })));
  }

  @Test
  void theLimitBindsInTheMiddleOfAStep() {
    TimeLimitException stop =
        assertThrows(
            TimeLimitException.class,
            () ->
                hour.call(
                    run -> {
                      run.begin("waiting", 5, 1);
                      run.advance();
                      pass(3601);
                      return waitForAnInterrupt();
                    }));
    assertEquals(
        "stopped at the time limit, in 'waiting' with 1 of 5 steps done", stop.getMessage());
  }

  @Test
  void aPaceThatCannotMeetTheLimitStopsTheRunEarly() {
    TimeLimitException stop = assertThrows(TimeLimitException.class, () -> steps(1000, step -> 10));
    assertTrue(stop.progress().orElseThrow().elapsed().toMinutes() < 5, stop::toString);
  }

  /** After 5 steps the mean pace foretells 33 hours, and the whole takes 57 minutes. */
  @Test
  void aFewLongStepsAtTheStartStopNothing() {
    assertEquals(400, steps(400, step -> step < 5 ? 300 : step < 390 ? 5 : 0));
  }

  @Test
  void theTimeLeftGrowsWhileAStepLastsAndIsThenUnknown() throws InterruptedException {
    unlimited.call(
        run -> {
          run.begin("lopsided", 3, 1);
          pass(10);
          run.advance();
          assertEquals(Optional.of(Duration.ofSeconds(20)), heardAt(10).left());
          pass(5);
          assertEquals(Optional.of(Duration.ofSeconds(30)), heardAt(15).left());
          pass(60);
          assertEquals(Optional.empty(), heardAt(75).left());
          return true;
        });
  }

  private Progress heardAt(long seconds) throws InterruptedException {
    while (heard.get(heard.size() - 1).elapsed().toSeconds() != seconds) {
      Thread.sleep(1);
    }
    return heard.get(heard.size() - 1);
  }

  @Test
  void aConditionOrAnInterruptCancels() {
    assertThrows(
        CancellationException.class,
        () -> unlimited.cancelledWhen(() -> true).call(run -> waitForAnInterrupt()));
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, () -> unlimited.call(run -> waitForAnInterrupt()));
    assertTrue(Thread.interrupted());
  }

  @Test
  void anAttemptThatIsGivenUpLeavesTheRunAlive() {
    Supplier<Boolean> hard =
        () -> {
          pass(11);
          return waitForAnInterrupt();
        };
    assertEquals(
        List.of(Optional.empty(), Optional.of(7)),
        hour.call(run -> List.of(run.attempt(10, hard), run.attempt(10, () -> 7))));
  }
}
