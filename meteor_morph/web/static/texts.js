// Keeps the tabs and the server in step. The server holds the text, so a reload loses nothing.
//
// All that reads or changes text there waits its turn, so that typing, commands and undo keep their order.
// A command, such as Rename, is one step: it stands in the history of each file that it has changed,
// and is undone in all of them or in none.
import * as CM from "./editor/index.js";
import { ask, latest, say } from "./common.js";
import { Tab, fromServer, now } from "./tab.js";

const PAUSE = 120;
const REST = 400;
const LARGEST_BEACON = 20000;
const stepMark = CM.StateEffect.define(); // its value is the step: its `tabs`, and its `onTravel`
const marksOf = (transaction) => transaction?.effects.filter((effect) => effect.is(stepMark)) ?? [];

const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));

export const stepHistory = [CM.history({ minDepth: 1000 }), CM.invertedEffects.of(marksOf)];

export class Texts {
  // `stateFor` makes the editor's state for a file and its text. `onSent` is called when typing has been sent.
  constructor({ parent, stateFor, onSent }) {
    Object.assign(this, { stateFor, onSent });
    this.view = new CM.EditorView({ parent, dispatchTransactions: (all) => this.dispatch(all) });
    this.tabs = new Map(); // by the number of the file, which a copy keeps
    this.files = [];
    this.version = -1;
    this.shown = null;
    this.queue = Promise.resolve();
    this.steps = 0; // the commands that are under way, and the undoing that waits for them
    this.sendSoon = latest(async () => {
      await sleep(PAUSE);
      await this.flush();
    });
    // They may be megabytes, so they wait until the typing rests, and nothing waits for them.
    this.fetchBytesSoon = latest(async () => {
      const moment = now();
      await sleep(REST);
      if (moment !== now()) return;
      for (const tab of this.tabs.values()) await this.fetchBytes(tab);
    });
    addEventListener("pagehide", () => {
      for (const tab of this.unsent) navigator.sendBeacon("edit", JSON.stringify(tab.edit()));
    });
    addEventListener("beforeunload", (event) => {
      const isLost = document.body.classList.contains("lost");
      if (this.unsent.some((tab) => isLost || tab.state.doc.length > LARGEST_BEACON)) event.preventDefault();
    });
  }

  get unsent() {
    return [...this.tabs.values()].filter((tab) => tab.isUnsent);
  }

  // Is this state of the server the newest yet? Then its files are taken.
  learn({ files, version }) {
    if (version < this.version) return false;
    Object.assign(this, { files, version });
    for (const file of files) {
      if (this.tabs.has(file.number)) this.tabs.get(file.number).file = file;
    }
    return true;
  }

  async fileNamed(name) {
    const find = () => this.files.find((file) => file.name === name);
    if (!find()) this.learn(await ask("state"));
    return find();
  }

  show(tab) {
    if (this.shown) this.shown.scroll = this.view.scrollSnapshot();
    this.shown = tab;
    this.view.setState(tab.state);
    this.view.dispatch({ effects: tab.scroll ?? CM.EditorView.scrollIntoView(0) });
  }

  // ---- In turn -----------------------------------------------------------------------------------

  inTurn(work) {
    const done = this.queue.then(work);
    this.queue = done.catch(() => {});
    return done;
  }

  // Sends what has been typed up to now, and then does the work before anything later is sent.
  flush(work = () => {}) {
    const moment = now();
    return this.inTurn(async () => {
      await this.sendAll(moment);
      return work();
    });
  }

  counted(step) {
    this.steps += 1;
    return step.finally(() => (this.steps -= 1));
  }

  // A call whose answer has a `step`: the new revision of each file that it has changed.
  // `onTravel` is called with "undo" or "redo", and with that answer, whenever the step is undone or redone.
  command(call, body = {}, onTravel = () => {}) {
    return this.counted(this.flush(async () => {
      const answer = await ask(call, body);
      const tabs = [];
      for (const [name, revision] of Object.entries(answer.step)) {
        const tab = await this.open(await this.fileNamed(name), revision - 1);
        if (tab.revision < revision - 1) await this.catchUp(tab, revision - 1);
        tabs.push(tab);
      }
      const mark = stepMark.of({ tabs, onTravel: (direction) => onTravel(direction, answer) });
      for (const tab of tabs) await this.catchUp(tab, tab.revision + 1, mark);
      return answer;
    }));
  }

  // Gives the tab of this file. Every edited file has one too, for a download.
  update(wanted) {
    return this.inTurn(async () => {
      for (const file of [wanted, ...this.files.filter((each) => each.edited)]) await this.open(file);
      for (const tab of this.tabs.values()) {
        if (!this.files.includes(tab.file)) continue;
        if (tab.revision < tab.file.revision) await this.catchUp(tab);
        if (!tab.stored) await this.fetchBytes(tab);
      }
      this.fetchBytesSoon();
      return this.tabs.get(wanted.number);
    });
  }

