"""Grammars of tables with one row or change deleted or spoiled, for ``recovery.py``."""

from __future__ import annotations

import random
import re
import shutil
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

import meteor_morph
from meteor_morph import Analysis
from meteor_morph.base.bundled import locate
from meteor_morph.induction.suggesting.placing import Places
from meteor_morph.induction.suggesting.splices import Splice, spliced
from meteor_morph.induction.suggesting.tables.placing import TablePlaces
from meteor_morph.model.grammar.parts import Change, Line, Row, Slot, Table
from meteor_morph.model.results import Decomposition
from meteor_morph.morph.diagnosis.derivation import derivations
from meteor_morph.notations.morph.syntax import Atom, Form, Group, head, keyword
from meteor_morph.workbench.drafts import Draft

COOKBOOK = Path(__file__).resolve().parents[1] / "docs" / "cookbook.md"
MORE_STEMS = {
    "luganda": "((kol fumb yimb tambul bb gul ddam lony gamb dduk zin asam anik buuz) (V))",
    "indonesian": """((baik indah bersih sehat aman benar besar cepat kuat lemah manis murah ramai
        sedih senang sulit tenang tinggi) (ADJ))""",
    "finnish": """((palvelu koulu auto hylly kello) (N (CLASS TALO)))
        ((matto lakko lippu tyttö lanko pelto lehto) (N (CLASS TALO) (GRAD PLUS)))
        ((sana kissa marja) (N (CLASS KALA)))
        ((ranta kampa lapa parta) (N (CLASS KALA) (GRAD PLUS)))
        ((kylä koira päivä) (N (CLASS KYLA))) ((pöytä tupa kenkä) (N (CLASS KYLA) (GRAD PLUS)))
        ((risti tuoli) (N (CLASS RISTI))) ((pankki äiti) (N (CLASS RISTI) (GRAD PLUS)))
        ((hevonen ihminen kärpänen) (N (CLASS NEN)))""",
}
"""The cookbook lists too few for a rule to be told from its examples. These are model-labelled."""
TRIES = 400
"""To make a word with each affix."""
FILLED = 0.25
"""The chance that any other slot is filled."""
STEMS_OF_A_KIND = 40

Part = Row | Change
Harm = Callable[["Grammar", Part], list[tuple[Form, str]]]


def row_for(analysis: Analysis) -> str:
    return f"{analysis.word}\t{analysis.morphemes}\t{analysis.categorization}\n"


def _written(name: str, nouns: Path | None) -> Path:
    if name == "turkish":
        shutil.copytree(locate("rule set", name).parent, name)
        return Path(name, "turkish.morph").resolve()
    path = Path(f"{name}.morph").resolve()
    recipe = rf"<!-- file: {name}.morph -->\n```lisp\n(.*?)```"
    (text,) = re.findall(recipe, COOKBOOK.read_text("utf-8"), re.DOTALL)
    path.write_text(text + MORE_STEMS.get(name, "") + "\n", "utf-8")
    if name == "russian" and nouns:
        lines = meteor_morph.import_lexicon("unimorph", nouns, ruleset=path).split("\n\n")[0]
        entries = [line for line in lines.splitlines() if " (N" in line]
        path.write_text(text + "\n".join(entries) + "\n", "utf-8")
    return path


