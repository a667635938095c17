// The table of words. Only the lines in sight are fetched and drawn.
import { ask, byId, counted, latest, make, number, redraw } from "./common.js";

const HEIGHT = 26;
const SPARE = 20;
const MOVED = ["broken", "fixed", "changed", "new", "removed"];
const COMPARISONS = ["differs", "whole language"];
const classOf = (status) => status.replaceAll(" ", "-");

// The first analysis that the other side lacks says most about a change.
function analyses(own, other, none = "no analysis") {
  if (!own) return make("span");
  if (!own.length) return make("span", { className: "faint" }, none);
  const [stem, features] = own.find((each) => other && !other.some((one) => `${one}` === `${each}`)) ?? own[0];
  return make("span", { title: own.map((each) => each.join(" ")).join("\n") },
    stem,
    own.length > 1 && make("i", {}, ` +${own.length - 1}`),
    make("span", { className: "faint" }, ` ${features}`));
}

export class Words {
  constructor({ choose, goTo, accept }) {
    Object.assign(this, { choose, goTo, accept });
    this.status = "";
    this.rule = null;
    this.at = null; // the line of the chosen word, if the table has it
    this.isMoving = false; // the keys have chosen a line, whose word is not known yet
    this.page = { total: 0, lines: [], headings: [], acceptable: 0, start: 0 };
    this.refresh = latest(() => this.draw());
    byId("table").onscroll = this.refresh;
    addEventListener("resize", this.refresh);
    byId("table").onkeydown = (event) => {
      if (event.target === byId("table")) this.move(event);
    };
    byId("filter").oninput = () => this.show({});
    byId("filter").onkeydown = (event) => {
      if (event.key === "Enter" && event.target.value.trim()) this.pick(event.target.value.trim());
      if (event.key === "ArrowDown") byId("table").focus();
    };
    byId("accept-all").onclick = () => accept({ ...this.page.view, shown: this.page.acceptable });
  }

  update(state) {
    this.state = state;
    const isKept = state.counts[this.status] || state.task || (state.variant && COMPARISONS.includes(this.status));
    if (!isKept) this.status = "";
    if (!state.stale && !state.served.some(({ rule }) => rule === this.rule)) this.rule = null;
    byId("add").hidden = !state.vocabulary;
    byId("words").classList.toggle("stale", state.stale);
    return this.refresh();
  }

  show(filters) {
    Object.assign(this, filters);
    byId("table").scrollTop = 0;
    return this.refresh();
  }

  // An arrow key may follow at once, before the server has said which line the word is on.
  pick(word) {
    const index = this.page.lines.findIndex((line) => line.word === word);
    if (index >= 0) this.at = this.page.start + index;
    this.isMoving = false;
    this.word = word;
    this.choose(word);
    this.refresh();
  }

