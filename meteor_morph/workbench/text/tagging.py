"""Giving the tokens of CoNLL-U their lemmas and features.

*leaves* with the tag NOUN gets the lemma *leaf* and ``Number=Plur``.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import suppress

from ...analyzer import Analyzer
from ...base.addresses import is_address
from ...base.errors import Diagnostic, LimitError, Position, Source, error
from ...base.text import case_of
from ...formats.conllu import EMPTY, Layout, Token, show_features, surface
from ...glossing.morphs import clitics_of, has_clitics, host_of, pieces_of
from ...model.results import Analyses, Analysis
from ...transducer.engine import TransducerEngine
from .signs import is_word, sign_tag

_OF_THE_TOKEN = ("Abbr", "ExtPos", "Foreign", "Style", "Typo")
"""Features that no analysis of a word can give, and that ``overwrite`` keeps."""
_EXTERNAL_TAGS = {"advmod": "ADV", "case": "ADP", "cc": "CCONJ", "det": "DET", "mark": "SCONJ"}
"""What a fixed expression acts as, by its relation."""
_LONGEST_SENTENCE = 2_000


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
    layout = Layout(Source(name))
    sentence: list[tuple[str, Token | None]] = []

    def filled() -> Iterator[str]:
        words = [token for _, token in sentence if token and token.is_word]
        known = _from_ranges(analyzer, [token for _, token in sentence if token])
        new = (_filled(analyzer, word, words, known.get(word), overwrite, errors) for word in words)
        for line, token in sentence:
            yield layout.rewritten(line, token, next(new)) if token and token.is_word else line
        sentence.clear()

    for number, line in enumerate(lines, 1):
        sentence.append((line, layout.read(line, number)))
        if not line.strip() or len(sentence) > _LONGEST_SENTENCE:
            yield from filled()
    if not {"lemma", "feats"} & set(layout.names):
        raise error("this file has no column LEMMA or FEATS to fill", Position(layout.source, 1))
    yield from filled()


def joined_words(analyzer: Analyzer, form: str) -> Analyses:
    """The words of the best analysis, if it has several: *da*, *me* and *lo* for *dámelo*."""
    engine = analyzer.engine
    with suppress(LimitError):  # it is met again, and reported, when the token is tagged
        if isinstance(engine, TransducerEngine):
            for best in analyzer.lemmatize(form)[:1]:
                return engine.joined_words(best)
        elif has_clitics(analyzer.ruleset):
            for best in analyzer.lemmatize(form)[:1]:
                return _host_and_clitics(analyzer, best)
    return ()


def _host_and_clitics(analyzer: Analyzer, analysis: Analysis) -> Analyses:
    """A clitic is looked up as a word, and is a pronoun if it can be one."""
    if not clitics_of(analysis, analyzer.ruleset):
        return ()
    host = host_of(analysis, analyzer.engine, analyzer.ruleset)
    if not host:
        return ()
    pieces = pieces_of(analysis.word, analysis, analyzer.engine, analyzer.ruleset)
    words: list[Analysis] = []
    has_host = False
    for piece in pieces:
        if piece.kind == "clitic":
            found = analyzer.lemmatize(piece.letters.strip(" -"), "PRON")
            if not found:
                return ()
            words.append(found[0])
        elif not has_host:
            has_host = True
            words.append(Analysis(host, analysis.stem, analysis.reading))
    return tuple(words) if len(words) > 1 else ()


def _from_ranges(analyzer: Analyzer, lines: list[Token]) -> dict[Token, Analysis]:
    """A host or a clitic gets its analysis from the token that it is a part of."""
    known: dict[Token, Analysis] = {}
    for token, words in surface(lines):
        if len(words) > 1 and len(joined := joined_words(analyzer, token.form)) == len(words):
            known.update(zip(words, joined, strict=True))
    return known


def _filled(
    analyzer: Analyzer,
    token: Token,
    sentence: list[Token],
    joined: Analysis | None,
    overwrite: bool,
    errors: list[Diagnostic] | None,
) -> Token:
    """A word that was typed in pieces has its lemma and features on the first piece alone."""
    if token.deprel == "goeswith":
        return token
    dependents = [other for other in sentence if other.head == token.id]
    pieces = [token.form for token in dependents if token.deprel == "goeswith"]
    form = token.correct_form or "".join([token.form, *pieces])
    lemma, known = (EMPTY, EMPTY) if overwrite else (token.lemma, token.feats)
    new = annotate(analyzer, token._replace(form=form, lemma=lemma, feats=known), errors)
    if joined and token.upos in (EMPTY, joined.upos) and lemma in (EMPTY, joined.stem):
        new = new._replace(lemma=joined.stem, feats=show_features(joined.ud_features))
    features = {"Typo": "Yes"} if pieces or token.correct_form else {}
    if any(token.deprel == "fixed" for token in dependents):
        external = _EXTERNAL_TAGS.get(token.deprel.partition(":")[0], new.upos)
        if external in _EXTERNAL_TAGS.values():  # languages differ on the others
            features["ExtPos"] = external
    features |= {name: value for name, value in token.features.items() if name in _OF_THE_TOKEN}
    feats = show_features(new.features | features)
    return token._replace(
        lemma=token.lemma if new.lemma == EMPTY else new.lemma,
        feats=feats if overwrite or token.feats == EMPTY else token.feats,
    )


def annotate(analyzer: Analyzer, token: Token, errors: list[Diagnostic] | None = None) -> Token:
    """The token with the lemma, tag and features of the best analysis that fits what it has."""
    pos = None if token.upos == EMPTY else token.upos.upper()
    is_own = token.xpos in analyzer.engine.parts_of_speech
    if is_address(token.form):
        lemma = token.form if token.lemma == EMPTY else token.lemma
        return token._replace(lemma=lemma, upos=pos or "PROPN")
    try:
        forms = analyzer.lemmatize(token.form, pos or (token.xpos if is_own else None))
        if token.lemma != EMPTY:
            forms = _of_lemma(analyzer, token, pos, forms)
    except LimitError as fault:
        if errors is None:
            raise
        errors += fault.diagnostics
        return token
    if not is_word(token.form):
        forms = tuple(analysis for analysis in forms if not analysis.guess)
    fitting = [analysis for analysis in forms if not pos or analysis.is_a(pos)]
    if case_of(token.form) == "TITLE":  # the tag tells a name from a noun that starts a sentence
        fitting.sort(key=lambda analysis: analysis.upos != pos)
    given = token.features
    best = min(
        fitting,
        key=lambda analysis: (token.xpos not in analysis.tags, _clashes(analysis, given)),
        default=None,
    )
    if best:
        lemma = best.stem
        upos = best.upos or "X"
        feats = show_features(best.ud_features)
    else:
        lemma = forms[0].stem if forms and not forms[0].guess else token.form
        upos = _tag_without_lemma(analyzer, token.form)
        feats = EMPTY
    if best and token.xpos not in best.tags and is_own:
        feats = EMPTY  # they would be those of another tag
    if pos == "AUX" and not (best and _is_auxiliary(analyzer, best)):
        lemma = feats = EMPTY  # a language's auxiliaries are a closed list
    return token._replace(
        lemma=lemma if token.lemma == EMPTY else token.lemma, upos=pos or upos, feats=feats
    )


def _is_auxiliary(analyzer: Analyzer, analysis: Analysis) -> bool:
    """Of an analysis that the tag AUX selects.

    A participle has lost the marks of its verb, so the lemma is asked: Turkish *olan* is a form of
    the auxiliary *ol*, but *kalacak* of the plain verb *kal*.
    """
    if analysis.guess:
        return False
    if analysis.upos == "AUX":
        return True
    of_lemma = [
        other
        for other in analyzer.analyze(analysis.stem)
        if other.stem == analysis.stem and other.upos == analysis.upos
    ]
    return not of_lemma or any(other.is_a("AUX") for other in of_lemma)


def _tag_without_lemma(analyzer: Analyzer, form: str) -> str:
    """A derived word has a tag, though no stem is its lemma."""
    if not is_word(form):
        return sign_tag(form)
    tags = (analysis.upos for analysis in analyzer.analyze(form) if analysis.derived)
    return next(filter(None, tags), "X")


def _clashes(analysis: Analysis, features: dict[str, str]) -> int:
    return sum(features.get(name, value) != value for name, value in analysis.reading.ud_features)


def _of_lemma(analyzer: Analyzer, token: Token, pos: str | None, forms: Analyses) -> Analyses:
    """The analyses that have the token's lemma, guessed if no other has."""

    fold = analyzer.ruleset.alphabet.fold

    def alike(analyses: Analyses) -> Analyses:
        return tuple(
            analysis
            for analysis in analyses
            if fold(analysis.stem) == fold(token.lemma) and not analysis.derived
        )

    return alike(forms) or alike(analyzer.engine.guess(token.form, pos))
