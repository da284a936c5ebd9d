"""The package in a process of its own: starting Java, Ctrl-C, forks, and other users of the JVM."""

import re
import signal
import sys
import textwrap
import tomllib
from importlib import metadata

import pytest
from packaging.requirements import Requirement
from processes import ROOT


@pytest.fixture
def python(processes, built):
    def start(code, **env):
        script = "import ringcensus as rc\n" + textwrap.dedent(code)
        own = {"PYTHONPATH": str(ROOT / "python"), "SPARK_LOCAL_IP": "127.0.0.1"}
        return processes.start(sys.executable, "-u", "-c", script, env=own | env)

    return start


def test_importing_starts_nothing(python):
    done = python("import sys; print({'jpype', 'pandas'} & set(sys.modules))").finish()
    assert done.out == "set()\n"


def test_a_session_is_silent_and_stays_off_hadoops_default_file_system(python, tmp_path):
    cluster = tmp_path / "cluster"
    cluster.mkdir()
    settings = {
        "fs.defaultFS": "viewfs://cluster/",
        "fs.viewfs.mounttable.cluster.linkFallback": cluster.as_uri(),
    }
    properties = "".join(
        f"<property><name>{name}</name><value>{value}</value></property>"
        for name, value in settings.items()
    )
    (tmp_path / "core-site.xml").write_text(f"<configuration>{properties}</configuration>")
    code = """
        import os
        print(len(rc.rings(8)), len(rc.near_rings(2)), len(rc.find('field')))
        rc.write_rings(4, "cat")
        print(os.listdir("cat/rings"), len(rc.read_catalogue("cat")))
    """
    done = python(code, HADOOP_CONF_DIR=str(tmp_path)).finish()
    assert (done.out, done.err) == ("52 3 1\n['ring_order=4'] 11\n", "")
    assert list(cluster.iterdir()) == []


def test_java_opts_are_those_of_the_java_command(python, tmp_path):
    (tmp_path / "options").write_text('-XX:+UseSerialGC "-Dfrom.file=a b"')
    code = """
        import os, jpype
        good = os.environ["JAVA_OPTS"]
        for bad in "-Xmx8", "--no-such-option":
            os.environ["JAVA_OPTS"] = bad
            try:
                rc.ring("Z/4")
            except RuntimeError as error:
                print("check JAVA_OPTS" in str(error), str(error).splitlines()[1:] != [])
        os.environ["JAVA_OPTS"] = good
        print(rc.ring("Z/4").order, "JAVA_TOOL_OPTIONS" in os.environ)
        names = "from.file", "from.launcher", "from.tool"
        print(*map(jpype.JClass("java.lang.System").getProperty, names))
    """
    done = python(
        code,
        JAVA_OPTS=f"-server --add-opens java.base/java.text=ALL-UNNAMED @{tmp_path / 'options'}",
        JDK_JAVA_OPTIONS="-Dfrom.launcher=c",
        JAVA_TOOL_OPTIONS="-Dfrom.tool=d",
    ).finish()
    assert done.out == "True True\nTrue True\n4 True\na b c d\n"


def test_windows_is_sent_to_wsl(python):
    code = """
        import signal, sys, jpype
        from ringcensus.__main__ import main
        sys.platform = "win32"
        del signal.SIGPIPE, signal.SIGXFSZ
        try:
            rc.ring("Z/4")
        except RuntimeError as error:
            print(error)
        main()
    """
    done = python(code).finish(status=3)
    assert "WSL" in done.out and done.err == f"ringcensus: {done.out}"


def test_pip_takes_no_jpype_that_crashes_under_pytest():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    (jpype,) = (Requirement(each) for each in project["dependencies"] if "JPype" in each)
    assert "1.7.1" not in jpype.specifier and metadata.version("JPype1") in jpype.specifier


@pytest.mark.slow
@pytest.mark.parametrize("attempt", range(5))
def test_a_users_pytest_ends_well(attempt, processes, built):
    test = "import ringcensus as rc\ndef test(): assert rc.count_rings(16) == 390\n"
    (processes.folder / "test_mine.py").write_text(test)
    processes.run(sys.executable, "-m", "pytest", env={"PYTHONPATH": str(ROOT / "python")})


