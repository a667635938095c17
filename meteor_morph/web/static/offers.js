// Unsaved text that is put aside: what an earlier server has left, and what the user discards.
import { answered, ask, byId, counted, make, once, redraw } from "./common.js";

const STYLES = { "+": "good", "-": "bad" };

export class Offers {
  constructor(rules) {
    const onTravel = (direction, { restored }) => ask(`${direction}_restore`, { restored });
    this.restore = once(async (which) => rules.goTo(await rules.texts.command("restore", which, onTravel)));
    this.discard = once((which) => this.askAndDiscard(rules, which));
    byId("undiscard").onclick = () => this.restore({});
    byId("drop").onclick = () => this.discard({ file: rules.texts.shown.file.name });
  }

  // `which` has the `key` of an offer, or the name of an open `file`.
  async askAndDiscard(rules, which) {
    await rules.flush();
    const { file, lines, more } = await ask("dropped", which);
    byId("discard-name").textContent = file;
    byId("discard-lines").replaceChildren(
      ...lines.map((line) => make("div", { className: STYLES[line[0]] ?? "faint" }, line)),
      more ? make("div", {}, `… and ${counted(more, "more line")}`) : "");
    if (!await answered("discard")) return;
    await ask("discard", which);
    if (which.file) await rules.goTo({ file: rules.texts.files[0].name });
  }

  update({ offers, discarded }) {
    Object.assign(byId("undiscard"), { hidden: !discarded.length, title: `Restore the unsaved text of ${discarded.at(-1)}` });
    redraw(byId("recovery"), offers, () => offers.map(({ key, file, time }) => make("p", { className: "banner" },
      `There is unsaved text of ${file} from ${new Date(1000 * time).toLocaleString()}. `,
      make("button", { className: "main", onclick: () => this.restore({ key }) }, "Restore it"),
      " ",
      make("button", { onclick: () => this.discard({ key }) }, "See or discard it…"))));
  }
}
