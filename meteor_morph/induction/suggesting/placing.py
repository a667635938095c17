"""Putting new text into the user's files. A bundled rule is changed from the main file."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from ...base.bundled import is_bundled, is_bundled_or_copied
from ...base.errors import Position, Source
from ...model.rules import Rule
from ...model.ruleset import RuleSet
from ...notations.morph.includes import EDITS, name_of
from ...notations.morph.syntax import Group, Header, head, parse
from ...workbench.drafts import Draft


class Splice(NamedTuple):
    """``text`` takes the place of what stands from ``start`` to ``end``."""

    path: Path
    start: int
    end: int
    text: str
    section: str = ""
    """The header that must stand above it, if it goes to the end of a file."""


class Proposal(NamedTuple):
    kind: str
    """entry, mark, irregular, widening or rule."""
    text: str
    splices: tuple[Splice, ...]


def spliced(draft: Draft, splices: Iterable[Splice]) -> dict[Path, str]:
    """The new text of each file. Splices at one place stand in the order given."""
    texts, listed = dict[Path, str](), [*dict.fromkeys(splices)]
    for path in dict.fromkeys(each.path for each in listed):
        old, new, done = draft.text(path), "", 0
        own = sorted(
            (each for each in listed if each.path == path),
            key=lambda each: (each.start, each.section),
        )
        for _, start, end, text, section in own:
            new, done = new + old[done:start], max(done, end)
            if start == len(old) and new and not new.endswith("\n"):
                new += "\n"
            if section and re.findall(r"(?m)^\[(\w+)\]", new[len(old) :])[-1:] != [section]:
                new += f"\n[{section}]\n"
            new += text
        texts[path] = new + old[done:]
    return texts


class Places:
    def __init__(self, draft: Draft, ruleset: RuleSet) -> None:
        self.draft, self.ruleset, self.main = draft, ruleset, draft.path.resolve()
        self._forms = cache(lambda source: parse(source, []))

    def _is_own(self, path: Path) -> bool:
        """The live page edits a bundled rule set as text, and saves a copy."""
        return path == self.main or not is_bundled(path)

    def entries(self, text: str) -> tuple[Splice, ...]:
        """In the user's own lexicon, or else in the rule file, which must not hide the stems."""
        ruleset, files = self.ruleset, self.draft.lexicon_files
        if own := [path for path in files if not is_bundled_or_copied(path)]:
            end = len(self.draft.text(own[-1]))
            return (Splice(own[-1], end, end, text),)
        is_default = not (ruleset.entries or ruleset.included_lexicons or self.draft.lexicons)
        stems = "(STEMS wordnet)\n" if is_default else "(STEMS)\n"
        is_needed = ruleset.stems is None and (is_default or bool(self.draft.lexicons))
        return *[self.last("RULESET", stems)] * is_needed, self.last("LEXICON", text)

    def last(self, section: str, text: str) -> Splice:
        """At the end of a section of the main file."""
        source, current, last = self.ruleset.sources[0], "", None
        for form in self._forms(source):
            current = form.name if isinstance(form, Header) else current
            if current == section:
                last = form.pos if isinstance(form, Header) else form.end
        end = len(source.text)
        if last is None:
            return Splice(self.main, end, end, text, section)
        at = _offset(Position(source, last.line + 1, 1))
        if re.fullmatch(r"\s*(;.*)?", source.line(last.line)[last.column + last.length - 1 :]):
            return Splice(self.main, at, at, text)
        at = _offset(last) + last.length
        return Splice(self.main, at, at, "\n" + text)

    def before(self, rule: Rule, text: str, takes_name: bool = False) -> tuple[Splice, ...]:
        """With ``takes_name``, a branch to the old rule comes to the new one."""
        form, source = self._form(rule), rule.pos.source
        name = self._name(form) if takes_name else None
        if not source.path or not self._is_own(source.path):
            if not (takes_name and rule.name):
                return (self._edit("$BEFORE", rule, text),)
            return (self._edit("$REPLACE", rule, text + self._without_name(form) + "\n"),)
        start = at = _offset(form.start)
        indent = source.line(form.start.line)[: form.start.column - 1]
        text = f"({rule.name})\n" * bool(name) + text
        if indent.strip():
            text = "\n" + text
        else:
            line = form.start.line
            while not name and source.line(line - 1).lstrip().startswith(";"):
                if "---" in source.line(line - 1):
                    break
                line -= 1
            start = at = _offset(Position(source, line, 1))
            text = "".join(indent + each for each in text.splitlines(True))
        cut = [Splice(source.path, *name, "")] if name else []
        return Splice(source.path, start, at, text), *cut

    def changed(self, rule: Rule, part: Position, new: str, remark: str) -> tuple[Splice, ...]:
        """One constituent is written anew. Nothing, if it is not written out in this rule."""
        form, source = self._form(rule), rule.pos.source
        start, low, high = _offset(part), _offset(form.start), _offset(form.end)
        written = source.text[start : start + part.length]
        if part.source is not source or not low < start < high or "?" in written:
            return ()
        if written.count("(") != written.count(")"):
            return ()
        if source.path and self._is_own(source.path):
            line = _offset(Position(source, form.start.line, 1))
            note = Splice(source.path, line, line, remark)
            return note, Splice(source.path, start, start + part.length, new)
        whole = self._without_name(form, (start, start + part.length, new))
        return (self._edit("$REPLACE", rule, f"{remark}{whole}\n"),)

    @cached_property
    def _numbers(self) -> dict[object, int]:
        """An edit names a rule as the included files number it, before any other edit."""
        forms = (each for each in self._forms(self.ruleset.sources[0]) if isinstance(each, Group))
        text = "".join(self._written(form) for form in forms if head(form) == "INCLUDE")
        included = self.draft.with_texts({self.main: f"[RULESET]\n{text}"}).description
        return {_place(rule): rule.number for rule in included.rules}

    def _written(self, form: Group) -> str:
        return form.start.source.text[_offset(form.start) : _offset(form.end) + 1]

    def _edit(self, action: str, rule: Rule, text: str) -> Splice:
        lines = "".join(f"  {line}" for line in text.splitlines(True)).rstrip()
        return self.last(
            rule.section, f"({action} {self._numbers.get(_place(rule), rule.number)}\n{lines})\n"
        )

    def _name(self, form: Group) -> tuple[int, int] | None:
        """Where a rule's name stands, with the space after it."""
        while head(form) == "$FOR" and isinstance(form.items[-1], Group):
            form = form.items[-1]
        return (_offset(form.items[0].pos), _offset(form.items[1].pos)) if name_of(form) else None

    def _without_name(self, form: Group, *changes: tuple[int, int, str]) -> str:
        low, name = _offset(form.start), self._name(form)
        text = self._written(form)
        for start, end, new in sorted([*changes, *([(*name, "")] if name else ())], reverse=True):
            text = text[: start - low] + new + text[end - low :]
        return text

    def _form(self, rule: Rule) -> Group:
        """The whole list that a rule was read from, with any ``$FOR`` around it."""
        at = rule.pos[1:3]
        forms = (each for each in self._forms(rule.pos.source) if isinstance(each, Group))
        return next(form for form in _rules(forms) if form.start[1:3] <= at <= form.end[1:3])


def _place(rule: Rule) -> object:
    return rule.pos.source.path, *rule.pos[1:3]


def _rules(forms: Iterable[object]) -> Iterator[Group]:
    for form in (each for each in forms if isinstance(each, Group)):
        yield from _rules(form.items) if head(form) in (*EDITS, "$NUMBERED") else [form]


def _offset(pos: Position) -> int:
    source: Source = pos.source
    above = source.text.split("\n", pos.line - 1)[: pos.line - 1]
    return min(len(source.text), sum(map(len, above)) + len(above) + pos.column - 1)
