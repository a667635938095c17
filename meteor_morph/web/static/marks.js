// What the editor draws in and beside the text: colours, findings, and the words that rules serve.
import * as CM from "./editor/index.js";
import { counted, make, number } from "./common.js";

const LISP = /(?<comment>;.*)|(?<string>"(?:[^"\\]|\\.)*")|(?<section>^\s*\[[A-Za-z -]+\])|(?<keyword>\$[^\s()";]*|(?<![^\s(])(?:END|NIL|EDITION|<=>|<=|=>|->|>|\+)(?![^\s)]))|(?<variable>\?[^\s()";]+)|(?<number>(?<![^\s(])-?[\d.]+(?![^\s)]))|(?<bracket>[()])/gu;
const TWO_LEVEL = new RegExp(LISP.source.replace(/\(\?<section>.*?\\\]\)/, "(?<section>^[A-Z][a-z]+)"), "gu");
const AFF = /(?<comment>^\s*#.*)|(?<keyword>^[A-Z_]+)|(?<variable>(?<=^[SP]FX\s+)\S+|\/\S+)|(?<string>\[[^\]]*\])|(?<number>\b\d+\b)/gu;
const LIST = /(?<comment>^#.*)|(?<variable>\/\S+)|(?<bracket>[()])/gu;
const SYNTAX = { morph: LISP, lex: LISP, twolevel: TWO_LEVEL, aff: AFF };

function decorating(matching, provide) {
  const matcher = new CM.MatchDecorator(matching);
  const plugin = (view) => ({
    marks: matcher.createDeco(view),
    update(change) {
      this.marks = matcher.updateDeco(change, this.marks);
    },
  });
  return CM.ViewPlugin.define(plugin, { provide });
}

export function colours({ name, comment }) {
  const syntax = SYNTAX[name.split(".").pop().toLowerCase()] ?? LIST;
  const kind = (match) => Object.keys(match.groups).find((key) => match.groups[key] !== undefined);
  const coloured = { regexp: syntax, decoration: (match) => CM.Decoration.mark({ class: `t-${kind(match)}` }) };
  // Each right-to-left word stands alone, so that the parts of a rule keep their order.
  const isolated = CM.Decoration.mark({ attributes: { dir: "rtl" }, bidiIsolate: CM.Direction.RTL });
  const runs = (line) => (syntax === LIST ? Bidi.phrases(line) : Bidi.runs(line, comment));
  const apart = {
    regexp: /.+/g,
    decorate: (add, from, _, [line]) => runs(line).forEach(([start, end]) => add(from + start, from + end, isolated)),
  };
  const marksOf = (plugin) => (view) => view.plugin(plugin)?.marks ?? CM.Decoration.none;
  return [
    decorating(apart, (plugin) => [CM.EditorView.outerDecorations.of(marksOf(plugin)), CM.EditorView.bidiIsolatedRanges.of(marksOf(plugin))]),
    decorating(coloured, (plugin) => CM.EditorView.decorations.of(marksOf(plugin))),
  ];
}

const show = CM.StateEffect.define();

// A set of ranges that moves with the text until the next results come.
function field(key, provide) {
  return CM.StateField.define({
    create: () => CM.RangeSet.empty,
    update: (old, change) => change.effects.find((e) => e.is(show))?.value[key] ?? old.map(change.changes),
    provide,
  });
}

class Note extends CM.WidgetType {
  constructor(finding) {
    super();
    this.text = finding.message + (finding.hint ? `; ${finding.hint}` : "");
    this.severity = finding.severity;
  }
  eq(other) { return other.text === this.text; }
  toDOM() { return make("div", { className: `remark ${this.severity}` }, this.text); }
}

class Served extends CM.GutterMarker {
  constructor(count, rule, isCounting, list) {
    super();
    Object.assign(this, { count, rule, isCounting, list });
  }
  eq(other) { return ["count", "rule", "isCounting"].every((key) => other[key] === this[key]); }
  toDOM() {
    const title = `Serves ${counted(this.count, "word")}${this.isCounting ? " so far" : ""}. Alt+L lists them.`;
    const className = `served ${this.isCounting ? "counting" : this.count ? "" : "none"}`;
    return make("span", { className, title, onclick: () => this.list(this.rule) }, number(this.count));
  }
}

const findings = field("findings", (own) => CM.EditorView.decorations.from(own));
const served = field("served");
export const margins = [findings, served, CM.gutter({ class: "counts", markers: (view) => view.state.field(served) })];

export function marksFor(doc, name, state, list) {
  const notes = state.findings.filter((each) => each.file === name && each.line && each.line <= doc.lines).flatMap((each) => {
    const line = doc.line(each.line);
    const from = Math.min(line.from + each.start, line.to);
    const to = Math.min(line.from + each.end, line.to);
    const note = CM.Decoration.widget({ widget: new Note(each), block: true, side: 1 }).range(line.to);
    return from < to ? [CM.Decoration.mark({ class: `finding ${each.severity}` }).range(from, to), note] : [note];
  });
  const counts = state.served.filter(({ file, line }) => file === name && line <= doc.lines)
    .map(({ line, rule, words }) => new Served(words, rule, Boolean(state.task), list).range(doc.line(line).from));
  return show.of({ findings: CM.RangeSet.of(notes, true), served: state.stale ? null : CM.RangeSet.of(counts, true) });
}