@pytest.mark.parametrize("java", ["missing", "1.8.0_402", "11.0.2", "broken"])
def test_an_unfit_java_gets_one_line(java, python, tmp_path):
    if java != "missing":
        (tmp_path / "bin").mkdir()
        banner = "" if java == "broken" else f'openjdk version "{java}"'
        (tmp_path / "bin/java").write_text(f"#!/bin/sh\necho '{banner}' >&2\n")
        (tmp_path / "bin/java").chmod(0o755)
    code = """
        try:
            rc.ring("Z/4")
        except rc.JavaNotFoundError as error:
            print(error)
    """
    (line,) = python(code, JAVA_HOME=str(tmp_path)).finish().out.splitlines()
    assert "install a JDK 17, 21 or 25" in line
    assert {"missing": "no bin/java", "broken": "does not run"}.get(java, java) in line


LONG_CALLS = [
    "rc.count_rings(128)",
    "rc.count_rings(64, method='extension')",
    "rc.count_near_rings(47, method='search', max_hours=1e6)",
    "rc.find('units = 1000')",
    "rc.module('R^5', over=rc.ring('GF(2)[S5]')).decompose()",
]


@pytest.mark.parametrize("call", LONG_CALLS)
def test_ctrl_c_stops_the_work_and_leaves_the_session(call, python):
    process = python(f"""
        import threading, time
        rc.ring("Z/4")
        threading.Timer(1.5, print, ["working"]).start()
        try:
            while True:
                {call}
        except KeyboardInterrupt:
            # A stopped JVM soon uses no processor. Work that went on would time the test out.
            while True:
                before = time.process_time()
                time.sleep(0.3)
                if time.process_time() - before < 0.03:
                    break
            print("idle", rc.count_rings(8), rc.ring("Z/4").id)
    """)
    process.until(lambda: "working" in process.out.read_text())
    process.signal(signal.SIGINT)
    assert process.finish(timeout=20).out == "working\nidle 52 R4_4_1\n"


def test_threads_may_make_the_first_call_together(python):
    code = """
        from concurrent.futures import ThreadPoolExecutor
        with ThreadPoolExecutor(4) as pool:
            print(list(pool.map(rc.count_rings, [4, 8, 9, 16])))
    """
    assert python(code).finish().out == "[11, 52, 11, 390]\n"


def test_a_forked_child_is_told_to_spawn(python):
    code = """
        import gc, os, signal, sys
        R, N = rc.ring("GF(2)[S3]"), rc.near_ring("Z/4")
        x, I, M, L = R.one, R.radical(), rc.module("R", over=R), R.ideals()
        calls = '''rc.ring("Z/4"); list(R); R.order; R.basis; R.zero; R.is_commutative()
            repr(x); -x; x == x; hash(x); bool(x); x.coefficients
            I.order; I.basis; M.action; len(L); -N(1)'''
        if os.fork() == 0:
            signal.alarm(300)
            for call in calls.replace("\\n", ";").split(";"):
                try:
                    print(call, eval(call.strip()))
                except RuntimeError as error:
                    print("spawn" in str(error))
            # JPype would ask Java to collect as Python's memory grows, and to stop at the end.
            ballast = [(b"x" * 2**25, gc.collect()) for _ in range(8)]
            sys.exit(0)
        print(os.wait()[1])
    """
    assert python(code).finish().out == "True\n" * 17 + "0\n"


def test_it_joins_a_jvm_that_the_program_started(python):
    code = """
        import jpype
        jpype.startJVM()
        print(rc.ring("Z/4").id, len(rc.rings(8)))
    """
    assert python(code).finish().out == "R4_4_1 52\n"


def test_it_works_beside_pyspark_and_in_its_workers(python):
    code = """
        import os
        from pyspark.sql import SparkSession
        rc.write_rings(8, "before")
        builder = SparkSession.builder.master("local[1]").config("spark.ui.enabled", False)
        spark = builder.config("spark.driver.bindAddress", "127.0.0.1").getOrCreate()
        rc.write_rings(9, "after")
        print([spark.read.parquet(f"{name}/rings").count() for name in ("before", "after")])
        rc.write_rings([2, 16], "catalogue")
        with open("catalogue/rings/ring_order=16/._part-0.parquet", "w") as litter:
            litter.write("AppleDouble")
        print({row.ring_order for row in eval(os.environ["LINE"]).collect()})
        print(spark.sparkContext.parallelize(["Z/4"], 1).map(lambda t: rc.ring(t).id).collect())
        spark.stop()
        print(len(rc.find("field")))
    """
    (line,) = re.findall(r"^spark\.read.*", (ROOT / "docs/reading.md").read_text(), re.MULTILINE)
    done = python(code, PYSPARK_PYTHON=sys.executable, LINE=line).finish()
    assert done.out == "[52, 11]\n{16}\n['R4_4_1']\n1\n"
