"""Starts the JVM, and carries classes, values and exceptions across."""

import array
import functools
import gc
import os
import threading
from collections.abc import Callable
from typing import Any, NoReturn, ParamSpec, Self, TypeAlias, TypeVar

from . import _runtime, _signals
from ._errors import LimitError

Java: TypeAlias = Any
"""An object or a class of the JVM."""

P = ParamSpec("P")
T = TypeVar("T")

_READ_BY_THE_JVM = ("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
_starting = threading.Lock()
_owner: int | None = None


def start() -> None:
    """Starts the JVM, or joins one that the program has started, unless that is done."""
    global _owner
    if _owner == os.getpid():
        return
    if _owner is not None:
        raise RuntimeError("Java does not survive a fork; start processes with the spawn method")
    with _starting:
        if _owner is not None:
            return
        import jpype

        if jpype.isJVMStarted():
            home = str(jpype.JClass("java.lang.System").getProperty("java.home"))
            for entry in _runtime.jvm_settings(JAVA_HOME=home, JAVA_OPTS="").class_path:
                jpype.addClassPath(entry)
        else:
            _start_own(_runtime.jvm_settings())
        _signals.leave_sage_only_ctrl_c()
        os.register_at_fork(after_in_child=_forget_java)
        # Hadoop's log is kept off the terminal, unless the program has chosen where it goes.
        settings = jpype.JClass("java.lang.System").getProperties()
        settings.putIfAbsent("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider")
        settings.putIfAbsent("slf4j.internal.verbosity", "ERROR")
        _owner = os.getpid()


def _start_own(settings: _runtime.JvmSettings) -> None:
    import jpype

    _signals.let_sage_go_first()
    # The options hold what these say, and an agent must not be loaded twice.
    said = {name: os.environ.pop(name) for name in _READ_BY_THE_JVM if name in os.environ}
    try:
        jpype.startJVM(
            settings.library, *settings.options, classpath=settings.class_path, interrupt=True
        )
    finally:
        os.environ.update(said)
    # Python's exit waits for every Java thread but the daemons.
    if threading.current_thread() is not threading.main_thread():
        jpype.JClass("java.lang.Thread").detach()


def _forget_java() -> None:
    """Keeps JPype from calling Java unasked in a forked child, where it would wait for ever."""
    import jpype.config

    jpype.config.onexit = False
    gc.callbacks[:] = [
        each for each in gc.callbacks if getattr(each, "__module__", None) != "_jpype"
    ]


@functools.cache
def java(name: str) -> Java:
    """Returns a class of the JDK, or one of ours by its name below org.ringcensus."""
    start()
    import jpype

    return jpype.JClass(name if name.startswith("java.") else f"org.ringcensus.{name}")


def quick(function: Callable[P, T]) -> Callable[P, T]:
    """Marks a function that calls Java and returns at once. It raises Python's exceptions."""

    @functools.wraps(function)
    def translated(*args: P.args, **kwargs: P.kwargs) -> T:
        start()
        try:
            return function(*args, **kwargs)
        except java("java.lang.Throwable") as thrown:
            raise _exception(thrown) from None

    return translated


class Held:
    """An immutable object that holds one of Java's, and so belongs to this process."""

    __slots__ = ("_object",)

    @property
    def _java(self) -> Java:
        """The Java object. A forked child is refused here, before any call that could hang."""
        start()
        return self._object

    @_java.setter
    def _java(self, value: Java) -> None:
        self._object = value

    def __copy__(self) -> Self:
        return self

    def __deepcopy__(self, memo: object) -> Self:
        return self

    def __reduce__(self) -> NoReturn:
        kind = type(self).__name__
        raise TypeError(f"a {kind} lives in this process's JVM; pass its id or its text instead")


def require(value: object, kind: type) -> None:
    if not isinstance(value, kind):
        raise TypeError(f"expected a {kind.__name__}, not {type(value).__name__}")


def require_java(value: object, maker: str) -> None:
    """Tells one who calls a class itself which function makes its instances."""
    if not isinstance(value, java("java.lang.Object")):
        raise TypeError(f"call ringcensus.{maker} to make one")


def _exception(thrown: Java) -> Exception:
    if isinstance(thrown, java("java.io.UncheckedIOException")):
        thrown = thrown.getCause()
    message = str(thrown.getMessage())
    if isinstance(thrown, java("LimitExceededException")):
        return LimitError(message)
    if isinstance(thrown, java("InvalidInputException")):
        return ValueError(message)
    if isinstance(thrown, java("java.io.IOException")):
        return OSError(message)
    if isinstance(thrown, java("java.lang.OutOfMemoryError")):
        return MemoryError("Java is out of memory; set JAVA_OPTS=-Xmx8g, say, before it starts")
    return RuntimeError(str(thrown.stacktrace()))


# Both go through base 16, for which Python has no limit on the digits.
def integer(big: Java) -> int:
    return int(str(big.toString(16)), 16)


def big_integer(number: int) -> Java:
    return java("java.math.BigInteger")(f"{number:x}", 16)


def java_list(items: list[Java]) -> Java:
    return java("java.util.ArrayList")(items)


def matrix(rows: Java) -> list[list[int]]:
    return [[int(entry) for entry in row] for row in rows]


def plain(value: Java) -> Any:
    """Returns a value of the library's as Python's own, by its type: a text stays a text."""
    if value is None:
        return None
    if isinstance(value, java("java.lang.String")):
        return str(value)
    if isinstance(value, java("java.lang.Boolean")):
        return bool(value)
    if isinstance(value, java("java.math.BigInteger")):
        return integer(value)
    if isinstance(value, int):
        return int(value)
    if isinstance(value, java("java.util.Map")):
        return {str(key): plain(own) for key, own in value.items()}
    if value.getClass().getName() == "[I":
        return array.array("i", memoryview(value).tobytes()).tolist()
    return [plain(item) for item in value]
