// Help while typing: completion, hover, definitions, renaming, layout and comments.
import * as CM from "./editor/index.js";
import { byId, counted, make, once, prompted, say } from "./common.js";
import { listen } from "./keys.js";

const TABLES = /\.(tsv|txt|csv|dic|att)$/i;
const NAME = /[^\s(){},":~]*$/;
const UNASKED = /^(\$\p{L}|\[|\p{Lu}{2})/u;
const HOVER_AFTER = 600;

// Escape, and then Tab, leaves the editor.
function typeTab(view) {
  if (view.state.readOnly) return false;
  view.dispatch(view.state.replaceSelection("\t"), { userEvent: "input" });
  return true;
}

export class Assist {
  constructor(rules) {
    this.rules = rules;
    const { view } = rules;
    const actions = {
      definition: once(() => this.goToDefinition()),
      rename: () => this.rename(),
      format: () => this.layOut(),
      comment: () => CM.toggleLineComment(view),
    };
    const commands = {};
    for (const [name, action] of Object.entries(actions)) {
      const button = byId(`do-${name}`);
      commands[name] = () => button.hidden || action();
      button.onclick = () => {
        view.focus();
        return action();
      };
    }
    const keys = { F12: commands.definition, F2: commands.rename, "Shift+Alt+f": commands.format, "Ctrl+/": commands.comment };
    listen(keys, () => view.hasFocus);
  }

  extensions({ name, comment, has_names: hasNames }) {
    const language = {};
    if (comment) language.commentTokens = { line: comment };
    if (hasNames) language.autocomplete = this.complete.bind(this);
    return [
      CM.EditorState.languageData.of(() => [language]),
      CM.hoverTooltip((view, at) => this.hover(view, at), { hoverTime: HOVER_AFTER, hideOnChange: true }),
      CM.keymap.of(TABLES.test(name) ? [{ key: "Tab", run: typeTab }] : []),
    ];
  }

  get cursor() {
    const { doc, selection } = this.rules.view.state;
    const line = doc.lineAt(selection.main.head);
    return { line: line.number - 1, character: selection.main.head - line.from };
  }

  // The cursor is taken once any command has been done, since that may move it.
  async atCursor(call) {
    await this.rules.flush();
    return this.rules.onServer(call, this.cursor);
  }

  // Unasked, only a keyword, a section or a name in capitals is completed: letters are left alone.
  async complete(context) {
    const line = context.state.doc.lineAt(context.pos);
    const before = line.text.slice(0, context.pos - line.from);
    const [typed] = before.match(NAME);
    const isInCode = !/[";]/.test(before.replace(/"(?:[^"\\]|\\.)*"/g, ""));
    if (!context.explicit && !(isInCode && UNASKED.test(typed))) return null;
    const { names } = await this.rules.onServer("complete");
    const closes = context.state.sliceDoc(context.pos, context.pos + 1) === "]";
    const options = Object.entries(names)
      .filter(([label]) => label.toUpperCase().startsWith(typed.toUpperCase()))
      .map(([label, detail]) => ({ label, detail, apply: closes ? label.replace(/]$/, "") : label }));
    const isWhole = options.some(({ apply }) => apply === typed);
    return isWhole && !context.explicit ? null : { from: context.pos - typed.length, options };
  }

  async hover(view, at) {
    const line = view.state.doc.lineAt(at);
    const { text } = await this.rules.onServer("hover", { line: line.number - 1, character: at - line.from }).catch(() => ({}));
    return text ? { pos: at, create: () => ({ dom: make("pre", { className: "hover" }, text) }) } : null;
  }

  async goToDefinition() {
    const { name, places } = await this.atCursor("definition");
    if (places.length) return this.rules.goTo(places[0]);
    say(name ? `Nothing in the rules defines ${name}.` : "Put the cursor on a name.");
  }

  async rename() {
    const { name: old } = await this.atCursor("old_name");
    const name = await prompted("rename", old);
    if (!name) return;
    const { places, step } = await this.rules.texts.command("rename", { file: this.rules.file.name, ...this.cursor, old, name });
    const files = Object.keys(step).join(", ");
    say(files ? `Renamed in ${counted(places, "place")} of ${files}.` : "It has that name already.");
  }

  async layOut() {
    const { step } = await this.rules.texts.command("lay_out", { file: this.rules.file.name });
    if (!Object.keys(step).length) say("It is laid out already.");
  }
}
