"""What a transducer spells on the side of its analyses: its lemmas, and some of its tags."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator

from ..base.errors import Position, limit
from ..base.limits import LEMMA_STEPS, MATCH_STEPS
from ..model.transducer import CLOSERS, IDENTITY, QUEUE, UNKNOWN, Settings, Transducer
from .letters import composed
from .sides import copies_a_tag

_Place = tuple[int, Settings]


def lemmas_of(transducer: Transducer) -> Iterator[str]:
    """The letters before the first tag that follows a letter, in alphabetical order.

    Where letters form a cycle, as numerals do, it is not gone round.
    """
    leaving = transducer.leaving
    ends = transducer.tags | transducer.openers
    start: _Place = (0, frozenset())
    waiting = [("", [start], frozenset[_Place]())]
    for _ in range(LEMMA_STEPS):
        if not waiting:
            return
        lemma, places, passed = waiting.pop()
        is_lemma = False
        onward: dict[str, list[_Place]] = defaultdict(list)
        for state, settings in places:
            is_lemma |= state in transducer.finals
            for arc in leaving[state]:
                after = arc.flag.after(settings) if arc.flag else settings
                is_wild = arc.analysis in (IDENTITY, UNKNOWN) or copies_a_tag(arc, transducer)
                if after is None or is_wild:
                    continue
                target = (arc.target, after)
                if arc.analysis in ends and lemma:
                    is_lemma = True
                elif not arc.analysis or arc.analysis in ends:
                    places += [] if target in places else [target]
                elif target not in passed and target not in onward[arc.analysis]:
                    onward[arc.analysis].append(target)
        if is_lemma and lemma:
            yield composed(lemma)
        for letter, targets in sorted(onward.items(), reverse=True):
            waiting.append((lemma + letter, targets, passed.union(targets)))
    raise limit("it has too many lemmas to list", Position(transducer.sources[0]))


def spelt_tags(transducer: Transducer) -> set[str]:
    """The tags that are spelt letter by letter. Of endless ones, the shortest."""
    openers = transducer.openers
    ends = {*openers, *transducer.tags, QUEUE}
    begun = [(arc.analysis, arc.target) for arc in transducer.arcs if arc.analysis in openers]
    seen = set(begun)
    tags = set()
    for spelling, state in begun:
        closer = CLOSERS.get(spelling[0])
        if state in transducer.finals and not closer:
            tags.add(spelling)
        for arc in transducer.leaving[state]:
            longer = (spelling + arc.analysis, arc.target)
            if arc.analysis == closer:
                tags.add(spelling + closer)
            elif arc.analysis in ends and not closer:
                tags.add(spelling)
            elif longer not in seen and len(seen) < MATCH_STEPS:
                seen.add(longer)
                begun.append(longer)
    return tags - openers
