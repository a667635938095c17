"""A whole rule set, with its includes resolved."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import groupby
from pathlib import Path, PurePath
from typing import Any, NamedTuple

from ..base.alphabet import PLAIN, Alphabet
from ..base.bundled import short_name
from ..base.errors import Diagnostic, Position, Source, warning
from ..base.limits import FORMS
from .categories import Entry, Test, quote
from .grammar.parts import Grammar
from .grammar.stems import Stems
from .patterns import NOTHING, Affix, Edge, Half, Letters, OneOf
from .rules import (
    END,
    FAIL,
    AnalysisRule,
    BreakRule,
    CombinationRule,
    CompoundRule,
    RedundancyRule,
    Rule,
    SequenceRule,
    TagRule,
    TextRule,
    UnlistedRule,
)

DISCARD = -1
"""Where a branch to ``$FAIL`` leads. A branch to ``END`` leads past the last rule."""


class Mention(NamedTuple):
    """A name in a rule file: the raw material of ``check`` and the language server.

    ``kind`` is set, affix, category, feature, value, or a section for the name of a rule.
    ``defines`` is true where the name is declared, made or given, false where it is asked for.
    """

    kind: str
    name: str
    pos: Position
    defines: bool


class Link(NamedTuple):
    """What leads elsewhere and is no name: a file after ``INCLUDE``, or the 8 of ``($DROP 8)``."""

    pos: Position
    target: Position

    @classmethod
    def to_file(cls, pos: Position, path: Path) -> Link:
        return cls(pos, Position(Source(short_name(path), path=path.resolve()), 1, 1, 0))


class TableRow(NamedTuple):
    """An analysis rule that changes letters at one end, and makes the affix of its flag."""

    flag: str
    surface: str
    underlying: str
    continuation: frozenset[str]
    """The flags that it gives to further affixes. An entry gives S by the feature ``/S``."""


class AffixTables(NamedTuple):
    """The analysis rules of a dictionary, in the order of ``an``, which is too long to make.

    A word has one affix at most on one side, and two on the other. Any of them forks.
    """

    rows: Sequence[TableRow]
    single: range
    """The rows of the side that has one. They come first."""
    inner: range
    """Those of the other side that may have a second affix outside them. They come last."""
    twofold_flags: frozenset[str]
    outer_flags: frozenset[str]
    """The flags of that side, and of its second affixes."""
    are_prefixes_twofold: bool
    inside: Sequence[int] | None
    """The suffixes that a part may have before another, unless by ``$ENDING``. None is any."""
    contexts: Sequence[tuple[OneOf, ...]]
    """What each row asks of the letters that it keeps, the nearest first."""
    affixes: Sequence[Affix]

    @property
    def twofold(self) -> range:
        """The rows of the side that has two."""
        return range(self.single.stop, len(self.rows))

    def is_prefix(self, place: int) -> bool:
        return (place in self.single) != self.are_prefixes_twofold

    def fits(self, place: int, inward: str) -> bool:
        """Does a row's condition hold for the letters that it keeps, read away from the affix?"""
        context = self.contexts[place]
        return len(context) <= len(inward) and all(map(OneOf.takes, context, inward))


class Reader(NamedTuple):
    entries: Callable[[], Iterable[Entry]]
    settings: str
    """All that the entries depend on, besides the file."""


