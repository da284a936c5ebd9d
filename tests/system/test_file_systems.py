"""Catalogues on a real HDFS, and on an S3-compatible server. Both serve on loopback."""

import contextlib
import importlib.util
import json
import signal
import socket
import sys

import pytest
from processes import LIGHT_JVM, ROOT, free_port, needs
from program import rows

pytestmark = pytest.mark.slow

HADOOP = ROOT / "tests/system/hadoop"
RINGS = ("rings", "1..12,16", "--shards", 6)
NEAR_RINGS = ("near-rings", "6,12")


def jars(processes, profile):
    """Returns the class path of one profile in hadoop/pom.xml."""
    listing = processes.folder / f"{profile}.classpath"
    goal = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath"
    processes.maven("-f", HADOOP, "-P", profile, goal, f"-Dmdep.outputFile={listing}")
    return listing.read_text()


@pytest.fixture
def hdfs(processes, tmp_path):
    classpath = f"{ROOT}/driver/target/lib/*:{jars(processes, 'hdfs')}"
    java = ("java", *LIGHT_JVM.split(), f"-Djava.io.tmpdir={processes.folder}", "-cp", classpath)
    server = processes.start(*java, HADOOP / "MiniHdfs.java", tmp_path / "hdfs")
    uri = server.until(lambda: server.out.read_text().strip(), interval=0.3)
    assert all(address.is_loopback for address in server.listening())
    return uri


@pytest.fixture
def s3(processes, ringcensus):
    """Serves a bucket `census`, and points the program at that server and no other."""
    needs(importlib.util.find_spec("moto"), "no moto; see tests/requirements-slow.txt", slow=True)
    import boto3
    import botocore.config

    port = free_port()
    server = processes.start(sys.executable, "-m", "moto.server", "-H", "127.0.0.1", "-p", port)

    def answers():
        with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
            return True

    server.until(answers, interval=0.3)
    endpoint = f"http://127.0.0.1:{port}"
    settings = {
        "endpoint": endpoint,
        "endpoint.region": "us-east-1",
        "access.key": "dummy",
        "secret.key": "dummy",
        "aws.credentials.provider": "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
        "path.style.access": "true",
        "buffer.dir": processes.folder,
    }
    ringcensus.properties = {f"spark.hadoop.fs.s3a.{key}": value for key, value in settings.items()}
    ringcensus.env = {
        "RINGCENSUS_CLASSPATH": jars(processes, "s3"),
        "AWS_EC2_METADATA_DISABLED": "true",
        "NO_PROXY": "127.0.0.1",
    }
    client = boto3.client(
        "s3",
        endpoint_url=endpoint,
        region_name="us-east-1",
        aws_access_key_id="dummy",
        aws_secret_access_key="dummy",
        config=botocore.config.Config(proxies={}),
    )
    client.create_bucket(Bucket="census")
    return client


def kill_after_orders(run, count):
    run.until(lambda: run.out.read_text().count("\n") >= count)
    run.kill()
    run.finish(status=-signal.SIGKILL)


def write_verify_and_list(ringcensus, out, undisturbed):
    """The way there includes a killed first run and a killed --overwrite."""
    kill_after_orders(ringcensus.start(*RINGS, "--out", out, "--json"), 3)
    assert "rings 3: kept" in ringcensus.run(*RINGS, "--out", out, spark=True).err
    kill_after_orders(ringcensus.start(*RINGS, "--out", out, "--json", "--overwrite"), 3)
    ringcensus.run(*RINGS, "--out", out)
    ringcensus.run(*NEAR_RINGS, "--out", out)

    verdicts = ringcensus.run("verify", out, "--json").out.splitlines()
    assert [json.loads(verdict)["verified"] for verdict in verdicts] == [True] * 15
    for request, flags in ((RINGS, ()), (NEAR_RINGS, ("--near-rings",))):
        listed = ringcensus.run("list", out, *flags, "--format", "json").out.splitlines()
        expected = rows(undisturbed(*request) / request[0].replace("-", "_"))
        assert sorted(json.loads(row)["id"] for row in listed) == [row["id"] for row in expected]
    where = ("--where", "ring_order = 16 and unital", "--format", "json")
    listed = ringcensus.run("list", out, *where, spark=True).out
    assert len(listed.splitlines()) == 50  # OEIS A037291


def test_hdfs(ringcensus, hdfs, undisturbed):
    write_verify_and_list(ringcensus, f"{hdfs}/data/catalogue", undisturbed)


def test_executors_get_the_drivers_settings_for_hdfs(ringcensus, hdfs, cluster):
    # A name service, which only these settings explain.
    settings = {
        "fs.defaultFS": "hdfs://service",
        "dfs.nameservices": "service",
        "dfs.ha.namenodes.service": "only",
        "dfs.namenode.rpc-address.service.only": hdfs.removeprefix("hdfs://"),
        "dfs.client.failover.proxy.provider.service": (
            "org.apache.hadoop.hdfs.server.namenode.ha.ConfiguredFailoverProxyProvider"
        ),
    }
    settings = {f"spark.hadoop.{key}": value for key, value in settings.items()}
    cluster.submit("rings", 16, "--out", "/data/catalogue", settings=settings).finish()

    assert "verified, 390 rows" in ringcensus.run("verify", f"{hdfs}/data/catalogue").out


def test_s3(ringcensus, s3, undisturbed):
    write_verify_and_list(ringcensus, "s3a://census", undisturbed)

    keys = [entry["Key"] for entry in s3.list_objects_v2(Bucket="census")["Contents"]]
    files = [key for key in keys if not key.endswith("/")]
    assert {key.split("/")[0] for key in files} == {"manifests", "rings", "near_rings"}
    lost = next(key for key in files if key.endswith(".parquet"))
    s3.delete_object(Bucket="census", Key=lost)
    assert f"{lost}: it is missing" in ringcensus.run("verify", "s3a://census", status=1).out
