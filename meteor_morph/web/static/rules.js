// The editor, with a tab for each file. The server holds the text, so a reload loses nothing.
import * as CM from "./editor/index.js";
import { TYPIST, ask, byId, latest, make, redraw } from "./common.js";
import { listen } from "./keys.js";
import { colours, margins, marksFor } from "./marks.js";

const PAUSE = 120;
const LARGEST_BEACON = 20000;
const fromServer = CM.Annotation.define();
const lockable = new CM.Compartment();

// One file: its text with the cursor and the history, and how that stands to the server's text.
class Tab {
  constructor(file, revision) {
    this.file = file;
    this.revision = revision;
    this.isUnsent = false;
    this.scroll = null;
  }

  get edit() {
    return { file: this.file.name, text: this.state.doc.toString(), revision: this.revision, typist: TYPIST };
  }
}

export class Rules {
  constructor({ listWords, extensions }) {
    Object.assign(this, { listWords, extensions });
    this.tabs = new Map(); // by the number of the file, which a copy keeps
    this.view = new CM.EditorView({ parent: byId("editor") });
    this.flush = latest(() => this.send());
    this.refresh = latest(() => this.draw());
    byId("merge").onclick = () => this.onServer("merge");
    byId("download").onclick = () => this.download();
    listen({ "Alt+l": () => this.listWordsHere() }, () => this.view.hasFocus);
    addEventListener("pagehide", () => {
      for (const tab of this.unsent) navigator.sendBeacon("edit", JSON.stringify(tab.edit));
    });
    addEventListener("beforeunload", (event) => {
      if (this.unsent.some((tab) => this.isLocked || tab.state.doc.length > LARGEST_BEACON)) event.preventDefault();
    });
  }

  get unsent() {
    return [...this.tabs.values()].filter((tab) => tab.isUnsent);
  }

  async send() {
    for (const tab of this.unsent) {
      const sent = tab.state.doc;
      const { revision } = await ask("edit", tab.edit);
      tab.revision = Math.max(tab.revision, revision);
      tab.isUnsent = tab.state.doc !== sent;
    }
    document.body.classList.toggle("typing", this.unsent.length > 0);
    if (this.state) this.refresh();
  }

  // Asks about the shown file, once the server has all that was typed.
  async onServer(call, body = {}) {
    const { file } = this.shown;
    if (this.unsent.length) await this.flush();
    return ask(call, { file: file.name, ...body });
  }

  update(state) {
    this.state = state;
    for (const file of state.files) {
      if (this.tabs.has(file.number)) this.tabs.get(file.number).file = file;
    }
    if (!state.files.some((file) => file.number === this.number)) this.number = state.files[0].number;
    return this.refresh();
  }

  // While the server is away nothing can be typed, since nothing would keep it.
  lock(isLocked) {
    if (isLocked === Boolean(this.isLocked)) return;
    this.isLocked = isLocked;
    for (const tab of this.tabs.values()) this.change(tab, { effects: lockable.reconfigure(this.readOnly(tab)) });
    if (!isLocked) this.flush();
  }

  readOnly(tab) {
    return CM.EditorState.readOnly.of(this.isLocked || !tab.file.editable);
  }

  download() {
    for (const tab of [...this.tabs.values()].filter((each) => each.isUnsent || each.file.edited)) {
      const href = URL.createObjectURL(new Blob([tab.state.doc.toString()]));
      make("a", { href, download: tab.file.name.split(/[\\/]/).pop() }).click();
    }
  }

  // `start` and `end` are characters of the line. With no line, the file keeps its place.
  async goTo({ file, line, start = 0, end = start }) {
    const isListed = () => this.state.files.find((each) => each.name === file);
    if (!isListed() || !this.tabs.has(isListed().number)) await this.update(await ask("state"));
    if (!isListed()) return;
    this.number = isListed().number;
    await this.refresh();
    await this.catchUp(this.shown, true);
    if (line) {
      const { doc } = this.view.state;
      const { from, to } = doc.line(Math.min(line, doc.lines));
      const selection = { anchor: Math.min(from + start, to), head: Math.min(from + end, to) };
      this.view.dispatch({ selection, effects: CM.EditorView.scrollIntoView(selection.anchor, { y: "center" }) });
    }
    this.view.focus();
  }

  listWordsHere() {
    const { doc, selection } = this.view.state;
    const here = doc.lineAt(selection.main.head).number;
    const above = this.state.served.filter(({ file, line }) => file === this.shown.file.name && line <= here);
    if (above.length) this.listWords(above.reduce((one, other) => (other.line > one.line ? other : one)).rule);
  }

