"""``compare`` with no word list. The words are found here, and then run as any vocabulary is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING

from ...analyzer import Analyzer
from ...base.errors import Diagnostic, MorphError
from ...base.processes.parallel import Progress, map_items
from ...model.transducer import Transducer
from ...notations.table import notation_for
from ..blame.experiments import FEW
from ..blame.hybrids import Hybrids
from ..blame.trials import Detail, Measure
from ..changes import (
    NEVER_COMPARED,
    NOT_BESIDE_A_TRANSDUCER,
    ORDER,
    OTHER_SPELLINGS,
    Change,
    blamed,
    changes_among,
    changes_between,
    with_causes,
)
from ..runs.run import Run
from ..transducers.exporting import compilable, need_algebra
from .beyond import unseen_differences
from .generated import generated_words
from .scope import NO_WORDS, Count, Group, Scope

if TYPE_CHECKING:
    from .whole import WholeLanguages

LISTED = 30_000
ALL_LISTED = 1_000_000
"""Up to so many changed words, every one is listed: by default, and if all are asked for."""
_DOUBTFUL = 200_000
"""Words that are run to see whether they have changed, where the automata cannot tell."""
_BATCH = 2000
_SAMPLE = 12
"""Of those that have changed, so many are listed."""


class LanguageComparison:
    """Of one variant with the first rule set."""

    def __init__(
        self,
        label: str,
        analyzers: Sequence[Analyzer],
        detail: Detail,
        jobs: int | None,
        progress: Progress | None,
    ) -> None:
        self.label = label
        self.analyzers = analyzers
        self.detail = detail
        self.jobs = jobs
        self.progress = progress
        self.errors: list[Diagnostic] = []

    @cached_property
    def hybrids(self) -> Hybrids:
        return Hybrids(*self.analyzers)

    def run(self, everything: bool) -> tuple[Scope, list[Change]]:
        scope, changes = self._scope_and_changes(everything)
        scope.detail = self.detail
        if self.detail == "analyses":
            scope.not_compared = self._not_compared(scope)
        return scope, changes

    @cached_property
    def _unseen(self) -> list[str]:
        return unseen_differences(self.analyzers) if self.detail == "analyses" else []

    @property
    def _are_dictionaries(self) -> bool:
        return all(notation_for(own.ruleset).is_translated for own in self.analyzers)

    def _not_compared(self, scope: Scope) -> Sequence[str]:
        if self._are_dictionaries:
            return (ORDER,)
        if any(isinstance(own.ruleset, Transducer) for own in self.analyzers):
            return *NEVER_COMPARED, OTHER_SPELLINGS, *NOT_BESIDE_A_TRANSDUCER
        unseen = self._unseen if scope.is_whole_language else []
        old, new = (own.ruleset.alphabet for own in self.analyzers)
        spellings = [OTHER_SPELLINGS] if old != new else []
        return *NEVER_COMPARED, *unseen, *spellings, ORDER

    def _scope_and_changes(self, everything: bool) -> tuple[Scope, list[Change]]:
        if self._are_dictionaries:
            return self._of_dictionaries(everything)
        try:
            whole = self._whole_languages()
        except MorphError as fault:
            obstacle = fault.diagnostics[0]
            obstacle = obstacle._replace(pos=obstacle.pos and obstacle.pos._replace(column=0))
            return self._of_generated_forms(str(obstacle).replace("error: ", "", 1))
        scope = whole.scope(self.label)
        groups = whole.groups(ALL_LISTED if everything else LISTED, self.hybrids)
        words = [word for group in groups for word in group.words]
        changes = self._blamed(self._changes(words))
        scope.causes = _sizes_of_causes(groups, changes, self.hybrids)
        scope.is_all_listed = len(words) == (scope.gained + scope.lost + scope.changed).number
        if not (changes or scope.is_all_listed):
            doubtful = whole.doubtful(_DOUBTFUL)
            changes = self._blamed(self._changes(doubtful)[:_SAMPLE])
            scope.is_all_listed = not changes and len(doubtful) == scope.changed.number
        if not changes and self._unseen:
            unseen = " and ".join(self._unseen)
            return self._of_generated_forms(f"their {unseen} differ, which no transducer holds")
        if scope.is_all_listed:
            _count(scope, changes)
        return scope, changes

    def _whole_languages(self) -> WholeLanguages:
        for analyzer in self.analyzers:
            if not isinstance(analyzer.ruleset, Transducer):
                compilable(analyzer)
        need_algebra()
        from .whole import WholeLanguages

        return WholeLanguages(self.analyzers, self.detail, self.progress)

    def _of_generated_forms(self, cause: str) -> tuple[Scope, list[Change]]:
        words, remark = generated_words(self.analyzers, self.jobs, self.progress)
        scope = Scope(self.label, False, remark=f"{remark}. The reason: {cause}")
        changes = self._blamed(self._changes(words))
        _count(scope, changes)
        return scope, changes

    def _of_dictionaries(self, everything: bool) -> tuple[Scope, list[Change]]:
        from .dictionaries.causes import causes_of
        from .dictionaries.touched import touched_words

        touched = touched_words(self.analyzers, ALL_LISTED if everything else _DOUBTFUL)
        words = sorted(touched.words, key=lambda word: (len(word), word))
        compared = partial(changes_among, self.label, self.analyzers, self.detail)
        changes = []
        for found, errors in map_items(compared, words, self.jobs, self.progress, _BATCH):
            changes += found
            self.errors += errors
        scope = Scope(self.label, not touched.remark, remark=touched.remark)
        _count(scope, changes)
        measure = Measure({}, self.detail)
        causes = causes_of(self.hybrids, changes, touched, measure, self.jobs, self.progress)
        return scope, with_causes(self.hybrids, changes, causes)

    def _changes(self, words: list[str]) -> list[Change]:
        """The order of analyses is left aside, since no transducer has it."""
        old, new = (Run(own, words, {}).finish(self.jobs, self.progress) for own in self.analyzers)
        self.errors += [*old.errors.values(), *new.errors.values()]
        changes = changes_between(self.label, old, new, self.detail)
        return [change for change in changes if change.kind != "reordered"]

    def _blamed(self, changes: list[Change]) -> list[Change]:
        return blamed(self.hybrids, changes, Measure({}, self.detail), self.jobs, self.progress)


def _sizes_of_causes(
    groups: list[Group], changes: list[Change], hybrids: Hybrids
) -> dict[str, Count]:
    """A cause has no count if it may share a group with another, and that is not listed whole."""
    cause_of = {change.word: change.cause for change in changes}
    sizes: dict[str, Count] = {}
    uncounted = set()
    lumped = set(hybrids.entries.edits) if len(hybrids.edits) > FEW else set()
    of_entries = {change.cause for change in changes if not lumped.isdisjoint(change.edits)}
    for words, size in groups:
        listed = Counter(cause_of[word] for word in words if word in cause_of)
        for cause, number in listed.items():
            if size and size.number == len(words):
                sizes[cause] = sizes.get(cause, NO_WORDS) + Count(number)
            elif size and len(listed) == 1 and cause not in of_entries:
                sizes[cause] = sizes.get(cause, NO_WORDS) + size
            else:
                uncounted.add(cause)
    return {cause: size for cause, size in sizes.items() if cause not in uncounted}


def _count(scope: Scope, changes: list[Change]) -> None:
    kinds = Counter(change.kind for change in changes)
    scope.gained = Count(kinds["gained"])
    scope.lost = Count(kinds["lost"])
    scope.changed = Count(len(changes) - kinds["gained"] - kinds["lost"])
