"""The analysis rules, compiled: the tentative decompositions of a word, in the reference's order.

A rule that fails leaves the workspace as it is, so all the rules from one place on see the same
workspace. They are a ``Run``, and one reading of the word's end gives the moves of all that apply.
For *kadulla*, one move cuts *lla*, adds (ADE), and leads to the run that undoes gradation.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Iterator
from functools import cached_property, lru_cache
from math import inf

from ...base import limits
from ...base.lazy import Lazy
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD
from ..stages.analysis import AnalysisRules, Branch, join, split
from ..stages.match import Budget, plain
from .endings import Endings, Matches, Patterns
from .guide import Guide
from .moves import ANY_STEM, Move, Moves, OverBudget, Result, Search, Stop
from .tapes import Edit, Notes, Reader, preferred_end, surface


class Run:
    """The rules that an unchanged workspace meets from one place on, at one end of the word."""

    def __init__(self, decomposer: Decomposer, start: int) -> None:
        self.decomposer = decomposer
        self.rules = decomposer.ruleset.an
        self.variants: list[tuple[int, int]] = []
        """Each by the index of its rule, and its own among that rule's."""
        self.reach = decomposer.reach(start) if start else inf
        self.onward = start
        """Where a workspace goes that no rule has taken."""
        self.at_start = self._gather()
        self._move = lru_cache(limits.REMEMBERED)(self._move_of)
        readers = Lazy(len(self.variants), self._reader)
        patterns = Patterns(readers, list(self._surfaces()), self._decisive())
        self.endings = Endings(patterns, self.at_start, self._moves)

    def follow(self, workspace: Result, search: Search, moves: Moves | None = None) -> None:
        """``moves`` are those of the workspace, if it has been read already."""
        letters, prefixes, suffixes, cost, conditions = workspace
        if moves is None:
            moves = self.endings.read(letters, prefixes, suffixes)
        search.steps += moves.steps
        if search.steps > search.checkpoint:
            search.check(self.decomposer.guide)
        if moves.room and len(letters) + len(prefixes) + len(suffixes) > moves.room:
            raise OverBudget
        near = prefixes if self.at_start else suffixes
        for move in moves[near[0]] if near else moves.all:
            stem = move.before + letters[move.kept] + move.after if move.has_letters else letters
            stop = move.stop
            if stop is None:
                if stem not in search.stems:
                    continue
            elif (dead_end := search.dead_end) and len(stem) - len(dead_end) >= stop.reach:
                if stem.startswith(dead_end):
                    continue
            if move.changes_nothing:
                new = workspace
            else:
                affixes = move.affixes + near[move.affixes_cut :] if near else move.affixes
                new_conditions = conditions + move.conditions
                if self.at_start:
                    new = (stem, affixes, suffixes, cost + move.cost, new_conditions)
                else:
                    new = (stem, prefixes, affixes, cost + move.cost, new_conditions)
            if stop is None:
                search.found.append(new)
            elif stem:
                stop.follow(new, search)
            else:
                self.decomposer.by_reference(Branch(move.place, join(*new[:3]), *new[3:]), search)

    def _gather(self) -> bool:
        """Take rules until one works at the other end. Is this run's end the start?"""
        decomposer = self.decomposer
        own_end = None
        seen = set()
        while 0 <= self.onward < len(self.rules) and self.onward not in seen:
            at = self.onward
            patterns = decomposer.rules.patterns[at]
            end = next(filter(None, map(preferred_end, patterns)), "")
            if end and own_end and end != own_end:
                break
            own_end = own_end or end
            seen.add(at)
            self.variants += [(at, number) for number in range(len(patterns))]
            self.onward = decomposer.ruleset.after(at, False)
        return own_end == "start"

    def _surfaces(self) -> Iterator[str | None]:
        for at, number in self.variants:
            yield surface(self.decomposer.rules.patterns[at][number], self.at_start)

    def _reader(self, place: int) -> Reader:
        return self.decomposer.reader(*self.variants[place], self.at_start)

    def _decisive(self) -> frozenset[int]:
        """The variants of the rules that do not fork."""
        return frozenset(
            number for number, (at, _) in enumerate(self.variants) if not self.rules[at].fork
        )

    def _move_of(self, variant: int, ways: frozenset[Notes | None]) -> Move | None:
        """None if the reference must be asked, as when the variant matches in two ways."""
        decomposer = self.decomposer
        at, number = self.variants[variant]
        reader = self._reader(variant)
        edits = {None if notes is None else reader.edit(notes) for notes in ways}
        edit = edits.pop()
        if edits or edit is None:
            return None
        place = decomposer.ruleset.after(at, True)
        conditions = decomposer.rules.patterns[at][number].conditions
        cost = self.rules[at].cost
        return Move(edit, self.at_start, place, decomposer.stop_after(at), cost, conditions)

    def _moves(self, matches: Matches) -> Moves:
        moves = self._moves_in_order(matches)
        has_room = not moves.room or moves.room >= limits.WORD_LENGTH
        is_within_limits = has_room and moves.steps <= limits.STEPS
        moves.are_last = is_within_limits and all(move.stop is None for move in moves.all)
        return moves

    def _moves_in_order(self, matches: Matches) -> Moves:
        decomposer = self.decomposer
        moves = Moves(decomposer.guide, self.at_start)

        def unchanged(place: int, stop: Stop | None) -> Move:
            return Move(Edit(), self.at_start, place, stop)

        by_rule: dict[int, list[Move | None]] = {}
        for variant, ways in matches.items():
            at, _ = self.variants[variant]
            by_rule.setdefault(at, []).append(self._move(variant, frozenset(ways)))
        for at, own in by_rule.items():
            rule = self.rules[at]
            if None in own:
                moves.add(unchanged(at, decomposer.interpreted(at)))
                return moves
            if rule.save:
                moves.add(unchanged(len(self.rules), None))
            for move in filter(None, own):
                moves.add(move)
                moves.steps += 1
                if not rule.fork:
                    moves.last_tried = at
                    return moves
        moves.add(unchanged(self.onward, decomposer.stop_at(self.onward)))
        return moves


