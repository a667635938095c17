// One file in the editor: its text with the cursor and the history, and how that stands to the server's.
import * as CM from "./editor/index.js";
import { TYPIST } from "./common.js";

export const fromServer = CM.Annotation.define();
let keystrokes = 0;

// A moment in the typing of all files.
export const now = () => keystrokes;

export class Tab {
  constructor(file, revision, state) {
    this.file = file;
    this.state = state;
    this.revision = revision;
    this.sent = state.doc; // the text of that revision
    this.unsent = []; // what has been typed since: the changes, each with its moment and the state before it
    this.stored = null; // the bytes that Save would write, and of which revision
    this.scroll = null;
  }

  get isUnsent() {
    return this.unsent.length > 0;
  }

  // What tells the server of a newer text.
  edit(doc = this.state.doc) {
    return { file: this.file.name, text: doc.toString(), revision: this.revision, typist: TYPIST };
  }

  record(transaction) {
    this.state = transaction.state;
    if (!transaction.docChanged || transaction.annotation(fromServer)) return;
    keystrokes += 1;
    this.unsent.push({ changes: transaction.changes, moment: keystrokes, before: transaction.startState });
  }

  // The server's change came first, so the unsent keys are typed again on top of it.
  retypeAfter(spec) {
    const { selection } = this.state;
    let theirs = spec.changes;
    let { state } = this.unsent[0].before.update(spec);
    for (const typed of this.unsent) {
      const mine = typed.changes;
      typed.changes = mine.map(theirs, true);
      typed.before = state;
      theirs = theirs.map(mine);
      state = state.update({ changes: typed.changes, userEvent: "input.type" }).state;
    }
    this.state = state.update({ selection: selection.map(theirs), annotations: CM.Transaction.addToHistory.of(false) }).state;
  }
}
