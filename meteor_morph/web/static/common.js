export const byId = (id) => document.getElementById(id);
export const number = (value) => value.toLocaleString("en");
export const counted = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

// A string among the children becomes a text node, so a user's text is never read as markup.
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child || child === 0));
  return element;
}

export async function ask(call, body = {}) {
  const response = await fetch(call, { method: "POST", body: JSON.stringify(body) });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

let fading;
export function say(text, isBad = false) {
  Object.assign(byId("toast"), { textContent: text, hidden: false, className: isBad ? "bad" : "" });
  clearTimeout(fading);
  fading = setTimeout(() => (byId("toast").hidden = true), isBad ? 9000 : 3500);
}

// Runs one call at a time. Of those asked for meanwhile, only the last is made.
export function latest(work) {
  let running = null, isDue = false;
  return () => {
    isDue = true;
    return (running ??= (async () => {
      try {
        while (isDue) { isDue = false; await work(); }
      } finally { running = null; }
    })());
  };
}

// Drawing again only on a change keeps the focus, and what is unfolded.
const drawn = new WeakMap();
export function redraw(element, data, children) {
  const key = JSON.stringify(data);
  if (drawn.get(element) === key) return;
  drawn.set(element, key);
  const focused = [...element.querySelectorAll("button")].indexOf(document.activeElement);
  element.replaceChildren(...children());
  element.querySelectorAll("button")[focused]?.focus();
}
