"""Making a proposal into a suggestion: what it mends, what it breaks, and what it lets in."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple, get_args

from ...analyzer import Analyzer
from ...base.bundled import short_name
from ...base.errors import MorphError
from ...workbench.drafts import Draft
from .effects.new_forms import FormCounter, NewForms, breadth
from .effects.trials import Trials
from .effects.verifying import Baseline, Effect
from .splices import Kind, Proposal, Splice, Ways, diff_of

_MOST_WAYS = 6


class Suggestion(NamedTuple):
    kind: Kind
    text: str
    file: str
    mends: tuple[str, ...]
    breaks: tuple[str, ...]
    diff: str
    splices: tuple[Splice, ...]
    new_forms: NewForms | None = None
    """What it lets in, if that could be counted."""

    def to_json(self) -> dict[str, Any]:
        return {
            "kind": self.kind,
            "text": self.text,
            "file": self.file,
            "diff": self.diff,
            "mends": list(self.mends),
            "breaks": list(self.breaks),
            "new_forms": self.new_forms.forms if self.new_forms else None,
            "lost_forms": self.new_forms.lost if self.new_forms else None,
        }


class _Tried(NamedTuple):
    proposal: Proposal
    effect: Effect
    analyzer: Analyzer


class Workshop:
    """What the searches for one draft share."""

    def __init__(self, draft: Draft, baseline: Baseline, advance: Callable[[], None]) -> None:
        self.draft = draft
        self.baseline = baseline
        self.advance = advance
        self.analyzer = draft.analyzer
        self.counter = FormCounter(self.analyzer, baseline)
        self.mended: set[str] = set()
        """By a suggestion that breaks nothing."""

    @cached_property
    def trials(self) -> Trials:
        return Trials(self.analyzer, self.baseline)

    def best(self, repairs: Iterable[Ways], words: Collection[str] = ()) -> list[Suggestion]:
        """Of some repairs for these words, the one that does most good and lets in least."""
        tried = [way for ways in repairs if (way := self._widest(ways, words))]
        if not tried:
            return []
        best_effect = min((way.effect for way in tried), key=_harm)
        equals = [way for way in tried if way.effect == best_effect]
        counts = {
            way.proposal: self.counter.of_sample(way.analyzer, way.proposal.affix) for way in equals
        }
        narrowest = min(counts, key=lambda proposal: breadth(counts[proposal]))
        return [self.suggestion(narrowest, best_effect, counts[narrowest])]

    def _widest(self, ways: Ways, words: Collection[str]) -> _Tried | None:
        """The first way that mends all the words and breaks nothing, or else the nearest."""
        tried = []
        for way in list(dict.fromkeys(ways))[:_MOST_WAYS]:
            self.advance()
            try:
                edited, _, effect = self.baseline.trial(self.draft, way.splices)
            except MorphError:
                continue
            if effect.mends:
                tried.append(_Tried(way, effect, edited.analyzer))
                if not effect.breaks and set(effect.mends).issuperset(words):
                    break
        return min(tried, key=lambda way: _harm(way.effect), default=None)

    def suggestion(
        self, proposal: Proposal, effect: Effect, new_forms: NewForms | None
    ) -> Suggestion:
        if not effect.breaks:
            self.mended.update(effect.mends)
        return Suggestion(
            kind=proposal.kind,
            text=proposal.text,
            file=short_name(proposal.splices[-1].path),
            mends=effect.mends,
            breaks=effect.breaks,
            diff=diff_of(self.draft, proposal.splices),
            splices=proposal.splices,
            new_forms=new_forms,
        )


def _harm(effect: Effect) -> tuple[bool, int]:
    return bool(effect.breaks), len(effect.breaks) - len(effect.mends)


def ranked(found: Sequence[Suggestion]) -> list[Suggestion]:
    """Best first. None mends only what a better one does, or a narrower one."""
    narrowest: dict[object, Suggestion] = {}
    for suggestion in sorted(found, key=lambda suggestion: breadth(suggestion.new_forms)):
        narrowest.setdefault((frozenset(suggestion.mends), suggestion.breaks), suggestion)
    chosen = set(narrowest.values())
    kept = []
    covered: set[str] = set()
    for suggestion in sorted(found, key=_rank):
        if suggestion in chosen and not covered.issuperset(suggestion.mends):
            kept.append(suggestion)
            covered.update(suggestion.mends)
    return kept


def _rank(suggestion: Suggestion) -> tuple[bool, int, int]:
    effect = Effect(suggestion.mends, suggestion.breaks)
    return *_harm(effect), get_args(Kind).index(suggestion.kind)
