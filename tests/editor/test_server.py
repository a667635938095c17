"""The language server, through a real client over standard input and output."""

import asyncio
from pathlib import Path

import pytest
from conftest import COMMAND, SMALL, spawn
from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.client import LanguageClient

BASE = "[SETS]\n(VOWEL A E)\n[AN]\n(STRIP (S $>) ((S)) END)\n[LEXICON]\n(cat (N (ANIM PLUS)))\n"
MAIN = '[RULESET]\n(INCLUDE base.morph)\n[AN]\n(("😀e\u0301" VOWEL) (1) STRIP)\n'
MAIN += "[MC]\n((N) NIL ((S)) (N))\n"


class Editor:
    def __init__(self):
        self.loop, self.client, self.findings = (
            asyncio.new_event_loop(),
            LanguageClient("test", "1"),
            {},
        )

        @self.client.feature(types.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)
        def published(params):
            self.findings[params.uri.rpartition("/")[2]] = params.diagnostics

        self.loop.run_until_complete(self.client.start_io(*COMMAND, "lsp"))
        self.ask("initialize", types.InitializeParams(types.ClientCapabilities()))

    def ask(self, method, params):
        async def request():
            return await asyncio.wait_for(getattr(self.client, method + "_async")(params), 60)

        return self.loop.run_until_complete(request())

    def at(self, method, kind, name, line, character, **more):
        place = {"text_document": document(name), "position": types.Position(line, character)}
        return self.ask("text_document_" + method, kind(**place, **more))

    def hover(self, name, line):
        found = self.at("hover", types.HoverParams, name, line, 1)
        return found and found.contents.value

    def open(self, name):
        item = types.TextDocumentItem(
            document(name).uri, "morph", 1, Path(name).read_bytes().decode()
        )
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))

    def type(self, name, text):
        versioned = types.VersionedTextDocumentIdentifier(2, document(name).uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(versioned, [change]))

    def save(self, name):
        self.client.text_document_did_save(types.DidSaveTextDocumentParams(document(name)))

    def marks(self, name):
        """A request is answered in turn, so after it every notification has been dealt with."""
        self.hover("nothing", 0)
        return [(span(each.range), each.message) for each in self.findings[name]]

    def close(self):
        self.ask("shutdown", None)
        self.client.exit(None)
        self.loop.run_until_complete(self.client.stop())
        self.loop.close()


def document(name):
    return types.TextDocumentIdentifier(Path(name).resolve().as_uri())


def span(where):
    return where.start.line, where.start.character, where.end.character


def located(locations):
    return sorted((each.uri.rpartition("/")[2], span(each.range)) for each in locations)


@pytest.fixture
def editor(write):
    write("base.morph", BASE)
    write("main.morph", MAIN)
    editor = Editor()
    editor.open("main.morph")
    yield editor
    editor.close()


def test_findings_follow_unsaved_text_across_includes(editor):
    editor.open("base.morph")
    assert not [message for _, message in editor.marks("main.morph") if "named" in message]
    editor.type("base.morph", BASE.replace("VOWEL", "VOWELS"))
    assert editor.marks("main.morph") == [
        ((3, 9, 14), "no set is named VOWEL; did you mean VOWELS?")
    ]
    editor.type("base.morph", BASE + "(dog (N")
    assert editor.marks("base.morph") == [((6, 0, 1), "this list is never closed; add 2 more )")]
    assert editor.marks("main.morph") == []


def test_an_open_lexicon_keeps_its_findings_until_it_is_edited(editor, write):
    editor.open(write("a.lex", "(dog (N"))
    editor.type("main.morph", MAIN + "\n")
    assert editor.marks("a.lex") == [((0, 0, 1), "this list is never closed; add 2 more )")]
    editor.type("a.lex", "(dog (N))")
    assert editor.marks("a.lex") == []


