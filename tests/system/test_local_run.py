"""What a run on one machine opens, and what it leaves."""

import signal
import time

from program import WORK, names


def private_folders(ringcensus, tmp_path):
    """Gives the program a working, a home and a temporary folder that are its own."""
    folders = [tmp_path / name for name in ("cwd", "home", "tmp")]
    for folder in folders:
        folder.mkdir()
    ringcensus.properties = {"user.home": folders[1], "java.io.tmpdir": folders[2]}
    ringcensus.env = {"HOME": folders[1], "TMPDIR": folders[2]}
    return folders


def test_it_listens_on_loopback_and_leaves_only_its_catalogue(ringcensus, tmp_path):
    cwd, home, tmp = private_folders(ringcensus, tmp_path)
    run = ringcensus.start("rings", 16, "--out", "catalogue", spark=True, cwd=cwd)
    addresses, temporary = set(), set()
    while run.is_running():
        addresses |= run.listening()
        temporary |= names(tmp)
        time.sleep(0.1)
    run.finish()

    assert addresses and all(address.is_loopback for address in addresses)
    assert temporary and names(tmp) == names(home) == set()
    left = sorted(str(file.relative_to(cwd)) for file in cwd.rglob("*"))
    assert [path for path in left if not path.endswith(".parquet")] == [
        "catalogue",
        "catalogue/manifests",
        "catalogue/manifests/rings-16.json",
        "catalogue/rings",
        "catalogue/rings/ring_order=16",
    ]


def test_ctrl_c_stops_a_long_task_and_says_how_to_resume(ringcensus, tmp_path):
    cwd, home, tmp = private_folders(ringcensus, tmp_path)
    # One task of 268 million rows, which takes minutes.
    request = ("near-rings", 29, "--labelled", "--shards", 1, "--max-rows", 10**9)
    run = ringcensus.start(*request, "--out", "catalogue", spark=True, cwd=cwd)
    run.until(lambda: names(cwd / "catalogue" / WORK / "near_rings-29/parts"))
    run.signal(signal.SIGINT)
    said = run.finish(status=128 + signal.SIGINT, timeout=30).err

    assert "run the same command again" in said.splitlines()[-1]
    assert names(cwd / "catalogue") == {WORK}
    assert names(tmp) == names(home) == set()
