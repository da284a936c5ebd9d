"""Keeps Sage from taking the signals that the JVM needs.

Compiled Java raises SIGSEGV in its ordinary work, and the JVM handles it. Sage's package cysignals
sets a handler of its own when it is imported, and again before each cell of a notebook. The next
such signal then ends the process. A handler that was there first is safe, since the JVM passes on
to it each signal that is not Java's.
"""

import importlib
import importlib.util
import signal
import sys
import threading
from typing import Any


def let_sage_go_first() -> None:
    """Imports cysignals if it is installed, so that importing Sage later does no harm."""
    if threading.current_thread() is threading.main_thread() and importlib.util.find_spec(
        "cysignals"
    ):
        importlib.import_module("cysignals")


def leave_sage_only_ctrl_c() -> None:
    """Makes Sage's call before each cell set the handler of Ctrl-C, which is all that it is for."""
    if "cysignals" not in sys.modules:
        return
    import cysignals.signals
    from cysignals.pysignals import getossignal, setsignal

    in_c = getossignal(signal.SIGINT)

    # To let it set them all and then put Java's back would leave a moment with the wrong one.
    def init_cysignals() -> Any:
        return setsignal(signal.SIGINT, cysignals.signals.python_check_interrupt, in_c)

    cysignals.init_cysignals = cysignals.signals.init_cysignals = init_cysignals
