"""Any text gives rules or diagnostics, and printed rules read back."""

import re
from contextlib import suppress

import pytest
import strategies
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st
from random_rules import read
from random_tables import Writer

from meteor_morph import MorphError
from meteor_morph.base.errors import Source
from meteor_morph.notations.morph.builder import read_ruleset
from meteor_morph.notations.morph.includes import EDITS
from meteor_morph.notations.morph.notation import NOTATION
from meteor_morph.notations.twolevel.builder import read_description
from meteor_morph.workbench.check import check_description

WITH_TABLES = ["tests/fixtures/v1.2/slots.morph", "tests/fixtures/v1.3/tables.morph"]


@settings(max_examples=80)
@given(strategies.rule_file().filter(lambda text: "[SLOTS]" not in text))
def test_printing_and_parsing_gives_the_rules_back(text):
    """The rules of slots need their labels too, and have a test of their own."""
    ruleset = read(text)
    printed = "".join(f"[{rule.section}]\n{rule}\n" for rule in ruleset.rules)
    again = read(
        strategies.PATTERNS + printed + "[LEXICON]\n" + "\n".join(map(str, ruleset.entries))
    )
    assert [rule.meaning for rule in again.rules] == [rule.meaning for rule in ruleset.rules]
    assert again.entries == ruleset.entries


def damaged(path):
    """The file with some stretches replaced by pieces of either notation."""
    text = (ROOT / path).read_text("utf-8").replace("wordnet", "")
    pieces = st.sampled_from(
        [*'(){}<>";~,:=$?_&\n 0', "$FOR ", "NIL", "[AN]", " --- ", "<=>", "->", "()", "99"]
    )
    edits = st.lists(
        st.tuples(st.integers(0, len(text)), st.integers(0, 12), pieces | st.text(max_size=2)),
        max_size=4,
    )

    def apply(changes):
        new = text
        for at, length, piece in changes:
            new = new[:at] + piece + new[at + length :]
        return new

    return edits.map(apply)


def gives_rules_or_diagnostics(description):
    with suppress(MorphError):
        findings, analyzer = check_description(description)
        assert all(str(finding) for finding in findings)
        assert (analyzer is None) == any(finding.severity == "error" for finding in findings)
        if analyzer:
            analyzer.trace("applies")


@settings(max_examples=150)
@given(st.text(max_size=40) | damaged("tests/fixtures/v1/everything.morph"))
def test_any_text_gives_morph_rules_or_diagnostics(text):
    gives_rules_or_diagnostics(read_ruleset(Source("random.morph", text + "\n[LEXICON] (a (N))")))


@settings(max_examples=100)
@given(st.one_of(*map(damaged, WITH_TABLES)))
def test_any_damage_to_tables_gives_rules_or_diagnostics(text):
    gives_rules_or_diagnostics(read_ruleset(Source("random.morph", text + "\n[LEXICON] (a (N))")))


@pytest.mark.parametrize("path", WITH_TABLES)
def test_a_half_written_table_gives_rules_or_diagnostics(path):
    """Each beginning of the file, with its brackets closed as an editor closes them."""
    text = (ROOT / path).read_text("utf-8")
    ends = [word.end() for word in re.finditer(r'"[^"]*"|[()]|[^\s()]+', text)]
    assert len(ends) > 200
    for end in ends:
        typed = text[:end]
        closed = typed + ")" * (typed.count("(") - typed.count(")"))
        ruleset = read_ruleset(Source("half.morph", closed + "\n[LEXICON] (a (N))"))
        assert all(problem.pos.line for problem in ruleset.problems)
        if end % 8 == 0:
            gives_rules_or_diagnostics(ruleset)
            read_ruleset(Source("half.morph", typed))


@settings(max_examples=150)
@given(st.text(max_size=40) | damaged("tests/fixtures/v1/everything.twolevel"))
def test_any_text_gives_two_level_rules_or_diagnostics(text):
    gives_rules_or_diagnostics(read_description(Source("random.twolevel", text), {}))


def test_the_random_rule_sets_hold_every_form_that_bears_on_a_word():
    seen = set()

    def collect(text):
        seen.update(re.findall(r"[^\s()]+", text))

    for strategy in (strategies.rule_file(), strategies.extras, strategies.for_hunspell):
        settings(max_examples=250)(given(strategy)(collect))()
    for seed in range(20):
        collect(Writer(seed).grammar())
    of_files = {"ABOUT", "LANGUAGE", "INCLUDE", "STEMS", "$NUMBERED", "$GONE", *EDITS}
    of_running_text = {"[TEXT]", "$APART", "$CLITIC", "[AFFIXES]"}
    assert set(NOTATION.colours.completions) - seen == of_files | of_running_text | {"CITATION"}