def test_definition_references_and_rename(editor):
    definition, use = ("base.morph", (1, 1, 6)), ("main.morph", (3, 9, 14))
    assert located(editor.at("definition", types.DefinitionParams, "main.morph", 3, 10)) == [
        definition
    ]
    context = types.ReferenceContext(True)
    assert located(
        editor.at("references", types.ReferenceParams, "main.morph", 3, 10, context=context)
    ) == [definition, use]
    edit = editor.at("rename", types.RenameParams, "main.morph", 3, 22, new_name="PLURAL")
    assert sorted(
        span(change.range) for changes in edit.changes.values() for change in changes
    ) == [(3, 1, 6), (3, 20, 25)]
    with pytest.raises(JsonRpcException, match="cannot be a name"):
        editor.at("rename", types.RenameParams, "main.morph", 3, 22, new_name="A B")


def test_completion_outline_and_colour(editor):
    items = editor.at("completion", types.CompletionParams, "main.morph", 3, 12)
    assert {"VOWEL", "STRIP", "$SAVE", "S", "ANIM"} <= {item.label for item in items}
    assert span(items[0].text_edit.range) == (3, 9, 12)
    outline = editor.ask(
        "text_document_document_symbol", types.DocumentSymbolParams(document("main.morph"))
    )
    assert [(each.name, [child.name for child in each.children]) for each in outline] == [
        ("AN", ["AN 2"]),
        ("MC", ["MC 1"]),
    ]
    data = editor.ask(
        "text_document_semantic_tokens_full", types.SemanticTokensParams(document("main.morph"))
    ).data
    assert list(data[15:25]) == [1, 2, 6, 2, 0, 0, 7, 5, 7, 0]  # the string, then the set


def test_hover_and_failing_rows(editor, write):
    write("a.tsv", "# ruleset: small.morph\ncats\tcat+(S)\nstopped\tstop+(D)\n")
    write("small.morph", SMALL + "[AN]\n($BEFORE 1\n  ($REV ($0 Z) (1 S)))")
    write("z.tsv", "catz\n")
    editor.open("small.morph")
    editor.open("a.tsv")
    assert "cat+(S)  (N (NUM PL) (CMNF CMN))" in editor.hover("a.tsv", 1)
    text = editor.hover("small.morph", 11)
    assert "looks for “z”, then the end. It removes “z” and inserts “s”." in text
    assert "catz: (C A T Z) → (C A T S)" in text
    ((where, message),) = editor.marks("a.tsv")
    assert where == (2, 0, 7)
    assert message.startswith("expected stop+(D); lost at AN: AN 12 (chapin-norton.morph:32)")
    editor.type("small.morph", SMALL + "[AN]\n($BEFORE 11 ($REV ((D) P P) (1 2) END))")
    editor.save("small.morph")
    assert editor.marks("a.tsv") == []


def test_a_looping_rule_or_half_typed_file_leaves_the_server_answering(editor, write):
    editor.type("main.morph", "[AN]\n(L ($0) (A) L)\n[LEXICON]\n(a (N))")
    editor.open(write("a.tsv", "cats\tcat+(S)\n"))
    assert "grew the workspace" in editor.marks("a.tsv")[0][1]
    assert editor.hover("main.morph", 1).startswith("AN 1 L")
    for size in range(0, len(MAIN), 7):
        editor.type("main.morph", MAIN[:size])
        assert editor.at("completion", types.CompletionParams, "main.morph", 3, 5)


def test_two_level_files(editor, write):
    editor.open(write("a.twolevel", "Include ritchie\nEpenthesis\n  +:e <=> SS:S --- s:s\n"))
    ((where, message),) = editor.marks("a.twolevel")
    assert (where, message) == (
        (2, 10, 12),
        "SS is neither a lexical symbol nor a set of them; did you mean S?",
    )
    editor.type("a.twolevel", "Include ritchie\nEpenthesis\n  +:e <=> S:S --- s:s\n")
    assert "Lexical + is spelt e always and only after S:S and before s:s." in editor.hover(
        "a.twolevel", 2
    )
    (place,) = editor.at("definition", types.DefinitionParams, "a.twolevel", 2, 10)
    assert place.uri.endswith("ritchie.twolevel")


