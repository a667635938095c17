"""The tags of a transducer get their names: ``+N``, ``+PL``, and ``UN+`` before the lemma."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from typing import Protocol

from . import algebra
from .algebra import EPSILON, Fst, Symbols
from .symbols import AffixName, Category, Named, Tag, Value


class Naming(Protocol):
    """The names of tags. An empty one is no tag."""

    def of_value(self, feature: str, value: str) -> str: ...

    def of_affix(self, name: str) -> str: ...


def name_of(tag: Tag, naming: Naming) -> str:
    """A value has no tag of its own if its affix has the same one."""
    match tag:
        case Category():
            return tag.label
        case AffixName():
            return naming.of_affix(tag.name)
        case Value():
            name = naming.of_value(tag.feature, tag.value)
            return "" if tag.repeats_affix and name == tag.value else name


def renamed(fst: Fst, symbols: Symbols, new: Callable[[Tag], Hashable]) -> Fst:
    """An empty string is no symbol."""
    tags = list(_tags(symbols))
    labels = {label: symbols.label(new(tag)) for tag, label in tags}
    return algebra.minimal(algebra.relabelled(fst, writes=labels))


def without_tags(fst: Fst, symbols: Symbols) -> Fst:
    tags = [label for symbol, label in symbols.items() if isinstance(symbol, Tag | Named)]
    return algebra.minimal(algebra.relabelled(fst, writes=dict.fromkeys(tags, EPSILON)))


def _tags(symbols: Symbols) -> Iterator[tuple[Tag, int]]:
    for symbol, label in symbols.items():
        if isinstance(symbol, Tag):
            yield symbol, label
