"""The program under test, and its catalogues as a user's reader sees them."""

import contextlib
import os
from dataclasses import dataclass, field
from xml.etree import ElementTree

import pyarrow.parquet
from processes import LIGHT_JVM, ROOT, Processes

VERSION = ElementTree.parse(ROOT / "pom.xml").findtext("{*}properties/{*}revision")
JAR = ROOT / "driver/target/ringcensus.jar"
WORK = "_ringcensus_work"


@dataclass
class Program:
    """Runs the launcher. Without spark=True, the same pipeline runs on threads."""

    processes: Processes
    properties: dict = field(default_factory=dict)
    env: dict = field(default_factory=dict)

    def start(self, *arguments, spark=False, cwd=None):
        if not spark and arguments[:1] in [("rings",), ("near-rings",), ("find",), ("verify",)]:
            arguments = (arguments[0], "--threads=2", *arguments[1:])
        options = " ".join(f"-D{key}={value}" for key, value in self.properties.items())
        env = self.env | {"JAVA_OPTS": f"{LIGHT_JVM} -Xmx1g {options}"}
        return self.processes.start(ROOT / "scripts/ringcensus", *arguments, env=env, cwd=cwd)

    def run(self, *arguments, status=0, **options):
        return self.start(*arguments, **options).finish(status)


def names(folder):
    """Returns what a folder holds, which is nothing if it is missing."""
    with contextlib.suppress(FileNotFoundError):
        return set(os.listdir(folder))
    return set()


def rows(folder):
    """Returns every row under a table's or an order's folder, in the order of the ids."""
    return pyarrow.parquet.read_table(folder).sort_by("id").to_pylist()


def assert_same_catalogue(actual, expected):
    """The rows agree, and nothing is left but tables and manifests."""
    assert names(actual) == names(expected)
    assert names(actual / "manifests") == names(expected / "manifests")
    for table in names(expected) - {"manifests"}:
        assert rows(actual / table) == rows(expected / table)


def checkpoints(catalogue, slot, stage):
    """Returns the files of the finished tasks in one stage of an order such as rings-32."""
    folder = catalogue / WORK / slot / "checkpoints"
    return [folder / name for name in names(folder) if name.startswith(stage) and "." not in name]
