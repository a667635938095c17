"""A file of a kind that is not read is called by its kind, whatever it is given as."""

import pytest
from conftest import one_engine

FILES = {
    "YAML": "# tests\nTests:\n  Nouns:\n    cat+N+Pl: cats\n",
    "lexc": "Multichar_Symbols +N\n\nLEXICON Root\ncat N ;\n",
    "twolc": 'Alphabet a b ;\nRules\n"e-insertion"\n0:e <=> x _ s ;\n',
    "lexd": "PATTERNS\nNoun Number\n\nLEXICON Noun\ncat\n",
    "dix": '<?xml version="1.0"?>\n<dictionary>\n<alphabet/>\n</dictionary>\n',
    "LIFT": '<?xml version="1.0"?>\n<lift version="0.13">\n</lift>\n',
    "Toolbox": "\\_sh v3.0  400  MDF 4.0\n\n\\lx cat\n\\ps n\n",
    "JSON": '[\n  "cats",\n  "dogs"\n]\n',
    "binary": b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)),
}


@pytest.mark.parametrize("kind", FILES)
@pytest.mark.parametrize(
    "command", ["test --update {}", "analyze -i {}", "analyze -r {} cats", "analyze -l {} cats"]
)
@one_engine
def test_it_is_named(run, write, kind, command):
    result = run(*command.format(write("input.txt", FILES[kind])).split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr.startswith("input.txt") and kind in result.stderr.split("\n")[0]


def test_words_that_other_formats_use_make_no_foreign_file(run, write):
    words = write("a.txt", "{\n[\nAlphabet\nRules\nPATTERNS\nLEXICON\nRoot\nnote:\n<\n\\lx\n")
    assert run("test", "--update", words).exit_code == 0


def test_a_run_that_checked_nothing_fails(run, write):
    words = write("a.txt", "cats\n")
    result = run("test", words)
    assert result.exit_code == 2 and "a.txt: error: nothing was checked" in result.stderr
    assert run("test", words, "--coverage").exit_code == 0
    assert run("test", words, "--update").exit_code == 0
    assert run("test", words).exit_code == 0
