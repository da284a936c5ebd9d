"""What scripts/build leaves in a clone. A script stands in for Maven, which only adds jars."""

import os
import shutil

import pytest
from processes import ROOT

MAVEN = """#!/usr/bin/env bash
mkdir -p driver/target/lib
touch driver/target/{ringcensus.jar,lib/kept-1.jar,lib/"$(<pom.xml)"}
printf %s "/repository/kept-1.jar:/repository/$(<pom.xml)" >driver/target/lib.classpath
"""


@pytest.mark.parametrize("by_hand", [False, True], ids=["by the script", "by Maven itself"])
def test_an_upgrade_of_spark_leaves_none_of_its_old_jars(processes, tmp_path, by_hand):
    for folder in ("scripts", "bin", "driver/src/main"):
        (tmp_path / folder).mkdir(parents=True)
    (tmp_path / "driver/pom.xml").touch()
    build = shutil.copy(ROOT / "scripts/build", tmp_path / "scripts")
    maven = tmp_path / "bin/mvn"
    maven.write_text(MAVEN)
    maven.chmod(0o755)
    env = {"PATH": f"{maven.parent}{os.pathsep}{os.environ['PATH']}"}
    target = tmp_path / "driver/target"

    (tmp_path / "pom.xml").write_text("spark-4.jar")
    processes.run(build, env=env)
    for built in target.iterdir():
        os.utime(built, (1, 1))
    (tmp_path / "pom.xml").write_text("spark-5.jar")
    if by_hand:
        processes.run(maven, cwd=tmp_path)
    processes.run(build, "--check", status=1)
    processes.run(build, env=env)

    assert sorted(jar.name for jar in (target / "lib").iterdir()) == ["kept-1.jar", "spark-5.jar"]
    processes.run(build, "--check")
