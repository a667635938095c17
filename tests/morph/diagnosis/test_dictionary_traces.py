"""A trace of a Hunspell dictionary speaks of entries, flags and lines."""

import random
import re

import pytest
import random_dictionaries
from dictionaries import PLURAL, written

import meteor_morph

pytestmark = pytest.mark.filterwarnings("ignore::meteor_morph.MorphWarning")

OURS = re.compile(r"\b(AN|MC|RD)\b|SFX/|PFX/|\(/|\$[A-Z]|NOT-|BEGINS")
AFFIXES = (
    f"{PLURAL} | SFX E Y 1 | SFX E 0 er/S . | SFX D Y 1 | SFX D 0 ed ."
    " | PFX U N 1 | PFX U 0 un [^u] | NEEDAFFIX N | FORBIDDENWORD F | KEEPCASE K"
)
ENTRIES = [
    "day/S",
    "dog",
    "lock/SUED",
    "use/U",
    "scissor/NS",
    "foot/S",
    "foots/F",
    "kg/K",
    "cow /S",
]


@pytest.mark.parametrize(
    ("word", "expected", "said"),
    [
        (
            "daies",
            "day+(S)",
            "day/S, dictionary line 2; SFX S y ies [^aeiou]y, line 4, needs a consonant before y",
        ),
        ("days", "day+(S)", "line 3, needs a letter other than y at the end, not y"),
        ("dogs", "dog+(S)", "dog, dictionary line 3; SFX S 0 s [^y], line 3, needs the flag S"),
        ("lockeds", "lock+(D)+(S)", "needs the flag S, which the affix of line 8 lacks"),
        ("unuse", "(U)+use", "needs a letter other than u at the start, not u"),
        ("unlocks", "(U)+lock+(S)", "PFX U N 1, line 9, has N, so it goes with no suffix"),
        ("scissor", "scissor", "NEEDAFFIX N, line 11, asks for a further affix"),
        ("foots", "foot+(S)", "foots/F, dictionary line 8; FORBIDDENWORD F, line 12, forbids it"),
        ("KG", "kg", "KEEPCASE K, line 13, allows only the capitals of the entry"),
        ("lockz", "lock+(S)", "it gives locks by SFX S 0 s [^y], line 3, and not lockz"),
        ("locks", "lock+(Q)", "there is no table SFX Q"),
        ("pigs", "pig+(S)", "there is no entry for pig"),
        ("cows", "cow+(S)", "cow /S, dictionary line 10, is never found"),
    ],
)
def test_why_not(dictionary, run, word, expected, said):
    dictionary(AFFIXES, ENTRIES)
    result = run("trace", "-r", "t.aff", word, "--expect", expected)
    assert said in result.stdout.splitlines()[-1] and result.exit_code == 1
    assert not OURS.search(result.stdout)


def test_the_cuts_after_a_simplified_triple_keep_the_whole_first_part(dictionary, run):
    aff = "COMPOUNDFLAG C | CHECKCOMPOUNDTRIPLE | SIMPLIFIEDTRIPLE"
    dictionary(aff, "ball/C lamp/C post")
    lines = run("trace", "-r", "t.aff", "ballamppost").stdout.splitlines()
    assert [line for line in lines if line.endswith("|post")] == ["ball|lamp|post"]


def test_a_row_that_hunspell_does_not_get_to(dictionary):
    analyzer = meteor_morph.load(dictionary(f"TRY a | TRY b | {PLURAL}", "cat/S"))
    said = analyzer.why_not("cats", "cat+(S)").message
    assert "line 5, is lost: TRY is set already" in said


@pytest.mark.parametrize(
    ("options", "word", "cut", "said"),
    [
        ("", "suncat", "sun|cat", "cat cannot end it: cat, dictionary line 7; it needs the flag"),
        ("", "catsun", "cat|sun", "cat cannot begin it"),
        (PLURAL, "hatssun", "hats|sun", "needs the flag of COMPOUNDPERMITFLAG"),
        ("", "sunox", "sun|ox", "a part needs 3 letters, by COMPOUNDMIN"),
        ("CHECKCOMPOUNDDUP", "sunsun", "sun|sun", "CHECKCOMPOUNDDUP, line 3, forbids"),
        ("CHECKCOMPOUNDTRIPLE", "balllamp", "ball|lamp", "CHECKCOMPOUNDTRIPLE, line 3, forbids"),
        ("COMPOUNDWORDMAX 2", "sunhatball", "sun|hat|ball", "than COMPOUNDWORDMAX 2, line 3"),
        ("", "hatball", "hat|ball", "as two words, hat ball: hat ball, dictionary line 8"),
        (
            "CHECKCOMPOUNDPATTERN 1 | CHECKCOMPOUNDPATTERN n h",
            "sunhat",
            "sun|hat",
            "CHECKCOMPOUNDPATTERN n h, line 4, forbids",
        ),
        (
            "CHECKCOMPOUNDREP | REP 1 | REP sunh c",
            "sunhat",
            "sun|hat",
            "a misspelling of cat, by REP sunh c, line 5",
        ),
    ],
)
def test_each_cut_names_the_option_that_refused_it(dictionary, options, word, cut, said):
    entries = ["sun/C", "hat/CS", "ball/C", "lamp/C", "ox/C", "cat", "hat ball"]
    trace = meteor_morph.load(dictionary(f"COMPOUNDFLAG C | {options}", entries)).trace(word)
    assert not trace.analyses
    assert [each.decomposition for each in trace.reasons if said in each.message] == [cut]


@pytest.mark.parametrize("seed", range(8))
def test_every_verdict_is_explained_in_the_maintainers_words(write, seed):
    aff, entries, words = random_dictionaries.with_random_options(random.Random(seed))
    analyzer = meteor_morph.load(written(write, aff, entries))
    for word in words[:60]:
        trace = analyzer.trace(word, failed=bool(seed % 2))
        assert trace.analyses == analyzer.analyze(word)
        kinds = {step.kind for step in trace.steps}
        assert "accepted" in kinds if trace.analyses else trace.reasons
        assert not OURS.search(str(trace.to_json()["steps"]))
