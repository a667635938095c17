"""What is shown for the rule, the name or the vocabulary row under the cursor. It is plain text.

On the row *cats* of a vocabulary, that is its analyses. On a rule, it is a paraphrase and some
words that the rule applies to.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from pathlib import Path

from ..analyzer import Analyzer
from ..base.errors import MorphError, Source
from ..formats.tables import read_rows
from ..formats.vocabulary import parse_vocabulary
from ..model.rules import AnalysisRule, Rule
from ..model.ruleset import Description, RuleSet
from ..report.analyses import show_analyses
from ..report.paraphrase import paraphrase
from . import names, parts
from .checked import Checked
from .places import Cursor, Places

_MOST_TRACED = 300
"""Words that are tried for the examples of a rule."""
_EXAMPLES = 5


def name_hover(roots: list[Checked], path: Path, cursor: Cursor, places: Places) -> str:
    """For a slot, a row, a class or a change."""
    grammars = [own.description.grammar for own in roots if isinstance(own.description, RuleSet)]
    if not any(grammar.tables or grammar.sounds for grammar in grammars):
        return ""
    for kind, name, _, _ in names.same_name(roots, path, cursor, places)[:1]:
        said = (text for grammar in grammars for text in parts.described(grammar, kind, name))
        return "\n\n".join(dict.fromkeys(said))
    return ""


def rule_hover(
    roots: Iterable[Checked], path: Path, line: int, words: Callable[[Description], Iterable[str]]
) -> str:
    for description, _, analyzer, _ in roots:
        own = [rule for rule in description.rules if rule.pos.source.path == path]
        first = max((rule.pos.line for rule in own if rule.pos.line <= line), default=0)
        rules = [rule for rule in own if rule.pos.line == first]
        if rules and _reaches(rules[0], line):
            heading = rules[0].title
            if len(rules) > 1:
                heading += f", the first of {len(rules)} rules here"
            text = f"{heading}\n\n{paraphrase(rules[0])}"
            if analyzer is None:
                return text
            examples = _examples(analyzer, rules, words(description))
            lines = [f"{word}: {what}" for word, what in examples.items()]
            return text + "\n\n" + ("\n".join(lines) or "It applied to none of the words tried.")
    return ""


def _examples(analyzer: Analyzer, rules: list[Rule], words: Iterable[str]) -> dict[str, str]:
    """Words that these rules apply to, each with what happens to it."""
    literals = {rule.letters_sought for rule in rules if isinstance(rule, AnalysisRule)}
    likely = sorted(
        dict.fromkeys(words), key=lambda word: not any(letters in word for letters in literals)
    )
    found: dict[str, str] = {}
    for word in likely[:_MOST_TRACED]:
        if len(found) == _EXAMPLES:
            break
        for step in analyzer.trace(word, reasons=False).events:
            if step.kind not in ("apply", "shaped") or step.rule not in rules:
                continue
            if step.before and step.after:
                found.setdefault(word, f"{step.before} → {step.after}")
            else:
                found.setdefault(word, step.about)
    return found


def _reaches(rule: Rule, line: int) -> bool:
    """A rule runs on over the lines that are indented further than its first."""
    source, first, column, _ = rule.pos
    following = (source.line(number) for number in range(first + 1, line + 1))
    return all(re.match(rf"\s{{{column},}}[^\s;]", text) for text in following)


def row_hover(source: Source, line: int, find_analyzer: Callable[[], Analyzer]) -> str:
    if not source.line(line).strip():
        return ""
    rows = [row for row in read_rows(source, True) if line in row.lines]
    if not rows:
        return ""
    try:
        word = _word(source, rows[0].lines) or rows[0].cell(0)
        analyzer = find_analyzer()
        text = f"{analyzer.name}: {show_analyses(word, analyzer.analyze(word), 'text')}"
        reasons = analyzer.trace(word).reasons
    except MorphError as fault:
        return str(fault).partition("\n")[0]
    for reason in reasons:
        text += f"  {reason.decomposition}: {reason}\n"
    return text.rstrip()


def _word(source: Source, lines: range) -> str:
    """A header may have put the word in another column than the first."""
    try:
        return next(
            (
                expectation.word
                for expectation in parse_vocabulary(source).expectations
                if expectation.pos.line in lines
            ),
            "",
        )
    except MorphError:
        return ""
