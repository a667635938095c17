"""The lemmatizers that we measure against. Each takes a word and a Universal Dependencies tag."""

from __future__ import annotations

import shutil
import tempfile
import warnings
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

WORDNET = Path("/usr/share/wordnet")
Lemmatizer = Callable[[str, str], str]


@cache
def nltk_wordnet() -> Any:
    """NLTK's reader over Debian's WordNet 3.0, so that nothing is downloaded."""
    import nltk
    from nltk.corpus.reader.wordnet import WordNetCorpusReader

    class Reader(WordNetCorpusReader):
        def map_wn(self, version: str = "wordnet") -> None:
            return None

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        shutil.copytree(WORDNET, folder, dirs_exist_ok=True)
        # Debian leaves out this table of names, which lemmatizing does not use.
        Path(folder, "lexnames").write_text("".join(f"{n:02}\tfile{n}\t0\n" for n in range(45)))
        nltk.data.path.append(folder)
        return Reader(folder, None)


def nltk_lemmatizer() -> Lemmatizer:
    """What ``WordNetLemmatizer.lemmatize`` does: the shortest of morphy's stems."""
    morphy, tags = nltk_wordnet()._morphy, {"NOUN": "n", "ADJ": "a", "ADV": "r"}
    return lambda word, tag: min(morphy(word, tags.get(tag, "v")) or [word], key=len)


def spacy_lemmatizer() -> Lemmatizer:
    import spacy

    nlp = spacy.blank("en")
    pipe = nlp.add_pipe("lemmatizer", config={"mode": "rule"})
    nlp.initialize()

    def lemma(word: str, tag: str) -> str:
        """It has no rules for AUX, so an auxiliary is given as a verb."""
        return pipe(spacy.tokens.Doc(nlp.vocab, [word], pos=[tag.replace("AUX", "VERB")]))[0].lemma_

    return lemma


def lemminflect_lemmatizer() -> Lemmatizer:
    from lemminflect import getLemma

    return lambda word, tag: (getLemma(word, tag) or (word,))[0]


def simplemma_lemmatizer() -> Lemmatizer:
    import simplemma

    return lambda word, tag: simplemma.lemmatize(word, lang="en")