class Grammar:
    """A copy of it in the current folder, with rows that it makes of random stems and affixes."""

    def __init__(self, name: str, nouns: Path | None) -> None:
        self.path = _written(name, nouns)
        self.draft = Draft(self.path)
        self.analyzer = self.draft.analyzer
        self.ruleset = self.analyzer.ruleset
        self.grammar = self.ruleset.grammar
        self.places = TablePlaces(Places(self.draft, self.ruleset))
        self.dice = random.Random(1)
        self.uses: dict[object, dict[str, None]] = defaultdict(dict)
        self.lines = Counter[Line | Row]()
        self.rows = list(dict.fromkeys(self._rows()))
        rows = {row.pos: row for slot in self.slots for row in slot.rows}
        self.parts: list[Part] = [*rows.values(), *self.grammar.sounds]
        self.parts += self.grammar.changes.values()

    @property
    def slots(self) -> list[Slot]:
        return [slot for table in self.grammar.tables for slot in table.slots]

    def served(self, part: Part) -> list[str]:
        """For a row, those of its affix, since a further row leans on the first."""
        if isinstance(part, Row):
            return list(self.uses[part.affix.name])[:1_000]
        return list(dict.fromkeys(row for line in part.lines for row in self.uses[line]))[:1_000]

    def _rows(self) -> Iterator[str]:
        kinds: dict[object, list[tuple[str, str]]] = defaultdict(list)
        lexicon = self.analyzer.lexicon
        for key in self.dice.sample(lexicon.sorted_keys, len(lexicon.sorted_keys)):
            for entry in lexicon.entries(key) if not lexicon.get(key).forms else ():
                for item in (own for own in entry.categorizations if not own.pointer):
                    kinds[item.label, item.features].append((entry.stem, item.label))
        stems = [
            stem
            for own in kinds.values()
            for stem in own[: max(STEMS_OF_A_KIND, len(own) // STEMS_OF_A_KIND)]
        ]
        for table in self.grammar.tables:
            of_table = [stem for stem, label in stems if label in table.labels[:2]]
            for slot in table.slots if of_table else ():
                for affix in [*slot.cells] * TRIES:
                    wanted = Decomposition(self.dice.choice(of_table))
                    yield from self._made(self._filled(wanted, table, slot, affix))

    def _filled(
        self, word: Decomposition, table: Table | None, forced: Slot | None, affix: str
    ) -> Decomposition:
        for slot in table.slots if table else ():
            names = [name for name, cell in slot.cells.items() if not cell.meaning.becomes]
            name = self.dice.choice(names or [""])
            if slot is forced or (slot.is_required and not names):
                name = affix if slot is forced else next(iter(slot.cells))
            elif not name or not (slot.is_required or self.dice.random() < FILLED):
                continue
            if slot.is_prefix:
                word = word._replace(prefixes=(name, *word.prefixes))
            else:
                word = word._replace(suffixes=(*word.suffixes, name))
            if becomes := slot.cells[name].meaning.becomes:
                return self._filled(word, self.grammar.table_of(becomes), None, "")
        return word

    def _made(self, wanted: Decomposition) -> Iterator[str]:
        for form in derivations(self.ruleset, self.analyzer.lexicon, wanted):
            word = self.ruleset.alphabet.form(form.word, wanted.stem)
            analyses = [own for own in self.analyzer.analyze(word) if own.decomposition == wanted]
            for row in map(row_for, analyses[:1]):
                parts = [step.origin for step in form.steps if isinstance(step.origin, Line | Row)]
                self.lines.update(parts)
                for used in (*parts, *wanted.prefixes, *wanted.suffixes):
                    self.uses[used][row] = None
                yield row

    @contextmanager
    def damaged(self, part: Part, harm: Harm) -> Iterator[bool]:
        """Is the grammar damaged, and does it still load?"""
        files = {path: path.read_bytes() for path in self.draft.files}
        splices = [
            Splice(form.pos.source.path, *self.places.stretch(form, new))
            for form, new in harm(self, part)
        ]
        texts = spliced(self.draft, splices)
        for path, text in texts.items():
            path.write_text(text, "utf-8")
        try:
            meteor_morph.load(self.path)
        except meteor_morph.MorphError:
            texts = {}
        yield bool(texts)
        for path, data in files.items():
            if path.read_bytes() != data:
                path.write_bytes(data)


def deleted(grammar: Grammar, part: Part) -> list[tuple[Form, str]]:
    """A slot goes with its last row, and a named change out of the rows that name it."""
    *around, form = grammar.places.lists_around(part.pos)
    while around and _has_nothing_but(around[-1], form):
        form = around.pop()
    users = [own for slot in grammar.slots for own in (slot, *slot.rows) if part in own.changes]
    lists = {own.pos: grammar.places.form_of(own) for own in users}.values()
    names = [item for own in lists for item in own.items[1:] if keyword(item) == part.title]
    return [(own, "") for own in (form, *names)]


def _has_nothing_but(outer: Group, inner: Group) -> bool:
    lists = [
        own for own in outer.items if isinstance(own, Group) and head(own) not in ("$IF", "$ELSE")
    ]
    return head(outer) == "$FOR" or lists == [inner]


def spoiled(grammar: Grammar, part: Part) -> list[tuple[Form, str]]:
    """One wrong letter: in the shape, the most used square, or the most used line's result."""
    places = grammar.places
    if isinstance(part, Change):
        line = max(part.lines, key=lambda own: grammar.lines[own])
        atoms = list(places.results_of(line.pos))
        exact = [own for own in atoms if own.text.lower() == str(line.surface).strip('"').lower()]
        return [(atom, _misspelt(grammar, atom)) for atom in exact[:1]]
    squares = [row for slot in grammar.slots for row in slot.rows if row.pos == part.pos]
    shape = places.shape_of(max(squares, key=lambda own: grammar.lines[own]))
    parts = shape.items if isinstance(shape, Group) else (shape,)
    literals = [
        own for own in parts if isinstance(own, Atom) and (own.quoted or len(own.text) == 1)
    ]
    if literals:
        atom = grammar.dice.choice(literals)
        return [(atom, _misspelt(grammar, atom))]
    if isinstance(shape, Group):
        return [(shape, f"{places.text(shape)[:-1]} {_wrong_letter(grammar, '')})")]
    return []


def _misspelt(grammar: Grammar, atom: Atom) -> str:
    place = grammar.dice.randrange(max(1, len(atom.text)))
    letter = _wrong_letter(grammar, atom.text[place : place + 1])
    return f'"{atom.text[:place]}{letter}{atom.text[place + 1 :]}"'


def _wrong_letter(grammar: Grammar, right: str) -> str:
    words = (row.partition("\t")[0] for row in grammar.rows[:500])
    letters = sorted({letter for word in words for letter in word if letter.islower()} - {right})
    return grammar.dice.choice(letters)
