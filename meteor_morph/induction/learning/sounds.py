"""Finding the vowels of a script, and the letters that act alike, from the rows alone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise

from ..edits import edits
from ..shapes import Sounds

_Choices = dict[str, dict[int, Counter[object]]]
"""For each letter and cell, how often each edit is taken."""
_COMMONEST = 40
_LETTERS = 300
_STARTS = 8
_FEWEST_WORDS = 50
"""In fewer, any letters may seem to take turns."""


def vowels_of(words: Iterable[str]) -> Sounds:
    """Vowels and consonants take turns. So letters are parted to make neighbours differ."""
    listed = sorted(set(words))
    pairs = Counter(pair for word in listed for pair in pairwise(word) if pair[0] != pair[1])
    uses = Counter(letter for word in listed for letter in word)
    common = [letter for letter, _ in uses.most_common(_LETTERS) if letter.isalpha()]
    beside = {
        letter: {
            neighbour: pairs[letter, neighbour] + pairs[neighbour, letter] for neighbour in common
        }
        for letter in common
    }

    def parted(first: str) -> set[str]:
        side = {first}
        pull = {
            letter: sum(beside[letter].values()) - 2 * beside[letter][first] for letter in common
        }
        for _ in range(4 * len(common)):
            best = max(common, key=lambda letter: -pull[letter] if letter in side else pull[letter])
            if (-pull[best] if best in side else pull[best]) <= 0:
                break
            side ^= {best}
            for letter in common:
                pull[letter] -= 2 * beside[letter][best] * (1 if best in side else -1)
        return min(side, set(common) - side, key=len)

    def changes(side: set[str]) -> int:
        return sum(
            count
            for letter in side
            for neighbour, count in beside[letter].items()
            if neighbour not in side
        )

    starts = common[:_STARTS] if len(listed) >= _FEWEST_WORDS else ()
    vowels = max(map(parted, starts), key=changes, default=set())
    return Sounds("".join(sorted(vowels)), "".join(sorted(uses.keys() - vowels)))


def with_classes(sounds: Sounds, cells: Iterable[Mapping[str, str]]) -> Sounds:
    """Letters act alike if the lemmas that have them take the same edits."""
    finals: _Choices = {}
    harmonies: _Choices = {}
    for cell, forms in enumerate(cells):
        for lemma, form in forms.items():
            for edit in edits(lemma, form)[:1]:
                core = lemma[len(edit.head) : len(lemma) - len(edit.tail)]
                for choices, letter in ((finals, core[-1]), (harmonies, sounds.last_vowel(core))):
                    choices.setdefault(letter, {}).setdefault(cell, Counter())[edit] += 1
    harmonies.pop("", None)
    return sounds._replace(finals=_clusters(finals), harmonies=_clusters(harmonies))


def _clusters(choices: _Choices) -> list[str]:
    """Each group that comes about as the two that agree most are joined, again and again."""
    letters = sorted(sorted(choices, key=lambda letter: -len(choices[letter]))[:_COMMONEST])
    agreements = {}
    for one, other in combinations(letters, 2):
        both = [
            (choice, choices[other][cell])
            for cell, choice in choices[one].items()
            if cell in choices[other]
        ]
        same = sum(count * second[edit] for first, second in both for edit, count in first.items())
        agreements[one, other] = agreements[other, one] = (
            same,
            sum(first.total() * second.total() for first, second in both),
        )

    def likeness(pair: tuple[str, str]) -> float:
        counts = [agreements[one, other] for one in pair[0] for other in pair[1]]
        return sum(same for same, _ in counts) / (5 + sum(pairs for _, pairs in counts))

    groups = letters
    made = []
    while len(groups) > 2:
        pair = max(combinations(groups, 2), key=likeness)
        made.append("".join(sorted("".join(pair))))
        groups = [group for group in groups if group not in pair] + made[-1:]
    return made