  async draw() {
    const { state } = this;
    const file = state.files.find((each) => each.number === this.number);
    this.drawTabs();
    this.drawFindings();
    if (!this.tabs.has(file.number)) await this.open(file);
    const tab = this.tabs.get(file.number);
    for (const each of this.tabs.values()) await this.catchUp(each);
    this.show(tab);
    if (!tab.isUnsent && tab.revision === file.revision && state.task !== "reading") {
      this.view.dispatch({ effects: marksFor(tab.state.doc, file.name, state, this.listWords) });
    }
    byId("conflict").hidden = !file.conflict;
  }

  async open(file) {
    const { text, revision } = await ask("text", { file: file.name });
    const tab = new Tab(file, revision);
    tab.state = this.stateFor(tab, text);
    this.tabs.set(file.number, tab);
  }

  show(tab) {
    if (this.shown === tab) return;
    if (this.shown) this.shown.scroll = this.view.scrollSnapshot();
    this.shown = tab;
    this.view.setState(tab.state);
    this.view.dispatch({ effects: tab.scroll ?? CM.EditorView.scrollIntoView(0) });
    byId("tools").classList.toggle("of-words", !/\.(morph|lex|twolevel)$/i.test(tab.file.name));
    // Both are inert until the first file has come, since it would replace what was typed.
    byId("editor").inert = false;
    byId("tools").inert = false;
  }

  // Takes what has changed on the server. Only what this user brought about can be undone here.
  async catchUp(tab, isCertain = false) {
    const isListed = this.state.files.includes(tab.file);
    if (tab.isUnsent || !isListed || (!isCertain && tab.revision >= tab.file.revision)) return;
    const { doc } = tab.state;
    const { hunks, revision, own } = await ask("changes", tab.edit);
    if (tab.state.doc !== doc) return;
    const annotations = [fromServer.of(true), CM.Transaction.addToHistory.of(own), CM.isolateHistory.of("full")];
    if (hunks.length) this.change(tab, { changes: hunks.map((hunk) => changeOf(doc, hunk)), annotations });
    tab.revision = revision;
  }

  change(tab, transaction) {
    if (this.shown === tab) this.view.dispatch(transaction);
    else tab.state = tab.state.update(transaction).state;
  }

  drawTabs() {
    const { files, findings } = this.state;
    const isWrong = (file) => findings.some((each) => each.file === file.name && each.severity === "error");
    redraw(byId("files"), [files, this.number, files.map(isWrong)], () => files.map((file) => make("button", {
      role: "tab",
      ariaSelected: String(file.number === this.number),
      className: isWrong(file) || file.conflict ? "bad" : "",
      title: file.editable ? "" : "Bundled, and so read-only",
      onclick: () => {
        this.number = file.number;
        this.refresh();
      },
    }, file.name, file.edited && " •")));
  }

  drawFindings() {
    const create = async (name) => this.goTo(await ask("create", { name }));
    redraw(byId("findings"), this.state.findings, () => this.state.findings.map((each) => make("li", {},
      make("button", { className: each.severity, onclick: () => this.goTo(each) },
        make("b", {}, [each.file, each.line].filter(Boolean).join(":")), ` ${each.message}`),
      each.missing && make("button", { className: "link create", onclick: () => create(each.missing) }, `Create ${each.missing}`))));
  }

  stateFor(tab, doc) {
    const onUpdate = (update) => {
      tab.state = update.state;
      if (!update.docChanged || update.transactions.every((each) => each.annotation(fromServer))) return;
      tab.isUnsent = true;
      document.body.classList.add("typing");
      this.pause ??= setTimeout(() => {
        this.pause = null;
        this.flush();
      }, PAUSE);
    };
    return CM.EditorState.create({ doc, extensions: [
      this.extensions(tab),
      CM.basicSetup,
      colours(tab.file.name),
      margins,
      CM.EditorView.lineWrapping,
      lockable.of(this.readOnly(tab)),
      CM.EditorView.contentAttributes.of({ "aria-label": tab.file.name }),
      CM.EditorView.updateListener.of(onUpdate),
    ] });
  }
}

// From lines that give way to others, to the characters that differ, so that the cursor stays.
function changeOf(doc, [start, end, lines]) {
  const isAtTheEnd = end >= doc.lines;
  let from = start < doc.lines ? doc.line(start + 1).from : doc.length + 1;
  const to = isAtTheEnd ? doc.length : doc.line(end + 1).from;
  let insert = lines.map((line) => `${line}\n`).join("");
  if (isAtTheEnd && start > 0) {
    from -= 1;
    insert = `\n${insert}`;
  }
  if (isAtTheEnd) insert = insert.slice(0, -1);
  const old = doc.sliceString(from, to);
  const most = Math.min(old.length, insert.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === insert[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === insert.at(-1 - tail)) tail++;
  return { from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) };
}
