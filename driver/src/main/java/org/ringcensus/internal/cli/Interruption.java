package org.ringcensus.internal.cli;

/** Says something if Ctrl-C, or a signal, ends the JVM before this is closed. */
final class Interruption implements AutoCloseable {
  private final Thread hook;

  Interruption(Runnable lastWords) {
    hook = new Thread(lastWords, "interruption");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** Returns whether the JVM is ending. A job then fails only because Spark is stopping. */
  static boolean isUnderWay() {
    try {
      return Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  @Override
  public void close() {
    if (!isUnderWay()) {
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }
}