@dataclass(eq=False, repr=False)
class Description:
    """What a file in either notation says about itself."""

    name: str = ""
    about: str = ""
    language: str = ""
    """Its code, such as ``en`` or ``pt-BR``, if the rules say."""
    sources: list[Source] = field(default_factory=list)
    problems: list[Diagnostic] = field(default_factory=list)
    warnings: list[Diagnostic] = field(default_factory=list)
    """What is not honoured. Whoever loads the rules is warned, though ``check`` may say error."""
    mentions: list[Mention] = field(default_factory=list)
    links: list[Link] = field(default_factory=list, kw_only=True)
    stems: list[Path] | None = None
    """The lexicons that ``-l`` replaces."""
    included_lexicons: list[Path] = field(default_factory=list)
    """Those that it does not."""
    unsaved: Mapping[Path, str] = field(default_factory=dict)
    """Text to be read in place of these lexicon files."""
    depth: int = 2
    """How many affixes ``generate`` attaches unless told."""
    most_forms: int = FORMS
    """More forms of one stem than this are taken for a rule that runs away."""
    ud: list[TagRule] = field(default_factory=list)
    unimorph: list[TagRule] = field(default_factory=list)
    text: list[TextRule] = field(default_factory=list)
    nonstandard: frozenset[str] = frozenset()
    """Features of forms that are understood, but generated only on request."""
    citations: dict[str, str] = field(default_factory=dict)
    """For a category, the affix that dictionaries cite its words with."""
    alphabet: Alphabet = PLAIN
    always_guess: bool = False
    spellings: dict[str, str] = field(default_factory=dict)
    """What ``segment`` gives for an affix, where that is not its name."""

    @property
    def rules(self) -> list[Rule]:
        raise NotImplementedError

    @property
    def has_guess_rules(self) -> bool:
        return any(
            isinstance(rule, UnlistedRule | CompoundRule) and rule.guess for rule in self.rules
        )

    @property
    def own_entries(self) -> list[Entry]:
        """Those of the rule file that join the entries of the lexicons."""
        return []

    @cached_property
    def table_stems(self) -> Stems:
        """What its tables, if it has any, make of entries."""
        return Stems(Grammar(), {}, self.alphabet)

    @property
    def needs_default_lexicon(self) -> bool:
        return False

    @property
    def takes_lexicons(self) -> bool:
        return True

    def categories_taken(self) -> tuple[set[str], set[str]]:
        """The labels that some rule asks for, and the tags that are easily taken for labels."""
        raise NotImplementedError

    def features_given(self) -> list[tuple[str, str]]:
        """The pairs that rules can give, those of Universal Dependencies included."""
        return [pair for rule in self.ud for pair in rule.features]

    def reader(self, path: Path) -> Reader | None:
        """For a lexicon that is in the notation's own format."""
        return None

    def entry_places(self, stem: str) -> list[Position]:
        """Where a stem is listed in the notation's own format."""
        return []

    def categories_in(self, rules: list[TagRule]) -> tuple[str, ...]:
        """The labels that these rules take."""
        return tuple(dict.fromkeys(label for rule in rules for label in rule.test.labels))

    def without(self, rules: Sequence[Rule]) -> Description:
        """A copy in which these rules never apply."""
        raise NotImplementedError

    @cached_property
    def reported_as(self) -> dict[Rule, Rule]:
        """For each rule that its author would know, the one under which a report counts it."""
        return {rule: rule for rule in self.rules}

    def ablations(self) -> dict[Rule, Callable[[], Description]]:
        """What can be switched off, with the way to do so. The copies of a ``$FOR`` go together."""
        numbered = groupby(self.rules, lambda rule: (rule.section, rule.number))
        families = [list(copies) for _, copies in numbered]
        return {family[0]: partial(self.without, family) for family in families}


