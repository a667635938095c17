// Joins the three panes, and follows the state of the session.
import { Assist } from "./assist.js";
import { TYPIST, ask, byId, counted, once, prompted, say } from "./common.js";
import { drawHeader } from "./header.js";
import { listen } from "./keys.js";
import { Offers } from "./offers.js";
import { Rules } from "./rules.js";
import { now } from "./tab.js";
import { Word } from "./word.js";
import { Words } from "./words.js";

const RETRY = 1500;
let state = { version: -1 };
let choosingVariant = null;
let saving = Promise.resolve();

const rules = new Rules({
  listWords(rule) {
    words.show({ rule, status: "" });
    byId("table").focus();
  },
  extensions: (file) => assist.extensions(file),
});
const assist = new Assist(rules);
const goTo = (place) => rules.goTo(place);
const offers = new Offers(rules);
const accept = once(acceptWords);
const word = new Word({ goTo, accept, texts: rules.texts });
const words = new Words({ goTo, accept, choose: (chosen) => word.choose(chosen) });

async function acceptWords(which) {
  await rules.flush();
  const { accepted, written, started, unsaved } = await ask("accept", { ...which, typist: TYPIST });
  if (!written.length) return say("These words are accepted already.");
  byId("take-back").hidden = false;
  let text = `Accepted ${counted(accepted, "word")} in ${written.join(", ")}.`;
  if (started.length) text += " It is new, so any other words are there as the saved rules give them.";
  if (unsaved.length) text += `\nWarning: ${unsaved.join(", ")} ${unsaved.length > 1 ? "have" : "has"} unsaved edits, and test may fail until you save them.`;
  say(text, unsaved.length ? "warning" : "");
}

async function takeBack() {
  const { words: count, left } = await ask("take_back", { typist: TYPIST });
  byId("take-back").hidden = !left;
  say(`${counted(count, "word")} no longer accepted.`);
}

async function save() {
  await rules.flush();
  const { copy } = await ask("state");
  const name = copy ? await prompted("copy", copy) : "";
  if (name === null) return;
  const { written, unwritten, lost } = await rules.texts.flush(() => ask("save", { name }));
  const warnings = unwritten.map((file) => `${file} was not written, since the rules do not name it.`);
  if (lost.length) warnings.push(`Warning: ${lost[0]}`);
  if (lost.length > 1) warnings.push(`The findings have ${counted(lost.length - 1, "more error")}.`);
  const text = written.length ? `Saved ${written.join(", ")}` : "There is nothing to save.";
  say([text, ...warnings].join("\n"), warnings.length ? "warning" : "");
}

async function undoCopy() {
  const { deleted } = await rules.texts.flush(() => ask("undo_copy"));
  say(`Deleted ${deleted.join(", ")}. Your edits are here, unsaved.`);
  rules.view.focus();
}

async function add() {
  const added = await rules.texts.command("add", { word: byId("new-word").value, expected: byId("new-expected").value });
  if (added.again) say(`${added.word} was in ${added.file} already, and now has one more row.`, "warning");
  byId("add").reset();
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

// It would press whatever button has come under the pointer, and take the focus from the editor.
function ignoreSecondClick(event) {
  if (event.detail < 2 || !event.target.closest("button") || event.target.closest(".cm-editor")) return;
  event.preventDefault();
  event.stopPropagation();
}

function showWhetherLost(isLost) {
  byId("lost").hidden = !isLost;
  document.body.classList.toggle("lost", isLost);
  if (isLost) Object.assign(byId("status"), { textContent: "The server does not answer.", className: "bad" });
  for (const control of document.querySelectorAll("header button, #variant, #tools button")) control.disabled = isLost;
  rules.lock(isLost);
}

// A save that is under way stands for another only if nothing has been typed between the two.
const saveAt = once(() => (saving = saving.then(save, save)));
const saveOnce = () => saveAt(now());
const addOnce = once(add);
byId("save").onclick = saveOnce;
byId("undo-copy").onclick = once(undoCopy);
byId("take-back").onclick = once(takeBack);
byId("add").onsubmit = (event) => {
  event.preventDefault();
  addOnce();
};
byId("variant").onchange = (event) => (choosingVariant = compareWith(event.target.value));
byId("whole-language").onclick = once(compareLanguages);
listen({
  "Ctrl+s": saveOnce,
  "Alt+1": () => rules.view.focus(),
  "Alt+2": () => byId("table").focus(),
  "Alt+3": () => byId("detail").focus(),
});
addEventListener("mousedown", ignoreSecondClick, { capture: true });
addEventListener("click", ignoreSecondClick, { capture: true });
addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  const isSaidAlready = event.reason.isUnanswered && !byId("lost").hidden;
  if (!isSaidAlready) say(event.reason.message, "bad");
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
  drawHeader(state);
  offers.update(state);
  word.update(state);
  words.update(state);
  rules.update(state);
}
