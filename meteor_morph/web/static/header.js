// What stands above the panes and above the table: the work in hand, and the totals.
import { byId, counted, make, number, redraw } from "./common.js";

const TASKS = {
  reading: "Reading",
  running: "Running the words",
  checking: "Checking",
  blaming: "Finding the rules to blame",
  comparing: "Comparing",
  indexing: "Indexing the words",
  counting: "Counting each rule's words",
};
let hasBeenEdited = false;

export function drawHeader(state) {
  const isEdited = state.files.some((file) => file.edited);
  document.title = `${isEdited ? "• " : ""}${state.name} – meteor-morph`;
  byId("name").textContent = state.name;
  byId("save").classList.toggle("main", isEdited);
  byId("undo-copy").hidden = !state.can_undo_copy;
  redraw(byId("variant"), [state.variants, state.variant], () =>
    ["", ...state.variants].map((name) => make("option", { value: name, selected: name === state.variant }, name || "nothing")));
  drawStatus(state);
  drawHint(state, isEdited);
  makeRoomFor(state.longest);
  drawTests(state);
  drawComparison(state);
}

function drawStatus({ task, progress: [done, total], stale, findings, against }) {
  const errors = findings.filter((each) => each.severity === "error").length;
  const isLong = Boolean(task) && !stale && done < total;
  let text = `Up to date, against ${against}`;
  if (stale) text = `${counted(errors, "error")}: these results are stale`;
  else if (task) text = isLong ? `${TASKS[task]}: ${number(done)} of ${number(total)}` : `${TASKS[task]}…`;
  Object.assign(byId("status"), { textContent: text, className: stale ? "bad" : "faint" });
  Object.assign(byId("progress"), { hidden: !isLong, max: total || 1, value: done });
}

// It keeps its line once it has been read, so that the text does not move under the cursor.
function drawHint(state, isEdited) {
  hasBeenEdited ||= isEdited;
  const hasWords = state.tests.some((test) => test.words) || Boolean(state.task);
  let hint = "Try it: change a rule on the left, and the words that it moves come to the top. Click a word to see why.";
  if (!hasWords && state.vocabulary) hint = "Try it: add a word under the table with what you expect of it, such as cats and cat+(S), and apply a suggestion.";
  else if (!hasWords) hint = "Try it: type any word in the search field, and press Enter. Give serve a vocabulary to see many at once.";
  Object.assign(byId("hint"), { hidden: false, textContent: hint });
  byId("hint").classList.toggle("faint", hasBeenEdited);
}

// The first column of the table is as wide as its longest word, as far as live.css allows.
function makeRoomFor(word) {
  const ruler = make("canvas").getContext("2d");
  ruler.font = getComputedStyle(byId("table")).font;
  byId("words").style.setProperty("--longest", `${Math.ceil(1.1 * ruler.measureText(word).width)}px`);
}

function drawTests({ tests, task, stale }) {
  byId("tests").classList.toggle("outdated", stale || ["reading", "running", "checking"].includes(task));
  redraw(byId("tests"), tests, () => tests.map((test) => {
    const isChecked = test.snapshot || test.passed + test.failed + test.known_failure + test.now_passes;
    const className = !test.ok ? "bad" : isChecked ? "good" : "faint";
    return make("p", { className, title: "What meteor-morph test says, once all is saved" }, test.text);
  }));
}

function drawComparison({ variant, compared, language }) {
  byId("comparison").hidden = !compared;
  if (!compared) return;
  const text = compared.fault || (compared.text ? `Against ${variant}, ${compared.text}.` : `Running ${variant}…`);
  Object.assign(byId("compared"), { textContent: text, className: compared.fault ? "bad" : compared.outdated ? "outdated" : "" });
  byId("whole-language").hidden = Boolean(compared.fault || (language && !language.outdated));
  redraw(byId("language"), language, () => {
    if (!language) return [];
    if (language.running) return ["Comparing the whole language… ", make("progress", { max: 100, value: language.progress[0] })];
    const className = language.fault ? "bad" : language.outdated ? "outdated" : "";
    return [make("b", { className: "warning" }, language.outdated && "Out of date: "), make("span", { className }, language.fault || language.text)];
  });
}