def renamed(editor, name, text, *place):
    """The text after the edits of a rename, applied as an editor would."""
    edit = editor.at("rename", types.RenameParams, *place, new_name="NEW")
    lines = text.split("\n")
    for line, start, end in sorted(span(e.range) for e in edit.changes[document(name).uri])[::-1]:
        lines[line] = lines[line][:start] + "NEW" + lines[line][end:]
    return "\n".join(lines)


def test_a_rename_follows_an_included_file_that_changed_on_disk(editor, write):
    editor.marks("main.morph")
    text = write("base.morph", "; a new line\n" + BASE).read_text()
    assert renamed(editor, "base.morph", text, "main.morph", 3, 10) == text.replace("VOWEL", "NEW")


@pytest.mark.parametrize("odd", ["\f", "\u2028", "\x85", "\v"])
def test_only_line_feeds_and_returns_end_a_line(editor, odd):
    text = f"; one{odd}line\n[SETS]\n(OLD A E)\n[AN]\n((OLD) (1))\n"
    editor.type("main.morph", text)
    place = types.Range(types.Position(4, 2), types.Position(4, 2))
    versioned = types.VersionedTextDocumentIdentifier(3, document("main.morph").uri)
    change = types.TextDocumentContentChangePartial(place, "B B ")
    editor.client.text_document_did_change(types.DidChangeTextDocumentParams(versioned, [change]))
    text = text.replace("((OLD", "((B B OLD")
    assert renamed(editor, "main.morph", text, "main.morph", 2, 2) == text.replace("OLD", "NEW")


@pytest.mark.parametrize(("name", "line"), [("LOW", 1), ("ENDINGS", 3)])
def test_patterns_and_tables_are_renamed_and_explained(editor, name, line):
    text = "[PATTERNS]\n(LOW (($BEHIND o) a) (e))\n[TABLES]\n(ENDINGS (DAT (LOW $>)))\n[AN]\n"
    text += "($FOR (?X ?Y) ENDINGS (?Y ((?X))))\n((($OPT y) LOW ($STEM (SOFT))) (1))\n"
    editor.type("main.morph", text)
    assert renamed(editor, "main.morph", text, "main.morph", line, 2) == text.replace(name, "NEW")
    assert "LOW" in editor.hover("main.morph", 6) and "SOFT" in editor.hover("main.morph", 6)


def test_shutdown_and_exit_end_the_server_cleanly():
    messages = [
        '"id": 1, "method": "initialize", "params": {"capabilities": {}}',
        '"id": 2, "method": "shutdown"',
        '"method": "exit"',
    ]
    texts = [f'{{"jsonrpc": "2.0", {each}}}' for each in messages]
    with spawn("lsp") as server:
        sent = "".join(f"Content-Length: {len(text)}\r\n\r\n{text}" for text in texts)
        assert (server.communicate(sent.encode(), 60)[1], server.wait()) == (b"", 0)


def test_a_file_is_laid_out_on_request(editor):
    def edits(text):
        editor.type("main.morph", text)
        params = types.DocumentFormattingParams(
            document("main.morph"), types.FormattingOptions(2, True)
        )
        return [edit.new_text for edit in editor.ask("text_document_formatting", params)]

    assert edits("[SETS] (ONE a) (TWO b)\r\n") == ["[SETS]\r\n(ONE a)\r\n(TWO b)\r\n"]
    assert edits("[SETS]\n(ONE a)\n") == edits("[SETS] (ONE a") == []


