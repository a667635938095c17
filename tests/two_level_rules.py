"""The declarations that small two-level tests share."""

from meteor_morph.base.errors import Source
from meteor_morph.notations.twolevel.builder import read_description

DECLARATIONS = """
Alphabet { a b c d e i k l s x + }
Feature N {+,-}
Feature V {+,-}
Feature BAR {-1,0}
Feature PLU {+,-}
Feature INFL {+,-}
Feature FIX {PRE,SUF}
Feature VFORM {BSE,ING,EN}
Feature SUBCAT {NP,VP}
Feature PN {PER1,PER2}
Feature STEM category
"""


def describe(text):
    description = read_description(Source("a.twolevel", DECLARATIONS + text), {})
    assert description.problems == []
    return description
