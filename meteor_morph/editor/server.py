"""The protocol's requests, each answered from the ``Project``."""

from __future__ import annotations

import gc
import re
import sys
from pathlib import Path

from lsprotocol import types
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from ..assistance import flags, hover, names
from ..assistance.checked import Checked
from ..assistance.flags import Spot
from ..assistance.places import Cursor, Places
from ..base.errors import Diagnostic, MorphError, Position
from ..base.files import unify_newlines
from ..base.version import __version__
from ..notations.hunspell.dictionary import Dictionary
from ..notations.notation import Colours
from ..notations.table import extension_of, notation_of
from ..workbench.formatting import laid_out
from . import colours
from .changes import edited, offset
from .dictionaries import pair_of
from .project import RULE_FILES, VOCABULARIES, Project

_MOST_FINDINGS = 500
_Icon = types.CompletionItemKind
_ICONS = {
    "": _Icon.Keyword,
    "affix": _Icon.EnumMember,
    "category": _Icon.Class,
    "feature": _Icon.Property,
    "value": _Icon.Value,
    "set": _Icon.Enum,
    "class": _Icon.Struct,
    "slot": _Icon.Field,
}
_Cursor = types.DefinitionParams | types.ReferenceParams | types.RenameParams


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("meteor-morph", __version__)
        self.project = Project()
        self.status = 1
        """The exit status, which the protocol makes 0 only after a request to shut down."""
        self.uris: dict[Path, str] = {}
        self.published: dict[Path, list[types.Diagnostic]] = {}

    @property
    def places(self) -> Places:
        return Places(self.project.typed, self.workspace.position_codec.client_num_units)

    def path(self, uri: str) -> Path:
        path = Path(to_fs_path(uri) or uri).resolve()
        self.uris[path] = uri
        return path

    def uri(self, path: Path | None) -> str:
        assert path
        return self.uris.get(path) or path.as_uri()

    def publish(self, touched: Path) -> None:
        findings = self.project.findings()
        places = self.places
        for path in {*findings, *self.published}:
            listed = [
                _diagnostic(diagnostic, places)
                for diagnostic in findings.get(path, [])[:_MOST_FINDINGS]
            ]
            if path == touched or listed != self.published.get(path):
                self.published[path] = listed
                self.text_document_publish_diagnostics(
                    types.PublishDiagnosticsParams(self.uri(path), listed)
                )

    def spot(self, params: _Cursor) -> tuple[list[Checked], Path, Cursor, Places]:
        """What ``names`` needs to know of a cursor."""
        path = self.path(params.text_document.uri)
        cursor = Cursor(params.position.line, params.position.character)
        return self.project.namers(path), path, cursor, self.places

    def flag_at(self, params: _Cursor | types.HoverParams) -> tuple[Dictionary, Spot] | None:
        path = self.path(params.text_document.uri)
        rules = self.project.dictionary(path).rules if pair_of(path) else None
        if rules is None:
            return None
        cursor = Cursor(params.position.line, params.position.character)
        line, column = self.places.under(path, cursor)
        spot = flags.spot_at(rules.spelling.aff, line, column, extension_of(path) == ".dic")
        return (rules, spot) if spot else None

    def locations(self, positions: list[Position]) -> list[types.Location]:
        places = self.places
        return [types.Location(self.uri(pos.source.path), _range(pos, places)) for pos in positions]


def _range(pos: Position, places: Places) -> types.Range:
    line, start, end = places.span(pos)
    return types.Range(types.Position(line, start), types.Position(line, end))


def _diagnostic(finding: Diagnostic, places: Places) -> types.Diagnostic:
    assert finding.pos
    severity = types.DiagnosticSeverity[finding.severity.capitalize()]
    message = f"{finding.message}; {finding.hint}" if finding.hint else finding.message
    return types.Diagnostic(
        _range(finding.pos, places), message, severity, finding.code, source="meteor-morph"
    )


def _colours_of(path: Path) -> Colours | None:
    return None if extension_of(path) in VOCABULARIES else notation_of(path).colours


server = Server()


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
def opened(params: types.DidOpenTextDocumentParams) -> None:
    path = server.path(params.text_document.uri)
    server.project.update(path, params.text_document.text)
    if path.suffix.lower() in VOCABULARIES:
        server.project.run_vocabularies()
    server.publish(path)


@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
def changed(params: types.DidChangeTextDocumentParams) -> None:
    path = server.path(params.text_document.uri)
    text = server.project.typed.get(path, "")
    for change in params.content_changes:
        text = edited(text, change, server.workspace.position_codec)
    server.project.update(path, text)
    server.project.rows.pop(path, None)  # its marks would now stand on the wrong rows
    server.publish(path)


@server.feature(types.TEXT_DOCUMENT_DID_SAVE)
def saved(params: types.DidSaveTextDocumentParams) -> None:
    server.project.run_vocabularies()
    server.publish(server.path(params.text_document.uri))


@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
def closed(params: types.DidCloseTextDocumentParams) -> None:
    path = server.path(params.text_document.uri)
    server.project.update(path, None)
    server.publish(path)


