// The pane of the editor: a tab for each file, and the findings.
import * as CM from "./editor/index.js";
import { ask, byId, latest, make, once, redraw, say } from "./common.js";
import { download } from "./download.js";
import { listen } from "./keys.js";
import { colours, margins, marksFor } from "./marks.js";
import { Texts, stepHistory } from "./texts.js";

const lockable = new CM.Compartment();

export class Rules {
  constructor({ listWords, extensions }) {
    Object.assign(this, { listWords, extensions });
    this.refresh = latest(() => this.draw());
    this.texts = new Texts({ parent: byId("editor"), stateFor: (file, doc) => this.stateFor(file, doc), onSent: this.refresh });
    this.view = this.texts.view;
    this.flush = () => this.texts.flush();
    this.create = once(async (name) => this.goTo(await this.texts.flush(() => ask("create", { name }))));
    byId("merge").onclick = () => this.onServer("merge");
    byId("download").onclick = () => download(this.texts.tabs.values());
    listen({ "Alt+l": () => this.listWordsHere() }, () => this.view.hasFocus);
  }

  get file() {
    return this.texts.shown.file;
  }

  // Asks about the shown file, once the server has all that was typed.
  async onServer(call, body = {}) {
    const { name } = this.file;
    await this.flush();
    return ask(call, { file: name, ...body });
  }

  async update(state) {
    this.state = state;
    this.texts.learn(state);
    return this.refresh();
  }

  // While the server is away nothing can be typed, since nothing would keep it.
  lock(isLocked) {
    if (isLocked === Boolean(this.isLocked)) return;
    this.isLocked = isLocked;
    for (const tab of this.texts.tabs.values()) {
      this.texts.apply(tab, tab.state.update({ effects: lockable.reconfigure(this.readOnly(tab.file)) }));
    }
    if (!isLocked) this.flush();
  }

  readOnly(file) {
    return CM.EditorState.readOnly.of(this.isLocked || !file.editable);
  }

  // `start` and `end` are characters of the line. With no line, the file keeps its place.
  async goTo({ file: name, line, start = 0, end = start }) {
    if (!name) return;
    this.texts.learn(await ask("state"));
    const file = this.texts.files.find((each) => each.name === name);
    if (!file) return say(`${name} has no tab on this page.`);
    this.number = file.number;
    await this.refresh();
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
    const above = this.state.served.filter(({ file, line }) => file === this.file.name && line <= here);
    if (above.length) this.listWords(above.reduce((one, other) => (other.line > one.line ? other : one)).rule);
  }

  async draw() {
    const { state, texts } = this;
    const wanted = texts.files.find((each) => each.number === this.number) ?? texts.files[0];
    this.number = wanted.number;
    this.drawTabs();
    this.drawFindings();
    const tab = await texts.update(wanted);
    if (tab !== texts.shown) texts.show(tab);
    const isRead = state.task !== "reading";
    const checked = state.files.find((each) => each.number === wanted.number);
    if (isRead && !tab.isUnsent && tab.revision === checked?.revision) {
      this.view.dispatch({ effects: marksFor(tab.state.doc, tab.file.name, state, this.listWords) });
    }
    if (isRead) this.drawStanding(checked ?? tab.file);
    this.drawTools(tab.file);
  }

  // How the file stands to the disk and to the rules.
  drawStanding({ conflict, named, missing, edited }) {
    byId("conflict").hidden = !conflict;
    let text = "";
    if (!named) text = "The rules do not name this file, so Save does not write it.";
    else if (missing && edited) text = "This file is not on disk. Save writes it.";
    byId("standing").hidden = !text;
    byId("standing-text").textContent = text;
    byId("drop").hidden = !edited;
  }

  drawTools(file) {
    byId("do-definition").hidden = !file.has_names;
    byId("do-rename").hidden = !(file.has_names && file.editable);
    byId("do-format").hidden = !(file.has_layout && file.editable);
    byId("do-comment").hidden = !(file.comment && file.editable);
    // Both are inert until the first file has come, since it would replace what was typed.
    byId("editor").inert = false;
    byId("tools").inert = false;
  }

  drawTabs() {
    const files = this.texts.files.filter((file) => file.named || file.edited || file.number === this.number);
    const isWrong = (file) => this.state.findings.some((each) => each.file === file.name && each.severity === "error");
    const looks = files.map((file) => [file.name, file.number, file.edited, file.editable, file.conflict || isWrong(file)]);
    const hasChanged = redraw(byId("files"), [looks, this.number], () => files.map((file) => make("button", {
      role: "tab",
      ariaSelected: String(file.number === this.number),
      className: isWrong(file) || file.conflict ? "bad" : "",
      title: file.editable ? "" : "Bundled, and so read-only",
      onclick: () => {
        this.number = file.number;
        this.refresh();
      },
    }, file.name, file.edited && " •")));
    if (hasChanged) byId("files").querySelector("[aria-selected=true]").scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  drawFindings() {
    redraw(byId("findings"), this.state.findings, () => this.state.findings.map((each) => make("li", {},
      make("button", { className: each.severity, onclick: () => this.goTo({ ...each, end: each.start }) },
        make("b", {}, [each.file, each.line].filter(Boolean).join(":")), ` ${each.message}`, each.hint && `; ${each.hint}`),
      each.missing && make("button", { className: "link create", onclick: () => this.create(each.missing) }, `Create ${each.missing}`))));
  }

  stateFor(file, doc) {
    return CM.EditorState.create({ doc, extensions: [
      this.extensions(file),
      CM.basicSetup,
      stepHistory,
      colours(file),
      margins,
      CM.EditorView.lineWrapping,
      lockable.of(this.readOnly(file)),
      CM.EditorView.contentAttributes.of({ "aria-label": file.name }),
    ] });
  }
}
