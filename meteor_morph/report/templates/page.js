"use strict";
const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const PAGE = 100;
const places = new Map([...new Set(data.rows.map((row) => row[0]))].map((word, at) => [word, at]));
const searchable = data.rows.map((row) => row.join("\n").toLowerCase());
let matching = data.rows, first = 0, chosen = null;

function make(tag, text, className) {
  const element = document.createElement(tag);
  element.append(...Bidi.nodes(text));
  if (className) element.className = className;
  return element;
}

// In a line of a derivation the word comes first, and its pieces run as its letters do.
function traceLine(text, className) {
  const [, margin, pieces, rest] = text.match(/^([> ]*)(\S+(?: \+ \S+)+)(  .*|)$/) ?? [];
  if (!pieces) return make("div", text, className);
  const line = make("div", rest, className);
  line.prepend(margin, Object.assign(document.createElement("bdi"), { textContent: pieces }));
  return line;
}

function filter() {
  const text = byId("filter").value.trim().toLowerCase(), group = byId("group").value;
  matching = data.rows.filter((row, at) => searchable[at].includes(text) && (!group || row[1] === group));
  const exact = (row) => row[0].toLowerCase() === text;
  matching.sort((one, other) => exact(other) - exact(one));
  showFrom(0);
}

function showFrom(at) {
  first = at;
  const rows = matching.slice(first, first + PAGE);
  byId("rows").replaceChildren(...rows.map((row) => {
    const line = make("tr", "");
    line.append(...row.map((cell) => make("td", cell)));
    line.firstChild.replaceChildren(Object.assign(document.createElement("bdi"), { textContent: row[0] }));
    line.tabIndex = 0;
    line.onclick = () => choose(row[0], line);
    line.onkeydown = (event) => event.key === "Enter" && line.click();
    return line;
  }));
  byId("shown").textContent = rows.length
    ? `${first + 1}–${first + rows.length} of ${matching.length.toLocaleString("en")}`
    : "No words";
  byId("previous").disabled = first === 0;
  byId("next").disabled = first + PAGE >= matching.length;
  byId("words").scrollTop = 0;
  byId("rows").firstChild?.click();
}

async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

// A rule's number and place differ between variants even where it does the same.
const essence = (text) => text.replace(/^ *\S.*?\(.*?:\d+\)/, "");

const listings = (name) => [...document.querySelectorAll("[data-file]")].filter((each) => each.dataset.file === name);
const opens = (name) => listings(name).length > 0;

function goTo(rule, side) {
  const files = listings(rule.file);
  const file = files[Math.min(side, files.length - 1)], line = file?.querySelectorAll("tr")[rule.line - 1];
  if (!line) return;
  document.querySelector(".source .chosen")?.classList.remove("chosen");
  file.open = true;
  line.classList.add("chosen");
  line.scrollIntoView({ block: "center" });
}

async function choose(word, line) {
  chosen?.classList.remove("chosen");
  (chosen = line).classList.add("chosen");
  const at = places.get(word), packed = data.traces[Math.floor(at / data.block)];
  const traces = packed ? (await unpack(packed))[at % data.block] : [];
  if (chosen !== line) return;
  const seen = traces.map(([, lines]) => new Set(lines.map(([text]) => essence(text))));
  byId("traced").textContent = `Trace of ${word}`;
  byId("traces").replaceChildren(...traces.map(([tree, lines], side) => {
    const section = make("section", "");
    const steps = make("details", "", "lines");
    steps.open = traces.length > 1;
    section.append(make("h3", data.names[side]), drawTree(tree, (rule) => goTo(rule, side), { opens }), steps);
    steps.append(make("summary", "Every step"), ...lines.map(([text, style]) =>
      traceLine(text, seen.every((each) => each.has(essence(text))) ? style : `${style} differs`)));
    return section;
  }));
  if (!packed) byId("traces").append(make("p", "This page holds no more traces. Run meteor-morph trace on the word."));
}

for (const listing of document.querySelectorAll("[data-file]")) {
  for (const cell of listing.querySelectorAll("td:last-child")) cell.replaceChildren(...Bidi.nodes(cell.textContent, listing.dataset.comment));
}
Bidi.setApart("#about, #chart > :not(.track), .left-out");
for (const line of document.querySelectorAll("#answer div")) line.replaceWith(traceLine(line.textContent, line.className));
for (const group of new Set(data.rows.map((row) => row[1]))) byId("group").append(new Option(group, group));
byId("filter").oninput = byId("group").onchange = filter;
byId("previous").onclick = () => showFrom(first - PAGE);
byId("next").onclick = () => showFrom(first + PAGE);
showFrom(0);