def test_flags_of_a_dictionary(editor, dictionary):
    aff = "FLAG long | SFX Pl Y 2 | SFX Pl 0 s/Na [^y] | SFX Pl y ies y | NEEDAFFIX Na"
    dictionary(aff, ["cafe\u0301😀ty/NaPl", "dog/Zz"])
    editor.open("t.dic")
    assert [place for place, _ in editor.marks("t.dic")] == [(1, 0, 9), (2, 4, 6)]

    def hover(name, line, character):
        return editor.at("hover", types.HoverParams, name, line, character).contents.value

    def definitions(name, line, character):
        return located(editor.at("definition", types.DefinitionParams, name, line, character))

    assert hover("t.dic", 1, 11).startswith("NEEDAFFIX Na, line 6: is no word")
    assert hover("t.dic", 1, 12).endswith("→ cafe\u0301😀ties")
    assert definitions("t.dic", 1, 12) == [("t.aff", (2, 4, 6))]
    editor.open("t.aff")
    assert definitions("t.aff", 3, 11) == [("t.aff", (5, 10, 12))]
    assert "SFX Pl y ies y" in hover("t.aff", 2, 5)
    editor.type("t.aff", Path("t.aff").read_text("utf-8").replace("Y 2", "Y 3"))
    ((place, message),) = editor.marks("t.aff")
    assert place == (2, 9, 10) and "Hunspell stops reading at line 6" in message
    assert editor.marks("t.dic") == [] and "is lost" in hover("t.dic", 1, 12)


def test_a_large_dictionary_is_checked_where_it_is_typed(editor, dictionary):
    entries = ["cat/Q", *(f"w{number}/S" for number in range(10_001))]
    dictionary("SFX S Y 1 | SFX S 0 s .", entries)
    editor.open("t.dic")
    editor.type("t.dic", Path("t.dic").read_text("utf-8") + "cow /S\n")
    assert sorted(place[0] for place, _ in editor.marks("t.dic")) == [1, 10_003]


@pytest.mark.parametrize(
    ("vocabulary", "first_line", "opened"),
    [("a.tsv", "# ruleset: t.aff", []), ("a.tsv", "# none", ["t.dic"]), ("t.tsv", "# none", [])],
)
def test_a_vocabulary_is_read_as_exactly_as_its_dictionary_asks(
    editor, write, dictionary, vocabulary, first_line, opened
):
    dictionary("WORDCHARS ’", "o’clock")
    write(vocabulary, f"{first_line}\no’clock\to’clock\no'clock\t-\ncat\t-\n")
    editor.client.text_document_did_close(types.DidCloseTextDocumentParams(document("main.morph")))
    for name in (*opened, vocabulary):
        editor.open(name)
    assert editor.marks(vocabulary) == []
    assert "no analysis" not in editor.hover(vocabulary, 1)


def test_a_file_a_number_and_a_variable_have_definitions(editor, write):
    write("base.morph", BASE)
    rules = "[RULESET] (INCLUDE base.morph)\n[AN] ($DROP 1)\n($FOR (?X ?Y) ((a e)) ((?X) (?Y)))\n"
    editor.open(write("main.morph", rules))
    for cursor, target in (
        ((0, 22), ("base.morph", (0, 0, 0))),
        ((1, 12), ("base.morph", (3, 0, 1))),
        ((2, 25), ("main.morph", (2, 7, 9))),
    ):
        found = editor.at("definition", types.DefinitionParams, "main.morph", *cursor)
        assert located(found) == [target]
    for name, refusal in (("?y", "is taken"), ("Z", "cannot be a variable")):
        with pytest.raises(JsonRpcException, match=refusal):
            editor.at("rename", types.RenameParams, "main.morph", 2, 25, new_name=name)


def test_a_row_is_known_in_an_open_lexicon(editor, write):
    table = "($CLASS A (a)) (CASE $REQUIRED ($CLASSES (A) (NOM (a)) (GEN (i))))"
    editor.open(write("latin.lex", "(rosa (N ($STEM ros GEN)))"))
    editor.open(write("latin.morph", f"[RULESET] (STEMS latin.lex)\n[SLOTS] (N\n{table})"))
    place = ("latin.lex", 0, 21)
    assert located(editor.at("definition", types.DefinitionParams, *place)) == [
        ("latin.morph", (2, 56, 59))
    ]
    assert editor.at("hover", types.HoverParams, *place).contents.value.startswith("N.CASE GEN")
    items = editor.at("completion", types.CompletionParams, *place)
    assert ("GEN", "affix") in {(item.label, item.detail) for item in items}
    edit = editor.at("rename", types.RenameParams, *place, new_name="GEN.SG")
    assert sorted(uri.rpartition("/")[2] for uri in edit.changes) == ["latin.lex", "latin.morph"]
