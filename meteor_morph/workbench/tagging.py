"""Giving the tokens of CoNLL-U their lemmas and features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ..core.analyzer import Analyzer
from ..errors import Diagnostic, LimitError, Position, Source
from ..formats.conllu import EMPTY, Token, parse_line, show_features
from ..formats.words import is_word


def fill_conllu(
    analyzer: Analyzer,
    lines: Iterable[str],
    *,
    overwrite: bool = False,
    name: str = "<conllu>",
    errors: list[Diagnostic] | None = None,
) -> Iterator[str]:
    """The lines with LEMMA and FEATS filled in from UPOS and XPOS, and nothing else changed.

    Values that are there already stay, unless ``overwrite``. A word that meets a limit raises
    ``LimitError``, or if ``errors`` is given goes there and is left as it was.
    """
    source = Source(name)
    for number, line in enumerate(lines, 1):
        token = parse_line(line, Position(source, number))
        if isinstance(token, Token) and token.is_word:
            new, cells = annotate(analyzer, token, errors), line.split("\t")
            for column in (Token._fields.index("lemma"), Token._fields.index("feats")):
                if overwrite or token[column] == EMPTY:
                    cells[column] = new[column]
            line = "\t".join(cells)
        yield line


def tag_sentence(
    analyzer: Analyzer, sentence: list[tuple[str, bool]], errors: list[Diagnostic] | None = None
) -> list[Token]:
    """Tokens for the forms of a sentence, each given with whether a space follows it."""
    return [
        annotate(analyzer, Token(str(n), form, misc=EMPTY if space else "SpaceAfter=No"), errors)
        for n, (form, space) in enumerate(sentence, 1)
    ]


def annotate(analyzer: Analyzer, token: Token, errors: list[Diagnostic] | None = None) -> Token:
    """The token with the lemma, tag and features of the best analysis that fits its tags."""
    pos = None if token.upos == EMPTY else token.upos.upper()
    try:
        forms = analyzer._forms(token.form, pos)
    except LimitError as fault:
        if errors is None:
            raise
        errors += fault.diagnostics
        return token
    if not any(map(is_word, token.form)):
        forms = tuple(each for each in forms if not each.guess)
    forms = tuple(each for each in forms if not pos or each.is_a(pos)) or forms[:1]
    best = next((each for each in forms if token.xpos in each.tags), forms[0] if forms else None)
    if best is None or (pos and not best.is_a(pos)):
        lemma = best.stem if best and not best.guess else token.form
        unknown = "X" if any(map(is_word, token.form)) else "PUNCT"
        return token._replace(lemma=lemma, upos=pos or unknown)
    features = show_features(best.ud_features)
    return token._replace(lemma=best.stem, upos=pos or best.upos or "X", feats=features)
