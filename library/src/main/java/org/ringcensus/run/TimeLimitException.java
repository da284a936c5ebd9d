package org.ringcensus.run;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringcensus.LimitExceededException;

/** Work was stopped, since it had passed its runner's limit or could no longer end within it. */
public final class TimeLimitException extends LimitExceededException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Progress progress;

  TimeLimitException(String reason, @Nullable Progress progress) {
    super(progress == null ? reason : reason + ", in '" + progress.stage() + "'" + steps(progress));
    this.progress = progress;
  }

  /** Takes another's reason and progress, and adds some advice to its message. */
  public TimeLimitException(TimeLimitException stopped, String advice) {
    super(stopped.getMessage() + "; " + advice);
    progress = stopped.progress;
  }

  private static String steps(Progress at) {
    return at.total() < 2 ? "" : " with " + at.done() + " of " + at.total() + " steps done";
  }

  /** Returns how far the work had come, if it was in a stage. */
  public Optional<Progress> progress() {
    return Optional.ofNullable(progress);
  }
}
