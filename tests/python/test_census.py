"""Counts, DataFrames and catalogues."""

import shutil
from pathlib import Path

import pytest

import ringcensus as rc

pytestmark = pytest.mark.usefixtures("built")


@pytest.fixture(scope="module")
def catalogue(tmp_path_factory, built):
    folder = tmp_path_factory.mktemp("python") / "a catalogue: ü%20*"
    rc.write_rings("4,8", folder)
    return folder


def test_counts_are_the_published_ones():
    assert [rc.count_rings(order) for order in range(1, 10)] == [1, 2, 2, 11, 2, 4, 2, 52, 11]
    assert rc.count_rings(8, additive=(2, 4)) == rc.count_rings(8, additive="C2xC4") == 20
    assert rc.count_rings(8, unital=None, method="direct", max_hours=float("inf")) == 52
    assert rc.count_near_rings(8, group="D8") == rc.count_near_rings(8, group=(8, 3)) == 1447
    assert rc.count_near_rings(6, labelled=True) == len(rc.near_rings(6, labelled=True)) == 98


def test_a_count_past_64_bits_is_the_commands(ringcensus):
    count = rc.count_near_rings(64)
    assert type(count) is int and count > 2**64
    assert f'"classes":"{count}"' in ringcensus.run("near-rings", 64, "--json").out


def test_a_refusal_is_the_commands(ringcensus):
    with pytest.raises(rc.LimitError) as refusal:
        rc.count_rings(2**40)
    assert ringcensus.run("rings", 2**40, status=2).err == f"ringcensus: {refusal.value}\n"


@pytest.mark.parametrize(
    ("call", "error", "words"),
    [
        (lambda: rc.count_rings(8, commutative=False), ValueError, "True or None"),
        (lambda: rc.count_rings(-4), ValueError, "-4"),
        (lambda: rc.count_rings("4..8"), TypeError, "str"),
        (lambda: rc.count_rings(4, out="here"), TypeError, "no option out"),
        (lambda: rc.count_rings(4, max_hours="soon"), ValueError, "soon"),
        (lambda: rc.count_near_rings(8, group="--help"), ValueError, "--help"),
        (lambda: rc.rings(16, max_rows=1e2), rc.LimitError, "100"),
        (lambda: rc.rings([]), ValueError, "order"),
        (lambda: rc.find("--help"), ValueError, "two signs or a comment"),
        (lambda: rc.find("no_such_column"), ValueError, "no_such_column"),
    ],
)
def test_a_mistake_is_named(call, error, words):
    with pytest.raises(error, match=words):
        call()


def test_a_frame_has_the_rows_of_the_commands_catalogue(undisturbed):
    frame = rc.rings(range(15, 17), unital=True)
    with pytest.warns(rc.Note, match="--unital"):
        stored = rc.read_catalogue(undisturbed("rings", "15..16", "--unital"))
    assert len(frame) == 51 and frame.to_json() == stored.to_json()
    assert frame.automorphisms.dtype == "int64"


def test_properties_join_each_row():
    frame = rc.rings(8, properties=True)
    assert frame.id.tolist() == rc.rings(8).id.tolist()
    assert frame.ideals.tolist() == [len(rc.ring(each).ideals()) for each in frame.id]


def test_no_row_is_an_empty_frame_with_the_columns():
    columns = list(rc.rings(2).columns)
    for frame in rc.find("not commutative", orders=3), rc.rings(4, unital=True, nilpotent=True):
        assert len(frame) == 0 and list(frame.columns) == columns


def test_find_stops_at_the_least_order_unless_asked():
    assert rc.find("field", orders=range(3, 6)).ring_order.tolist() == [3]
    assert rc.find("field", orders="3..6", all_orders=True).ring_order.tolist() == [3, 4, 5]


def test_paths_follow_chdir(catalogue, tmp_path, monkeypatch):
    monkeypatch.chdir(catalogue.parent)
    assert len(rc.read_catalogue(f"./{catalogue.name}", columns=["ring_order"])) == 63
    monkeypatch.chdir(tmp_path)
    (tmp_path / "mine.txt").write_text("Z/6")
    assert rc.ring("mine.txt").order == 6


def test_a_tilde_is_the_home_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.chdir(tmp_path)
    rc.write_rings(2, "~/cat")
    rc.write_near_rings(2, Path("~/cat"))
    (tmp_path / "home/mine.txt").write_text("Z/6")
    assert [path.name for path in tmp_path.iterdir()] == ["home"]
    assert len(rc.read_catalogue("~/cat")) == 2 and (tmp_path / "home/cat/near_rings").is_dir()
    assert rc.ring("~/mine.txt") == rc.ring(Path("~/mine.txt")) == rc.ring("Z/6")


@pytest.mark.filterwarnings("error")
def test_a_row_is_read_with_no_warning():
    frame = rc.rings([4, 8], properties=True)
    assert frame.field.any() and frame.name.isna().any()
    for rows in frame, frame.convert_dtypes(), frame[["id", "field", "ideals"]]:
        for _, row in rows[frame.field | frame.name.isna() | (frame.ring_order == 4)].iterrows():
            assert rc.ring(row.to_dict()).id == rc.ring(row).id == row.id
    for _, row in rc.near_rings(6, group="S3")[:3].iterrows():
        assert rc.near_ring(row.to_dict()).id == row.id


@pytest.mark.filterwarnings("error")
def test_a_gap_gets_a_note(catalogue, tmp_path):
    copy = shutil.copytree(catalogue, tmp_path / "copy")
    rc.write_rings(4, copy, properties=True)
    rc.write_near_rings(2, copy)
    with pytest.warns(rc.Note, match="ring_properties lacks order 8"):
        assert len(rc.read_catalogue(copy, "ring_properties")) == 11
    for table in "rings", "near_rings":
        # This is what Ctrl-C leaves.
        (copy / f"_ringcensus_work/{table}-9").mkdir(parents=True)
        with pytest.warns(rc.Note, match=f"not finished order 9 of the table {table}"):
            rc.read_catalogue(copy, table)
    assert len(rc.read_catalogue(copy, orders=8)) == 52


def test_what_a_catalogue_lacks_is_named(catalogue):
    for options, words in [
        ({"table": "near_rings"}, "it holds rings"),
        ({"orders": [4, 5]}, r"holds the orders \[4, 8\]"),
        ({"columns": ["colour"]}, "colour"),
    ]:
        with pytest.raises(ValueError, match=words):
            rc.read_catalogue(catalogue, **options)
    with pytest.raises(ValueError, match="nowhere"):
        rc.read_catalogue(catalogue / "nowhere")


@pytest.mark.parametrize("fault", ["flipped", "cut", "missing", "no manifest"])
def test_damage_is_never_read(fault, catalogue, tmp_path):
    copy = shutil.copytree(catalogue, tmp_path / "copy")
    (file,) = (copy / "rings/ring_order=8").iterdir()
    data = file.read_bytes()
    if fault in ("flipped", "cut"):
        file.write_bytes(data[:-1] if fault == "cut" else data[:9] + b"\xff" + data[10:])
    else:
        (file if fault == "missing" else copy / "manifests/rings-8.json").unlink()
    with pytest.raises(ValueError, match="ring_order=8|rings-8"):
        rc.read_catalogue(copy)
    assert len(rc.read_catalogue(copy, orders="4")) == 11
