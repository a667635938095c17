// One word: why its rows fail, what would mend them, its derivation and its paradigm.
import { TYPIST, ask, byId, counted, latest, make, once, redraw } from "./common.js";

const PATIENCE = 200;
const SHOWN = 6;
const some = (words) => words.slice(0, SHOWN).join(", ") + (words.length > SHOWN ? ` and ${words.length - SHOWN} more` : "");
const ruleText = ([title, text]) => make("p", { className: "rule-text" }, make("i", {}, `${title} `), make("code", {}, text));

// Each piece of the word over its gloss.
const interlinear = (morphs) => make("div", { className: "morphs", dir: Bidi.direction(morphs.join("")) },
  ...morphs.map(([piece, gloss]) => make("div", {}, make("bdi", {}, piece), make("small", { dir: "ltr" }, gloss))));

export class Word {
  constructor({ goTo, accept, texts }) {
    Object.assign(this, { goTo, texts, view: "derivation", searches: 0 });
    this.refresh = latest(() => this.draw());
    this.apply = once(async (diff) => goTo(await texts.command("apply", { diff })));
    for (const view of ["derivation", "paradigm", "missing"]) byId(`show-${view}`).onclick = () => this.turnTo(view);
    byId("accept-word").onclick = () => accept({ word: this.word });
  }

  turnTo(view) {
    byId(`show-${this.view}`).ariaSelected = "false";
    byId(`show-${view}`).ariaSelected = "true";
    this.view = view;
    this.refresh();
  }

  choose(word) {
    this.word = word;
    return this.refresh();
  }

  // It is drawn again when there are new rules or new verdicts, and not at each sign of progress.
  update(state) {
    byId("word").classList.toggle("stale", state.stale || state.task === "reading");
    byId("show-missing").hidden = !state.guesses_stems;
    this.hasEntries = state.has_entries;
    const key = JSON.stringify([state.results, state.task === "running", state.compared, state.language?.text]);
    if (key === this.key || state.task === "reading") return;
    this.key = key;
    this.rules = state.results;
    this.refresh();
  }

  async draw() {
    const { word, view, rules } = this;
    if (!word) return;
    const slow = setTimeout(() => this.showWhetherWorking(true), PATIENCE);
    const found = await ask(view === "derivation" ? "word" : view, view === "missing" ? {} : { word }).catch((fault) => ({ fault: fault.message }));
    clearTimeout(slow);
    if (word !== this.word || view !== this.view) return;
    this.showWhetherWorking(false);
    byId("accept-word").hidden = !found.acceptable;
    const hasOffers = found.rows?.some((row) => row.why);
    redraw(byId("detail"), [view, found, hasOffers && rules], () =>
      found.fault ? [make("p", { className: "bad" }, found.fault)] : this[view](found));
  }

  showWhetherWorking(isWorking) {
    byId("working").hidden = !isWorking;
    byId("detail").classList.toggle("outdated", isWorking);
  }

  derivation({ word, rows, sides, blamed }) {
    const failing = rows.filter((row) => row.why);
    const offers = make("div", { className: "offers" });
    if (failing.length || rows.some((row) => row.by_guess)) this.suggest(word, offers);
    return [
      ...failing.map((row) => make("p", { className: "reason" }, "Expected ", make("code", {}, row.expected), make("br"), row.why)),
      offers,
      make("div", { className: "sides" }, ...sides.map((side, at) => this.side(side, sides.length > 1, blamed[at], at > 0))),
    ];
  }

  // The files of the variant have no tabs, so its rules are shown in place.
  side({ name, tree, morphs }, hasTitle, blamed, isVariant) {
    const texts = make("div", {}, ...blamed.map(ruleText));
    const showRule = async ({ file, line }) => texts.replaceChildren(...(await ask("other_rule", { file, line })).rules.map(ruleText));
    const openEntry = async (stem, pointer) => {
      await this.texts.flush();
      await this.goTo(await ask("entry", { stem, pointer }));
    };
    const links = { opens: () => true, openEntry: this.hasEntries && openEntry };
    const drawn = isVariant ? drawTree(tree, showRule) : drawTree(tree, this.goTo, links);
    return make("div", {}, hasTitle && make("h2", {}, name), texts, morphs.length > 0 && interlinear(morphs), drawn);
  }

  async suggest(word, offers) {
    offers.append(make("p", { className: "faint" }, "Looking for suggestions… ", make("progress")));
    this.searches += 1;
    const search = { word, typist: TYPIST, number: this.searches };
    const { suggestions, note } = await ask("suggest", search).catch((fault) => ({ suggestions: [], note: fault.message }));
    offers.replaceChildren(...suggestions.map((each) => this.offer(each)));
    if (note || !suggestions.length) offers.append(make("p", { className: "faint" }, note || "No suggestion was found."));
  }

  offer({ title, mends, breaks, lets_in: letsIn, text, diff }) {
    return make("div", { className: "offer" },
      make("div", {},
        make("b", {}, title),
        make("span", { className: "good" }, ` mends ${some(mends)}`),
        breaks.length && make("span", { className: "bad" }, ` breaks ${some(breaks)}`),
        letsIn && make("span", { className: "faint" }, `; ${letsIn}`),
        make("pre", {}, text.trim())),
      make("button", { className: "main", onclick: () => this.apply(diff) }, "Apply"));
  }

  missing({ unknown, tried, stems }) {
    const remark = `${counted(unknown, "word")} with no analysis` + (tried < unknown ? `; these stems are for the first ${tried}.` : ".");
    const row = ({ entry, tokens, words, questions }) => make("tr", {},
      make("td", {}, make("code", {}, entry), ...questions.map((question) => make("div", { className: "faint" }, question))),
      make("td", {}, String(tokens)), make("td", {}, some(words)));
    const heading = make("tr", {}, ...["Entry", "Gains", "Words"].map((each) => make("th", { scope: "col" }, each)));
    return [make("p", { className: "faint" }, remark), ...(stems.length ? [make("table", { className: "missing" }, heading, ...stems.map(row))] : [])];
  }

  paradigm({ stem, grids, notes }) {
    const cell = (text, column) => {
      if (!column) return make("th", { scope: "row" }, text);
      return make("td", { dir: "auto", className: text.split(", ").includes(this.word) ? "here" : "" }, text);
    };
    const drawn = grids.flatMap(({ title, columns, rows }) => [
      make("h2", {}, title),
      make("table", {},
        make("tr", {}, ...columns.map((each) => make("th", { scope: "col" }, each))),
        ...rows.map((row) => make("tr", {}, ...row.map(cell)))),
    ]);
    const remarks = grids.length ? notes : [`The rules give ${stem} no forms.`, ...notes];
    return [...remarks.map((note) => make("p", { className: "faint" }, note)), ...drawn];
  }
}
