"""Compiling the analysis rules to Python functions.

The workspace is three values: the letters ``s``, and the prefixes ``p`` and suffixes ``x``, both
outward from the stem. No character is reserved. For each rule that control can arrive at, a table
maps the stem's last (or first) two letters to a function that holds only the rules those letters
allow. Functions are written when first needed. For words in -ts, rule 1 of the paper becomes::

    if not x:
        if s in known: out.append((s, p, x, c, m))
        s2 = s[:-1]; x2 = (k0,) + x; p2 = p
        return k1(s2[-2:])(s2, p2, x2, c, m, out, known, b)

Text from a rule file never enters the source: it is reached through names such as ``k0``. Whatever
is out of the ordinary raises ``Unusual``, and the word goes to the interpreter, so that limits and
their messages have one home.
"""

from __future__ import annotations

import threading
from collections.abc import Callable, Container, Iterator
from functools import cache, lru_cache, partial
from typing import Any

from ...base import limits
from ...base.errors import LimitError
from ...model.forks import Forks
from ...model.patterns import OneOf
from ...model.rules import AnalysisRule
from ...model.ruleset import DISCARD
from ..stages.analysis import AnalysisRules
from ..stages.match import Budget, Pattern
from .forks import forks_of
from .searches import Codes, search_of
from .shapes import Shape, Span, shape_of
from .steps import Result, Step, Unusual, table_step

_Chain = tuple[list[tuple[int, OneOf | None]], int, bool]


_UNCOUNTED = Budget()
GIVE_UP = (Unusual, LimitError, RecursionError)


