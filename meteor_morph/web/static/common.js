// What the panes share: making elements, asking the server, and telling the user.

// Names this page to the server, which tells its edits from those of other pages.
export const TYPIST = crypto.randomUUID();

export const byId = (id) => document.getElementById(id);
export const number = (value) => value.toLocaleString("en");
export const counted = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

// A string among the children becomes text, so a user's text is never read as markup.
// In a <bdi>, or with dir="auto", it is one word or phrase, and takes its own direction.
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  const isOnePhrase = tag === "bdi" || tag === "option" || properties.dir === "auto";
  for (const child of children.filter(Boolean)) {
    element.append(...(typeof child === "string" && !isOnePhrase ? Bidi.nodes(child) : [child]));
  }
  return element;
}

export async function ask(call, body = {}) {
  let response;
  let answer;
  try {
    response = await fetch(call, { method: "POST", body: JSON.stringify(body) });
    answer = await response.json();
  } catch {
    throw Object.assign(new Error("The server does not answer."), { isUnanswered: true });
  }
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

let fading;
// `style` is "bad", "warning" or nothing.
export function say(text, style = "") {
  const toast = byId("toast");
  toast.replaceChildren(...Bidi.nodes(text));
  Object.assign(toast, { hidden: false, className: style });
  clearTimeout(fading);
  fading = setTimeout(() => (toast.hidden = true), style ? 9000 : 4000);
}

// Shows a dialog. Was it confirmed? That is known before the next key arrives.
export function answered(id) {
  const dialog = byId(id);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onsubmit = (event) => resolve(Boolean(event.submitter.value));
    dialog.onclose = () => dialog.open || resolve(false);
  });
}

// Shows a dialog with one field, and gives what was typed there; or null, if it is cancelled.
export async function prompted(id, value) {
  const field = byId(id).querySelector("input");
  field.value = value;
  const answer = answered(id);
  field.select();
  return await answer ? field.value : null;
}

// Asking for the same again, while it is being done, does nothing more.
export function once(work) {
  const running = new Map();
  return (...given) => {
    const key = JSON.stringify(given);
    if (!running.has(key)) running.set(key, work(...given).finally(() => running.delete(key)));
    return running.get(key);
  };
}

// Runs one call at a time. Of those asked for meanwhile, only the last is made.
export function latest(work) {
  let running = null;
  let isDue = false;
  async function run() {
    try {
      while (isDue) {
        isDue = false;
        await work();
      }
    } finally {
      running = null;
    }
  }
  return () => {
    isDue = true;
    return (running ??= run());
  };
}

// Drawing again only on a change keeps the focus, and what is unfolded. Was there a change?
const drawn = new WeakMap();
export function redraw(element, data, children) {
  const key = JSON.stringify(data);
  if (drawn.get(element) === key) return false;
  drawn.set(element, key);
  const focused = [...element.querySelectorAll("button")].indexOf(document.activeElement);
  element.replaceChildren(...children());
  element.querySelectorAll("button")[focused]?.focus();
  return true;
}
