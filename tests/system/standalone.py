"""A standalone Spark master with two workers, all on loopback."""

import json
import sys
import urllib.request

import psutil
from processes import LIGHT_JVM, ROOT, free_port

# Spark gives a second attempt at a running task only to another host. Linux has many on loopback.
HOSTS = ("127.0.0.1", "127.0.0.2" if sys.platform == "linux" else "127.0.0.1")


class Standalone:
    def __init__(self, processes, home):
        self.processes = processes
        self.home = home
        port, self.ui_port = free_port(), free_port()
        self.url = f"spark://{HOSTS[0]}:{port}"
        self.master = self.daemon(
            "master.Master", HOSTS[0], "--port", port, "--webui-port", self.ui_port
        )
        self.master.until(self.state, interval=0.3)
        self.workers = [self.worker(number, host) for number, host in enumerate(HOSTS)]
        self.master.until(lambda: self.state().get("aliveworkers") == 2, interval=0.3)
        for daemon in (self.master, *self.workers):
            assert all(address.is_loopback for address in daemon.listening())

    def environment(self, host):
        scala = next(self.home.glob("jars/spark-core_*")).name.split("_")[1].split("-")[0]
        return {
            "SPARK_HOME": self.home,
            "SPARK_SCALA_VERSION": scala,
            "SPARK_LOCAL_IP": host,
            "SPARK_LOCAL_HOSTNAME": host,
            "SPARK_LOCAL_DIRS": self.processes.folder,
            "SPARK_MASTER_OPTS": "-Dspark.master.rest.enabled=false",
            "JAVA_TOOL_OPTIONS": f"{LIGHT_JVM} -Djava.io.tmpdir={self.processes.folder}",
        }

    def daemon(self, name, host, *arguments):
        command = (self.home / "bin/spark-class", f"org.apache.spark.deploy.{name}", "--host", host)
        return self.processes.start(*command, *arguments, env=self.environment(host))

    def worker(self, number, host):
        folder = self.processes.folder / f"worker-{number}"
        size = ("--cores", 2, "--memory", "3g")
        return self.daemon(
            "worker.Worker", host, *size, "--webui-port", 0, "--work-dir", folder, self.url
        )

    def state(self):
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        try:
            with direct.open(f"http://{HOSTS[0]}:{self.ui_port}/json/", timeout=60) as answer:
                return json.load(answer)
        except (OSError, ValueError):
            return {}

    def executors(self):
        found = []
        for member in (member for worker in self.workers for member in worker.family()):
            try:
                if any(word.endswith("ExecutorBackend") for word in member.cmdline()):
                    found.append(member)
            except psutil.NoSuchProcess:
                continue
        return found

    def submit(self, *arguments, settings=None, options=(), events=None):
        """Starts scripts/submit-example. Spark's record of the run goes to the folder `events`."""
        settings = {"spark.ui.enabled": "false"} | (settings or {})
        if events:
            events.mkdir()
            settings |= {
                "spark.eventLog.enabled": "true",
                "spark.eventLog.dir": events.as_uri(),
                "spark.eventLog.compress": "false",
                "spark.eventLog.rolling.enabled": "false",
            }
        words = [*options, *(f"--conf {key}={value}" for key, value in settings.items())]
        env = self.environment(HOSTS[0]) | {"SUBMIT_OPTIONS": " ".join(words)}
        return self.processes.start(ROOT / "scripts/submit-example", self.url, *arguments, env=env)


def recorded(events, kind):
    """Returns the events of one kind, such as TaskEnd, from a finished run's record."""
    (log,) = (file for file in events.iterdir() if not file.name.startswith("."))
    records = map(json.loads, log.read_text().splitlines())
    return [record for record in records if record["Event"] == f"SparkListener{kind}"]