@dataclass(eq=False, repr=False)
class RuleSet(Description):
    """The rules, entries and settings of a ``.morph`` file."""

    an: Sequence[AnalysisRule] = field(default_factory=list)
    tables: AffixTables | None = None
    mc: list[CombinationRule] = field(default_factory=list)
    rd: list[RedundancyRule] = field(default_factory=list)
    unlisted: list[UnlistedRule] = field(default_factory=list)
    compounds: list[CompoundRule] = field(default_factory=list)
    sequences: list[SequenceRule] = field(default_factory=list)
    breaks: list[BreakRule] = field(default_factory=list)
    labels: dict[str, int] = field(default_factory=dict)
    """Where a branch to each name leads, as an index into ``an``."""
    entries: list[Entry] = field(default_factory=list)
    ranked: bool = False
    doubt: float | None = None
    """Under ``(DOUBT n)``, guesses compete with analyses whose best penalty is above n."""
    first_hit: frozenset[str] | None = None
    """Under ``(KEEP FIRST …)``, the affixes that do not count as a hit."""
    hidden: frozenset[str] = frozenset()
    sets: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    patterns: Mapping[str, tuple[Half, ...]] = field(default_factory=dict)
    grammar: Grammar = field(default_factory=Grammar)
    """Its tables and sound changes. The rules that they stand for are among the others."""
    made_labels: tuple[str, ...] = ()
    """The ``labels`` of those rules."""

    @property
    def expansion(self) -> str:
        """What can stand in the place of ``[SLOTS]`` and ``[SOUNDS]``."""
        labels = {self.labels[name]: name for name in self.made_labels}
        lines = []
        for rules in (self.an, self.mc, self.rd, self.unimorph, self.ud):
            made = [(place, rule) for place, rule in enumerate(rules) if rule.origin]
            if made:
                lines += ["", f"[{rules[0].section}]"]
            for place, rule in made:
                if rules is self.an and place in labels:
                    lines.append(f"({labels[place]})")
                file = PurePath(rule.pos.source.name).name
                lines.append(f"{rule}  ; {file}:{rule.pos.line} {rule.copy}")
        if not lines:
            return ""
        hidden = " ".join(map(quote, self.grammar.hidden))
        return "\n".join(["[RULESET]", f"(HIDE {hidden})", f"(DEPTH {self.depth})", *lines, ""])

    @property
    def rules(self) -> list[Rule]:
        return [
            *self.an,
            *self.unlisted,
            *self.compounds,
            *self.mc,
            *self.rd,
            *self.sequences,
            *self.breaks,
        ]

    @property
    def own_entries(self) -> list[Entry]:
        return self.table_stems.resolved(self.entries) if not self.problems else self.entries

    @cached_property
    def table_stems(self) -> Stems:
        by_hand = (name for rule in self.mc if not rule.origin for name in rule.names)
        return Stems(self.grammar, self.sets, self.alphabet, by_hand if self.grammar.tables else ())

    @property
    def needs_default_lexicon(self) -> bool:
        return self.stems is None and not self.entries and not self.included_lexicons

    def categories_taken(self) -> tuple[set[str], set[str]]:
        named = {
            mention.name
            for mention in self.mentions
            if mention.kind == "category" and not mention.defines
        }
        return named, {tag for rule in self.ud for tag in rule.tags}

    def features_given(self) -> list[tuple[str, str]]:
        lists = [*(rule.results for rule in self.mc), *(rule.results for rule in self.unlisted)]
        given = [
            *(result.features for results in lists for result in results),
            *(rule.features for rule in self.rd),
            *(affix.gives for rule in self.an for affix in rule.affixes),
        ]
        return [*super().features_given(), *(pair for pairs in given for pair in pairs)]

    @cached_property
    def tests_of_parts(self) -> list[Test]:
        return list(dict.fromkeys(test for rule in self.sequences for test in rule.tests))

    @property
    def one_way_rules(self) -> list[AnalysisRule]:
        """Those that generation goes without. A dictionary has none, and too many rules to ask."""
        rules = () if self.tables else self.an
        return [rule for rule in rules if rule.is_one_way and rule.left != (NOTHING,)]

    def without(self, rules: Sequence[Rule]) -> RuleSet:
        """An analysis rule keeps its place, since branches lead there."""
        an = [
            replace(rule, left=(NOTHING,), right=()) if rule in rules else rule for rule in self.an
        ]
        kept: dict[str, Any] = {
            section: [rule for rule in getattr(self, section) if rule not in rules]
            for section in ("unlisted", "compounds", "mc", "rd", "sequences", "breaks")
        }
        return replace(self, an=an, tables=None, **kept)

    @cached_property
    def affix_names(self) -> frozenset[str]:
        made = (affix.name for rule in self.an for affix in rule.affixes)
        return frozenset((*made, *(name for rule in self.mc for name in rule.names)))

    def edge_sought(self, at: int) -> tuple[bool, str]:
        """The letters without which an analysis rule fails, and whether they start the stem."""
        rule = self.an[at]
        match rule.left if rule.on_failure is None and not rule.reverse else ():
            case (*_, Letters(text), Edge("$>")):
                return False, text
            case (Edge("$<"), Letters(text), *_):
                return True, text
        return False, ""

    def after(self, index: int, applied: bool) -> int:
        """The index of the analysis rule that is tried after this one."""
        rule = self.an[index]
        target = rule.on_success if applied else rule.on_failure
        if target is None:
            return index + 1
        if target == FAIL:
            return DISCARD
        return len(self.an) if target == END else self.labels.get(target, len(self.an))


def unused_names(description: Description, kinds: Collection[str]) -> Iterator[Diagnostic]:
    used = {(mention.kind, mention.name) for mention in description.mentions if not mention.defines}
    used |= {("set", name) for name in description.table_stems.sets_of_cells}  # for lexicons
    for kind, name, pos, defines in description.mentions:
        if defines and kind in kinds and (kind, name) not in used:
            hint = "no branch leads here" if kind == "AN" else ""
            yield warning("unused-name", f"the name {name} is never used", pos, hint)
