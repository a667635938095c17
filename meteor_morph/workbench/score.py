"""``score``: accuracy on gold data, with the errors grouped by cause. See docs/accuracy.md.

If *leaves* is a noun and gets the lemma *leave*, the cause is that another analysis ranks higher.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from typing import Any, NamedTuple, TypeVar

from ..analyzer import Analyzer
from ..base.errors import LimitError, MorphError, Position, Source, error
from ..base.files import PathLike
from ..base.processes.parallel import Progress, map_items
from ..formats.conllu import EMPTY, Token
from ..formats.gold import Form, GoldFormat, Segmented, is_scored, read_gold
from ..loading import as_analyzer
from .runs.cells import CellCheck, cell_of
from .text.alignment import placed
from .text.tokens import Tokenizer
from .text.words import Splitter

_Item = TypeVar("_Item")


class Mistake(NamedTuple):
    measure: str
    cause: str
    word: str
    pos: str
    expected: str
    actual: str
    times: int


@dataclass
class Score:
    """``measures`` are percentages, but for ``analyses_per_word``."""

    gold: str
    format: GoldFormat
    ruleset: str
    items: int
    measures: dict[str, float]
    mistakes: list[Mistake]

    def by_cause(self) -> dict[tuple[str, str], list[Mistake]]:
        """The mistakes of each measure and cause, the commonest first."""
        groups: dict[tuple[str, str], list[Mistake]] = {}
        for mistake in sorted(self.mistakes, key=lambda mistake: -mistake.times):
            groups.setdefault((mistake.measure, mistake.cause), []).append(mistake)
        order = sorted(
            groups, key=lambda key: (key[0], -sum(mistake.times for mistake in groups[key]))
        )
        return {key: groups[key] for key in order}

    def to_json(self) -> dict[str, Any]:
        return vars(self) | {"mistakes": [mistake._asdict() for mistake in self.mistakes]}


_Marks = tuple[Counter[str], list[Mistake]]


def score(
    ruleset: Analyzer | PathLike,
    gold: PathLike,
    *,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> Score:
    """Measure a rule set on a CoNLL-U, UniMorph or SIGMORPHON file."""
    analyzer = as_analyzer(ruleset)
    name, kind, forms, segmented, texts = read_gold(gold, encoding)
    if kind == "conllu":
        forms = [form for form in forms if is_scored(form)]
    items = len(forms or segmented)
    if not items:
        hint = "only nouns, verbs, adjectives and adverbs with a lemma are counted"
        raise error("this file has nothing to score", Position(Source(name)), hint)
    mark: Any = _mark_form if forms else _mark_segments
    counted: list[Any] = [*Counter(forms).items(), *Counter(segmented).items()]
    totals = Counter[str]()
    mistakes = Counter[Mistake]()
    marks = map_items(partial(_mark, analyzer, mark), counted, jobs, progress)
    for counts, wrong in chain(marks, map_items(partial(_mark_texts, analyzer), list(texts), jobs)):
        totals.update(counts)
        for mistake in wrong:
            mistakes[mistake._replace(times=0)] += mistake.times
    measures = _form_measures(totals, forms, kind) if forms else _segment_measures(totals, items)
    if forms and texts:
        for measure in ("word_f1", "lemma_f1"):
            measures[measure] = 200 * totals[measure] / totals["words"]
    listed = [mistake._replace(times=times) for mistake, times in mistakes.items()]
    return Score(name, kind, analyzer.name, items, measures, listed)


def _form_measures(totals: Counter[str], forms: list[Form], format: GoldFormat) -> dict[str, float]:
    names = ["lemma_given_tag", "lemma_no_tag"]
    if format == "conllu":
        names += ["features_compatible", "features_exact"]
    if format == "unimorph":
        names += ["cell_analysed", "cell_generated", "first_form"]
    measures = {name: 100 * totals[name] / len(forms) for name in names}
    rows = Counter(form.upos for form in forms if form.bundle)
    if len(rows) > 1:
        for tag in rows:
            measures[f"first_form_{tag}"] = 100 * totals[f"first_form_{tag}"] / rows[tag]
    measures["analyses_per_word"] = totals["analyses"] / len(forms)
    return measures


def _segment_measures(totals: Counter[str], words: int) -> dict[str, float]:
    return {
        "f1": 200 * totals["right"] / (totals["given"] + totals["wanted"]),
        "precision": 100 * totals["right"] / max(totals["given"], 1),
        "recall": 100 * totals["right"] / totals["wanted"],
        "whole_word": 100 * totals["whole"] / words,
    }


def _mark(
    analyzer: Analyzer,
    mark: Callable[[Analyzer, _Item], _Marks],
    batch: Sequence[tuple[_Item, int]],
) -> _Marks:
    totals = Counter[str]()
    mistakes: list[Mistake] = []
    for item, times in batch:
        counts, wrong = mark(analyzer, item)
        totals.update({name: count * times for name, count in counts.items()})
        mistakes += (mistake._replace(times=times) for mistake in wrong)
    return totals, mistakes


def _mark_cell(analyzer: Analyzer, form: Form) -> _Marks:
    check = CellCheck(analyzer, form.lemma, form.bundle, form.word)
    mistakes = []
    first = int(check.forms[:1] == [form.word])
    counts = Counter(
        cell_analysed=int(check.analyses), cell_generated=int(check.generates), first_form=first
    )
    counts[f"first_form_{form.upos}"] = first
    if not first:
        cause = "another form ranks higher" if check.generates else "another form"
        cause = check.fault or (cause if check.forms else "no form")
        made = "".join(check.forms[:1])
        mistakes.append(
            Mistake("first_form", cause, form.lemma, form.bundle, form.word, made or "-", 1)
        )
    if not check.analyses and not check.fault:
        cause = "the lemma in another cell" if check.of_lemma else "no analysis has the lemma"
        cells = " or ".join(dict.fromkeys(map(cell_of, check.of_lemma))) or "-"
        mistakes.append(
            Mistake("cell_analysed", cause, form.word, form.lemma, form.bundle, cells, 1)
        )
    return counts, mistakes


def _mark_form(analyzer: Analyzer, form: Form) -> _Marks:
    counts, mistakes = _mark_cell(analyzer, form) if form.bundle else (Counter[str](), [])
    lower = analyzer.ruleset.alphabet.lower
    if form.bundle:
        with suppress(MorphError):
            form = form._replace(lemma=analyzer.stem_of(form.lemma, analyzer.cell(form.bundle)))
    form = form._replace(word=lower(form.word), lemma=lower(form.lemma))
    try:
        for measure, pos in (("lemma_given_tag", form.upos), ("lemma_no_tag", None)):
            lemma = lower(analyzer.lemma(form.word, pos))
            counts[measure] = int(lemma == form.lemma)
            if lemma != form.lemma:
                cause = _cause(analyzer, form, pos)
                mistakes.append(Mistake(measure, cause, form.word, form.upos, form.lemma, lemma, 1))
        analyses = analyzer.analyze(form.word, guess=True)
        tagged = analyzer.analyze(form.word, form.upos, guess=True)
    except LimitError:
        cause = "a limit was met"
        return Counter(), [
            Mistake("lemma_given_tag", cause, form.word, form.upos, form.lemma, "", 1)
        ]
    gold = set(form.features or ())
    given = [
        set(analysis.ud_features.items())
        for analysis in tagged
        if lower(analysis.stem) == form.lemma
    ]
    counts["features_exact"] = int(gold in given)
    counts["features_compatible"] = int(
        any(features <= gold and (features or not gold) for features in given)
    )
    counts["analyses"] = len(analyses)
    return counts, mistakes


def _mark_texts(analyzer: Analyzer, texts: Sequence[tuple[str, list[Token]]]) -> _Marks:
    """As in the CoNLL 2018 shared task: a lemma needs the right word, and its capitals."""
    tokenizer = Tokenizer(analyzer)
    splitter = Splitter(analyzer)
    counts = Counter[str]()
    mistakes: list[Mistake] = []
    for text, lines in texts:
        tokens = [token for sentence in tokenizer.sentences(text) for token in sentence]
        ours = placed(splitter.tag(tokens, []))
        gold = placed(lines)
        counts["words"] += len(ours) + len(gold)
        for place, word in gold.items():
            if not (found := ours.get(place)):
                near = (
                    token.form
                    for (start, end, _), token in ours.items()
                    if start < place[1] and end > place[0]
                )
                cut = " ".join(near)
                mistakes.append(
                    Mistake("word_f1", "cut otherwise", word.form, "", word.form, cut, 1)
                )
                continue
            counts["word_f1"] += 1
            if word.lemma in (EMPTY, found.lemma):
                counts["lemma_f1"] += 1
                continue
            cause = (
                "other capitals" if word.lemma.lower() == found.lemma.lower() else "another lemma"
            )
            mistakes.append(
                Mistake("lemma_f1", cause, word.form, word.upos, word.lemma, found.lemma, 1)
            )
    return counts, mistakes


def _cause(analyzer: Analyzer, form: Form, pos: str | None) -> str:
    fold = analyzer.ruleset.alphabet.fold
    lemma = fold(form.lemma)
    if any(fold(analysis.stem) == lemma for analysis in analyzer.lemmatize(form.word, pos)):
        return "another analysis ranks higher"
    if any(fold(analysis.stem) == lemma for analysis in analyzer.analyze(form.word)):
        return "the right stem has another category"
    if not any(
        fold(decomposition.stem) == lemma for decomposition in analyzer.decompose(form.word)
    ):
        return "no rule or irregular form leads to the lemma"
    if not analyzer.lexicon.get(lemma).own:
        return "the lemma is not in the lexicon"
    return "the lemma does not take the affix"


def _mark_segments(analyzer: Analyzer, gold: Segmented) -> _Marks:
    """As in the shared task, a space ends a morpheme too."""
    words = gold.word.split()
    try:
        given = tuple(morpheme for word in words for morpheme in analyzer.segment(word))
    except LimitError:
        given = tuple(words)
    wanted = gold.morphemes
    counts = Counter(right=common_length(given, wanted), given=len(given), wanted=len(wanted))
    if given == wanted:
        return counts + Counter(whole=1), []
    if len(given) == len(wanted):
        cause = "split or spelt otherwise"
    else:
        cause = "split too little" if len(given) < len(wanted) else "split too much"
    return counts, [Mistake("f1", cause, gold.word, "", "+".join(wanted), "+".join(given), 1)]


def common_length(one: Sequence[str], other: Sequence[str]) -> int:
    """The length of the longest common subsequence."""
    row = [0] * (len(other) + 1)
    for item in one:
        above = row[:]
        for at, match in enumerate(other):
            row[at + 1] = above[at] + 1 if item == match else max(above[at + 1], row[at])
    return row[-1]
