// Shortcuts. A key is the one that the layout gives; if that is not ASCII, the one in its place.
// So Ctrl+ד is Ctrl+S, but a German Ctrl+minus is not Ctrl+/. Digits always go by their place.

function namesOf(event) {
  const typed = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const [, kind, inItsPlace] = event.code.match(/^(Key|Digit)(.)$/) ?? [];
  const keys = [typed];
  if (kind === "Digit" || (kind === "Key" && !/^[ -~]$/.test(typed))) keys.push(inItsPlace.toLowerCase());
  if (event.code === "Slash" && /^(?!\p{Script=Latin})\p{L}$/u.test(typed)) keys.push("/");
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
