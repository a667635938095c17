"""A Hunspell dictionary as a rule set, with positions in its ``.aff`` and ``.dic``.

*cities* loses *ies* by a row of the flag S, is found as ``city/S``, and MC checks that the entry
has that flag.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from hashlib import sha256
from pathlib import Path
from typing import NamedTuple, TypeVar

from ...base.alphabet import Alphabet
from ...base.bundled import short_name
from ...base.conversions import Conversion, Conversions
from ...base.errors import Diagnostic, Position, Source, error, in_order
from ...base.limits import DICTIONARY_FORMS
from ...base.saving.transaction import undo_interrupted
from ...model.categories import Categorization, Entry
from ...model.patterns import Alternation, Context, Edge, Gap, Many, OneOf
from ...model.rules import Rule, UnlistedRule
from ...model.ruleset import Description, Reader, RuleSet
from ..sources import LANGUAGE_CODE, Unsaved
from . import as_written, flags
from .affix_file import AffixFile, Line
from .compounding import places
from .compounding.breaks import break_rules
from .compounding.sequences import Compounding
from .directives import FLAG_DIRECTIVES
from .encoding import declared_encoding, decoded, first_line
from .reading.passes import read_affix_file
from .spelling import Spelling
from .word_file import Word, count_fault, entries_in, words_in

_Rule = TypeVar("_Rule", bound=Rule)
_OF_ENTRIES = ("COMPOUNDSYLLABLE", "FORBIDDENWORD", "LANG")
"""The options that change what an entry is read as."""
_DOTTED_I = ("tr", "az", "crh")
"""The values of ``LANG`` for which Hunspell pairs I with ı."""


class Listed(NamedTuple):
    source: Source
    word: Word


@dataclass(eq=False, repr=False, kw_only=True)
class Dictionary(RuleSet):
    spelling: Spelling
    compounding: Compounding

    def reader(self, path: Path) -> Reader | None:
        if path.suffix.lower() != ".dic":
            return None
        aff = self.spelling.aff
        settings = aff.encoding, aff.flags, aff.aliases, sorted(self.spelling.defined)
        options = [aff.settings[name].fields for name in _OF_ENTRIES if name in aff.settings]
        said = *settings, options, self.unsaved.get(path.resolve())
        return Reader(partial(self._entries, path), sha256(ascii(said).encode()).hexdigest())

    def _entries(self, path: Path) -> Iterable[Entry]:
        return entries_in(self.words(path, []), self.spelling.aff, self.spelling.defined)

    def words(self, path: Path, warnings: list[Diagnostic]) -> Source:
        return decoded(path, self.spelling.aff.encoding, self.unsaved, warnings)

    @cached_property
    def affix_names(self) -> frozenset[str]:
        return frozenset(row.header.flag for row in self.spelling.rows)

    def edge_sought(self, at: int) -> tuple[bool, str]:
        """Without making the rule. The last one may branch."""
        if self.tables and at < len(self.tables.rows) - 1:
            return self.tables.is_prefix(at), self.tables.rows[at].surface
        return super().edge_sought(at)

    def entry_places(self, stem: str) -> list[Position]:
        listed = self.listed.get(self.alphabet.fold(stem), ())
        return [Position(source, word.line) for source, word in listed]

    @cached_property
    def reported_as(self) -> dict[Rule, Rule]:
        return as_written.by_line(self.spelling.aff, self.rules)

    def ablations(self) -> dict[Rule, Callable[[], Description]]:
        """A table or an option goes whole, as if its lines had been deleted."""
        directives = as_written.directives(self.spelling.aff, self.rules)
        return {directive: partial(self._read_without, directive) for directive in directives}

    def _read_without(self, directive: Rule) -> Dictionary:
        aff = self.spelling.aff
        assert aff.source.path
        unsaved = {**self.unsaved, aff.source.path: as_written.text_without(aff, directive)}
        # The lexicon is not read again, and so still has the flags that are no longer defined.
        return replace(read_dictionary(aff.source.path, unsaved), hidden=self.hidden)

    @cached_property
    def listed(self) -> dict[str, list[Listed]]:
        """The lines of the ``.dic`` for each key, whether Hunspell finds them or not."""
        found: dict[str, list[Listed]] = {}
        for source in (self.words(path, []) for path in self.stems or ()):
            for word in words_in(source):
                key = self.alphabet.fold(word.text.strip(" "))
                found.setdefault(key, []).append(Listed(source, word))
        return found


def read_dictionary(path: Path, unsaved: Unsaved) -> Dictionary:
    """Either file of the pair names it. What Hunspell would drop is in its ``warnings``."""
    aff_path, dic_path = (_beside(path, suffix, unsaved) for suffix in (".aff", ".dic"))
    encoding = declared_encoding(aff_path, unsaved)
    findings: list[Diagnostic] = []
    aff = read_affix_file(decoded(aff_path, encoding, unsaved, findings), encoding, findings)
    findings += filter(None, [count_fault(first_line(dic_path, unsaved))])
    alphabet = _alphabet(aff)
    spelling = Spelling(aff, alphabet, _defined(aff))
    compounding = Compounding(spelling, partial(decoded, dic_path, encoding, unsaved, []))
    rd = *flags.redundancy_rules(spelling), *places.place_rules(spelling)
    return Dictionary(
        spelling=spelling,
        compounding=compounding,
        name=aff_path.stem,
        about=f"The Hunspell dictionary {aff_path.stem}",
        language=_language(aff, aff_path),
        sources=[aff.source],
        problems=in_order(aff.problems),
        warnings=in_order(findings),
        stems=[dic_path],
        depth=3,
        most_forms=DICTIONARY_FORMS,
        alphabet=alphabet,
        an=spelling.rules(),
        tables=spelling.tables(),
        labels=spelling.labels,
        unlisted=_numbered([_numbers(aff, alphabet)]),
        mc=_numbered(flags.combination_rules(spelling)),
        rd=_numbered(rd),
        sequences=_numbered(compounding.rules),
        breaks=_numbered(break_rules(aff)),
        ranked=True,
        hidden=flags.hidden_features(spelling) | places.FEATURES,
    )


def _beside(path: Path, suffix: str, unsaved: Unsaved) -> Path:
    for candidate in (path.with_suffix(suffix), path.with_suffix(suffix.upper())):
        undo_interrupted(candidate)
        if candidate.is_file() or candidate.resolve() in unsaved:
            return candidate
    message = f"a Hunspell dictionary needs {path.with_suffix(suffix).name} beside this file"
    raise error(message, Position(Source(short_name(path))), code="file")


def _numbered(rules: Iterable[_Rule]) -> list[_Rule]:
    listed = list(rules)
    for number, rule in enumerate(listed, 1):
        rule.number = number
        rule.is_translated = True
    return listed


def _defined(aff: AffixFile) -> set[str]:
    flags = {header.flag for header in aff.headers} | set(map(aff.flag, FLAG_DIRECTIVES))
    for line in aff.tables.get("COMPOUNDRULE", ()):
        flags.update(flag for flag, _ in aff.rule_flags(line))
    for line in aff.tables.get("CHECKCOMPOUNDPATTERN", ()):
        flags.update(aff.pattern_flags(line))
    if aff.is_hungarian:
        flags.update(places.HUNGARIAN_FLAGS)
    return flags - {""}


def _language(aff: AffixFile, path: Path) -> str:
    """What ``LANG`` says, or else a name such as ``en_US``."""
    if LANGUAGE_CODE.fullmatch(aff.value("LANG")):
        return aff.value("LANG")
    named = re.match(r"[a-z]{2,3}_[A-Z]{2}", path.stem)
    return named[0] if named else ""


def _alphabet(aff: AffixFile) -> Alphabet:
    language = aff.value("LANG").replace("-", "_").partition("_")[0]
    return Alphabet(
        capitals=(("I", "ı"), ("İ", "i")) if language in _DOTTED_I else (),
        case_matters=True,
        ignored=aff.value("IGNORE"),
        signs="".join(
            character
            for character in aff.value("WORDCHARS")
            if not (character.isalnum() or character in ".,:-'’")
        ),
        names_as_written=True,
        recases=True,
        sharp_s="CHECKSHARPS" in aff.settings,
        conversions=Conversions(tuple(map(_conversion, aff.tables.get("ICONV", ())))),
        shown=Conversions(tuple(map(_conversion, aff.tables.get("OCONV", ())))),
        exact=True,
    )


def _conversion(line: Line) -> Conversion:
    """An underscore is the edge of the word at either end of the first string, and else a space."""
    _, written, new, *_ = line.fields
    old = written.removeprefix("_").removesuffix("_")
    if not old:
        return Conversion(written, written)
    at_start = written.startswith("_")
    at_end = written.endswith("_")
    return Conversion(old.replace("_", " "), new.replace("_", " "), at_start, at_end)


def _numbers(aff: AffixFile, alphabet: Alphabet) -> UnlistedRule:
    """Hunspell accepts digits, with single points, commas and hyphens among them."""
    digit = OneOf(frozenset(alphabet.fold("0123456789")), alphabet=alphabet)
    sign = OneOf(frozenset(alphabet.fold(".,-")), alphabet=alphabet)
    either = OneOf(digit.members | sign.members, alphabet=alphabet)
    twice = Context(((Gap(), sign, sign),), True, True, f"($AHEAD $ {sign} {sign})")
    more = Alternation(((Many(either), digit), (digit,), ()), f"($OPT ($ANY {either}) {digit})")
    pattern = (Edge("$0"), digit, twice, more, Edge("$$"))
    results = (Categorization("NUMBER"),)
    return UnlistedRule(pattern=pattern, results=results, pos=aff.pos(0), copy="numbers")
