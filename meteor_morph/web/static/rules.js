// The editor, with a tab for each file. The server holds the text, so a reload loses nothing.
import * as CM from "./editor/index.js";
import { ask, byId, latest, make, redraw } from "./common.js";
import { colours, margins, marksFor } from "./marks.js";

const PAUSE = 120, TYPIST = crypto.randomUUID();
const fromServer = CM.Annotation.define();

export class Rules {
  constructor(listWords) {
    this.listWords = listWords;
    this.tabs = new Map();
    this.view = new CM.EditorView({ parent: byId("editor") });
    this.flush = latest(() => this.send());
    this.refresh = latest(() => this.draw());
    byId("merge").onclick = async () => { await this.flush(); await ask("merge", { file: this.name }); };
    addEventListener("pagehide", () => this.unsent().forEach(([file, tab]) => navigator.sendBeacon("edit", JSON.stringify(this.edit(file, tab)))));
    addEventListener("beforeunload", (event) => this.unsent().some(([, tab]) => tab.state.doc.length > 30000 || this.isLost) && event.preventDefault());
  }

  unsent() { return [...this.tabs].filter(([, tab]) => tab.isUnsent); }
  edit(file, tab) { return { file, text: tab.state.doc.toString(), revision: tab.revision, typist: TYPIST }; }

  async send() {
    for (const [file, tab] of this.unsent()) {
      const sent = tab.state.doc;
      await ask("edit", this.edit(file, tab));
      tab.isUnsent = tab.state.doc !== sent;
    }
  }

  update(state) {
    this.state = state;
    if (!state.files.some((file) => file.name === this.name)) this.name = state.files[0].name;
    return this.refresh();
  }

  async goTo({ file, line }) {
    if (!this.state.files.some((each) => each.name === file)) return;
    this.name = file;
    await this.refresh();
    const { doc } = this.view.state, anchor = doc.line(Math.max(1, Math.min(line ?? 1, doc.lines))).from;
    this.view.dispatch({ selection: { anchor }, effects: CM.EditorView.scrollIntoView(anchor, { y: "center" }) });
    this.view.focus();
  }

  async draw() {
    const { state, name } = this, file = state.files.find((each) => each.name === name);
    this.drawTabs();
    let tab = this.tabs.get(name);
    if (tab && file.typist === TYPIST) tab.revision = file.revision;
    if (!tab || (tab.revision !== file.revision && !tab.isUnsent)) {
      const { text, revision } = await ask("text", { file: name });
      if (!tab) this.tabs.set(name, (tab = { state: this.stateFor(file, text), revision }));
      else if (!tab.isUnsent) this.take(tab, text, revision);
    }
    if (this.shown !== tab) this.view.setState((this.shown = tab).state);
    if (!tab.isUnsent && state.task !== "reading") this.view.dispatch({ effects: marksFor(tab.state.doc, name, state, this.listWords) });
    byId("conflict").hidden = !file.conflict;
    redraw(byId("findings"), state.findings, () => state.findings.map((each) => make("li", {},
      make("button", { className: each.severity, onclick: () => this.goTo(each) },
        make("b", {}, [each.file, each.line].filter(Boolean).join(":")), ` ${each.message}`))));
  }

  // Only the stretch that differs is replaced, so that the cursor and the undo history stay.
  take(tab, text, revision) {
    const old = tab.state.doc.toString(), most = Math.min(old.length, text.length);
    let start = 0, end = 0;
    while (start < most && old[start] === text[start]) start++;
    while (start + end < most && old.at(-1 - end) === text.at(-1 - end)) end++;
    const change = { changes: { from: start, to: old.length - end, insert: text.slice(start, text.length - end) }, annotations: fromServer.of(true) };
    if (this.shown === tab) this.view.dispatch(change);
    else tab.state = tab.state.update(change).state;
    tab.revision = revision;
  }

  drawTabs() {
    const { files, findings } = this.state;
    const isWrong = (file) => findings.some((each) => each.file === file.name && each.severity === "error");
    redraw(byId("files"), [files, this.name, files.map(isWrong)], () => files.map((file) => make("button", {
      role: "tab",
      ariaSelected: String(file.name === this.name),
      className: isWrong(file) || file.conflict ? "bad" : "",
      title: file.editable ? "" : "Bundled, and so read-only",
      onclick: () => { this.name = file.name; this.refresh(); },
    }, file.name, file.edited && " •")));
  }

  stateFor(file, doc) {
    const listHere = ({ state }) => {
      const here = state.doc.lineAt(state.selection.main.head).number;
      const lines = this.state.served.filter(([name, line]) => name === file.name && line <= here).map(([, line]) => line);
      if (lines.length) this.listWords({ file: file.name, line: Math.max(...lines) });
      return true;
    };
    return CM.EditorState.create({ doc, extensions: [
      CM.keymap.of([{ key: "Alt-l", run: listHere }]),
      CM.basicSetup, colours(file.name), margins, CM.EditorView.lineWrapping,
      CM.EditorState.readOnly.of(!file.editable),
      CM.EditorView.contentAttributes.of({ "aria-label": file.name }),
      CM.EditorView.updateListener.of((change) => {
        const tab = this.tabs.get(file.name);
        tab.state = change.state;
        if (!change.docChanged || change.transactions.some((each) => each.annotation(fromServer))) return;
        tab.isUnsent = true;
        clearTimeout(this.pause);
        this.pause = setTimeout(this.flush, PAUSE);
      }),
    ] });
  }
}
