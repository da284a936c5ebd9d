package org.ringcensus.internal.cli;

import java.util.concurrent.locks.LockSupport;

/** Says something if Ctrl-C, or a signal, ends the JVM before this is closed. */
final class Interruption implements AutoCloseable {
  private final Thread hook;

  Interruption(Runnable lastWords) {
    hook = new Thread(lastWords, "interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The job has failed because Spark is stopping. That is no error to report.
      while (true) {
        LockSupport.park();
      }
    }
  }
}
