"""``coverage``: how much of a corpus a rule set knows, and which entries would help the most.

The text is read as a stream, and only the count of each distinct word is kept. Then each is
analysed once.
"""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import chain
from typing import Any

from ...analyzer import Analyzer
from ...base.addresses import is_address
from ...base.errors import Diagnostic, LimitError, Position, Source, error
from ...base.files import PathLike, display_name, read_blocks
from ...base.processes.parallel import Progress, map_items
from ...formats.conllu import Layout, is_conllu
from ...loading import as_analyzer
from .missing import Guesser, MissingStem, Unknown, missing_stems
from .tokens import Tokenizer


@dataclass
class CorpusCoverage:
    """A word is known if it has an analysis that is no guess."""

    ruleset: str
    tokens: int = 0
    known: int = 0
    types: int = 0
    analyses: int = 0
    """Of all the known tokens together."""
    unknown: dict[str, int] = field(default_factory=dict)
    """Each word with its count, the commonest first."""
    missing: list[MissingStem] = field(default_factory=list)
    errors: list[Diagnostic] = field(default_factory=list)
    """The limits that words have met. Those words are unknown."""

    @property
    def known_types(self) -> int:
        return self.types - len(self.unknown)

    @property
    def percent(self) -> float:
        return 100 * self.known / self.tokens

    @property
    def mean_analyses(self) -> float:
        return self.analyses / max(self.known, 1)

    def to_json(self) -> Iterator[dict[str, Any]]:
        stems = {word: missing.stem for missing in self.missing for word in missing.words}
        for word, count in self.unknown.items():
            yield {"type": "unknown", "word": word, "count": count, "stem": stems.get(word)}
        for missing in self.missing:
            yield {"type": "missing", **missing.to_json()}
        names = ("ruleset", "tokens", "known", "types", "known_types", "percent", "mean_analyses")
        yield {"type": "summary"} | {name: getattr(self, name) for name in names}


def coverage(
    ruleset: Analyzer | PathLike,
    files: Iterable[PathLike] | PathLike,
    *,
    encoding: str | None = None,
    jobs: int | None = 1,
    progress: Progress | None = None,
) -> CorpusCoverage:
    """Run plain text or CoNLL-U. ``progress`` is told of bytes read, and then of words run."""
    analyzer = as_analyzer(ruleset)
    paths = [files] if isinstance(files, str | os.PathLike) else list(files)
    counts = _count_words(analyzer, paths, encoding, progress)
    if not counts:
        where = Position(Source(display_name(paths[0]))) if len(paths) == 1 else None
        raise error("there is no word to count", where, "give running text, or CoNLL-U")
    result = CorpusCoverage(analyzer.name, counts.total(), types=len(counts))
    words = [word for word, _ in counts.most_common()]
    unknown: dict[str, Unknown] = {}
    guesser = Guesser(analyzer)
    batches = map_items(partial(_run, analyzer, guesser), words, jobs, progress)
    for word, outcome in zip(words, chain.from_iterable(batches), strict=True):
        if isinstance(outcome, int):
            result.known += counts[word]
            result.analyses += counts[word] * outcome
            continue
        result.unknown[word] = counts[word]
        if isinstance(outcome, Diagnostic):
            result.errors.append(outcome)
        else:
            unknown[word] = outcome
    result.missing = missing_stems(guesser, dict(counts.most_common()), unknown, progress)
    return result


def _run(
    analyzer: Analyzer, guesser: Guesser, words: Sequence[str]
) -> list[int | Unknown | Diagnostic]:
    """For a known word, the number of its analyses."""
    outcomes: list[int | Unknown | Diagnostic] = []
    for word in words:
        try:
            known = sum(not analysis.guess for analysis in analyzer.analyze(word))
        except LimitError as fault:
            outcomes.append(fault.diagnostics[0])
        else:
            outcomes.append(known or guesser.unknown(word))
    return outcomes


def _count_words(
    analyzer: Analyzer, paths: list[PathLike], encoding: str | None, progress: Progress | None
) -> Counter[str]:
    """Signs, numbers and addresses are no words."""
    tokenizer = Tokenizer(analyzer)
    size = sum(os.path.getsize(path) for path in paths if os.path.isfile(path))
    done = 0
    counts = Counter[str]()
    exact = analyzer.ruleset.alphabet.exact
    for path in paths:
        treebank: _Treebank | None = None
        for number, block in enumerate(read_blocks(path, encoding, exact=exact)):
            lines = block.removesuffix("\n").split("\n")
            if not number and is_conllu(os.fspath(path), lines[:100]):
                treebank = _Treebank(path)
            if treebank:
                counts.update(treebank.tokens(lines))
            else:
                for piece, times in Counter(tokenizer.pieces(block)).items():
                    for word in tokenizer.words(piece):
                        counts[word] += times
            done += len(block.encode())
            if progress:
                progress(done, max(size, done + 1))
    for token in list(counts):
        if is_address(token) or not any(map(str.isalpha, token)):
            del counts[token]
    return counts


class _Treebank:
    """Gives the tokens as they are written: *del*, and not *de* and *el*."""

    def __init__(self, path: PathLike) -> None:
        self.layout = Layout(Source(display_name(path)))
        self.line = 0
        self.covered = 0
        """How many words of the last range are still to come."""

    def tokens(self, lines: list[str]) -> Iterator[str]:
        for line in lines:
            self.line += 1
            token = self.layout.read(line, self.line)
            if token and "-" in token.id:
                first, last = map(int, token.id.split("-"))
                self.covered = last - first + 1
                yield token.form
            elif token and token.is_word and self.covered > 0:
                self.covered -= 1
            elif token and token.is_word:
                yield token.form
