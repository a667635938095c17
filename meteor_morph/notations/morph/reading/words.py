"""Typing the rules that join or split whole words: compounds, breaks and text."""

from __future__ import annotations

from typing import Any

from ....base.errors import error
from ....model.patterns import Context, Edge, Half, Insert, Letters, Ref
from ....model.rules import BreakRule, CompoundRule, Rule, TextRule, TextWord
from ....model.variants import variants
from ..syntax import Atom, Form, keyword
from .categories import text
from .patterns import PatternReader

Options = dict[str, Any]


class WordReader(PatternReader):
    def _shape(self, form: Form) -> Half:
        pattern = self.left(form)
        if any(variant.conditions for variant in variants(pattern)):
            raise error("$STEM has no meaning here", form.pos, "it belongs in an analysis rule")
        return pattern

    def _text(self, rest: list[Form], options: Options) -> Rule:
        left = self._shape(rest[0])
        words: list[TextWord] = []
        for form in rest[1:]:
            if not isinstance(form, Atom) or not words or words[-1].tag:
                right = self.right(form, len(left))
                if not right or any(isinstance(part, Insert) for part in right):
                    raise error("a word is made of letters and numbers", form.pos, 'as in ("de")')
                words.append(TextWord(right))
            elif form.quoted and not words[-1].full:
                words[-1] = words[-1]._replace(full=form.text)
            else:
                words[-1] = words[-1]._replace(tag=text(form, "a tag").upper())
        if options.get("apart") and [part for word in words for part in word.right] != [
            Ref(number) for number, part in enumerate(left, 1) if part.width != 0
        ]:
            hint = "give the number of each constituent that takes letters, in order"
            raise error("tokens that stand apart must add up to the text", options["pos"], hint)
        return TextRule(left=left, words=tuple(words), **options)

    def _compounds(self, rest: list[Form], options: Options) -> Rule:
        if len(rest) > 3:
            message = "this rule needs a first part, a joint and a last part"
            raise error(message, options["pos"], 'as in ((N) "-" (N))')
        first_part, between, last_part = rest
        first = None if keyword(first_part) == "$" else self.test(first_part)
        last = None if keyword(last_part) == "$" else self.test(last_part)
        joint, around = self._joint(between)
        if not options.get("head_first"):
            if not last:
                message = "the last part is the head, so it needs a test"
                raise error(message, last_part.pos, "as in (N)")
        elif last or not first or not joint or options.keys() & {"guess", "nested"}:
            message = "$HEAD-FIRST takes a test, a joint and $, and no flag"
            raise error(message, options["pos"], 'as in ($HEAD-FIRST (N) "-of-" $)')
        return CompoundRule(first=first, joint=joint, last=last, around=around, **options)

    def _joint(self, form: Form) -> tuple[str, Half]:
        """Its letters; and if it has contexts, the whole pattern."""
        if isinstance(form, Atom):
            return self.alphabet.level(form.text), ()
        around = self._shape(form)
        if not all(isinstance(part, Letters | Context) for part in around):
            hint = 'as in ("-" ($AHEAD VOWEL))'
            raise error("a joint has only letters and contexts", form.pos, hint)
        letters = "".join(part.text for part in around if isinstance(part, Letters))
        return self.alphabet.decode(letters), around

    def _breaks(self, rest: list[Form], options: Options) -> Rule:
        match self._shape(rest[0]), rest[1:]:
            case (Letters() as letters,), []:
                edge = ""
            case (Edge("$0" as edge), Letters() as letters), []:
                pass
            case (Letters() as letters, Edge("$$" as edge)), []:
                pass
            case _:
                hint = 'as in (("-")), (($0 "-")) or (("-" $$))'
                raise error("a break is one string, with an edge at most", options["pos"], hint)
        if edge and options.get("keeps"):
            raise error("$KEEP is for a break inside a word", options["pos"], 'as in ($KEEP ("-"))')
        return BreakRule(letters=self.alphabet.decode(letters.text), edge=edge, **options)
