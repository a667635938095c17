"""Seeded property tests of the parsers, the compiled path and generation."""

from contextlib import suppress
from itertools import product

import strategies
from conftest import ROOT
from hypothesis import given, settings
from hypothesis import strategies as st

from meteor_morph import MorphError
from meteor_morph.engine.direct import Direct
from meteor_morph.engine.interpreter import Interpreter
from meteor_morph.errors import Source
from meteor_morph.language.builder import read_ruleset
from meteor_morph.lexicon.store import Lexicon, tabulate
from meteor_morph.twolevel.builder import read_description
from meteor_morph.workbench.check import check_description

SHORT_WORDS = ["".join(letters) for size in (1, 2, 3) for letters in product("abs", repeat=size)]


def read(text):
    ruleset = read_ruleset(Source("random.morph", text))
    assert ruleset.problems == []
    return ruleset


def build(engine, text):
    ruleset = read(text)
    return engine(ruleset, Lexicon([tabulate(ruleset.entries)]))


def outcome(function, *arguments):
    try:
        return function(*arguments)
    except MorphError as fault:
        return str(fault)


@settings(max_examples=80)
@given(strategies.rule_file())
def test_printing_and_parsing_gives_the_rules_back(text):
    ruleset = read(text)
    printed = "".join(f"[{rule.section}]\n{rule}\n" for rule in ruleset.rules)
    again = read(printed + "[LEXICON]\n" + "\n".join(map(str, ruleset.entries)))
    assert [rule.meaning for rule in again.rules] == [rule.meaning for rule in ruleset.rules]
    assert again.entries == ruleset.entries


@settings(max_examples=150)
@given(
    strategies.rule_file(),
    st.lists(strategies.words | st.text("abS()-\ue000é", max_size=5), max_size=6),
)
def test_the_compiled_path_agrees_with_the_interpreter(text, words):
    plain, fast = build(Interpreter, text), build(Direct, text)
    stopped = 0
    for word in [*words, "Abs", *SHORT_WORDS]:
        expected = outcome(plain.analyze, word)
        assert outcome(fast.analyze, word) == expected
        if (stopped := stopped + isinstance(expected, str)) > 1:
            break
        assert outcome(fast.analyze, word, "N", True) == outcome(plain.analyze, word, "N", True)
        assert outcome(fast.segment, word) == outcome(plain.segment, word)
        assert outcome(fast.decompose, word) == outcome(plain.decompose, word)


@settings(max_examples=60)
@given(strategies.rule_file(loops=False))
def test_generation_and_analysis_never_disagree(text):
    analyzer = build(Direct, text)
    for stem in ("a", "b"):
        forms = analyzer.generate(stem)
        assert all(form in analyzer.analyze(form.word) for form in forms)
        analysed = (each for word in SHORT_WORDS for each in analyzer.analyze(word))
        expected = {
            each
            for each in analysed
            if each.stem == stem and len(each.prefixes + each.suffixes) <= 2
        }
        assert forms.incomplete or expected <= set(forms)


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


@settings(max_examples=150)
@given(st.text(max_size=40) | damaged("tests/fixtures/v1/everything.twolevel"))
def test_any_text_gives_two_level_rules_or_diagnostics(text):
    gives_rules_or_diagnostics(read_description(Source("random.twolevel", text), {}))
