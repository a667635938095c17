"""A Hunspell dictionary as a rule set, with positions in its ``.aff`` and ``.dic``.

*cities* loses *ies* by a row of the flag S, is found as ``city/S``, and MC checks that the entry
has that flag.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from hashlib import sha256
from pathlib import Path
from typing import TypeVar

from ...base.alphabet import Alphabet
from ...base.bundled import short_name
from ...base.errors import Diagnostic, Position, Source, error, in_order
from ...base.limits import DICTIONARY_FORMS
from ...base.saving.transaction import undo_interrupted
from ...base.text import normalize
from ...model.categories import Categorization, Entry
from ...model.patterns import Alternation, Context, Edge, Gap, Many, OneOf
from ...model.rules import Rule, UnlistedRule
from ...model.ruleset import Reader, RuleSet
from ..sources import LANGUAGE_CODE, Unsaved
from . import compounding, flags
from .affix_file import FLAG_DIRECTIVES, AffixFile, read_affix_file
from .encoding import declared_encoding, decoded
from .spelling import Spelling
from .word_file import entries_in, words_in

_Rule = TypeVar("_Rule", bound=Rule)
_DOTTED_I = ("tr", "az", "crh")
"""The values of ``LANG`` for which Hunspell pairs I with ı."""


@dataclass(eq=False, repr=False, kw_only=True)
class Dictionary(RuleSet):
    spelling: Spelling

    def reader(self, path: Path) -> Reader | None:
        if path.suffix.lower() != ".dic":
            return None
        aff = self.spelling.aff
        aliases = [[row.fields for row in aff.tables.get(name, ())] for name in ("AF", "AM")]
        settings = aff.encoding, aff.flags, aliases, sorted(self.spelling.defined)
        said = *settings, aff.flag("FORBIDDENWORD"), self.unsaved.get(path.resolve())
        return Reader(partial(self._entries, path), sha256(ascii(said).encode()).hexdigest())

    def _entries(self, path: Path) -> Iterable[Entry]:
        return entries_in(self.words(path, []), self.spelling.aff, self.spelling.defined)

    def words(self, path: Path, warnings: list[Diagnostic]) -> Source:
        return decoded(path, self.spelling.aff.encoding, self.unsaved, warnings)

    def entry_places(self, stem: str) -> list[Position]:
        sources, lines = self._index
        return [Position(sources[at], line) for at, line in lines.get(self.alphabet.fold(stem), ())]

    @cached_property
    def _index(self) -> tuple[list[Source], dict[str, list[tuple[int, int]]]]:
        sources = [self.words(path, []) for path in self.stems or ()]
        lines: dict[str, list[tuple[int, int]]] = {}
        for at, source in enumerate(sources):
            for word in words_in(source):
                lines.setdefault(self.alphabet.fold(word.text), []).append((at, word.line))
        return sources, lines


def read_dictionary(path: Path, unsaved: Unsaved) -> Dictionary:
    """Either file of the pair names it. Faults are collected in its ``problems``."""
    aff_path, dic_path = (_beside(path, suffix) for suffix in (".aff", ".dic"))
    encoding = declared_encoding(aff_path, unsaved)
    warnings: list[Diagnostic] = []
    aff = read_affix_file(decoded(aff_path, encoding, unsaved, warnings), encoding, warnings)
    alphabet = _alphabet(aff)
    defined = _defined(aff)
    spelling = Spelling(aff, alphabet, defined)
    rd = *flags.redundancy_rules(aff, spelling.twofold), *compounding.place_rules(aff)
    sequences = _numbered(compounding.sequence_rules(aff, alphabet))
    return Dictionary(
        spelling=spelling,
        name=aff_path.stem,
        about=f"The Hunspell dictionary {aff_path.stem}",
        language=_language(aff, aff_path),
        sources=[aff.source],
        problems=in_order(aff.problems),
        warnings=in_order(warnings),
        stems=[dic_path],
        depth=3,
        most_forms=DICTIONARY_FORMS,
        alphabet=alphabet,
        an=spelling.rules(),
        tables=spelling.tables(),
        labels=spelling.labels,
        unlisted=_numbered([_numbers(aff, alphabet)]),
        mc=_numbered(flags.combination_rules(aff, spelling.twofold)),
        rd=_numbered(rd),
        sequences=sequences,
        breaks=_numbered(compounding.break_rules(aff)),
        ranked=True,
        hidden=flags.hidden_features(defined) | compounding.FEATURES,
    )


def _beside(path: Path, suffix: str) -> Path:
    for candidate in (path.with_suffix(suffix), path.with_suffix(suffix.upper())):
        undo_interrupted(candidate)
        if candidate.is_file():
            return candidate
    message = f"a Hunspell dictionary needs {path.with_suffix(suffix).name} beside this file"
    raise error(message, Position(Source(short_name(path))), code="file")


def _numbered(rules: Iterable[_Rule]) -> list[_Rule]:
    listed = list(rules)
    for number, rule in enumerate(listed, 1):
        rule.number = number
    return listed


def _defined(aff: AffixFile) -> set[str]:
    lines = aff.tables.get("COMPOUNDRULE", ())
    in_rules = {flag for line in lines for flag, _ in compounding.flags_of(aff, line)}
    return {
        *(header.flag for header in aff.headers),
        *map(aff.flag, FLAG_DIRECTIVES),
        *in_rules,
    } - {""}


def _language(aff: AffixFile, path: Path) -> str:
    """What ``LANG`` says, or else a name such as ``en_US``."""
    if LANGUAGE_CODE.fullmatch(aff.value("LANG")):
        return aff.value("LANG")
    named = re.match(r"[a-z]{2,3}_[A-Z]{2}", path.stem)
    return named[0] if named else ""


def _alphabet(aff: AffixFile) -> Alphabet:
    language = aff.value("LANG").replace("-", "_").partition("_")[0]
    pairs = {}
    for line in aff.tables.get("ICONV", ()):
        _, typed, read, *_ = line.fields
        pairs[normalize(typed)] = normalize(read)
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
        conversions=tuple((typed, read) for typed, read in pairs.items() if typed != read),
    )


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
