// Joins the three panes, and follows the state of the session.
import { ask, byId, counted, make, number, redraw, say } from "./common.js";
import { Rules } from "./rules.js";
import { Word } from "./word.js";
import { Words } from "./words.js";

const TASKS = { reading: "Reading…", blaming: "Finding the rules to blame…", checking: "Checking…", comparing: "Running the variant…", indexing: "Counting words…", counting: "Counting words…" };
let state = { version: -1 };

const rules = new Rules((rule) => { words.show({ rule, status: "" }); byId("table").focus(); });
const goTo = (rule) => rules.goTo(rule);
const word = new Word({ goTo, accept, flush: rules.flush });
const words = new Words({ goTo, accept, choose: (chosen) => word.choose(chosen) });

async function accept(which) {
  await rules.flush();
  const { accepted, written } = await ask("accept", which);
  say(written.length ? `Accepted ${counted(accepted, "word")} in ${written.join(", ")}` : "There was nothing to accept.");
}

async function save() {
  await rules.flush();
  const now = await ask("state");
  if (!now.copy) return saveAs("");
  byId("copy-name").value ||= `my-${now.name}`;
  byId("copy").returnValue = "";
  byId("copy").showModal();
}

async function saveAs(name) {
  const { written } = await ask("save", { name });
  say(written.length ? `Saved ${written.join(", ")}` : "There is nothing to save.");
  if (name) rules.tabs.clear();
}

function status() {
  const errors = state.findings.filter((each) => each.severity === "error").length;
  if (state.stale) return `${counted(errors, "error")}: these results are stale`;
  if (state.task === "running") return `Running ${state.progress.map(number).join(" of ")}…`;
  return TASKS[state.task] ?? `Up to date, against ${state.against}`;
}

function draw() {
  const isEdited = state.files.some((file) => file.edited);
  document.title = `${isEdited ? "• " : ""}${state.name} – meteor-morph`;
  byId("name").textContent = state.name;
  Object.assign(byId("status"), { textContent: status(), className: state.stale ? "bad" : "faint" });
  byId("save").classList.toggle("main", isEdited);
  redraw(byId("variant"), [state.variants, state.variant], () =>
    ["", ...state.variants].map((name) => make("option", { value: name, selected: name === state.variant }, name || "nothing")));
  word.update(state);
  return Promise.all([rules.update(state), words.update(state)]);
}

byId("save").onclick = save;
byId("copy").onclose = () => byId("copy").returnValue && saveAs(byId("copy-name").value);
byId("variant").onchange = async (event) => {
  await ask("compare", { name: event.target.value });
  words.show({ status: event.target.value ? "differs" : "" });
};
byId("add").onsubmit = async (event) => {
  event.preventDefault();
  await rules.flush();
  const added = await ask("add", { word: byId("new-word").value, expected: byId("new-expected").value });
  event.target.reset();
  byId("new-word").focus();
  words.pick(added.word);
};
addEventListener("keydown", (event) => {
  const panes = { Digit1: rules.view, Digit2: byId("table"), Digit3: byId("detail") };
  if ((event.ctrlKey || event.metaKey) && event.key === "s") save();
  else if (event.altKey && panes[event.code]) panes[event.code].focus();
  else return;
  event.preventDefault();
});
addEventListener("unhandledrejection", (event) => { event.preventDefault(); say(event.reason.message, true); });

for (;;) {
  try {
    state = await ask("state", { after: state.version });
    rules.isLost = false;
    await draw();
  } catch (fault) {
    rules.isLost = true;
    Object.assign(byId("status"), { textContent: "The server does not answer. Copy any text that is not saved.", className: "bad" });
    await new Promise((wake) => setTimeout(wake, 2000));
  }
}
