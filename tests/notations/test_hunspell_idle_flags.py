"""Flags that do nothing where they stand. Hunspell is asked with each, and without it."""

from itertools import product

import pytest
from dictionaries import accepted_by_hunspell, verdicts, written

import meteor_morph
from meteor_morph import MorphWarning

AFFIXES = """COMPOUNDMIN 1
COMPOUNDFLAG C
COMPOUNDWORDMAX 2
FORBIDWARN
PFX P Y 1
PFX P 0 ge{PFX} .
SFX S Y 1
SFX S 0 en{SFX} .
"""
FORMS = [*map("".join, product(["", "ge", "un", "unge"], ["sol"], ["", "en", "enta", "ta"])), "hut"]
WORDS = [*FORMS, *map("".join, product(FORMS, repeat=2))]
WORDS += map(str.title, WORDS[:])
ON_AFFIXES = {"entry"}
ON_ENTRIES = {"PFX", "SFX"}
IDLE = {
    "CIRCUMFIX Z": ON_AFFIXES,
    "COMPOUNDPERMITFLAG Z": ON_AFFIXES,
    **{f"{name} Z": ON_ENTRIES for name in ("COMPOUNDROOT", "FORBIDDENWORD", "FORCEUCASE")},
    **{f"{name} Z": ON_ENTRIES for name in ("KEEPCASE", "WARN")},
    "COMPOUNDRULE 1\nCOMPOUNDRULE ZZ": ON_ENTRIES,
    "CHECKCOMPOUNDPATTERN 1\nCHECKCOMPOUNDPATTERN /Z /C": ON_ENTRIES,
    "PFX Z Y 1\nPFX Z 0 un .": {"PFX"},
    "PFX Z N 1\nPFX Z 0 un .": {"PFX", "SFX"},
    "SFX Z N 1\nSFX Z 0 ta .": {"PFX"},
    "NEEDAFFIX Z": set(),
    "KEEPCASE Z\nNEEDAFFIX Z": set(),
}


@pytest.fixture
def engine():
    """One is enough here."""


def with_flag(write, option, place):
    flags = {own: "Z" * (own == place) for own in ("entry", "PFX", "SFX")}
    aff = AFFIXES.format(PFX="/C" + flags["PFX"], SFX="/C" + flags["SFX"]) + option + "\n"
    joins = "C" * ("COMPOUNDRULE" not in option)
    return written(write, aff, [f"sol/PS{joins}{flags['entry']}", "hut/C"])


@pytest.mark.parametrize("option", IDLE)
def test_a_flag_is_called_idle_where_it_changes_no_verdict(write, option):
    usual = accepted_by_hunspell(with_flag(write, option, None), WORDS)
    said, seen = set(), set()
    for place in ("entry", "PFX", "SFX"):
        path = with_flag(write, option, place)
        if any(finding.code == "idle-flag" for finding in meteor_morph.check(path)):
            said.add(place)
        if accepted_by_hunspell(path, WORDS) == usual:
            seen.add(place)
    assert said == seen == IDLE[option]


@pytest.mark.parametrize(
    ("aff", "entries", "word", "said"),
    [
        ("COMPOUNDRULE LR|SFX K 0 en/L", "sol/K hut/R", "solenhut", "L does nothing on the affix"),
        ("COMPOUNDRULE LR|SFX K 0 en/R", "sol/L hut/K", "solhuten", "R does nothing on the affix"),
        ("COMPOUNDRULE LR|SFX K 0 en", "sol/KL hut/R", "solenhut", "affix only on the last part"),
        ("CIRCUMFIX Z|SFX K 0 en/Z", "sol/KZ", "solen", "Z does nothing on the entry"),
        ("COMPOUNDPERMITFLAG Z|SFX K 0 en", "sol/KZC hut/C", "solenhut", "Z does nothing on the"),
    ],
)
def test_a_trace_asks_for_no_flag_that_is_there(run, write, aff, entries, word, said):
    option, row = aff.split("|")
    head = "COMPOUNDRULE 1" if "RULE" in option else "COMPOUNDFLAG C"
    path = written(write, f"{head}\n{option}\nSFX K Y 1\n{row} .\n", entries.split())
    assert accepted_by_hunspell(path, [word]) == []
    assert said in run("trace", "-r", path, word).stdout


def test_a_replacement_that_hunspell_does_not_undo_gets_a_warning(write):
    aff = "COMPOUNDMIN 1\nCOMPOUNDFLAG x\nCHECKCOMPOUNDPATTERN 1\nCHECKCOMPOUNDPATTERN a a m\n"
    path = written(write, aff, ["limo/x", "lino/x", "ilka/x"])
    assert accepted_by_hunspell(path, ["limoilka", "linoilka"]) == ["linoilka"]
    with pytest.warns(MorphWarning, match="such as m, also stand before its joint"):
        assert verdicts(meteor_morph.load(path), "limoilka") == ["limoilka"]
