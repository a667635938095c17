"""On random rule sets, an export gives the analyses of every short word, and no others."""

import os
import re
from itertools import product

import pytest
from hypothesis import Phase, event, given, settings
from hypothesis import strategies as st
from random_rules import build
from strategies import rule_file, stacking_file

from meteor_morph import LimitError, MorphError, compare
from meteor_morph.workbench.runs.tags import Tags
from meteor_morph.workbench.transducers.agreement import hold_against, is_spelt_as_listed
from meteor_morph.workbench.transducers.exporting import drafted

pytest.importorskip("pynini")
EXAMPLES = int(os.environ.get("METEOR_MORPH_EXAMPLES", 40))
SETTINGS = settings(max_examples=EXAMPLES, phases=[Phase.generate])  # shrinking takes minutes
WORDS = ["".join(letters) for size in range(1, 6) for letters in product("abs", repeat=size)]


def said(analyzer, word, tags):
    analyses = analyzer.engine.analyze(word, None, False)
    return {(each.stem.lower(), tags.of_analysis(each)) for each in analyses}


def agree_on_short_words(text):
    """Returns how many words had analyses to compare."""
    analyzer = build(text)
    try:
        draft = drafted(analyzer, partial=True)
    except MorphError as fault:
        event(fault.diagnostics[0].message)
        assert "accepts no word" in str(fault) or fault.diagnostics[0].code == "limit"
        return 0
    for omission in draft.omitted:
        event(omission.message.split(" ", 3)[-1])
    tags = Tags(analyzer)
    stopped = 0
    compared = 0
    for word in WORDS:
        try:
            expected = said(draft.original, word, tags)
        except LimitError:
            if (stopped := stopped + 1) > 3:
                return compared
            continue
        actual = said(draft.exported, word, tags)
        analyses = draft.original.engine.analyze(word, None, False)
        if actual or is_spelt_as_listed(word, analyses, analyzer):
            assert actual == expected, word
            compared += bool(expected)
    if not stopped and len(text) % 8 == 0:
        hold_against(draft.original, draft.exported, tags)
    return compared


@pytest.mark.parametrize("files", [rule_file(), stacking_file()], ids=["every form", "loops"])
def test_an_export_agrees_on_short_words(files, monkeypatch):
    """A loop that is not regular grows until its budget is spent. Those that close stay small."""
    monkeypatch.setattr("meteor_morph.finite_state.rules.loops.LOOP_STATES", 2_000)
    compared = []

    @SETTINGS
    @given(files)
    def agree(text):
        compared.append(agree_on_short_words(text))

    agree()
    assert sum(map(bool, compared)) > 0.4 * EXAMPLES and sum(compared) > EXAMPLES


def test_a_comparison_of_whole_languages_finds_just_the_words_that_differ():
    differences = []

    @SETTINGS
    @given(stacking_file(loops=False), st.data())
    def compared(text, data):
        differences.append(checked_differences(text, data))

    compared()
    counts = [count for count in differences if count is not None]
    assert len(counts) > 0.4 * EXAMPLES and any(counts)


def checked_differences(text, data):
    """How many words differ once a rule is deleted. None if not all were listed."""
    text = re.sub(r"(?m)^\([abA]+ ", lambda entry: entry[0].lower(), text)
    lines = text.split("\n")
    rules = [at for at, line in enumerate(lines) if line.startswith("(") and line[1] != "R"]
    edited = list(lines)
    del edited[data.draw(st.sampled_from(rules))]
    old, new = build(text), build("\n".join(edited))
    result = compare([old, new])
    (scope,) = result.scopes
    if not (scope.is_whole_language and scope.is_all_listed):
        return None
    for word in WORDS:
        before = set(map(features, old.analyze(word)))
        after = set(map(features, new.analyze(word)))
        assert (word in result.words) == (before != after), word
    return len(result.words)


def features(analysis):
    tags = frozenset((analysis.unimorph or "").split(";"))
    return analysis.morphemes, analysis.category, frozenset(analysis.features.items()), tags
