"""What the tests of the live page share: a small grammar, and ways to drive the page."""

import json
from contextlib import contextmanager
from http.client import HTTPConnection

from playwright.sync_api import expect

RULES = """\
[AN]
($SAVE (s $>) ((S)) END)
($SAVE ("ed" $>) ((ED)))
($FORK (($OR p v) (ED)) (1 e 2) END)
[MC]
((N) NIL ($NEXT (S)) (N (NUM PL)))
((V) NIL ($NEXT (ED)) (V (TNS PST)))
[LEXICON]
((cat dog) (N))
((walk hope love bake) (V))
"""
WORDS = "cats\tcat+(S)\nhoped\thope+(ED)\nwalked\twalk+(ED)\nloved\nbaked\ndogs\n"
VIEW = """async (old) => {
  const CM = await import("./editor/index.js");
  const view = CM.EditorView.findFromDOM(document.querySelector(".cm-editor"));
"""
HOLD = """(name) => {
  const send = fetch;
  window.held = [];
  window.fetch = async (call, options) => {
    if (call === name) await new Promise((go) => held.push(go));
    return send(call, options);
  };
  window.release = () => {
    window.fetch = send;
    return held.map((go) => go()).length;
  };
}"""
SELECT = f"""{VIEW}
  const anchor = view.state.doc.toString().indexOf(old);
  view.dispatch({{ selection: {{ anchor, head: anchor + old.length }}, scrollIntoView: true }});
  view.focus();
}}"""
LEFT_EDGES = """(element, letters) => letters.map((letter) => {
  const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (!texts.nextNode().data.includes(letter));
  const range = new Range(), at = texts.currentNode.data.indexOf(letter);
  range.setStart(texts.currentNode, at);
  range.setEnd(texts.currentNode, at + 1);
  return range.getBoundingClientRect().left;
})"""


def visit(page, server):
    """The status and the editor's file come apart, and either may be the first."""
    page.goto(server.address)
    expect(page.locator("#editor")).not_to_have_attribute("inert", "")
    expect(page.locator("#status")).to_contain_text("Up to date")


def retype(page, old, new):
    page.evaluate(SELECT, old)
    page.keyboard.insert_text(new)


def show_file(page, name):
    page.click(f"#files [role=tab]:has-text('{name}')")
    expect(page.locator(".cm-content")).to_have_attribute("aria-label", name)
    page.keyboard.press("Alt+1")


@contextmanager
def held(page, name):
    """The page makes this call just once meanwhile, and it reaches the server only afterwards."""
    page.evaluate(HOLD, name)
    yield
    page.wait_for_function("() => held.length > 0")
    assert page.evaluate("() => release()") == 1


def line(page, word):
    return page.locator(f"#lines .line:has(.form bdi:text-is('{word}'))")


def request(server, path, body=None, **headers):
    connection = HTTPConnection(*server.server_address)
    connection.request("GET" if body is None else "POST", path, body and json.dumps(body), headers)
    response = connection.getresponse()
    return response.status, response.read().decode()


def settled(server):
    server.session.settle(60, ["reading", "running", "blaming", "checking"])
    return json.loads(request(server, f"/{server.token}/state", {"after": -1})[1])


def call(server, name, /, **arguments):
    """As the page asks. A refusal raises ``MorphError``."""
    with server.session.confined():
        return server.calls[name](**arguments)


def idle(server):
    server.session.settle(
        60, ["reading", "running", "checking", "blaming", "comparing", "indexing", "counting"]
    )
    return call(server, "state")


def edit(server, file, old, new):
    now = call(server, "text", file=file)
    assert old in now["text"]
    call(
        server,
        "edit",
        file=file,
        text=now["text"].replace(old, new, 1),
        revision=now["revision"],
        typist="test",
    )
    return idle(server)


def lines(server, **view):
    return call(server, "words", start=0, count=500, **view)["lines"]


def text_of(page):
    return page.evaluate(VIEW + "return view.state.doc.toString(); }")


def selected(page):
    return page.evaluate(
        VIEW
        + "const { from, to } = view.state.selection.main; return view.state.sliceDoc(from, to); }"
    )
