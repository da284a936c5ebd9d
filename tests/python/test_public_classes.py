"""The package calls the library's public classes, and nothing else."""

import ast
import re

from processes import ROOT

NODES = [
    node
    for source in sorted((ROOT / "python/ringcensus").glob("*.py"))
    for node in ast.walk(ast.parse(source.read_text(encoding="utf-8")))
]


def is_public(name):
    outer, _, nested = name.partition("$")
    path = f"*/src/main/java/org/ringcensus/{outer.replace('.', '/')}.java"
    declared = rf"\bpublic [\w ]*\b{nested or outer.rpartition('.')[2]}\b"
    return "internal" not in outer.split(".") and any(
        re.search(declared, source.read_text(encoding="utf-8")) for source in ROOT.glob(path)
    )


def test_each_class_that_it_asks_for_is_public():
    # A name that is put together at run time is no literal, and fails here.
    names = {
        ast.literal_eval(node.args[0])
        for node in NODES
        if isinstance(node, ast.Call) and ast.unparse(node.func) == "java"
    }
    assert "library.Input" in names
    assert [name for name in names if not name.startswith("java.") and not is_public(name)] == []


def test_it_reaches_no_class_of_ours_in_another_way():
    texts = [node.value for node in NODES if isinstance(node, ast.Constant)]
    assert [text for text in texts if re.search(r"org\.ringcensus\.\w", str(text))] == []
    # This is the prefix that java() adds.
    assert texts.count("org.ringcensus.") == 1


def test_an_internal_or_hidden_class_would_be_noticed():
    assert not is_public("internal.input.Notes")
    assert not is_public("library.Identifier")
    assert not is_public("library.Input$Source")
