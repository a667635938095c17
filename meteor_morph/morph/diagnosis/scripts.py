"""What ``check`` finds of letters from another script: a Latin a in the ending of *стола*.

A letter that looks like one of the grammar's own is always reported, since nobody can see it. Any
other is reported only if it is written once: one that recurs is a marker, or a borrowed letter.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import fields
from itertools import groupby, islice
from typing import NamedTuple

from ...base.errors import NOWHERE, Diagnostic, Position, warning
from ...base.text import is_glued, look_alikes, look_alikes_in_any_case, script_of
from ...lexicon.store import Lexicon, spell
from ...model.categories import Entry
from ...model.grammar.parts import Part, Row
from ...model.patterns import Affix, Constituent, Letters, OneOf, StemPattern
from ...model.rules import CompoundRule, Rule
from ...model.ruleset import Description, RuleSet

_BORROWED_BY_LATIN = "αβγδεθιλμπσφχψωъь"
"""The IPA, transcriptions and the sciences write these among Latin letters."""
_SAMPLE = 500
"""So many stems tell which scripts a lexicon is written in."""
_SHARE = 0.3
"""Of the stems. A script that has fewer is that of a few foreign words."""
_FEWEST_LETTERS = 4
"""With so many that look like no others, the rules use a script on purpose."""
_LINES = 50
"""The most that are searched for a letter, from the start of the list that holds it."""
_START_OF_A_ROW = re.compile(r"\([^\s()]+")
_START_OF_A_CLASS = re.compile(r"\(\$CLASS\s+[^\s()]+", re.IGNORECASE)


class _Text(NamedTuple):
    """Letters as a rule or an entry has them."""

    letters: str
    pos: Position
    is_stem: bool = False


def foreign_letters(
    rules: Description, entries: Sequence[Entry], lexicon: Lexicon | None = None
) -> Iterator[Diagnostic]:
    """``entries`` are the user's own, and ``lexicon`` has the bundled ones too."""
    texts = list(dict.fromkeys([*_in_rules(rules), *_in_entries(entries)]))
    has_no_stems_yet = rules.needs_default_lexicon and not entries
    stems = _some_stems(lexicon) if lexicon and not has_no_stems_yet else []
    stems = stems or [text.letters for text in texts if text.is_stem]
    letters = set("".join([*stems, *(text.letters for text in texts)]))
    if len(set(map(script_of, letters)) - {""}) < 2:
        return
    in_use = _scripts_in_use(stems, [text.letters for text in texts if not text.is_stem])
    declared = "".join(one + other for one, other in rules.alphabet.equal)
    strays: dict[tuple[str, str], list[_Text]] = defaultdict(list)
    for text in texts:
        for letter, script in _strays(text, in_use):
            if letter.lower() not in declared:
                strays[letter, script].append(text)
    for (letter, script), holders in strays.items():
        yield from _warnings(letter, script, holders)


def _warnings(letter: str, script: str, holders: list[_Text]) -> Iterator[Diagnostic]:
    """One for each place where it is written, and not for each use of a set that has it."""
    places = {pos: text for text in holders if (pos := _place_of(letter, text))}
    places = places or {holders[0].pos: holders[0]}
    for pos, text in places.items():
        typed = pos.text if pos.text.lower() == letter else letter
        twin = _twin(typed, script, text.is_stem)
        if twin or len(places) == 1:
            message = f"{_named(typed)} is a {script_of(letter)} letter among {script} ones"
            hint = f"did you mean {_named(twin)}?" if twin else ""
            yield warning("mixed-scripts", message, pos, hint)


def _named(letter: str) -> str:
    return f"{letter} (U+{ord(letter[0]):04X})"


def _twin(letter: str, script: str, is_as_typed: bool) -> str:
    alike = sorted(look_alikes(letter))
    if not is_as_typed:
        alike += sorted(look_alikes_in_any_case(letter))
    return next((other for other in alike if script_of(other[0]) == script), "")


# ---- Which letters are out of place -------------------------------------------------------------


def _scripts_in_use(stems: list[str], in_rules: list[str]) -> list[str]:
    """The commonest first. Serbian may have two, but DVD and Windows do not give Russian two."""
    plain = [stem for stem in stems if _is_plainly_in_one_script(stem)]
    of_stems = Counter(map(_commonest, plain))
    found = [script for script, count in of_stems.most_common() if count >= _SHARE * len(plain)]
    first = found[:1] or [_commonest("".join(stems)) or _commonest("".join(in_rules))]
    letters = sorted(set("".join(in_rules)))
    of_rules = Counter(script_of(letter) for letter in letters if not look_alikes(letter))
    found += [script for script, count in of_rules.items() if count >= _FEWEST_LETTERS]
    return list(dict.fromkeys(filter(None, first + found)))


def _is_plainly_in_one_script(stem: str) -> bool:
    """It is no name, and has a letter that could be of no other script."""
    letters = "".join(_words(stem))
    is_unmixed = len(set(map(script_of, letters)) - {""}) == 1
    return is_unmixed and stem == stem.lower() and not all(map(look_alikes, letters))


def _commonest(letters: str) -> str:
    scripts = Counter(filter(None, map(script_of, letters)))
    return scripts.most_common(1)[0][0] if scripts else ""


