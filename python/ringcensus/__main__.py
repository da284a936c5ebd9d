"""The `ringcensus` command, which hands this process over to the launcher."""

import os
import signal
import sys

from ._runtime import launcher


def main() -> None:
    try:
        command = [*launcher(), *sys.argv[1:]]
        # Python ignores these two, and the launcher would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        os.execvp(command[0], command)
    except RuntimeError as error:
        print(f"ringcensus: {error}", file=sys.stderr)
    except OSError as error:
        print(f"ringcensus: the command needs Bash: {error.strerror}", file=sys.stderr)
    sys.exit(3)


if __name__ == "__main__":
    main()