class Program:
    def __init__(self, rules: AnalysisRules) -> None:
        self.ruleset = ruleset = rules.ruleset
        self.forks: dict[int, Forks] = {}
        """Each variant has a place, where it fails to the next. A run of forks has one for all."""
        self.an: dict[int, AnalysisRule] = {}
        self.patterns: dict[int, Pattern] = {}
        self._places, self._branches = {DISCARD: DISCARD}, dict[int, tuple[int, int]]()
        self._lay_out(rules)
        self.end = self._places[len(ruleset.an)]
        self.shapes = {at: shape_of(pattern) for at, pattern in self.patterns.items()}
        self.guarded = not self._bounded()
        """Must steps and growth be counted?"""
        self._names: dict[str, Any] = {"Unusual": Unusual}
        self._constants: dict[tuple[type, object], str] = {}
        self._tables: dict[int, Callable[[str], Step]] = {}
        self._functions: dict[object, Step] = {}
        self._chain = lru_cache(limits.REMEMBERED)(self._follow)
        codes = Codes()
        self._search = cache(lambda at: search_of(self.patterns[at], codes, self.guarded))
        self._lock = threading.RLock()
        self.first = self._table(0)
        self.first_letters = slice(0, 2) if self._at_start(0) else slice(-2, None)

    def _lay_out(self, rules: AnalysisRules) -> None:
        ruleset, runs = rules.ruleset, {each.rules.start: each for each in forks_of(rules)}
        index, targets = 0, dict[int, tuple[int | None, int]]()
        while index < len(ruleset.an):
            self._places[index] = len(targets)
            if run := runs.get(index):
                self.forks[len(targets)], index = run, run.rules[-1]
                targets[len(targets)] = ruleset.after(index, False), DISCARD
            for pattern in () if run else rules.patterns[index]:
                self.an[len(targets)], self.patterns[len(targets)] = ruleset.an[index], pattern
                failed = (
                    ruleset.after(index, False) if pattern is rules.patterns[index][-1] else None
                )
                targets[len(targets)] = failed, ruleset.after(index, True)
            index += 1
        places = self._places
        places[index] = len(targets)
        for at, (failed, applied) in targets.items():
            self._branches[at] = at + 1 if failed is None else places[failed], places[applied]

    def after(self, at: int, applied: bool) -> int:
        return self._branches[at][applied]

    def run(self, key: str, known: Container[str]) -> list[Result]:
        """The tentative decompositions whose stem is in ``known``. Raises one of ``GIVE_UP``."""
        out: list[Result] = []
        self.first(key[self.first_letters])(
            key, (), (), 0.0, (), out, known, Budget() if self.guarded else _UNCOUNTED
        )
        return out

    def _bounded(self) -> bool:
        """Is it certain, from the rules alone, that no word can reach a limit?"""
        steps, growth = {DISCARD: 0, self.end: 0}, {DISCARD: 0, self.end: 0}
        for at in reversed(range(self.end)):
            shape, hit, miss = self.shapes.get(at), self.after(at, True), self.after(at, False)
            if shape is None or hit not in steps or miss not in steps:
                return False
            steps[at] = max(1 + steps[hit] + steps[miss] * self.an[at].fork, steps[miss])
            growth[at] = max(max(shape.gain, 0) + growth[hit], growth[miss])
        return (
            steps[0] <= limits.STEPS and growth[0] <= limits.WORKSPACE_LENGTH - limits.WORD_LENGTH
        )

    def _at_start(self, at: int) -> bool:
        shape = self.shapes.get(at)
        return shape is not None and shape.at_start

    def _table(self, at: int) -> Callable[[str], Step]:
        if at not in self._tables:
            self._tables[at] = lru_cache(limits.REMEMBERED)(partial(self._function, at))
        return self._tables[at]

    def _step(self, at: int) -> Step:
        """What happens at a place, whatever the letters."""
        with self._lock:
            if (at,) not in self._functions:
                if at in self.forks:
                    onward = self.after(at, False)
                    self._functions[at,] = table_step(
                        self.forks[at], self._target, lambda: self._at(onward)
                    )
                else:
                    self._functions[at,] = self._compile([self._go(at, "s, p, x, c, m")])
            return self._functions[at,]

    def _at(self, place: int) -> Step | None:
        return None if place == self.end else self._step(place)

    def _target(self, index: int) -> Step | None:
        return self._at(self._places[index])

    def _compile(self, lines: list[str]) -> Step:
        source = "def step(s, p, x, c, m, out, known, b):\n    " + "\n    ".join(lines)
        made: dict[str, Step] = {}
        exec(compile(source, "<analysis rules>", "exec"), self._names, made)
        return made["step"]

    def _constant(self, value: object) -> str:
        name = self._constants.setdefault((type(value), value), f"k{len(self._constants)}")
        self._names[name] = value
        return name

    def _follow(self, at: int, letter: str) -> _Chain:
        """Follow the branches for failure, keeping the rules that the outermost letter allows.

        Gives each with its test of the next letter, where the chain ends, and whether it loops.
        """
        at_start, seen, kept = self._at_start(at), set(), []
        while at in self.shapes and at not in seen:
            shape = self.shapes[at]
            if shape and shape.tests and shape.at_start != at_start:
                break
            seen.add(at)
            tests = shape.tests if shape else {}
            if 1 not in tests or tests[1].takes(letter):
                kept.append((at, tests.get(2)))
            if shape and shape.always and not self.an[at].fork:
                at = DISCARD
                break
            at = self.after(at, False)
        return kept, at, at in seen

    def _function(self, start: int, letters: str) -> Step:
        if not letters:
            raise Unusual
        if start in self.forks:
            return self._step(start)
        inward = letters if self._at_start(start) else letters[::-1]
        rules, at, loops = self._chain(start, inward[0])
        kept = [
            index for index, test in rules if not (test and inward[1:]) or test.takes(inward[1])
        ]
        key = (*kept, at, loops, len(letters))
        with self._lock:
            if key not in self._functions:
                lines = [line for index in kept for line in self._rule(index, len(letters))]
                lines.append("raise Unusual" if loops else self._go(at, "s, p, x, c, m"))
                for side in "px":
                    if any(f"{side}0" in line for line in lines):
                        lines.insert(0, f"{side}0 = {side}[0].plain if {side} else None")
                self._functions[key] = self._compile(lines)
            return self._functions[key]

    def _go(self, at: int, state: str) -> str:
        stem = state.partition(",")[0]
        if at == DISCARD:
            return "pass"
        if at == self.end:
            return f"if {stem} in known: out.append(({state}))"
        if at in self.forks:
            return f"{self._constant(self._step(at))}({state}, out, known, b)"
        letters = f"{stem}[:2]" if self._at_start(at) else f"{stem}[-2:]"
        return f"{self._constant(self._table(at))}({letters})({state}, out, known, b)"

    def _rule(self, at: int, settled: int) -> Iterator[str]:
        """The code for one rule, given that its first ``settled`` letters passed their tests."""
        shape, search = (
            self.shapes[at],
            f"(found := {self._constant(self._search(at))}(s, p, x, b))",
        )
        if shape is None:
            yield from self._block(at, f"if {search}:", "s2, p2, x2 = found")
            return
        writer = _Writer(shape, self._constant)
        yield from self._block(at, f"if {writer.condition(settled)}:", writer.rewriting())
        if shape.may_spill and (shape.looks_in or shape.width > settled):
            short = "" if shape.looks_in else f" and len(s) < {shape.width}"
            test = f"elif {writer.other}{short} and {search}:"
            yield from self._block(at, test, "s2, p2, x2 = found")

    def _block(self, at: int, test: str, rewriting: str) -> Iterator[str]:
        rule, body = self.an[at], [rewriting]
        if self.guarded:
            shape, size = self.shapes[at], "len(s2) + len(p2) + len(x2)"
            grown = f" or {size} > {limits.WORKSPACE_LENGTH}" * (not shape or shape.gain > 0)
            body += ["b.steps -= 1", f"if b.steps < 0{grown}: raise Unusual"]
        if rule.save:
            body.append(self._go(self.end, "s, p, x, c, m"))
        cost = f"c + {self._constant(rule.cost)}" if rule.cost else "c"
        conditions = self.patterns[at].conditions
        marks = f"m + {self._constant(conditions)}" if conditions else "m"
        body.append(self._go(self.after(at, True), f"s2, p2, x2, {cost}, {marks}"))
        if not rule.fork:
            body.append("return")
        yield test
        yield from ("    " + line for line in body)