def _strays(text: _Text, in_use: list[str]) -> Iterator[tuple[str, str]]:
    """Each with the script that it stands among."""
    for word in _words(text.letters):
        letters = _without_abbreviation(word) if text.is_stem else word
        own = "".join(letter for letter in letters if script_of(letter) in in_use)
        script = _commonest(own) or in_use[0]
        if not own and text.is_stem and not _may_pass_for(letters, script):
            script = _commonest(letters)  # a foreign word, such as web
        for letter in letters:
            is_borrowed = script == "Latin" and letter in _BORROWED_BY_LATIN
            if script_of(letter) not in ("", script) and not is_borrowed:
                yield letter, script


def _without_abbreviation(word: str) -> str:
    """*SMSка* has an ending of its own."""
    runs = ["".join(run) for _, run in groupby(word, script_of)]
    starts_with_one = len(runs[0]) > 1 and runs[0].isupper() and runs[-1].islower()
    return "".join(runs[1:]) if starts_with_one else word


def _words(letters: str) -> list[str]:
    """A hyphen or a space may stand between two scripts, as in web-сайт."""
    runs = groupby(letters, lambda letter: bool(script_of(letter)) or is_glued(letter))
    return ["".join(run) for is_word, run in runs if is_word]


def _may_pass_for(word: str, script: str) -> bool:
    """As Latin *cop* may for Cyrillic. The C of витамин C is a symbol, and so is a lone ρ."""
    is_symbol = word.isupper() or (len(word) == 1 and script_of(word) == "Greek")
    return not is_symbol and all(_twin(letter, script, True) for letter in word)


def _place_of(letter: str, text: _Text) -> Position | None:
    """A rule's place may be that of a list, which holds the letters further on."""
    source, first, column, _ = text.pos
    token = re.compile(rf'(?<![^\s("{{]){re.escape(text.letters)}(?![^\s)"}}])', re.IGNORECASE)
    for number in range(first, first + _LINES):
        code = source.line(number).partition(";")[0]
        if number > first and code.startswith(("(", "[")):
            break
        if found := token.search(code, max(0, column - 1) if number == first else 0):
            return Position(source, number, found.start() + text.letters.index(letter) + 1)
    return None


# ---- Where letters are written ------------------------------------------------------------------


def _some_stems(lexicon: Lexicon) -> list[str]:
    step = 1 + len(lexicon.listings) // _SAMPLE
    keys = islice(lexicon.listings, 0, None, step)
    return [spell(key, own.style) for key in keys for own in lexicon.get(key).own[:1]]


def _in_entries(entries: Iterable[Entry]) -> Iterator[_Text]:
    for entry in entries:
        yield _Text(entry.stem, entry.pos, is_stem=True)
        for item in entry.categorizations:
            yield from (_Text(stem.letters, entry.pos, is_stem=True) for stem in item.stems)
            if item.pointer:
                yield _Text(item.pointer.stem, entry.pos, is_stem=True)


def _in_rules(rules: Description) -> Iterator[_Text]:
    if isinstance(rules, RuleSet):
        yield from _in_morph_rules(rules)
        return
    from ...model.twolevel import TwoLevelRules  # slow to import, and seldom needed

    if isinstance(rules, TwoLevelRules):
        top = Position(rules.sources[0])  # a letter of the alphabet has no place of its own
        for (_, surface), pos in rules.pairs.items():
            yield _Text(rules.alphabet.decode(surface), pos if pos.line else top)
        archiphonemes = dict.fromkeys(map(ord, rules.lexical_only))
        for entry in rules.entries:
            yield _Text(entry.citation.translate(archiphonemes), entry.pos, is_stem=True)


def _in_morph_rules(rules: RuleSet) -> Iterator[_Text]:
    decode = rules.alphabet.decode
    for kind, name, pos, defines in rules.mentions:
        if kind == "set" and defines:
            members = (member for member in rules.sets.get(name, ()) if type(member) is str)
            yield from (_Text(decode(member), pos) for member in members)
    for part, pos in _within([*rules.rules, *rules.text], NOWHERE, set()):
        if isinstance(part, Letters):
            yield _Text(decode(part.text), pos)
        elif isinstance(part, CompoundRule):
            yield _Text(part.joint, pos)
        elif isinstance(part, OneOf) and part.written not in rules.sets:
            letters = (member for member in sorted(part.members) if len(member) == 1)
            yield from (_Text(decode(letter), pos) for letter in letters)


def _after_name(part: Part) -> Position:
    """The class O is not the letter *o* of its ending."""
    pos = part.pos
    start = _START_OF_A_ROW if isinstance(part, Row) else _START_OF_A_CLASS
    name = start.match(pos.source.line(pos.line), pos.column - 1)
    return pos._replace(column=name.end() + 1) if name else pos


def _within(
    thing: object, pos: Position, seen: set[int]
) -> Iterator[tuple[Rule | Constituent, Position]]:
    """Each rule and constituent once, with those of contexts and of ``$LIKE`` tests.

    One that has no place of its own gets that of what holds it.
    """
    if isinstance(thing, tuple | list):
        for item in thing:
            yield from _within(item, pos, seen)
    elif isinstance(thing, StemPattern):
        yield from _within(thing.half, pos, seen)
    elif isinstance(thing, Affix):
        yield from _within(thing.conditions, pos, seen)
    elif isinstance(thing, Rule | Constituent) and id(thing) not in seen:
        seen.add(id(thing))
        pos = thing.pos if thing.pos.line else pos
        if isinstance(thing, Rule) and thing.origin:
            pos = _after_name(thing.origin)
        yield thing, pos
        inner = [getattr(thing, field.name) for field in fields(thing) if field.name != "pos"]
        yield from _within(inner, pos, seen)
