"use strict";
// A rule reads from left to right, whatever its letters. So each right-to-left word in it is set
// apart, and keeps its own order. Words in a string, a comment or a table's cell stay together.
const Bidi = (() => {
  const SCRIPTS = ["Hebrew", "Arabic", "Syriac", "Thaana", "Nko", "Adlam", "Samaritan", "Mandaic", "Hanifi_Rohingya"];
  const LETTER = `(?=[\\p{L}\\p{M}])[${SCRIPTS.map((name) => `\\p{Script_Extensions=${name}}`).join("")}]`;
  const START = `(?=\\p{L})(?![\\u02bc\\u02bb])${LETTER}`;
  const runOf = (between) => `${START}(?:[${between}]*(?:${LETTER}|\\p{M}))*[\\u05f3\\u05f4]?`;
  const INSIDE_A_WORD = "\\u200c\\u200d\\u05be\\u05f3\\u05f4'\\-";
  const WORD = new RegExp(runOf(INSIDE_A_WORD), "gu");
  const PHRASE = new RegExp(runOf(`${INSIDE_A_WORD} \\u060c`), "gu");
  const STRETCH = /"(?:[^"\\\n]|\\.)*"|;.*|[^";]+|[^]/g;

  // Where each right-to-left run starts and ends.
  function runs(text, isRule = true) {
    if (text.search(WORD) < 0) return [];
    return [...text.matchAll(isRule ? STRETCH : /[^]+/g)].flatMap((stretch) => {
      const isProse = !isRule || /^[";]/.test(stretch[0]);
      return [...stretch[0].matchAll(isProse ? PHRASE : WORD)].map((run) => {
        const start = stretch.index + run.index;
        return [start, start + run[0].length];
      });
    });
  }

  // The text as nodes to append. It is never read as markup.
  function nodes(text) {
    const made = [];
    let done = 0;
    for (const [start, end] of runs(text)) {
      const run = Object.assign(document.createElement("bdi"), { dir: "rtl", textContent: text.slice(start, end) });
      made.push(text.slice(done, start), run);
      done = end;
    }
    return [...made, text.slice(done)].filter(Boolean);
  }

  return { runs, nodes };
})();