class _Writer:
    """The test and the rewriting of one shape, as Python expressions."""

    def __init__(self, shape: Shape, constant: Callable[[object], str]) -> None:
        self.shape = shape
        self.constant = constant
        self.side, self.other = "px" if shape.at_start else "xp"

    def _letters(self, span: Span) -> str:
        if self.shape.at_start:
            return f"s[{span.near}:{span.far}]"
        return f"s[-{span.far}:{-span.near or ''}]"

    def _member(self, element: str, test: OneOf) -> str:
        return f"{element} {'not in' if test.negated else 'in'} {self.constant(test.members)}"

    def condition(self, settled: int) -> str:
        shape, side, count = self.shape, self.side, len(self.shape.affixes)
        tests = []
        if shape.outer_edge or count > 1:
            sign = "==" if shape.outer_edge else ">="
            tests.append(f"len({side}) {sign} {count}" if count else f"not {side}")
        for at, test in enumerate(shape.affixes):
            tests.append(self._member(f"{side}[{at}].plain" if at else f"{side}0", test))
        for test in shape.beyond:
            tests.append(self._member(f"(len({side}) > {count} and {side}[{count}].plain)", test))
        if shape.inner_edge or shape.width > settled:
            tests.append(f"len(s) {'==' if shape.inner_edge else '>='} {shape.width}")
        for distance, test in sorted(shape.tests.items()):
            if distance > settled:
                index = distance - 1 if shape.at_start else -distance
                tests.append(self._member(f"s[{index}]", test))
        tests += (f"{self._letters(a)} == {self._letters(b)}" for a, b in shape.repeats)
        if shape.inner_edge == "$0" or (shape.looks_in and shape.may_spill):
            tests.append(f"not {self.other}")
        looks = [(shape.width, shape.context, False)] * bool(shape.context)
        for distance, expression, negated in (*looks, *shape.behind):
            inward = "s[::-1]" if shape.at_start else "s"
            search = f"{self.constant(expression)}.search({inward}, 0, len(s) - {distance})"
            tests.append("not " * negated + search)
        return " and ".join(tests) or "True"

    def rewriting(self) -> str:
        shape = self.shape
        cut, new = shape.change
        way = -1 if shape.at_start else 1
        letters = ["s" if not cut else f"s[{cut}:]" if shape.at_start else f"s[:-{cut}]"]
        letters += (
            self._letters(p) if isinstance(p, Span) else self.constant(p[::way]) for p in new
        )
        other = f"{self.other}2 = {self.other}"
        return f"s2 = {' + '.join(letters[::way])}; {self.side}2 = {self._affixes()}; {other}"

    def _affixes(self) -> str:
        side, cut, new = self.side, len(self.shape.affixes), list(self.shape.new_affixes)
        while new and new[-1] == cut - 1:
            cut -= 1
            del new[-1]
        made = (f"{side}[{p}], " if isinstance(p, int) else f"{self.constant(p)}, " for p in new)
        rest = f"{side}[{cut}:]" if cut else side
        return f"({''.join(made)}) + {rest}" if new else rest