  // It counts lines, and so keeps up with the keys however slowly the words come.
  move(event) {
    const table = byId("table");
    const { total, headings } = this.page;
    const inSight = Math.floor(table.clientHeight / HEIGHT);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: inSight, PageUp: -inSight, Home: -total, End: total }[event.key];
    if (!step || !total) return;
    event.preventDefault();
    let first = 0;
    while (headings.includes(first)) first += 1;
    this.at = Math.max(first, Math.min(total - 1, (this.at ?? 0) + step));
    while (headings.includes(this.at)) this.at += Math.sign(step);
    this.isMoving = true;
    const lowest = (this.at + 2) * HEIGHT - table.clientHeight;
    table.scrollTop = Math.min(Math.max(table.scrollTop, lowest), (this.at - 1) * HEIGHT);
    this.arrive();
    this.refresh();
  }

  arrive() {
    const word = this.page.lines[this.at - this.page.start]?.word;
    if (word !== undefined) this.pick(word);
  }

  async draw() {
    const table = byId("table");
    const view = { status: this.status, rule: this.rule, text: byId("filter").value };
    const start = Math.max(0, Math.floor(table.scrollTop / HEIGHT) - SPARE);
    const count = Math.ceil(table.clientHeight / HEIGHT) + 2 * SPARE;
    const chosen = this.word ?? "";
    this.page = { ...await ask("words", { start, count, chosen, ...view }), start, view };
    if (this.isMoving) this.arrive();
    else if (chosen === this.word) this.at = this.page.at;
    this.drawChips();
    this.drawLines();
    this.drawAccept();
    const first = this.page.lines.find((line) => "word" in line);
    if (!this.word && first) this.pick(first.word);
  }

  drawLines() {
    const { state } = this;
    const { total, lines, start, view } = this.page;
    const heads = ["Word", "", "Analysis", state.variant || "Before, or expected"];
    redraw(byId("columns"), heads, () => heads.map((each) => make("span", {}, each)));
    Object.assign(byId("lines").style, { height: `${total * HEIGHT}px`, paddingTop: `${start * HEIGHT}px` });
    const empty = this.whyEmpty();
    redraw(byId("lines"), [lines, this.word, state.stale, empty, view], () => {
      if (!total) return [make("p", { className: "faint empty" }, empty)];
      return lines.map((line) => ("group" in line ? this.heading(line, view) : this.line(line)));
    });
    byId("table").ariaActiveDescendantElement = byId("table").querySelector("[aria-selected=true]");
  }

  whyEmpty() {
    const { counts, stale, task, language, compared } = this.state;
    if (COMPARISONS.includes(this.status) && !this.page.view.text) {
      if (task || language?.running) return "Comparing…";
      const fault = this.status === "differs" ? compared?.fault : language?.fault;
      if (fault) return `Nothing was compared: ${fault}`;
      if (stale) return "Nothing was compared, since the rules have errors.";
      return this.status === "differs" || language ? "No word differs." : "Nothing was compared.";
    }
    if (Object.values(counts).some(Boolean)) return "No word fits. Enter shows its derivation all the same.";
    return stale ? "The words are run once the errors are mended." : "There are no words yet. Type any above, and press Enter.";
  }

  drawAccept() {
    const { acceptable } = this.page;
    const isFirst = this.state.tests.every((test) => !test.snapshot) && !MOVED.some((each) => this.state.counts[each]);
    Object.assign(byId("accept-all"), {
      disabled: this.state.stale || !acceptable,
      textContent: acceptable ? `Accept ${counted(acceptable, "word")}${isFirst ? " as a first snapshot" : ""}` : "Accept",
      title: "Write these of the shown words to the snapshot",
    });
  }

  drawChips() {
    const { counts, against, served } = this.state;
    const { status } = this;
    const rule = served.find((each) => each.rule === this.rule);
    const chip = (name, text, isOn, filters) => make("button", {
      className: `chip ${classOf(name)}`,
      ariaPressed: String(isOn),
      onclick: () => this.show(filters),
      title: MOVED.includes(name) ? `Against ${against}` : "",
    }, text);
    const shown = Object.entries(counts).filter(([name, count]) => name && (count || name === status));
    redraw(byId("chips"), [counts, status, rule], () => [
      ...shown.map(([name, count]) => chip(name, `${name} ${number(count)}`, name === status, { status: name === status ? "" : name })),
      rule ? chip("rule", `served by ${rule.title}, ${rule.file}:${rule.line} ×`, true, { rule: null }) : "",
    ]);
  }

  // What was removed has no line to go to.
  edit({ title, action, file, line }) {
    const name = ["moved", "removed"].includes(action) ? `${title}, ${action}` : title;
    const link = { className: "link", title: `${title} (${file}:${line})`, onclick: () => this.goTo({ file, line }) };
    const place = `(${file.split(/[\\/]/).at(-1)}${line ? `, line ${line}` : ""})`;
    return [
      action === "removed" ? make("b", { title }, name) : make("button", link, name),
      make("span", { className: "faint place", title: `${file}:${line}` }, place),
    ];
  }

  // It has a line for each edit. Only the first has a size.
  heading({ group, edit, size, total, acceptable, other }, view) {
    const accept = () => this.accept({ ...view, group, shown: acceptable });
    const text = other ?? (edit?.action === "removed" && edit.before);
    return make("div", { className: "group" },
      !size && make("span", {}, "and"),
      ...(edit ? this.edit(edit) : [make("b", {}, group)]),
      size && make("span", { className: "faint" }, total ?? counted(size, "word")),
      text && make("code", { className: "faint", title: text }, `${other ? "there" : "was"}: ${text}`),
      acceptable && make("button", { className: "accept", disabled: this.state.stale, onclick: accept }, `Accept ${number(acceptable)}`));
  }

  line({ word, status, now, before, expected, other, outdated }) {
    let last = make("span", {}, before && make("i", {}, "was "), analyses(before, now));
    if (other) last = analyses(other, now);
    else if (expected.length) last = make("span", { title: expected.join("\n") }, make("i", {}, "expected "), expected[0]);
    const properties = {
      className: outdated ? "line outdated" : "line",
      role: "option",
      ariaSelected: String(word === this.word),
      title: outdated ? "Out of date: it has not been run again yet" : "",
      onclick: () => this.pick(word),
    };
    return make("div", properties,
      make("span", { className: "form" }, make("bdi", {}, word)),
      make("span", { className: `badge ${classOf(status)}` }, status),
      analyses(now, other ?? before, status === "passed" ? "none, as expected" : "no analysis"),
      last);
  }
}
