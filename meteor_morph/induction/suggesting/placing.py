"""Putting new text into the user's files. A bundled rule is changed from the main file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import first_edition, is_bundled, is_bundled_or_copied, is_first_edition
from ...base.errors import Position, Source
from ...base.files import typed_length
from ...loading import DEFAULT_LEXICON
from ...model.rules import AnalysisRule, Rule
from ...model.ruleset import RuleSet
from ...notations.morph.includes import EDITS, name_of
from ...notations.morph.syntax import Group, Header, head, lists_among, parse
from ...workbench.drafts import Draft
from .splices import Splice


class Stretch(NamedTuple):
    """``new`` takes the place of what a file has from ``start`` to ``end``."""

    start: int
    end: int
    new: str


class Places:
    def __init__(self, draft: Draft, ruleset: RuleSet) -> None:
        self.draft = draft
        self.ruleset = ruleset
        self.main = draft.path.resolve()
        self._line_starts = cache(self._find_line_starts)
        self.forms = cache(lambda source: parse(source, []))

    def is_own(self, path: Path) -> bool:
        """The live page edits a bundled rule set as text, and saves a copy."""
        return path == self.main or not is_bundled(path)

    def entries(self, text: str) -> tuple[Splice, ...]:
        """In the user's own lexicon, or else in the rule file, which must not hide the stems."""
        if self._own_lexicon:
            end = len(self.draft.text(self._own_lexicon))
            return (Splice(self._own_lexicon, end, end, text),)
        ruleset = self.ruleset
        entries = self.last("LEXICON", text)
        if ruleset.stems is not None:
            return (entries,)
        if self.draft.lexicons:
            return self.last("RULESET", "(STEMS)\n"), entries
        if ruleset.entries or ruleset.included_lexicons or not ruleset.rules:
            return (entries,)
        return self.last("RULESET", f"(STEMS {DEFAULT_LEXICON})\n"), entries

    @cached_property
    def _own_lexicon(self) -> Path | None:
        own = [path for path in self.draft.lexicon_files if not is_bundled_or_copied(path)]
        return own[-1] if own else None

    def last(self, section: str, text: str) -> Splice:
        """At the end of a section of the main file."""
        source = self.ruleset.sources[0]
        last = self._section_ends.get(section)
        if last is None:
            end = len(self.typed(source))
            return Splice(self.main, end, end, text, section)
        rest_of_line = source.line(last.line)[last.column + last.length - 1 :]
        if re.fullmatch(r"\s*(;.*)?", rest_of_line):
            at = self._line_start(source, last.line + 1)
            return Splice(self.main, at, at, text)
        at = self.end(last)
        return Splice(self.main, at, at, "\n" + text)

    @cached_property
    def _section_ends(self) -> dict[str, Position]:
        ends = {}
        section = ""
        for form in self.forms(self.ruleset.sources[0]):
            if isinstance(form, Header):
                section = form.name
                ends[section] = form.pos
            else:
                ends[section] = form.end
        return ends

    def before(self, rule: Rule, text: str, takes_name: bool = False) -> tuple[Splice, ...]:
        """With ``takes_name``, a branch to the old rule comes to the new one."""
        form = self._form(rule)
        source = rule.pos.source
        if not source.path or not self.is_own(source.path):
            if takes_name and rule.name:
                return (self._edit("$REPLACE", rule, text + self._without_name(form) + "\n"),)
            return (self._edit("$BEFORE", rule, text),)
        name = self._name(form) if takes_name else None
        if name:
            text = f"({rule.name})\n{text}"
        indent = source.line(form.start.line)[: form.start.column - 1]
        if indent.strip():
            at = self.start(form.start)
            text = "\n" + text
        else:
            line = form.start.line if name else _first_line_of_remarks(source, form.start.line)
            at = self._line_start(source, line)
            text = "".join(indent + line for line in text.splitlines(keepends=True))
        insertion = Splice(source.path, at, at, text)
        return (insertion, Splice(source.path, *name, "")) if name else (insertion,)

    def changed(self, rule: Rule, part: Position, new: str, remark: str) -> tuple[Splice, ...]:
        """One constituent is written anew. Nothing, if it is not written out in this rule."""
        form = self._form(rule)
        source = rule.pos.source
        if part.source is not source or not form.holds(part):
            return ()
        start = self.start(part)
        end = self.end(part)
        written = self.typed(source)[start:end]
        if "?" in written or written.count("(") != written.count(")"):
            return ()
        if source.path and self.is_own(source.path):
            line = self._line_start(source, form.start.line)
            return Splice(source.path, line, line, remark), Splice(source.path, start, end, new)
        whole = self._without_name(form, Stretch(start, end, new))
        return (self._edit("$REPLACE", rule, f"{remark}{whole}\n"),)

    def keeping_the_edition(self, splices: tuple[Splice, ...]) -> tuple[Splice, ...]:
        """The first rule in a file with no ``(EDITION 2)`` would bring in the rules of 1.2.

        A file that has no rules at all starts in the edition of today.
        """
        sources = self.ruleset.sources
        bundled = [str(own.path) for own in sources[1:] if own.path and is_bundled(own.path)]
        has_choice = any(first_edition(path, None) for path in bundled)
        says_edition = any(head(form) == "EDITION" for form in lists_among(self.forms(sources[0])))
        if (has_choice or not self.ruleset.rules) and not says_edition:
            return (self.last("RULESET", "(EDITION 2)\n"), *splices)
        return splices

    @cached_property
    def _numbers(self) -> dict[object, int]:
        """An edit names a rule as the included files number it, before any other edit."""
        forms = lists_among(self.forms(self.ruleset.sources[0]))
        text = "".join(self._written(form) for form in forms if head(form) == "INCLUDE")
        is_old = any(own.path and is_first_edition(own.path) for own in self.ruleset.sources)
        text = f"[RULESET]\n(EDITION {1 if is_old else 2})\n{text}"
        included = self.draft.with_texts({self.main: text}).description
        return {_place(rule): rule.number for rule in included.rules}

    def _written(self, form: Group) -> str:
        return self.typed(form.start.source)[self.start(form.start) : self.end(form.end)]

    def _edit(self, action: str, rule: Rule, text: str) -> Splice:
        number = self._numbers.get(_place(rule), rule.number)
        lines = "".join(f"  {line}" for line in text.splitlines(keepends=True)).rstrip()
        return self.last(rule.section, f"({action} {number}\n{lines})\n")

    def _name(self, form: Group) -> tuple[int, int] | None:
        """Where a rule's name stands, with the space after it."""
        while head(form) == "$FOR" and isinstance(form.items[-1], Group):
            form = form.items[-1]
        if not name_of(form):
            return None
        name, after_name = form.items[:2]
        return self.start(name.pos), self.start(after_name.pos)

    def _without_name(self, form: Group, *changes: Stretch) -> str:
        name = self._name(form)
        return self.rewritten(form, [*changes, Stretch(*name, "")] if name else changes)

    def rewritten(self, form: Group, changes: Iterable[Stretch]) -> str:
        """The text of a list, moved to the margin, with stretches of its file changed."""
        first = self.start(form.start)
        text = self._written(form)
        for start, end, new in sorted(changes, reverse=True):
            text = text[: start - first] + new + text[end - first :]
        return text.replace("\n" + " " * (form.start.column - 1), "\n")

    def end_of_left_half(self, rule: AnalysisRule) -> Position | None:
        """Just before its closing bracket."""
        form = self._form(rule)
        while head(form) == "$FOR" and isinstance(form.items[-1], Group):
            form = form.items[-1]
        halves = (own for own in lists_among(form.items) if head(own) != "$COST")
        return next((half.end._replace(length=0) for half in halves), None)

    def _form(self, rule: Rule) -> Group:
        """The whole list that a rule was read from, with any ``$FOR`` around it."""
        return next(form for form in _rules(self.forms(rule.pos.source)) if form.holds(rule.pos))

    def typed(self, source: Source) -> str:
        """Positions count in the text as it was read, and splices in the text as it was typed."""
        return self.draft.text(source.path) if source.path else source.text

    def _find_line_starts(self, source: Source) -> list[int]:
        typed = self.typed(source)
        return [0, *(newline.end() for newline in re.finditer("\n", typed)), len(typed)]

    def _line_start(self, source: Source, line: int) -> int:
        return self._line_starts(source)[line - 1]

    def start(self, pos: Position) -> int:
        line_start = self._line_start(pos.source, pos.line)
        line_end = self._line_start(pos.source, pos.line + 1)
        line = self.typed(pos.source)[line_start:line_end]
        return line_start + typed_length(line, pos.column - 1)

    def end(self, pos: Position) -> int:
        return self.start(pos._replace(column=pos.column + pos.length))


def _place(rule: Rule) -> object:
    return rule.pos.source.path, rule.pos.line, rule.pos.column


def _rules(forms: Iterable[object]) -> Iterator[Group]:
    for form in lists_among(forms):
        if head(form) in (*EDITS, "$NUMBERED"):
            yield from _rules(form.items)
        else:
            yield form


def _first_line_of_remarks(source: Source, line: int) -> int:
    """The comments right above a rule belong to it, up to a heading such as ``; --- Verbs``."""
    while (above := source.line(line - 1)).lstrip().startswith(";") and "---" not in above:
        line -= 1
    return line
