"""``nlp.add_pipe("meteor_morph")``. Only spaCy imports this module, through its entry point."""

import json
import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example

from .analyzer import Analyzer
from .base.bundled import bundled, is_bundled
from .base.errors import Diagnostic, warn, warning
from .base.files import read_bytes
from .base.saving.atomic import write_atomically
from .formats.conllu import EMPTY, Token
from .loading import DEFAULT_RULESET, load
from .workbench.text.tagging import annotate
from .workbench.watching import files_read

_ANY_LANGUAGE = ("", "xx", "mul")
_MANIFEST = "names.json"
"""In a saved pipeline, what the rule set and the lexicons are called there."""


class Lemmatizer:
    """Sets each lemma from the best analysis that fits the token's tags and features."""

    def __init__(
        self, ruleset: str, lexicons: list[str], overwrite: bool, language: str = ""
    ) -> None:
        self.overwrite = overwrite
        self.language = language
        self._analyzer: Analyzer | None = None
        self._use([ruleset, *lexicons])
        # spaCy makes a saved component from its old names, and only then shows it the saved files.
        if all(map(os.path.exists, self._carried)):
            self._analyzer = self._load()

    def _use(self, names: list[str]) -> None:
        self._names = names
        """The rule set, then the lexicons."""
        self._carried = {name: os.path.realpath(name) for name in names if _is_relative(name)}
        """The files that a saved pipeline must carry, and where they are now."""

    @property
    def analyzer(self) -> Analyzer:
        self._analyzer = self._analyzer or self._load()
        return self._analyzer

    def _load(self) -> Analyzer:
        ruleset, *lexicons = self._found_names()
        analyzer = load(ruleset, lexicons or None)
        languages = {_language(analyzer.ruleset.language), _language(self.language)}
        if len(languages) > 1 and languages.isdisjoint(_ANY_LANGUAGE):
            message = (
                f"the rule set {analyzer.name} is for the language {analyzer.ruleset.language}, "
                f"and this pipeline for {self.language}"
            )
            warn([warning("other-language", message, None, "name another ruleset in its config")])
        return analyzer

    def _found_names(self) -> list[str]:
        return [self._carried.get(name, name) for name in self._names]

    def __call__(self, doc: Doc) -> Doc:
        errors: list[Diagnostic] = []
        for token in doc:
            if self.overwrite or not token.lemma:
                tags = token.pos_ or EMPTY, token.tag_ or EMPTY, str(token.morph) or EMPTY
                asked = Token("1", token.text, EMPTY, *tags)
                lemma = EMPTY if token.is_space else annotate(self.analyzer, asked, errors).lemma
                token.lemma_ = token.text if lemma == EMPTY else lemma
        warn(fault._replace(severity="warning") for fault in errors)
        return doc

    def score(self, examples: Iterable[Example], **options: Any) -> dict[str, Any]:
        return Scorer.score_token_attr(examples, "lemma", **options)

    def to_disk(self, path: Path, *, exclude: Iterable[str] = ()) -> None:
        """Files that were named by a relative path are copied, with all that they include."""
        if not self._carried:
            return
        _ = self.analyzer  # a file that is missing is an error by now
        ruleset, *lexicons = self._found_names()
        files = [file for file in files_read(ruleset, lexicons, []) if not is_bundled(file)]
        named = map(Path, self._carried.values())
        root = os.path.commonpath([file.parent for file in (*files, *named)])
        for file in files:
            copy = path / "files" / file.relative_to(root)
            copy.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(copy, read_bytes(file))
        names = []
        for name in self._names:
            if name in self._carried:
                relative = os.path.relpath(self._carried[name], root)
                names.append(Path("files", relative).as_posix())
            else:
                names.append(name)
        write_atomically(path / _MANIFEST, json.dumps(names))

    def from_disk(self, path: Path, *, exclude: Iterable[str] = ()) -> "Lemmatizer":
        if (path / _MANIFEST).exists():
            self._use(json.loads(read_bytes(path / _MANIFEST)))
            self._carried = {name: os.path.realpath(path / name) for name in self._carried}
            self._analyzer = None
        self._analyzer = self.analyzer
        return self


def _is_relative(name: str) -> bool:
    """Is it the path of a file of the user's, from the current folder?"""
    if name.lower() in bundled("rule set") | bundled("lexicon"):
        return False
    is_path = os.path.exists(name) or name != Path(name).stem
    return is_path and not os.path.isabs(os.path.expanduser(name)) and not is_bundled(Path(name))


def _language(code: str) -> str:
    """``pt-BR`` is ``pt``."""
    return re.split("[-_]", code.lower())[0]


@Language.factory(
    "meteor_morph",
    assigns=["token.lemma"],
    default_config={"ruleset": DEFAULT_RULESET, "lexicons": [], "overwrite": True},
    default_score_weights={"lemma_acc": 1.0},
)
def make_lemmatizer(
    nlp: Language, name: str, ruleset: str, lexicons: list[str], overwrite: bool
) -> Lemmatizer:
    return Lemmatizer(ruleset, lexicons, overwrite, nlp.lang or "")
