"use strict";
// Draws what report/derivation.py makes. `goTo` is called with the file and line of what is clicked.
// Besides rules, that may be any line of a file that it `opens`. `openEntry` is called with a stem and any pointer.
function drawTree(root, goTo, { opens = () => false, openEntry } = {}) {
  function element(tag, className, text = "") {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...Bidi.nodes(text));
    return made;
  }

  function link(className, text, action) {
    const button = element("button", `by ${className}`, text);
    button.onclick = (event) => {
      event.stopPropagation();
      action();
    };
    return button;
  }

  function label(node) {
    const line = element("div", node.parts ? "step parts" : "step");
    if (node.rule) {
      const button = element("button", "by", node.rule.title);
      button.title = `${node.rule.file}:${node.rule.line}`;
      line.append(button);
      line.onclick = () => goTo(node.rule);
    } else if (node.stage && node.stage !== "remark" && (node.stage !== "analysis" || root.forward)) {
      line.append(element("span", "by", node.stage));
    }
    const what = element("span", node.stage === "analysis" ? "what result" : "what", node.text);
    if (node === root || node.is_form) what.replaceChildren(Object.assign(document.createElement("bdi"), { textContent: node.text }));
    line.append(what);
    if (node.remark) line.append(element("span", "aside", node.remark));
    if (node.parts) line.append(element("span", "parting", "parts here"));
    for (const place of (node.links ?? []).filter(({ file }) => opens(file))) {
      const button = link("cited", place.title.replace(/^.*[\\/](?=.*:\d+$)/, ""), () => goTo(place));
      button.title = `${place.file}:${place.line}`;
      line.append(button);
    }
    if (node.entry && openEntry) line.append(link("entry", "entry", () => openEntry(node.entry, node.pointer)));
    if (node.stage === "analysis" && node.state === "won") line.append(element("span", "best", "best"));
    if (node.note && !node.children.length) line.append(element("span", "why", node.note));
    return line;
  }

  const ends = (node) => node.children.reduce((sum, child) => sum + ends(child), 0) || 1;

  // A run of single steps stands in one column, so that only a fork moves the drawing to the right.
  function branch(node) {
    const item = element("li", node.state);
    item.append(label(node));
    while (node.children.length === 1 && node.children[0].state === node.state) {
      item.append(label((node = node.children[0])));
    }
    if (!node.children.length) return item;
    const list = element("ul", ""), order = ["won", "also", "dead"];
    const children = [...node.children].sort((a, b) => order.indexOf(a.state) - order.indexOf(b.state));
    const dead = node.state === "dead" || root.forward ? [] : children.filter((child) => child.state === "dead");
    list.append(...children.filter((child) => !dead.includes(child)).map(branch));
    if (dead.length) {
      const count = dead.reduce((sum, child) => sum + ends(child), 0);
      const fold = element("details", ""), inner = element("ul", ""), holder = element("li", "dead");
      inner.append(...dead.map(branch));
      fold.append(element("summary", "", `${count} dead end${count === 1 ? "" : "s"}`), inner);
      holder.append(fold);
      list.append(holder);
    }
    item.append(list);
    return item;
  }

  const tree = element("ul", root.forward ? "tree forward" : "tree");
  tree.append(branch(root));
  return tree;
}
