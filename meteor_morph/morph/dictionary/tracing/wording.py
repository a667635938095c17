"""Entries, rows and options as a sentence cites them.

"day/S, dictionary line 212; SFX S y ies [^aeiou]y, line 40, needs a consonant before y"
"""

from __future__ import annotations

import re
import unicodedata

from ....base.bundled import short_name
from ....base.errors import Position, Source, in_prose
from ....model.patterns import NOTHING, OneOf
from ....model.rules import RedundancyRule
from ....notations.hunspell.affix_file import AffixRow
from ....notations.hunspell.dictionary import Listed
from ....notations.hunspell.encoding import legible
from ....notations.hunspell.idle import IdleFlags
from .attempts import Attempt, Attempts, Entry, Outcome, Use
from .sentences import Sentence, citing, joined, said

_SHOWN_FLAGS = 24
_SHOWN_LETTERS = 8
_LONG_CHOICE = re.compile(r"(\[[^\]]{20})[^\]]{8,}\]")
_TOO_SHORT = "needs a longer stem"
_VOWELS = frozenset("aeiou")
_REFUSALS = {
    "NEEDAFFIX": "asks for a further affix",
    "CIRCUMFIX": "asks for its flag on both a prefix and a suffix",
    "ONLYINCOMPOUND": "allows it only in a compound",
    "KEEPCASE": "allows only the capitals of the entry",
    "FORBIDDENWORD": "forbids it",
    "WARN": "with FORBIDWARN forbids it",
}


class Wording:
    def __init__(self, attempts: Attempts) -> None:
        self.attempts = attempts
        self.spelling = attempts.spelling
        self.aff = attempts.spelling.aff
        self._idle = IdleFlags(self.aff)
        assert attempts.rules.stems
        (path,) = attempts.rules.stems
        self._word_file = Source(short_name(path), path=path.resolve())

    def entry(self, entry: Entry) -> Sentence:
        return self.listed(entry.listed) if entry.listed else said("the entry {}", entry.key)

    def listed(self, listed: Listed) -> Sentence:
        word = listed.word
        flags = legible(word.flags)
        if len(flags) > _SHOWN_FLAGS:
            flags = flags[:_SHOWN_FLAGS] + "…"
        return said("{}{}, {}", word.text, flags and f"/{flags}", self.dictionary_line(word.line))

    def dictionary_line(self, number: int) -> Sentence:
        return citing(f"dictionary line {number}", Position(self._word_file, number))

    def line(self, number: int) -> Sentence:
        """Of the affix file, with its text."""
        text = _LONG_CHOICE.sub(r"\1…]", self.aff.quoted(number))
        return said("{}, {}", text, self.line_number(number))

    def line_number(self, number: int) -> Sentence:
        return citing(f"line {number}", Position(self.aff.source, number))

    def option(self, name: str) -> Sentence:
        line = self.aff.settings.get(name)
        return self.line(line.number) if line else citing(name)

    def stop(self) -> Sentence:
        """Why Hunspell does not read the affix file to its end."""
        assert self.aff.stop
        return citing(self.aff.stop.message, self.aff.stop.pos)

    def attempt(self, attempt: Attempt) -> Sentence:
        """Its entry, and each row with what is wrong with it."""
        rows = (self._use(attempt, use) for use in attempt.uses)
        return joined("; ", [self.entry(attempt.entry), *rows])

    def idle(self, attempt: Attempt, *options: str) -> Sentence:
        """What follows a refusal, if a flag of these options is there, but in the wrong place."""
        listed = attempt.entry.listed
        flags = self.aff.flags_in(listed.word.flags) if listed else None
        on_entries = self._idle.on_entries
        places = [
            ("the entry", {flag: on_entries[flag] for flag in flags or () if flag in on_entries})
        ]
        places += (("the affix", self._idle.on_row(use.row)) for use in attempt.uses)
        for place, reasons in places:
            for flag, reason in reasons.items():
                if reason.startswith(options):
                    return said("; {} does nothing on {}, as {}", flag, place, reason)
        return Sentence()

    def _use(self, attempt: Attempt, use: Use) -> Sentence:
        row = self.line(use.row.line)
        match use.fault:
            case "flag":
                return said("{}, {}", row, self._missing_flag(attempt, use))
            case "condition" if use.row.line in self.aff.narrowed:
                template = "{}, is left unsorted, and is not found for this word: {}"
                return said(template, row, self.stop())
            case "condition":
                return said("{}, {}", row, self._condition(use))
            case "unread":
                return said("{}, is lost: {}", row, self.stop())
        return row

    def _missing_flag(self, attempt: Attempt, use: Use) -> Sentence:
        header = use.row.header
        first, *_ = attempt.uses
        bearer = said("the entry")
        if header.side == self.spelling.twofold and use is not first:
            bearer = said("the affix of {}", self.line_number(first.row.line))
        return said("needs the flag {}, which {} lacks", header.flag, bearer)

    def _condition(self, use: Use) -> str:
        row = use.row
        context = self.spelling.context(row)
        at = self.attempts.unmet(row, use.base) or 0
        if context[at] is NOTHING:
            return "has a condition that contradicts its strip"
        size = len(row.strip) + at
        if size >= len(use.base):
            is_all_stripped = at == 0 and row.strip and context[at].members == frozenset()
            return "would strip it all, which needs FULLSTRIP" if is_all_stripped else _TOO_SHORT
        return f"needs {_letters(context[at])} {_beside(row, use.base, size)}"

    def refusal(self, attempt: Attempt, outcome: Outcome) -> Sentence:
        """Empty if no option refuses it."""
        rule = outcome.refusing
        return self._refusing(attempt, rule) if rule else Sentence()

    def _refusing(self, attempt: Attempt, rule: RedundancyRule) -> Sentence:
        if rule.copy in _REFUSALS:
            idle = self.idle(attempt, rule.copy)
            return said("{}, {}", self.option(rule.copy), _REFUSALS[rule.copy]) + idle
        if rule.copy == "a missing flag":
            return said("neither the entry nor the other affix has the flag of this one")
        if rule.copy == "capitals":
            return said("the entry has other capitals")
        header = next(use.row.header for use in attempt.uses if not use.row.header.crosses)
        other = "suffix" if header.side == "PFX" else "prefix"
        return said("{}, has N, so it goes with no {}", self.line(header.line), other)


def _beside(row: AffixRow, base: str, size: int) -> str:
    """Where the letter is that the condition fails on, and which it is."""
    if row.is_prefix:
        return f"{f'after {base[:size]}' if size else 'at the start'}, not {base[size]}"
    return f"{f'before {base[-size:]}' if size else 'at the end'}, not {base[-size - 1]}"


def _letters(test: OneOf) -> str:
    members = sorted(test.members)
    plain = {unicodedata.normalize("NFD", letter)[0].lower() for letter in members}
    if test.negated and plain - {"y"} == _VOWELS:
        return "a consonant other than y" if "y" in plain else "a consonant"
    if len(members) > _SHOWN_LETTERS:
        listed = f"[{''.join(members)}]"
        return f"a letter that is not in {listed}" if test.negated else f"one of {listed}"
    listed = in_prose(members)
    return f"a letter other than {listed}" if test.negated else listed
