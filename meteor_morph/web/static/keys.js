// Shortcuts. A letter is the one that the layout gives; if that is not Latin, the one in its place.

const PLACES = { Slash: "/", Digit1: "1", Digit2: "2", Digit3: "3" };

function namesOf(event) {
  const typed = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const inItsPlace = PLACES[event.code] ?? event.code.match(/^Key(.)$/)?.[1].toLowerCase();
  const keys = /^[a-z]$/.test(typed) || !inItsPlace ? [typed] : [typed, inItsPlace];
  const held = [(event.ctrlKey || event.metaKey) && "Ctrl", event.shiftKey && typed !== "/" && "Shift", event.altKey && "Alt"];
  return keys.map((key) => [...held.filter(Boolean), key].join("+"));
}

// `actions` has a function for each name, such as "Ctrl+s". `isWanted` may leave a key to others.
export function listen(actions, isWanted = () => true) {
  addEventListener("keydown", (event) => {
    const action = namesOf(event).map((name) => actions[name]).find(Boolean);
    if (!action || event.isComposing || document.querySelector("dialog[open]") || !isWanted()) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }, { capture: true });
}
