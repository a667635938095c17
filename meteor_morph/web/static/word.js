// One word: why its rows fail, what would mend them, its derivation and its paradigm.
import { ask, byId, counted, latest, make, redraw } from "./common.js";

const some = (words) => words.slice(0, 6).join(", ") + (words.length > 6 ? ` and ${words.length - 6} more` : "");

export class Word {
  constructor({ goTo, accept, flush }) {
    Object.assign(this, { goTo, flush, view: "derivation" });
    this.refresh = latest(() => this.draw());
    this.offer = latest(() => this.drawSuggestions());
    for (const view of ["derivation", "paradigm"]) {
      byId(`show-${view}`).onclick = () => {
        byId(`show-${this.view}`).ariaSelected = "false";
        byId(`show-${(this.view = view)}`).ariaSelected = "true";
        this.refresh();
      };
    }
    byId("accept-word").onclick = () => accept({ word: this.word });
  }

  choose(word) {
    this.word = word;
    return this.refresh();
  }

  // The later tasks of a run change nothing about one word.
  update(state) {
    byId("word").classList.toggle("stale", state.stale);
    const wasBusy = this.isBusy || this.variant !== state.variant;
    this.isBusy = ["reading", "running", "comparing"].includes(state.task);
    this.variant = state.variant;
    if (state.task !== "reading" && (wasBusy || !["indexing", "counting"].includes(state.task))) this.refresh();
  }

  async draw() {
    const { word, view } = this;
    if (!word) return;
    const found = await ask(view === "paradigm" ? view : "word", { word }).catch((fault) => ({ fault: fault.message }));
    if (view === "derivation") byId("accept-word").hidden = !found.before;
    redraw(byId("detail"), [view, found], () =>
      found.fault ? [make("p", { className: "bad" }, found.fault)] : this[view](found));
  }

  derivation({ rows, sides }) {
    const failing = rows.filter((row) => row.why);
    this.offers = failing.length ? make("div", { className: "offers" }, make("p", { className: "faint" }, "Looking for suggestions…")) : null;
    if (this.offers) this.offer();
    return [
      ...failing.map((row) => make("p", { className: "reason" }, "Expected ", make("code", {}, row.expected), make("br"), row.why)),
      this.offers ?? "",
      make("div", { className: "sides" }, ...sides.map(({ name, tree }, at) =>
        make("div", {}, sides.length > 1 && make("h2", {}, name), drawTree(tree, at ? () => {} : this.goTo)))),
    ];
  }

  async drawSuggestions() {
    const { offers, word } = this;
    if (!offers) return;
    const { suggestions, note } = await ask("suggest", { word }).catch((fault) => ({ suggestions: [], note: fault.message }));
    const apply = async (diff) => { await this.flush(); this.goTo(await ask("apply", { diff })); };
    offers.replaceChildren(...suggestions.map((each) => make("div", { className: "offer" },
      make("div", {}, make("b", {}, each.title), make("span", { className: "good" }, ` mends ${some(each.mends)}`),
        each.breaks.length > 0 && make("span", { className: "bad" }, ` breaks ${some(each.breaks)}`),
        each.lets_in && make("span", { className: "faint" }, `; ${each.lets_in}`),
        make("pre", {}, each.text.trim())),
      make("button", { className: "main", onclick: () => apply(each.diff) }, "Apply"))));
    if (note || !suggestions.length) offers.append(make("p", { className: "faint" }, note || "No suggestion was found."));
  }

  paradigm({ stem, grids, more }) {
    const cell = (text, at) => (at ? make("td", { dir: "auto", className: text.split(", ").includes(this.word) ? "here" : "" }, text) : make("th", { scope: "row" }, text));
    if (!grids.length) return [make("p", { className: "faint" }, `The rules give ${stem} no forms.`)];
    return [...grids.flatMap(({ title, columns, rows }) => [
      make("h2", {}, make("bdi", {}, title)),
      make("table", {}, make("tr", {}, ...columns.map((each) => make("th", { scope: "col" }, each))), ...rows.map((row) => make("tr", {}, ...row.map(cell)))),
    ]), more ? make("p", { className: "faint" }, `${counted(more, "more form")}: meteor-morph generate lists them.`) : ""];
  }
}