  async open(file, revision = null) {
    if (!this.tabs.has(file.number)) {
      const found = await ask("text", { file: file.name, revision });
      const newest = this.files.find((each) => each.number === file.number) ?? file;
      this.tabs.set(file.number, new Tab(newest, found.revision, this.stateFor(newest, found.text)));
    }
    return this.tabs.get(file.number);
  }

  async sendAll(moment) {
    const tabs = this.unsent;
    for (const tab of tabs) await this.send(tab, moment);
    document.body.classList.toggle("typing", this.unsent.length > 0);
    if (tabs.length) this.onSent();
  }

  async send(tab, moment) {
    const due = tab.unsent.filter((typed) => typed.moment <= moment).length;
    if (!due) return;
    const { doc } = tab.unsent[due]?.before ?? tab.state;
    const { revision } = await ask("edit", tab.edit(doc));
    Object.assign(tab, { revision, sent: doc });
    tab.unsent.splice(0, due);
  }

  // Takes what has changed on the server. Only a step of this user's can be undone here.
  async catchUp(tab, revision = null, step = null) {
    const found = await ask("changes", { file: tab.file.name, text: tab.sent.toString(), revision });
    if (tab.isUnsent && revision === null) return; // the server merges the two, once this is sent
    const changes = CM.ChangeSet.of(found.splices.map(([from, to, insert]) => ({ from, to, insert })), tab.sent.length);
    Object.assign(tab, { revision: found.revision, sent: changes.apply(tab.sent) });
    if (changes.empty) return;
    const annotations = [fromServer.of(true), CM.Transaction.addToHistory.of(Boolean(step)), CM.isolateHistory.of("full")];
    const spec = { changes, annotations, effects: step ?? [] };
    if (!tab.isUnsent) return this.apply(tab, tab.state.update(spec));
    tab.retypeAfter(spec);
    if (tab !== this.shown) return;
    this.view.setState(tab.state);
    this.view.dispatch({ scrollIntoView: true });
  }

  async fetchBytes(tab) {
    const { revision, file } = tab;
    if (!file.editable || tab.stored?.revision >= revision) return;
    try {
      tab.stored = await ask("stored", { file: file.name });
    } catch (fault) {
      if (!fault.isUnanswered) tab.stored = { revision, refusal: fault.message };
    }
  }

  // ---- Typing and undoing ------------------------------------------------------------------------

  apply(tab, ...transactions) {
    for (const transaction of transactions) tab.record(transaction);
    if (tab === this.shown) this.view.update(transactions);
    if (!tab.isUnsent || !transactions.some((each) => each.docChanged)) return;
    document.body.classList.add("typing");
    this.sendSoon();
  }

  dispatch(transactions) {
    if (!this.shown) return this.view.update(transactions);
    const direction = ["undo", "redo"].find((name) => transactions[0]?.isUserEvent(name));
    if (!direction) return this.apply(this.shown, ...transactions);
    if (!this.steps) return this.travel(direction, transactions[0]);
    this.counted(this.inTurn(() => {
      this.travel(direction, nextInHistory(this.shown, direction));
      return this.sendAll(now());
    }));
  }

  // Undoes or redoes in the shown tab; and if that is a step, in its other files.
  travel(direction, transaction) {
    if (!transaction) return;
    const step = marksOf(transaction)[0]?.value;
    if (!step) return this.apply(this.shown, transaction);
    const others = step.tabs.filter((tab) => tab !== this.shown).map((tab) => [tab, nextInHistory(tab, direction)]);
    const [movedOn] = others.find(([, next]) => marksOf(next)[0]?.value !== step) ?? [];
    if (movedOn) {
      const advice = direction === "undo" ? " Undo there first." : "";
      return say(`This step changed ${movedOn.file.name} too, which has been edited since.${advice}`, "warning");
    }
    this.apply(this.shown, transaction);
    for (const [tab, next] of others) this.apply(tab, next);
    // What the step had put aside must be safe before its text goes, and may go only once that is back.
    const tell = () => step.onTravel(direction);
    if (direction === "undo") this.inTurn(tell);
    else this.flush(tell);
    if (others.length) say(`${direction === "undo" ? "Undone" : "Redone"} in ${step.tabs.map((tab) => tab.file.name).join(", ")}.`);
  }
}

// The transaction that "undo" or "redo" would make, if any.
function nextInHistory({ state }, direction) {
  let next = null;
  CM[direction]({ state, dispatch: (transaction) => (next = transaction) });
  return next;
}
