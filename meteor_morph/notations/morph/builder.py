"""Reading a rule set. Faults are collected in its ``problems``, so one run reports them all."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...base.alphabet import PLAIN, Alphabet, own_capitals
from ...base.bundled import locate
from ...base.errors import Diagnostic, MorphError, Source, error, in_order, suggest
from ...model.rules import END
from ...model.ruleset import Link, RuleSet
from ..sources import Unsaved, language_code
from .elsewhere import bar_earlier_stems
from .includes import SECTIONS, Gatherer, Place, Sections, TableEdit
from .reading.categories import cost, items, only_argument, read_each, text, whole_number
from .reading.letters import with_setting
from .reading.rules import RuleReader
from .syntax import Atom, Form, Group, head, keyword

SETTINGS = (
    "ABOUT",
    "EDITION",
    "LANGUAGE",
    "INCLUDE",
    "STEMS",
    "RANK",
    "GUESS",
    "DOUBT",
    "KEEP",
    "HIDE",
    "DEPTH",
    "NONSTANDARD",
    "CITATION",
)


def read_ruleset(source: Source, unsaved: Unsaved | None = None) -> RuleSet:
    def read(alphabet: Alphabet) -> _Builder:
        ruleset = RuleSet(name=Path(source.name).stem, alphabet=alphabet)
        gatherer = Gatherer(ruleset, unsaved or {})
        sections = gatherer.gather((source,))
        return _Builder(ruleset, unsaved or {}).read(sections, gatherer.table_edits)

    return _with_names_apart(read)


def read_sections(
    name: str, sources: list[Source], sections: Sections, second_edition: set[Source]
) -> RuleSet:
    """From lists that are gathered already."""

    def read(alphabet: Alphabet) -> _Builder:
        ruleset = RuleSet(name=name, sources=sources, alphabet=alphabet)
        return _Builder(ruleset, {}, second_edition).read(sections, [])

    return _with_names_apart(read)


def read_definitions(alphabet: Alphabet, sections: Sections) -> RuleReader:
    """A reader that knows the sets, tables and patterns."""
    builder = _Builder(RuleSet(alphabet=alphabet), {})
    builder.definitions(sections)
    return builder.reader


def _with_names_apart(read: Callable[[Alphabet], _Builder]) -> RuleSet:
    """Names such as (ı) and (i) have the same capitals. A file that has both is read again."""
    builder = read(PLAIN)
    written = builder.reader.written
    small = {(kind, own_capitals(name)) for kind, name in written if not name.isupper()}
    clashes = Counter((kind, name.upper()) for kind, name in small)
    apart = {name for kind, name in small if clashes[kind, name.upper()] > 1}
    return read(Alphabet(apart=tuple(sorted(apart)))).ruleset if apart else builder.ruleset


class _Builder:
    def __init__(
        self, ruleset: RuleSet, unsaved: Unsaved, second_edition: Iterable[Source] = ()
    ) -> None:
        self.ruleset = ruleset
        self.unsaved = unsaved
        self.reader = RuleReader(ruleset.mentions, ruleset.alphabet)
        self._has_depth = False
        self._second_edition = set(second_edition)
        self._counted: dict[str, int] = {}
        """How many numbers the rules of each section have taken."""

    def read(self, sections: Sections, table_edits: list[TableEdit]) -> _Builder:
        ruleset = self.ruleset
        self._each(sections["LETTERS"], self.letters)
        self.definitions(sections)
        self._each(sections["RULESET"], self.setting)
        self._each(sections["AFFIXES"], self.spelling)
        self._each(sections["LEXICON"], self.entry)
        for section in SECTIONS[SECTIONS.index("AN") : SECTIONS.index("LEXICON")]:
            self.rules(section, sections[section])
        ruleset.sets = self.reader.sets
        ruleset.patterns = self.reader.patterns
        self.tables(sections, table_edits)
        self.resolve_branches()
        ruleset.problems += bar_earlier_stems(ruleset.an)
        ruleset.problems = in_order(ruleset.problems)
        return self

    def definitions(self, sections: Sections) -> None:
        self._each(sections["SETS"], self.reader.define_set)
        self._each(sections["TABLES"], self.reader.define_table)
        self._each(sections["PATTERNS"], self.reader.define_pattern)

    def _each(self, places: list[Place], read: Callable[[Group], None]) -> None:
        for place in places:
            if place.form:
                with self.collecting():
                    read(place.form)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except MorphError as fault:
            self.ruleset.problems += fault.diagnostics

    def letters(self, form: Group) -> None:
        self.ruleset.alphabet = self.reader.alphabet = with_setting(self.ruleset.alphabet, form)

    def entry(self, form: Group) -> None:
        self.ruleset.entries += self.reader.entries(form)

    def spelling(self, form: Group) -> None:
        match form.items:
            case (affix, Atom() as spelling):
                self.ruleset.spellings[self.reader.affix(affix).name] = spelling.text
            case _:
                raise error("an affix and its spelling belong here", form.pos, 'as in ((D) "ed")')

    def setting(self, form: Group) -> None:
        ruleset = self.ruleset
        name = head(form)
        values = form.items[1:]
        if name not in SETTINGS:
            hint = suggest(name, SETTINGS, "settings: " + ", ".join(SETTINGS))
            raise error(
                "this is no setting", items(form, "a setting", "(STEMS wordnet)")[0].pos, hint
            )
        if name == "ABOUT":
            about = text(only_argument(form, '(ABOUT "English plurals")'), "a line of text")
            ruleset.about = about if form.pos.source is ruleset.sources[0] else ""
        elif name == "EDITION":
            edition = only_argument(form, "(EDITION 2)")
            if whole_number(edition) not in (1, 2):
                hint = "this release knows 1 and 2; is there a later one?"
                raise error(f"there is no edition {keyword(edition)}", edition.pos, hint)
            if whole_number(edition) == 2:
                self._second_edition.add(form.pos.source)
        elif name == "LANGUAGE":
            code = only_argument(form, "(LANGUAGE en)")
            ruleset.language = language_code(text(code, "the code of a language"), code.pos)
        elif name == "STEMS":
            ruleset.stems = list(read_each(self._lexicon, values))
        elif name == "RANK":
            ruleset.ranked = _choice(form, "COUNTS", "ORDER")
        elif name == "GUESS":
            ruleset.always_guess = _choice(form, "ALWAYS", "ASKED")
        elif name == "DOUBT":
            ruleset.doubt = cost(only_argument(form, "(DOUBT 2)"))
        elif name == "KEEP":
            first = _choice(form._replace(items=form.items[:2]), "FIRST", "ALL")
            free = frozenset(affix.name for affix in read_each(self.reader.affix, values[1:]))
            ruleset.first_hit = free if first else None
        elif name in ("HIDE", "NONSTANDARD"):
            features = set(read_each(lambda form: self.reader.name(form, "feature", False), values))
            if name == "HIDE":
                ruleset.hidden |= features
            else:
                ruleset.nonstandard |= features
            if both := ruleset.hidden & ruleset.nonstandard:
                raise error(f"{min(both)} cannot be both hidden and nonstandard", form.pos)
        elif name == "CITATION":
            if len(values) != 2:
                raise error(
                    "CITATION takes a category and an affix", form.pos, "as in (CITATION V INF)"
                )
            category = self.reader.name(values[0], "category", False)
            ruleset.citations[category] = self.reader.name(values[1], "affix", False)
        elif name == "DEPTH":
            ruleset.depth = whole_number(only_argument(form, "(DEPTH 2)"))
            self._has_depth = True

    def _lexicon(self, name: Form) -> Path:
        beside = name.pos.source.path
        path = locate("lexicon", text(name, "a lexicon"), beside, name.pos, self.unsaved)
        self.ruleset.links.append(Link.to_file(name.pos, path))
        return path

    def tables(self, sections: Sections, edits: list[TableEdit]) -> None:
        """Read ``[SOUNDS]`` and ``[SLOTS]``, and add the rules that they stand for."""
        ruleset = self.ruleset
        if sections["SLOTS"] or sections["SOUNDS"] or edits:
            from .slots.expansion import deepest, expand
            from .slots.grammar import read_grammar

            ruleset.grammar.second_edition = frozenset(self._second_edition)
            read_grammar(ruleset, self.reader, sections, edits)
            with self.collecting():
                expand(ruleset, self._counted)
            if not self._has_depth:
                ruleset.depth = max(ruleset.depth, deepest(ruleset.grammar))
        if not ruleset.problems:
            with self.collecting():
                ruleset.table_stems.resolved(ruleset.entries)

    def rules(self, section: str, places: list[Place]) -> None:
        rules = getattr(self.ruleset, section.lower())
        starts: dict[str, int] = {}
        owners: dict[str, Place] = {}
        number = 0
        for place in places:
            number += place.is_counted
            for name in place.names:
                owner = owners.setdefault(name, place)
                if owner is not place and owner.form and place.form:
                    self._duplicate(name, place.form, owner.form)
                starts[name] = len(rules)
            if place.form and section == "AN" and not place.is_rule:
                with self.collecting():
                    self.reader.rule_name(place.form.items[0], section)
            elif place.form:
                with self.collecting():
                    built = self.reader.rules(section, place.form)
                    for rule in built:
                        rule.number = place.number or number
                    if built and place.names:
                        built[0].name = place.names[0]
                    rules += built
        self._counted[section] = number
        if section == "AN":
            self.ruleset.labels = starts

    def _duplicate(self, name: str, form: Group, first: Group) -> None:
        message = f"a rule is already named {name}"
        hint = f"the first is at {first.pos}"
        self.ruleset.problems.append(Diagnostic(message, form.items[0].pos, hint, "duplicate-name"))

    def resolve_branches(self) -> None:
        ruleset = self.ruleset
        for kind, name, pos, defines in ruleset.mentions:
            if kind == "AN" and not defines and name not in ruleset.labels:
                if ruleset.grammar.tables and not ruleset.made_labels and ruleset.problems:
                    continue  # the tables have no rules yet, and so no labels
                # A rule that could not be read may still be the one that is meant.
                opened = f"({name} "
                if ruleset.problems and any(
                    opened in source.text.upper() for source in ruleset.sources
                ):
                    continue
                hint = suggest(name, [*ruleset.labels, END], "give a rule this name, or use END")
                ruleset.problems.append(
                    Diagnostic(f"no rule is named {name}", pos, hint, "undefined-name")
                )


def _choice(form: Group, yes: str, no: str) -> bool:
    value = only_argument(form, f"({head(form)} {yes})")
    if keyword(value) not in (yes, no):
        raise error(f"{head(form)} has no such value", value.pos, f"use {yes} or {no}")
    return keyword(value) == yes
