// The edited files as downloads, for when the server has gone. It has told each tab what Save would write.
import { make, say } from "./common.js";

function give(name, content) {
  make("a", { href: URL.createObjectURL(new Blob([content])), download: name }).click();
}

export function download(tabs) {
  const remarks = [];
  for (const { file, state, stored, revision, isUnsent } of tabs) {
    if (!file.edited && !isUnsent && revision <= file.revision) continue;
    const name = file.name.split(/[\\/]/).pop();
    if (stored?.bytes === null) {
      give(name, state.doc.toString());
      continue;
    }
    if (stored?.bytes) give(name, Uint8Array.from(atob(stored.bytes), (byte) => byte.charCodeAt(0)));
    if (stored?.bytes && stored.revision === revision && !isUnsent) continue;
    give(`${name}.txt`, state.doc.toString());
    const why = stored?.refusal ?? `${name} lacks the last keys, which came just as the server went away`;
    remarks.push(`${why}.\n${name}.txt has the whole text, in UTF-8.`);
  }
  if (remarks.length) say(remarks.join("\n"), "warning");
}
