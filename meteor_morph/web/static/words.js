// The table of words. Only the lines in sight are fetched and drawn.
import { ask, byId, counted, latest, make, number, redraw } from "./common.js";

const HEIGHT = 26, SPARE = 20;
const MOVED = ["broken", "fixed", "changed"];
export const badge = (status) => make("span", { className: `badge ${status.replace(" ", "-")}` }, status);

// The first analysis that the other side lacks says most about a change.
function analyses(own, other) {
  if (!own) return make("span");
  if (!own.length) return make("span", { className: "faint" }, "no analysis");
  const [stem, features] = own.find((each) => other && !other.some((one) => `${one}` === `${each}`)) ?? own[0];
  return make("span", { title: own.map((each) => each.join(" ")).join("\n") }, make("bdi", { dir: "ltr" }, stem),
    own.length > 1 && make("i", {}, ` +${own.length - 1}`), make("span", { className: "faint" }, ` ${features}`));
}

export class Words {
  constructor({ choose, goTo, accept }) {
    Object.assign(this, { choose, goTo, accept, status: "", rule: null, at: 1, lines: [], start: 0 });
    this.refresh = latest(() => this.draw());
    byId("table").onscroll = this.refresh;
    addEventListener("resize", this.refresh);
    byId("table").onkeydown = (event) => event.target === byId("table") && this.key(event);
    byId("filter").oninput = () => this.show({});
    byId("filter").onkeydown = (event) => {
      if (event.key === "Enter" && event.target.value.trim()) this.pick(event.target.value.trim());
      if (event.key === "ArrowDown") byId("table").focus();
    };
    byId("accept-all").onclick = () => accept({});
  }

  update(state) {
    this.state = state;
    if (!state.counts[this.status] && !state.task) this.status = "";
    byId("accept-all").disabled = state.stale || !MOVED.some((each) => state.counts[each]);
    byId("add").hidden = !state.vocabulary;
    byId("words").classList.toggle("stale", state.stale);
    return this.refresh();
  }

  show(filters) {
    Object.assign(this, filters, { at: 1 });
    byId("table").scrollTop = 0;
    return this.refresh();
  }

  pick(word) {
    this.choose((this.word = word));
    this.refresh();
  }

  async key(event) {
    const page = Math.floor(byId("table").clientHeight / HEIGHT);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -this.total, End: this.total }[event.key];
    if (!step) return;
    event.preventDefault();
    const table = byId("table"), here = this.lines.findIndex((line) => line.word === this.word);
    this.at = Math.max(1, Math.min(this.total - 1, (here < 0 ? this.at : this.start + here) + step));
    table.scrollTop = Math.min(Math.max(table.scrollTop, (this.at + 2) * HEIGHT - table.clientHeight), (this.at - 1) * HEIGHT);
    if (!this.lines[this.at + 1 - this.start]) await this.refresh();
    if (this.lines[this.at - this.start]?.group) this.at += Math.sign(step);
    const word = this.lines[this.at - this.start]?.word;
    if (word) this.pick(word);
  }

  async draw() {
    const table = byId("table"), { state, status, rule } = this;
    const start = Math.max(0, Math.floor(table.scrollTop / HEIGHT) - SPARE), count = Math.ceil(table.clientHeight / HEIGHT) + 2 * SPARE;
    const { total, lines } = await ask("words", { start, count, status, rule, text: byId("filter").value });
    Object.assign(this, { total, lines, start });
    this.drawChips();
    const heads = ["Word", "", "Analysis", state.variant || "Before, or expected"];
    redraw(byId("columns"), heads, () => heads.map((each) => make("span", {}, each)));
    Object.assign(byId("lines").style, { height: `${total * HEIGHT}px`, paddingTop: `${start * HEIGHT}px` });
    const empty = Object.keys(state.counts).some((key) => state.counts[key]) ? "No word fits. Enter shows its derivation all the same."
      : state.stale ? "The words are run once the errors are mended." : "There are no words yet. Type any above, and press Enter.";
    redraw(byId("lines"), [lines, this.word, state.stale, empty], () => total
      ? lines.map((line) => (line.group ? this.heading(line) : this.line(line)))
      : [make("p", { className: "faint empty" }, empty)]);
    table.ariaActiveDescendantElement = table.querySelector("[aria-selected=true]");
    if (!this.word && lines[1]) this.pick(lines[1].word);
  }

  drawChips() {
    const { counts, against } = this.state, { status, rule } = this;
    const chip = (name, text, isOn, filters) => make("button", {
      className: `chip ${name.replace(" ", "-")}`, ariaPressed: String(isOn), onclick: () => this.show(filters),
      title: MOVED.includes(name) ? `Against ${against}` : "",
    }, text);
    redraw(byId("chips"), [counts, status, rule], () => [
      ...Object.entries(counts).filter(([name, count]) => name && count).map(([name, count]) =>
        chip(name, `${name} ${number(count)}`, name === status, { status: name === status ? "" : name })),
      ...(rule ? [chip("rule", `served by ${rule.file}:${rule.line} ×`, true, { rule: null })] : []),
    ]);
  }

  heading({ group, rule, moved, size }) {
    return make("div", { className: "group" },
      rule ? make("button", { className: "link", onclick: () => this.goTo(rule) }, group) : make("b", {}, group),
      make("span", { className: "faint" }, counted(size, "word")),
      moved && make("button", { className: "accept", disabled: this.state.stale, onclick: () => this.accept({ group }) }, "Accept"));
  }

  line({ word, status, now, before, expected, other }) {
    const last = other ? analyses(other, now)
      : expected.length ? make("span", { title: expected.join("\n") }, make("i", {}, "expected "), make("bdi", { dir: "ltr" }, expected[0]))
      : make("span", {}, before && make("i", {}, "was "), analyses(before, now));
    return make("div", { className: "line", role: "option", ariaSelected: String(word === this.word), onclick: () => this.pick(word) },
      make("span", { className: "form" }, make("bdi", {}, word)), badge(status), analyses(now, other ?? before), last);
  }
}
