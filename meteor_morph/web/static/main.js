// Joins the three panes, and follows the state of the session.
import { Assist } from "./assist.js";
import { TYPIST, ask, byId, counted, prompted, say } from "./common.js";
import { drawHeader } from "./header.js";
import { listen } from "./keys.js";
import { Rules } from "./rules.js";
import { Word } from "./word.js";
import { Words } from "./words.js";

const RETRY = 1500;
let state = { version: -1 };
let choosingVariant = null;

const rules = new Rules({
  listWords(rule) {
    words.show({ rule, status: "" });
    byId("table").focus();
  },
  extensions: (tab) => assist.extensions(tab),
});
const assist = new Assist(rules);
const goTo = (place) => rules.goTo(place);
const word = new Word({ goTo, accept, flush: rules.flush });
const words = new Words({ goTo, accept, choose: (chosen) => word.choose(chosen) });

async function accept(which) {
  await rules.flush();
  const { accepted, written, started, unsaved } = await ask("accept", which);
  if (!written.length) return say("There was nothing to accept.");
  byId("take-back").hidden = false;
  let text = `Accepted ${counted(accepted, "word")} in ${written.join(", ")}.`;
  if (started.length) text += " It is new, so any other words are there as the saved rules give them.";
  if (unsaved.length) text += `\nWarning: ${unsaved.join(", ")} has unsaved edits, and test may fail until you save them.`;
  say(text, unsaved.length ? "warning" : "");
}

async function takeBack() {
  const { words: count, left } = await ask("take_back");
  byId("take-back").hidden = !left;
  say(`${counted(count, "word")} no longer accepted.`);
}

async function save() {
  await rules.flush();
  const { copy } = await ask("state");
  const name = copy ? await prompted("copy", copy) : "";
  if (name === null) return;
  await rules.flush();
  const { written } = await ask("save", { name });
  say(written.length ? `Saved ${written.join(", ")}` : "There is nothing to save.");
}

async function add(event) {
  event.preventDefault();
  await rules.flush();
  const added = await ask("add", { word: byId("new-word").value, expected: byId("new-expected").value, typist: TYPIST });
  if (added.again) say(`${added.word} was in ${added.file} already, and now has one more row.`, "warning");
  event.target.reset();
  byId("new-word").focus();
  words.pick(added.word);
}

async function compareWith(name) {
  await ask("compare", { name });
  words.show({ status: name ? "differs" : "" });
}

// The choice of a variant narrows the table too, and must not do so after this.
async function compareLanguages() {
  await choosingVariant;
  await rules.flush();
  await ask("compare_languages");
  words.show({ status: "whole language" });
}

function showWhetherLost(isLost) {
  byId("lost").hidden = !isLost;
  document.body.classList.toggle("lost", isLost);
  if (isLost) Object.assign(byId("status"), { textContent: "The server does not answer.", className: "bad" });
  rules.lock(isLost);
}

byId("save").onclick = save;
byId("take-back").onclick = takeBack;
byId("add").onsubmit = add;
byId("variant").onchange = (event) => (choosingVariant = compareWith(event.target.value));
byId("whole-language").onclick = compareLanguages;
listen({
  "Ctrl+s": save,
  "Alt+1": () => rules.view.focus(),
  "Alt+2": () => byId("table").focus(),
  "Alt+3": () => byId("detail").focus(),
});
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  say(event.reason.message, "bad");
});

for (;;) {
  try {
    state = await ask("state", { after: state.version });
  } catch {
    showWhetherLost(true);
    state.version = -1;
    await new Promise((wake) => setTimeout(wake, RETRY));
    continue;
  }
  showWhetherLost(false);
  drawHeader(state, goTo, rules.flush);
  word.update(state);
  // The table is not waited for, since findings and counts must not lag behind it.
  words.update(state);
  await rules.update(state).catch((fault) => say(fault.message, "bad"));
}
