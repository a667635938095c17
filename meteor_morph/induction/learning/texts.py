"""The three files that ``learn`` writes: rules, entries and a vocabulary.

For *cities* they hold a rule that takes ``"ies"`` to ``y`` and ``(N.PL)``, the entry *city*, and
the row ``city+(N.PL)``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator

from ...base.escapes import escaped
from ...base.limits import COPIES
from ...base.text import case_of, fold
from ...formats.tables import safe_cell
from ...model.categories import Categorization, Entry, Pointer, comment, quote, show
from ...model.results import Decomposition
from ...model.unimorph import PARTS_OF_SPEECH, as_universal, show_bundle
from ..shapes import Sounds, Test
from ..writing import letters
from .grammar import Grammar, Grammars
from .odds import SECOND_FORM, cost_of_endings, cost_of_form
from .rows import Cell, Example
from .tables import analysis_rules

_WIDTH = 92
_OPEN = 20
"""A part of speech takes new lemmas if it has more than this many, or a tenth of all."""
_KEY = """\
; Each rule takes a form back to its lemma, and its comment gives an example and a count. Of the
; rules for one cell, a stem gets the first whose test it passes. Costs only rank the guesses."""


class Texts:
    def __init__(self, grammars: Grammars, rows: Counter[Example], sounds: Sounds) -> None:
        self.grammars = grammars
        self.rows = rows
        self.sounds = sounds
        self._sets: dict[Test, str] = {}
        self._names: dict[Cell, str] = {}
        taken = Counter[str]()
        parts = {part for row in rows for part in grammars[row.cell.category].parts(row.cell)}
        for cell in sorted(parts):
            taken[cell.name] += 1
            is_repeated = taken[cell.name] > 1
            self._names[cell] = f"{cell.name}~{taken[cell.name]}" if is_repeated else cell.name

    def rules(self, about: str, lexicon: str) -> str:
        grammars = self.grammars.values()
        depth = 2 if any(grammar.split for grammar in grammars) else 1
        settings = [
            show("ABOUT", quote(about, always=True)),
            show("STEMS", quote(lexicon, always=True)),
            "(RANK COUNTS)",
            f"(DEPTH {depth})",
        ]
        if any(grammar.marks for grammar in grammars):
            settings.append("(HIDE CLASS)")
        an = list(self._analysis())
        sections = {
            "RULESET": settings,
            "SETS": [
                "\n".join(_wrapped([f"({name}", *map(letters, test)], "  "))[2:] + ")"
                for test, name in sorted(self._sets.items(), key=lambda pair: pair[1])
            ],
            "AN": an,
            "UNLISTED": list(self._guesses()),
            **self._cells(),
        }
        return "\n".join(
            f"[{name}]\n" + "".join(f"{line}\n" for line in lines)
            for name, lines in sections.items()
            if lines
        )

    def _set(self, test: Test) -> str:
        known = {self.sounds.vowels: "VOWEL", self.sounds.consonants: "CON"}
        kind = "VOWELS" if set(test) <= set(self.sounds.vowels) else "LETTERS"
        number = 1 + sum(name.startswith(kind) for name in self._sets.values())
        return self._sets.setdefault(test, known.get(test, f"{kind}-{number}"))

    def _analysis(self) -> Iterator[str]:
        yield _KEY
        for label, grammar in self.grammars.items():
            outer = [cell for cell in grammar.rules if cell not in grammar.inner]
            yield f"\n{comment(f'---- {label} '.ljust(97, '-'))}"
            onward = f"INNER-{label}" if self._has_inner(grammar) else "END"
            yield from analysis_rules(grammar, outer, onward, self._names.__getitem__, self._set)
        for label, grammar in self.grammars.items():
            if grammar.split and self._has_inner(grammar):
                yield "(($>) (1) END)"
                yield f"\n{comment(f'---- {label}: {grammar.split.family} '.ljust(97, '-'))}"
                yield f"(INNER-{label})"
                yield from analysis_rules(
                    grammar, list(grammar.inner), "END", self._names.__getitem__, self._set
                )

    @staticmethod
    def _has_inner(grammar: Grammar) -> bool:
        return any(grammar.rules[cell] for cell in grammar.inner)

    def _guesses(self) -> Iterator[str]:
        lemmas = {(row.cell.category, row.lemma) for row in self.rows}
        for label in self.grammars:
            own = [lemma for category, lemma in lemmas if category == label]
            if len(own) > _OPEN or 10 * len(own) >= len(lemmas):
                costs = cost_of_endings(set(map(fold, own)))
                tag = show(quote(label))
                capitals = 2 * sum(case_of(lemma) != "LOWER" for lemma in own) > len(own)
                case = "($CASE TITLE UPPER MIXED) " if capitals else ""
                other = costs.pop("")
                rows = (show(letters(ending), str(cost)) for ending, cost in costs.items())
                if costs:
                    yield "($FOR (?ENDING ?COST) ("
                    yield from _wrapped(rows, "    ")
                    yield f"  ) ($GUESS ($COST ?COST) {case}($1 ?ENDING $$) {tag}))"
                yield f"($GUESS ($COST {other}) {case}($1) {tag})"
                if capitals:
                    yield f"($GUESS ($COST {other + 1}) ($1) {tag})"

    def _cells(self) -> dict[str, list[str]]:
        """One table for each part of speech, which three sections read."""
        sections: dict[str, list[str]] = {
            name: [] for name in ("TABLES", "MC", "RD", "UD", "UNIMORPH")
        }
        for label, grammar in self.grammars.items():
            cells = [cell for cell in self._names if cell.category == label]
            family = grammar.split.family if grammar.split else ""
            inner = [cell for cell in cells if family in (path[0] for path in cell.paths)]
            outer = [cell for cell in cells if cell not in inner]
            is_unimorph = any(cell.paths for cell in cells)
            tag = quote(label)
            universal_tag = PARTS_OF_SPEECH.get(label, label) if is_unimorph else label
            sections["RD"].append(f"(({tag} ($NOT (CELL))) $FAIL)")
            sections["UD"].append(f"(({tag}) {quote(universal_tag)})")
            sides = "($NEXT (?CELL)) NIL" if grammar.as_prefix else "NIL ($NEXT (?CELL))"
            for feature, own in (("INNER", inner), ("CELL", outer)):
                in_cell = f"({tag} ({feature} ?CELL))"
                free = " ".join(f"($NOT ({name}))" for name in dict.fromkeys((feature, "CELL")))
                for name, table in self._tables(f"{feature}S-{label}", own):
                    loop = f"($FOR (?CELL ?BUNDLE) {name}"
                    sections["TABLES"].append(table)
                    sections["MC"].append(f"{loop} (({tag} {free}) {sides} {in_cell}))")
                    if is_unimorph:
                        sections["UNIMORPH"].append(f"{loop} ({in_cell} ?BUNDLE))")
                sections["UD"] += self._universal(tag, feature, own)
        return sections

    def _tables(self, name: str, cells: list[Cell]) -> Iterator[tuple[str, str]]:
        """The name and the text of each. One table holds as many rows as a ``$FOR`` may take."""
        for start in range(0, len(cells), COPIES):
            own_name = f"{name}-{start}" if start else name
            rows = (f"  {self._row(cell)}" for cell in cells[start : start + COPIES])
            yield own_name, "\n".join([f"({own_name}", *rows]) + ")"

    def _row(self, cell: Cell) -> str:
        return show(quote(self._names[cell]), quote(_tags(cell), always=True))

    def _universal(self, tag: str, feature: str, cells: list[Cell]) -> Iterator[str]:
        having: dict[tuple[str, str], list[str]] = {}
        for cell in cells:
            for pair in as_universal(cell.paths)[0].items() if cell.paths else cell.features:
                having.setdefault(pair, []).append(quote(self._names[cell]))
        for pair, names in sorted(having.items()):
            words = f"(({tag} ({feature}", *names[:-1], f"{names[-1]}))", quote("=".join(pair))
            yield "\n".join(_wrapped(words, "    "))[4:] + ")"

    def _decomposition(self, lemma: str, cell: Cell) -> Decomposition:
        grammar = self.grammars[cell.category]
        names = tuple(self._names[part] for part in grammar.parts(cell))
        return Decomposition(lemma, *((names[::-1], ()) if grammar.as_prefix else ((), names)))

    def lexicon(self) -> str:
        lines = list(map(str, self._lemmas()))
        if forms := sorted({str(entry) for entry in self._listed_forms()}):
            lines += ["\n; Irregular forms", *forms]
        return "".join(f"{line}\n" for line in lines)

    def _lemmas(self) -> Iterator[Entry]:
        counts = Counter[tuple[str, str]]()
        for row, count in self.rows.items():
            counts[row.lemma, row.cell.category] += count
        for lemma, label in list(counts):
            # F and f are one word typed two ways.
            if lemma.isupper() and (lemma.lower(), label) in counts:
                counts[lemma.lower(), label] += counts.pop((lemma, label))
        for (lemma, label), count in sorted(counts.items()):
            model = self.grammars[label].marks.get(fold(lemma))
            features = (("CLASS", model),) if model else ()
            yield Entry(lemma, (Categorization(label, features, count),))

    def _listed_forms(self) -> Iterator[Entry]:
        """Those that no rule gives, second forms of a cell, and those with their own capitals."""
        irregular = {pair for grammar in self.grammars.values() for pair in grammar.irregular}
        seen = set()
        for row in self.rows:
            lemma, form = row.keys
            is_first = self.grammars[row.cell.category].cells[row.cell][lemma] == form
            if is_first and (lemma, row.cell) not in irregular and not row.has_own_capitals:
                continue
            spelling = row.form if row.has_own_capitals else form
            if (lemma, spelling, row.cell) not in seen:
                seen.add((lemma, spelling, row.cell))
                pointer = Pointer(*self._decomposition(row.lemma, row.cell), is_first)
                cost = cost_of_form(lemma, form, 99, 0) if is_first else SECOND_FORM
                item = Categorization(row.cell.category, pointer=pointer, cost=cost)
                yield Entry(spelling, (item,))

    def vocabulary(self) -> str:
        cells = (
            (escaped(form), self._decomposition(lemma, cell).written(form))
            for lemma, cell, form in self.rows
        )
        lines = ("\t".join(map(safe_cell, cell)) + "\n" for cell in cells)
        return "word\tdecomposition\n" + "".join(dict.fromkeys(lines))


def _wrapped(words: Iterable[str], indent: str) -> Iterator[str]:
    line = ""
    for word in words:
        if line and len(line) + len(word) > _WIDTH:
            yield indent + line
            line = ""
        line = f"{line} {word}" if line else word
    yield indent + line


def _tags(cell: Cell) -> str:
    return show_bundle(cell.paths) if cell.paths else ""


def tags_of(cell: Cell) -> str:
    """As ``inflect`` is asked for it."""
    return _tags(cell) or f"{cell.category} {'|'.join(map('='.join, cell.features))}"
