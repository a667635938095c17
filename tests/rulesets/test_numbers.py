"""A variant that was saved with a release names the same rules of the bundled sets today."""

import re
from difflib import SequenceMatcher
from pathlib import Path

import pytest
from conftest import morphemes

ROWS = [
    line.split("\t")
    for file in sorted(Path(__file__).parent.glob("numbers-*.tsv"))
    for line in file.read_text("utf-8").splitlines()[1:]
]


def share(released, rule):
    """How much of the released text is still there, in order."""
    old, new = (re.findall(r"[^\s()]+", text) for text in (released, str(rule)))
    return sum(b.size for b in SequenceMatcher(None, old, new, False).get_matching_blocks()) / len(
        old
    )


@pytest.mark.parametrize("name", ["english", "english-derivation", "turkish", "spanish", "swahili"])
def test_each_number_leads_to_the_rule_that_is_most_like_the_released_one(rules, name):
    ruleset, moved = rules(f"[RULESET] (EDITION 1) (INCLUDE {name})").ruleset, []
    today = {}
    for rule in (*ruleset.rules, *ruleset.ud, *ruleset.unimorph):
        today.setdefault(rule.section, {}).setdefault(rule.number, []).append(rule)
    for _, section, number, label, released in (row for row in ROWS if row[0] == name):
        if int(number) not in today[section]:
            assert "CLIPPED" in released  # the two rules for gon are gone
            continue
        own, *rivals = (
            max(
                (share(released, rule) for rule in today[section].get(int(number) + step, ())),
                default=0,
            )
            for step in (0, -1, 1)
        )
        if own < max(0.4, *rivals) or (today[section][int(number)][0].name or "") != label:
            moved.append((section, number, released))
    assert moved == []


@pytest.mark.parametrize(
    ("edit", "lost", "kept"),
    [
        ("[AN] ($DROP 8)", "walking", "walked"),
        ("[AN] ($DROP 6)", "", "lookin'"),
        ("[AN] ($DROP MEN)", "firemen", "cats"),
        ("[MC] ($DROP 4)", "obeys", "cats"),
    ],
)
def test_a_released_variant_drops_what_it_dropped(rules, edit, lost, kept):
    variant = rules(f"[RULESET] (INCLUDE english)\n{edit}")
    assert not any("+" in each for each in morphemes(variant, lost))
    assert "+" in morphemes(variant, kept)[0]


@pytest.mark.parametrize(
    ("text", "lost", "kept"),
    [
        ("(INCLUDE turkish) [AN] ($DROP 5)", "evdir", "evdi"),
        ("(INCLUDE turkish) [MC] ($DROP 1)", "evlerde", "evde"),
        ("(INCLUDE spanish) [AN] ($DROP 3)", "lápices", "papeles"),
        ("(INCLUDE swahili) [MC] ($DROP 3)", "someni", "nisome"),
    ],
)
def test_a_released_variant_of_another_language_drops_what_it_dropped(rules, text, lost, kept):
    variant = rules(f"[RULESET] {text}")
    assert (bool(variant.analyze(lost)), bool(variant.analyze(kept))) == (False, True)