class Interpreted:
    """One rule that the reference applies, for a word that the automaton finds it may match."""

    def __init__(self, decomposer: Decomposer, at: int) -> None:
        self.decomposer = decomposer
        self.at = at
        self.reach = decomposer.reach(at)

    def follow(self, workspace: Result, search: Search) -> None:
        decomposer = self.decomposer
        ruleset = decomposer.ruleset
        rule: AnalysisRule = ruleset.an[self.at]
        letters, prefixes, suffixes, cost, conditions = workspace
        elements = join(letters, prefixes, suffixes)
        view = plain(elements)
        budget = Budget()
        branches = []
        for pattern in decomposer.rules.patterns[self.at]:
            new = pattern.apply(elements, view, budget)
            if new is not None:
                budget.step(rule)
                place = ruleset.after(self.at, True)
                branches.append(
                    Branch(place, new, cost + rule.cost, conditions + pattern.conditions)
                )
                if not rule.fork:
                    break
        if branches and rule.save and letters in search.stems:
            search.found.append(workspace)
        if rule.fork or not branches:
            branches.append(Branch(ruleset.after(self.at, False), elements, cost, conditions))
        search.bill(budget)
        for branch in branches:
            decomposer.resume(branch, search)


class Decomposer:
    """With a ``guide``, it leaves out what MC would refuse."""

    def __init__(self, rules: AnalysisRules, guide: Guide | None = None) -> None:
        self.rules = rules
        self.ruleset = rules.ruleset
        self.guide = guide
        self.reader = lru_cache(None)(self._reader)
        self._runs: dict[int, Run] = {}

    def decompose(self, key: str, stems: Container[str] = ANY_STEM) -> list[Result]:
        """Those that have one of these stems, perhaps with repeats. Raises one of ``GIVING_UP``.

        With a guide, the stems are those of its lexicon, or any.
        """
        moves = self._first.endings.read(key)
        if moves.are_last and key:  # as for most words of a language with short ones
            found = []
            for move in moves.all:
                stem = move.before + key[move.kept] + move.after if move.has_letters else key
                if stem in stems:
                    found.append((stem, move.prefixes, move.suffixes, move.cost, move.conditions))
            return found
        search = Search(key, stems)
        if key:
            self._first.follow((key, (), (), 0.0, ()), search, moves)
        else:
            self.by_reference(Branch(0, ()), search)
        return search.found

    @cached_property
    def _first(self) -> Run:
        return self.run_at(0)

    def reach(self, place: int) -> float:
        """How many of the last letters the rules from this place on can change, taken together."""
        return self.guide.reach(place) if self.guide else inf

    def part_ends(self, letters: str) -> Iterable[int]:
        """A first part ends soon after the letters that begin no entry, or before them."""
        guide = self.guide
        dead_end = guide.lexicon.dead_end(letters) if guide and self.reach(0) < inf else ""
        longest = len(dead_end) + int(self.reach(0)) if dead_end else len(letters)
        return range(1, min(longest, len(letters)))

    def run_at(self, place: int) -> Run:
        if place not in self._runs:
            self._runs[place] = Run(self, place)
        return self._runs[place]

    def stop_at(self, place: int) -> Stop | None:
        """None where the rules end."""
        return self.run_at(place) if 0 <= place < len(self.ruleset.an) else None

    def stop_after(self, at: int) -> Stop | None:
        return self.stop_at(self.ruleset.after(at, True))

    def interpreted(self, at: int) -> Stop:
        return Interpreted(self, at)

    def resume(self, branch: Branch, search: Search) -> None:
        """Go on with a workspace that the reference has made."""
        if len(branch.workspace) > limits.WORKSPACE_LENGTH:
            raise OverBudget
        if branch.at == DISCARD:
            return
        parts = split(branch.workspace)
        stop = self.stop_at(branch.at)
        if parts and stop:
            stop.follow((*parts, branch.cost, branch.conditions), search)
        else:
            self.by_reference(branch, search)

    def by_reference(self, branch: Branch, search: Search) -> None:
        """A workspace with no letters, or with an affix among them, has no tape."""
        budget = Budget()
        for result in self.rules.run(branch, budget=budget):
            parts = split(result.workspace)
            if parts and parts[0] in search.stems:
                search.found.append((*parts, result.cost, result.conditions))
        search.bill(budget)

    def _reader(self, at: int, number: int, at_start: bool) -> Reader:
        return Reader(self.rules.patterns[at][number], at_start)
