"""The way out for a word: the stem that was found by its key gets its capitals back.

The key ``paris`` is listed as *Paris*. A guessed stem keeps the capitals of the word, so *Blorps*
has the stem *Blorp*. *Arbeit*, *s* and *Zimmer* are written as one word, *Arbeitszimmer*.
"""

from __future__ import annotations

from collections.abc import Iterable

from ...base.alphabet import Alphabet
from ...base.text import case_of, normalize
from ...lexicon.store import LOWER, TITLE, Lexical, Lexicon, spell
from ...model.patterns import Letters
from ...model.ruleset import RuleSet
from .lookup import AS_TYPED, Stem

Written = tuple[str, tuple[str, ...]]
"""A stem, and if it is a compound, its parts."""


def written(stem: Stem, origin: Lexical, word: str, alphabet: Alphabet) -> Written:
    stem_class = stem.stem_class
    key = stem_class.target or stem.letters
    if stem.first:
        return _compound(stem, spell(key, origin.style), word, alphabet)
    if stem_class.rule:
        return unlisted(key, origin, word, alphabet), ()
    return spell(key, origin.style) if origin.style else key, ()


def unlisted(key: str, origin: Lexical, word: str, alphabet: Alphabet) -> str:
    if origin.style == AS_TYPED and not (word.isascii() and word.islower()):
        return _as_typed(key, word, alphabet)
    return alphabet.unfold(key)


def is_cased_as_listed(origin: Lexical, case: str) -> bool:
    """An entry in small letters fits a word in any case."""
    return origin.style in (LOWER, AS_TYPED) or case_of(spell("ab", origin.style)) == case


def form_of(key: str, stem: str, found: Stem, alphabet: Alphabet) -> str:
    """A compound's first capital may be a part's: *Haus-Tür* gives *Unhaus-Tür*, like *Unart*."""
    first = found.first
    if first and stem.startswith(alphabet.title(first)):
        rest = stem[len(alphabet.title(first)) :]
        if case_of(first) == "TITLE":
            return alphabet.form(key, alphabet.lower(first) + rest, is_name=True)
        ends_in_name = any(origin.style == TITLE for origin in found.stem_class.lexical)
        if ends_in_name and rest.isalpha():
            return alphabet.form(key, first + rest, is_name=True)
    return alphabet.form(key, stem)


def irregular(listed: str, stem: str, alphabet: Alphabet) -> str:
    """*NATOs* has its own capitals. A form in small letters, or in capitals, takes its stem's."""
    has_own_capitals = listed not in (listed.lower(), listed.upper())
    if has_own_capitals or alphabet.case_matters or (listed.isupper() and stem.isupper()):
        return listed
    small = alphabet.lower(listed)
    if case_of(stem) == "LOWER":
        return small
    like_stem = alphabet.form(alphabet.fold(listed), stem)
    if len(like_stem) != len(small):
        return like_stem
    # Its letters stay its own: ежи is listed without the ё of Ёж.
    pairs = zip(small, like_stem, strict=True)
    return "".join(alphabet.upper(letter) if model.isupper() else letter for letter, model in pairs)


def is_listed_so(stem: str, found: Iterable[Stem], alphabet: Alphabet) -> bool:
    """Does the lexicon give a stem these capitals, as an entry or as a compound of entries?"""
    for known in found:
        for origin in known.stem_class.lexical:
            spelling, _ = written(known, origin, stem, alphabet)
            if spelling == stem:
                return True
    return False


def is_all_in_capitals(ruleset: RuleSet, lexicon: Lexicon) -> bool:
    """Are the stems and the rules' letters, as in the paper? Then HOLD gives HOLDING.

    In any other grammar a stem in capitals is an abbreviation, and DVD gives DVDs.
    """
    letters = (part for rule in ruleset.an for part in rule.left if isinstance(part, Letters))
    typed = "".join(part.pos.text for part in letters)
    return typed == typed.upper() and has_only_capitals(lexicon)


def has_only_capitals(lexicon: Lexicon) -> bool:
    stems = (
        spell(key, origin.style) for key in lexicon.listings for origin in lexicon.get(key).own
    )
    return not lexicon.alphabet.case_matters and all(stem == stem.upper() for stem in stems)


def after_head(stem: str, rest: str, alphabet: Alphabet) -> str:
    """*Mothers-in-Law* has the stem *mother-in-law*: the rest follows the head's entry."""
    return alphabet.lower(rest) if stem.islower() else rest


def _compound(stem: Stem, last: str, word: str, alphabet: Alphabet) -> Written:
    first = stem.first
    if stem.joint and not stem.inner and case_of(word) == "MIXED":
        first = _as_typed(alphabet.fold(first), word, alphabet)
    parts = (*(stem.inner or [first]), last)
    return _as_one_word(first, stem.joint, last, word, alphabet), parts


def _as_typed(key: str, word: str, alphabet: Alphabet) -> str:
    """With the capitals that the word has from where the key starts in it."""
    word_key = alphabet.fold(word)
    start = max(0, word_key.find(key[:3]))
    before = alphabet.unfold(word_key[:start])
    return alphabet.recase(key, normalize(word)[len(before) :])


def _as_one_word(first: str, joint: str, last: str, word: str, alphabet: Alphabet) -> str:
    """*hoch* and *Haus* give *Hochhaus*; *Haus* and *hoch* give *haushoch*."""
    if joint and not joint.isalpha():
        return first + joint + last
    if case_of(last) == "TITLE":
        return alphabet.title(first) + joint + alphabet.lower(last)
    if case_of(first) == "TITLE" and case_of(last) == case_of(word) == "LOWER":
        return alphabet.lower(first) + joint + last
    return first + joint + last
