"""Accuracy of ``english`` beside its peers, on any treebank.

    python benchmarks/accuracy.py TREEBANK.conllu

Needs the extra ``bench``, and Debian's wordnet-base, wamerican-large and wbritish-large.
The methods are in docs/accuracy.md.
"""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path

import peers
from lemminflect import getAllInflections, getAllInflectionsOOV

import meteor_morph
from meteor_morph.formats.gold import Form, is_scored, read_gold

WORD_LISTS = [Path("/usr/share/dict", f"{name}-english-large") for name in ("american", "british")]
OPEN_CLASSES = ("NOUN", "VERB", "ADJ", "ADV")


def percent(part: int, whole: int) -> str:
    return f"{100 * part / max(whole, 1):.2f}"


def lemmas(english: meteor_morph.Analyzer, forms: Counter[Form]) -> None:
    systems = {
        ("meteor-morph", "yes"): english.lemma,
        ("NLTK WordNetLemmatizer", "yes"): peers.nltk_lemmatizer(),
        ("spaCy rule lemmatizer", "yes"): peers.spacy_lemmatizer(),
        ("LemmInflect", "yes"): peers.lemminflect_lemmatizer(),
        ("meteor-morph", "no"): lambda word, _: english.lemma(word),
        ("simplemma", "no"): peers.simplemma_lemmatizer(),
        ("The form unchanged", "no"): lambda word, _: word,
    }
    print(
        f"Lemmas of {forms.total():,} tokens\n\n"
        "| System | Given the tag | Right, % |\n|---|---|---|"
    )
    for (name, tagged), lemma in systems.items():
        right = sum(n for f, n in forms.items() if lemma(f.word, f.upos).lower() == f.lemma)
        print(f"| {name} | {tagged} | {percent(right, forms.total())} |")


def glued(verb: str) -> Iterable[str]:
    """The verb with an ending stuck on where English spelling calls for a change."""
    one_syllable = re.fullmatch("[^aeiouy]+[aeiou][bdgklmnprtv]", verb)
    if re.search("([sxz]|[cs]h|[^aeiou]y)$", verb):
        yield verb + "s"
    if one_syllable or re.search("(e|[^aeiou]y)$", verb):
        yield verb + "ed"
    if one_syllable or re.search("[^eoy]e$", verb):
        yield verb + "ing"


def misspellings(english: meteor_morph.Analyzer, attested: set[str]) -> None:
    verbs = [verb for verb in peers.nltk_wordnet().all_lemma_names("v") if verb.isalpha()]
    wrong = {form for verb in verbs for form in glued(verb)} - attested
    accepted = sum(bool(english.analyze(form)) for form in wrong)
    print(
        f"\nOf {len(wrong):,} misspelt verb forms, {percent(accepted, len(wrong))}% are accepted."
    )


def generation(english: meteor_morph.Analyzer, forms: Iterable[Form], attested: set[str]) -> None:
    def theirs(lemma: str, tag: str) -> set[str]:
        table = getAllInflections(lemma, tag) or getAllInflectionsOOV(lemma, tag)
        return {word for words in table.values() for word in words}

    def ours(lemma: str, tag: str) -> set[str]:
        return {each.word.lower() for each in english.generate(lemma, tag)}

    seen = {(f.lemma, f.upos, f.word) for f in forms if f.upos in OPEN_CLASSES}
    inflected = {each for each in seen if each[0] != each[2]}
    stems = {each[:2] for each in seen}
    print(
        f"\nForms of {len(stems):,} lemmas, with {len(inflected):,} inflected forms in the file\n"
    )
    print("| System | Attested forms generated, % | Forms in the word lists, % |\n|---|---|---|")
    systems: dict[str, Callable[[str, str], set[str]]] = {
        "meteor-morph": ours,
        "LemmInflect": theirs,
    }
    for name, generate in systems.items():
        made = {stem: generate(*stem) for stem in stems}
        found = sum(word in made[lemma, tag] for lemma, tag, word in inflected)
        words = [word for each in made.values() for word in each if word.isalpha()]
        real = sum(word in attested for word in words)
        print(f"| {name} | {percent(found, len(inflected))} | {percent(real, len(words))} |")


def main(treebank: str) -> None:
    scored = filter(is_scored, read_gold(treebank).forms)
    forms = Counter(Form(form.word.lower(), form.lemma.lower(), form.upos) for form in scored)
    attested = {word.lower() for path in WORD_LISTS for word in path.read_text().split()}
    english = meteor_morph.load("english")
    lemmas(english, forms)
    misspellings(english, attested)
    generation(english, forms, attested)


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    try:
        main(sys.argv[1])
    except meteor_morph.MorphError as fault:
        sys.exit(str(fault))
