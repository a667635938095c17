"""Finding the vowels of a script, and the letters that act alike, from the rows alone."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise

from ..edits import edits
from ..shapes import Sounds

_Choices = dict[str, dict[int, Counter[object]]]
"""For each letter and cell, how often each edit is taken."""
_Neighbours = dict[str, dict[str, int]]
_COMMONEST = 40
_LETTERS = 300
_STARTS = 8
_FEWEST_WORDS = 50
"""In fewer, any letters may seem to take turns."""


def vowels_of(words: Iterable[str]) -> Sounds:
    """Vowels and consonants take turns. So letters are parted to make neighbours differ."""
    listed = sorted(set(words))
    uses = Counter(letter for word in listed for letter in word)
    common = [letter for letter, _ in uses.most_common(_LETTERS) if letter.isalpha()]
    vowels: set[str] = set()
    if common and len(listed) >= _FEWEST_WORDS:
        beside = _neighbours(listed, common)
        sides = [_parted(first, beside) for first in common[:_STARTS]]
        vowels = max(sides, key=lambda side: _crossings(side, beside))
    consonants = uses.keys() - vowels
    return Sounds("".join(sorted(vowels)), "".join(sorted(consonants)))


def _neighbours(words: list[str], letters: list[str]) -> _Neighbours:
    """How often each two different letters stand side by side, in either order."""
    pairs = Counter(pair for word in words for pair in pairwise(word))
    beside: _Neighbours = {}
    for letter in letters:
        beside[letter] = {other: pairs[letter, other] + pairs[other, letter] for other in letters}
        beside[letter][letter] = 0
    return beside


def _parted(first: str, beside: _Neighbours) -> set[str]:
    """Set one letter apart, and move others across while that helps. Give the smaller side."""
    side: set[str] = set()
    # For each letter, its neighbours outside ``side`` less those inside.
    pull = {letter: sum(counts.values()) for letter, counts in beside.items()}

    def move(letter: str) -> None:
        if letter in side:
            side.remove(letter)
            change = 2
        else:
            side.add(letter)
            change = -2
        for other, count in beside[letter].items():
            pull[other] += change * count

    def gain(letter: str) -> int:
        """How many more neighbours would be parted if this letter changed sides."""
        return -pull[letter] if letter in side else pull[letter]

    move(first)
    for _ in range(4 * len(beside)):
        best = max(beside, key=gain)
        if gain(best) <= 0:
            break
        move(best)
    return min(side, set(beside) - side, key=len)


def _crossings(side: set[str], beside: _Neighbours) -> int:
    """How often a letter of this side stands beside one of the other."""
    others = beside.keys() - side
    return sum(beside[letter][other] for letter in side for other in others)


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
