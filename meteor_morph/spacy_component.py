"""``nlp.add_pipe("meteor_morph")``. Only spaCy imports this module, through its entry point."""

from spacy.language import Language
from spacy.tokens import Doc

from .base.errors import Diagnostic, warn
from .formats.conllu import EMPTY, Token
from .loading import DEFAULT_RULESET, load
from .workbench.text.tagging import annotate


class Lemmatizer:
    """Sets each lemma from the best analysis that fits the token's tags and features."""

    def __init__(self, ruleset: str, lexicons: list[str], overwrite: bool) -> None:
        self.analyzer, self.overwrite = load(ruleset, lexicons or None), overwrite

    def __call__(self, doc: Doc) -> Doc:
        errors: list[Diagnostic] = []
        for token in doc:
            if self.overwrite or not token.lemma:
                tags = token.pos_ or EMPTY, token.tag_ or EMPTY, str(token.morph) or EMPTY
                asked = Token("1", token.text, EMPTY, *tags)
                lemma = EMPTY if token.is_space else annotate(self.analyzer, asked, errors).lemma
                token.lemma_ = token.text if lemma == EMPTY else lemma
        warn(each._replace(severity="warning") for each in errors)
        return doc


@Language.factory(
    "meteor_morph",
    assigns=["token.lemma"],
    default_config={"ruleset": DEFAULT_RULESET, "lexicons": [], "overwrite": True},
)
def make_lemmatizer(
    nlp: Language, name: str, ruleset: str, lexicons: list[str], overwrite: bool
) -> Lemmatizer:
    return Lemmatizer(ruleset, lexicons, overwrite)