@server.feature(types.TEXT_DOCUMENT_HOVER)
def explain(params: types.HoverParams) -> types.Hover | None:
    path = server.path(params.text_document.uri)
    text = ""
    project = server.project
    line = params.position.line + 1
    if found := server.flag_at(params):
        text = flags.flag_hover(*found)
    elif _colours_of(path):
        roots = project.namers(path)
        cursor = Cursor(params.position.line, params.position.character)
        text = hover.name_hover(roots, path, cursor, server.places)
        if path in project.open_files(RULE_FILES):
            rule = hover.rule_hover([*roots, project.checked(path)], path, line, project.words)
            text = f"{text}\n\n{rule}".strip()
    elif path in project.open_files(VOCABULARIES):
        text = hover.row_hover(project.vocabulary(path), line, lambda: project.analyzer_for(path))
    return types.Hover(types.MarkupContent(types.MarkupKind.PlainText, text)) if text else None


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
def definition(params: types.DefinitionParams) -> list[types.Location]:
    if found := server.flag_at(params):
        rules, spot = found
        return server.locations(flags.definitions(rules.spelling.aff, spot))
    return server.locations(names.definitions(*server.spot(params)))


@server.feature(types.TEXT_DOCUMENT_REFERENCES)
def references(params: types.ReferenceParams) -> list[types.Location]:
    everything = params.context.include_declaration
    mentions = names.same_name(*server.spot(params))
    return server.locations([own.pos for own in mentions if everything or not own.defines])


@server.feature(types.TEXT_DOCUMENT_RENAME)
def rename(params: types.RenameParams) -> types.WorkspaceEdit:
    server.project.forget()  # a file can change on disk and keep its size and time
    roots, path, cursor, places = server.spot(params)
    try:
        mentions = names.renamable(roots, path, cursor, places)
        names.renamed(roots, mentions, params.new_name, places)
    except MorphError as fault:
        message = str(fault).removeprefix("error: ")
        raise JsonRpcException(message, types.LSPErrorCodes.RequestFailed) from None
    changes: dict[str, list[types.TextEdit]] = {}
    for pos in (mention.pos for mention in mentions):
        edit = types.TextEdit(_range(pos, places), params.new_name)
        changes.setdefault(server.uri(pos.source.path), []).append(edit)
    return types.WorkspaceEdit(changes)


@server.feature(
    types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=["$", "("])
)
def complete(params: types.CompletionParams) -> list[types.CompletionItem]:
    path = server.path(params.text_document.uri)
    if not (own_colours := _colours_of(path)):
        return []
    cursor = params.position
    codec = server.workspace.position_codec
    text = server.project.typed.get(path, "")
    before = text[: offset(text, cursor, codec)][-200:]
    # Editors do not count $ or [ as part of a word, so the stretch to replace is spelt out.
    typed = re.split(r'[\s(){},":~]', before)[-1]
    start = types.Position(cursor.line, max(0, cursor.character - codec.client_num_units(typed)))
    stretch = types.Range(start, cursor)
    found = names.completions(server.project.namers(path), own_colours)
    return [
        types.CompletionItem(
            name,
            kind=_ICONS.get(kind.partition(" ")[0], _Icon.Function),
            detail=kind,
            text_edit=types.TextEdit(stretch, name),
        )
        for name, kind in found.items()
    ]


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def lay_out(params: types.DocumentFormattingParams) -> list[types.TextEdit]:
    """A file whose brackets do not match is left alone. Its findings say why."""
    path = server.path(params.text_document.uri)
    typed = server.project.typed.get(path, "")
    old = unify_newlines(typed)
    try:
        new = laid_out(path, old)
    except MorphError:
        return []
    if new == old:
        return []
    whole = types.Range(types.Position(0, 0), types.Position(old.count("\n") + 1, 0))
    return [types.TextEdit(whole, new.replace("\n", "\r\n") if "\r\n" in typed else new)]


@server.feature(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL)
def outline(params: types.DocumentSymbolParams) -> list[types.DocumentSymbol]:
    """Each section with its rules, and the sets."""
    path = server.path(params.text_document.uri)
    if path not in server.project.open_files(RULE_FILES):
        return []
    checked = server.project.checked(path)
    headings = {
        mention.pos: ("SETS", mention.name, types.SymbolKind.Enum)
        for mention in names.written([checked])
        if mention.kind == "set" and mention.defines
    }
    for rule in checked.description.rules:
        title = " ".join(filter(None, (rule.section, str(rule.number), rule.name)))
        headings.setdefault(rule.pos, (rule.section, title, types.SymbolKind.Function))
    places = server.places
    sections: dict[str, list[types.DocumentSymbol]] = {}
    for pos in sorted(headings, key=lambda pos: pos.start):
        if pos.source.path == path:
            section, title, icon = headings[pos]
            span = _range(pos, places)
            sections.setdefault(section, []).append(types.DocumentSymbol(title, icon, span, span))
    return [_section_symbol(name, symbols) for name, symbols in sections.items()]


def _section_symbol(name: str, symbols: list[types.DocumentSymbol]) -> types.DocumentSymbol:
    first = symbols[0].range
    whole = types.Range(first.start, symbols[-1].range.end)
    return types.DocumentSymbol(name, types.SymbolKind.Namespace, whole, first, children=symbols)


@server.feature(
    types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL, types.SemanticTokensLegend(colours.LEGEND, [])
)
def colour(params: types.SemanticTokensParams) -> types.SemanticTokens:
    path = server.path(params.text_document.uri)
    if not (own_colours := _colours_of(path)):
        return types.SemanticTokens([])
    source = server.project.source(path)
    mentions = names.written(server.project.roots(path))
    return types.SemanticTokens(
        colours.semantic_tokens(source, mentions, own_colours, server.places)
    )


@server.feature(types.SHUTDOWN)
def shut_down(_: None) -> None:
    server.status = 0


def serve() -> int:
    # Each edit leaves a rule set as garbage. Left to pile up, it would stall an answer.
    gc.freeze()
    gc.set_threshold(5_000, 2, 2)
    # The library closes its output when it ends, so it gets a stream of its own.
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:
        server.start_io(stdout=output)
    return server.status
