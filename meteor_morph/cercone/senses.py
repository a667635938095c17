"""Word senses: their meanings in the lexicon, and the counts that put them in order.

*bank* has several senses. The one that has been chosen most often is tried first.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..base.errors import error
from ..base.text import normalize
from ..lexicon.store import Lexicon
from ..model.categories import Notes

Words = tuple[str, ...]


class Sense(NamedTuple):
    name: str
    kinds: tuple[Words, ...] = ()
    """Each thing that a nominal may be, as the kinds that it belongs to."""
    expects: Words = ()
    """The names of the propositions that a clause must meet."""
    notes: Notes = ()

    def said(self, *labels: str) -> list[Words]:
        return [note[1:] for note in self.notes if note[0] in labels]

    def proposition(self, name: str) -> Words:
        if not (found := self.said(name.upper())):
            raise error(f"the meaning *{self.name} has no proposition {name}")
        return found[0]


def is_variable(word: str) -> bool:
    return len(word) == 1 and word.isupper()


def holds(proposition: Words, kinds: Mapping[str, Words]) -> bool:
    """``liquid Y and not alcoholic Y``. What is said of an argument that is left out is assumed."""
    text = " ".join(proposition)

    def is_true(clause: str) -> bool:
        words = clause.split()
        negated = words[:1] == ["not"]
        if negated:
            words = words[1:]
        if len(words) != 2 or not is_variable(words[-1]):
            hint = "write it as: liquid Y and not alcoholic Y"
            raise error(f"the proposition {text} cannot be tested", hint=hint)
        kind, argument = words
        if argument not in kinds:
            return True
        return (kind in kinds[argument]) != negated

    alternatives = [part.split(" and ") for part in text.split(" or ")]
    return any(all(map(is_true, clauses)) for clauses in alternatives)


class Senses:
    """``counts`` has the global and the local count of each sense that has been met."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.counts: dict[str, tuple[int, int]] = {}

    def meaning(self, name: str, expects: Words = ()) -> Sense:
        entries = self.lexicon.get(self.lexicon.alphabet.fold("*" + name)).own
        sense = Sense(name, (), expects, sum((entry.categorization.notes for entry in entries), ()))
        return sense._replace(kinds=tuple(sense.said("IS")) or ((),))

    def of(self, stem: str, notes: Notes) -> Iterator[Sense]:
        """His own, by their SENSE notes; or one for each IS note."""
        listed = [note[1:] for note in notes if note[0] == "SENSE"]
        kinds = [note[1:] for note in notes if note[0] == "IS"]
        for name, *rest in filter(None, listed):
            counts = rest[:2]
            if len(counts) < 2 or not all(re.fullmatch("[0-9]{1,9}", count) for count in counts):
                hint = f"as in ($NOTE SENSE {name} 0 0)"
                raise error(f"the sense {name} needs two counts", hint=hint)
            global_count, local_count = map(int, counts)
            self.counts.setdefault(name, (global_count, local_count))
            sense = self.meaning(name, tuple(rest[2:]))
            yield sense._replace(kinds=tuple(kinds) or sense.kinds)
        if not listed:
            for number, own_kinds in enumerate(kinds or [()], 1):
                yield Sense(f"{stem}{number}", (own_kinds,))

    def in_order(self, senses: Sequence[Sense]) -> list[Sense]:
        """The one that the text has been using, then by the global counts."""
        return sorted(
            senses, key=lambda sense: self.counts.get(sense.name, (0, 0))[::-1], reverse=True
        )

    def use(self, chosen: Sense, senses: Sequence[Sense]) -> None:
        """A sense that stops being right hands its local count over to its global one."""
        for name in dict.fromkeys(sense.name for sense in senses):
            whole, local = self.counts.get(name, (0, 0))
            self.counts[name] = (whole, local + 1) if name == chosen.name else (whole + local, 0)

    def written_into(self, text: str) -> str:
        """A lexicon with the counts as they are now."""

        def counted(note: re.Match[str]) -> str:
            if not (counts := self.counts.get(normalize(note["sense"]))):
                return note[0]
            global_count, local_count = counts
            return f"{note['start']}{note['sense']} {global_count} {local_count}"

        pattern = r"(?i)(?P<start>\(\$NOTE\s+SENSE\s+)(?P<sense>[^\s()]+)\s+[0-9]+\s+[0-9]+"
        return re.sub(pattern, counted, text)
