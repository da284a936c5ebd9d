"""Asks the launcher where Java and the jars are, and for Java's options. It alone knows them."""

import os
import re
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

from ._errors import JavaNotFoundError

_INSTALLED = Path(__file__).resolve().parent / "runtime"
_CLONE = _INSTALLED.parent.parent.parent
_NO_JAVA = 127


@dataclass(frozen=True)
class JvmSettings:
    library: str
    class_path: list[str]
    options: list[str]


def version() -> str:
    if _INSTALLED.is_dir():
        return (_INSTALLED / "version").read_text()
    return str(re.findall(r"<revision>(.+)</revision>", (_CLONE / "pom.xml").read_text())[0])


def launcher() -> list[str]:
    """Returns the command that runs the launcher. In a clone, that builds the jars."""
    if sys.platform == "win32":
        raise RuntimeError("this package does not run on Windows itself; install it in WSL")
    script = _INSTALLED / "bin/ringcensus" if _INSTALLED.is_dir() else _CLONE / "scripts/ringcensus"
    return ["bash", str(script)]


def jvm_settings(**variables: str) -> JvmSettings:
    """Returns the command's settings, which a JVM in another process has just tried."""
    try:
        tried = subprocess.run(
            [*launcher(), "--embedded-jvm"],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            env=os.environ | variables,
        )
    except FileNotFoundError:
        raise RuntimeError("ringcensus needs Bash, and there is none on the PATH") from None
    said = os.fsdecode(tried.stdout)
    if tried.returncode == _NO_JAVA:
        raise JavaNotFoundError(said.strip())
    if not said:
        raise RuntimeError("ringcensus could not start; its launcher has printed why")
    if tried.returncode != 0 or "\0" not in said:
        raise RuntimeError(
            f"Java could not start; check JAVA_OPTS, as in JAVA_OPTS=-Xmx8g\n{said.strip()}"
        )
    _, library, class_path, *options, _ = said.split("\0")
    if not os.path.isfile(library):
        raise JavaNotFoundError(f"there is no {library}; set JAVA_HOME to a JDK 17, 21 or 25")
    return JvmSettings(library, class_path.split(os.pathsep), options)
