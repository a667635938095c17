"""On random grammars, the rules give just the words that the forward reading gives."""

import os
from itertools import product
from random import Random

import pytest
from random_tables import LETTERS, Writer

from meteor_morph import Analyzer
from meteor_morph.base.errors import Source
from meteor_morph.lexicon.store import Lexicon, tabulate
from meteor_morph.model.results import Decomposition
from meteor_morph.morph.diagnosis.derivation import derivations
from meteor_morph.notations.morph.builder import read_ruleset
from meteor_morph.workbench.runs.tags import Tags
from meteor_morph.workbench.transducers.exporting import drafted

GRAMMARS = int(os.environ.get("METEOR_MORPH_EXAMPLES", 16))
FIRST = int(os.environ.get("METEOR_MORPH_SEED", 0))


def build(text, compiled=True):
    ruleset = read_ruleset(Source("random.morph", text))
    assert ruleset.problems == [], text
    return Analyzer(ruleset, Lexicon([tabulate(ruleset.own_entries)]), compiled)


def forward(analyzer):
    """Every word with its decomposition, for every choice of one affix or none from each slot."""
    noun, verb = analyzer.ruleset.grammar.tables
    slots = [*verb.slots, *noun.slots]
    found = set()
    for chosen in product(*([None, *slot.cells] for slot in slots)):
        filled = [(slot.is_prefix, name) for slot, name in zip(slots, chosen, strict=True) if name]
        prefixes = tuple(name for is_prefix, name in filled[::-1] if is_prefix)
        suffixes = tuple(name for is_prefix, name in filled if not is_prefix)
        for entry in analyzer.ruleset.entries:
            wanted = Decomposition(entry.stem, prefixes, suffixes)
            made = derivations(analyzer.ruleset, analyzer.lexicon, wanted)
            found |= {(own.word, str(wanted)) for own in made}
    return found


def with_near_misses(pairs, analyzer):
    """The words, some slips of each, and what they would be without their changes."""
    random = Random(0)
    words = {word for word, _ in pairs} | {entry.stem for entry in analyzer.ruleset.entries}
    for word in sorted(words):
        for _ in range(3):
            at = random.randrange(len(word))
            words.add(word[:at] + random.choice([*LETTERS, ""]) + word[at + random.randrange(2) :])
    return sorted(words - {""})


def analysed(analyzer, words):
    return {(word, own.morphemes) for word in words for own in analyzer.analyze(word)}


def test_analysis_and_generation_agree_with_the_forward_reading():
    checked = 0
    for seed in range(FIRST, FIRST + GRAMMARS):
        text = Writer(seed).grammar()
        analyzer = build(text, compiled=seed % 4 > 0)
        expected = forward(analyzer)
        assert analysed(analyzer, with_near_misses(expected, analyzer)) == expected, (seed, text)
        forms = (own for entry in analyzer.ruleset.entries for own in analyzer.forms(entry.stem))
        assert {(form.word, form.morphemes) for form in forms} == expected, (seed, text)
        checked += len(expected)
    assert checked > 25 * GRAMMARS


def test_an_export_agrees_with_the_forward_reading():
    pytest.importorskip("pynini")
    checked = 0
    for seed in range(FIRST, FIRST + GRAMMARS // 4):
        text = Writer(seed).grammar()
        analyzer = build(text)
        expected = forward(analyzer)
        exported = drafted(analyzer, partial=False).exported
        tags = Tags(analyzer)
        for word in with_near_misses(expected, analyzer):
            actual, wanted = (
                {(own.stem, tags.of_analysis(own)) for own in each.analyze(word)}
                for each in (exported, analyzer)
            )
            assert actual == wanted, (seed, word, text)
            assert bool(actual) == any(word == own for own, _ in expected), (seed, word, text)
        checked += len(expected)
    assert checked > 5 * GRAMMARS


def test_the_printed_rules_of_a_random_grammar_can_take_its_place():
    checked = 0
    for seed in range(FIRST, FIRST + GRAMMARS // 2):
        text = Writer(seed).grammar()
        analyzer = build(text)
        printed = text[: text.index("[SLOTS]")] + analyzer.ruleset.expansion
        plain = read_ruleset(Source("plain.morph", printed))
        assert plain.problems == [], (seed, printed)
        words = with_near_misses(forward(analyzer), analyzer)
        assert analysed(Analyzer(plain, analyzer.lexicon), words) == analysed(analyzer, words)
        checked += len(words)
    assert checked > 30 * GRAMMARS


@pytest.mark.parametrize(
    ("line", "example"),
    [
        ("k > a ($ANY a b n i) + i", "banaabai"),
        ('k > "ab" ($MANY a b n i) + i', "banaabbai"),
        ("n + ($ANY a b n i) k > a", "nbanaaba"),
        ('n + ($ANY a b n) k > "aa" ($NOT i)', "nbanaaaba"),
        ("k > a ($ANY a b n i) $$", "banaaba"),
        ("$0 ($ANY a b n i) k > a", "banaaba"),
        ("k > a ($ANY a b n i) + i) (a > b + i", "banaabai"),
    ],
)
def test_a_change_whose_result_looks_like_the_run_beside_it(line, example):
    analyzer = build(f"""[SLOTS] (N (P (I (i)) (KI ("ika"))) (Q $PREFIX (N (n)) (KN ("kan"))))
        (V (R (B (b)))) [SOUNDS] (SHIFT ({line}))
        [LEXICON] ((banakba kanaaba bknaaba banaaba akka ak aaakaaa) (N))""")
    expected = forward(analyzer)
    words = with_near_misses(expected, analyzer)
    assert any(word == example and "banakba" in parts for word, parts in expected)
    assert analysed(analyzer, words) == expected
    forms = (own for entry in analyzer.ruleset.entries for own in analyzer.forms(entry.stem))
    assert {(form.word, form.morphemes) for form in forms} == expected
    pytest.importorskip("pynini")
    exported = drafted(analyzer, partial=False).exported
    assert {word for word in words if exported.analyze(word)} == {word for word, _ in expected}


def test_lines_that_reach_past_the_same_letters_rule_each_other_out_in_few_rules():
    analyzer = build("""[SETS] (VOWEL a i) (CON b k n) [SLOTS] (N (P (A (a)) (B (b))))
        (V (R (R (b)))) [SOUNDS] (DROP (n i > b CON + a ($STEM (M)))
          (CON VOWEL > "" CON + a ($STEM (M))) (VOWEL > k CON + a))
        [LEXICON] ((nik nak kik aik ik nbk kk) (N (M X))) ((nib kab kkb) (N))""")
    expected = forward(analyzer)
    assert {"nbka", "nka", "kka", "akka", "nkba"} < {word for word, _ in expected}
    assert analysed(analyzer, with_near_misses(expected, analyzer)) == expected
    barring = [rule for rule in analyzer.ruleset.an if not rule.fork and "DROP" in rule.copy]
    assert len(barring) <= 3
