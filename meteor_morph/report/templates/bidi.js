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
  const SENTENCE = new RegExp(runOf(`${INSIDE_A_WORD} \\u060c\\u061b\\u061f,.:!?\\p{Nd}`) + "[.!?\\u061f]*", "gu");
  // By what starts a comment.
  const STRETCHES = {
    ";": /(?<string>"(?:[^"\\\n]|\\.)*")|(?<comment>;.*)|[^";]+|[^]/g,
    "#": /(?<comment>(?<!\S)#.*)|[^#]+|#/g,
  };

  // Where each right-to-left run starts and ends.
  function matches(pattern, text, offset = 0) {
    return [...text.matchAll(pattern)].map((run) => [offset + run.index, offset + run.index + run[0].length]);
  }

  const phrases = (text) => matches(PHRASE, text);

  function runs(text, commentMark = ";") {
    if (text.search(WORD) < 0) return [];
    return [...text.matchAll(STRETCHES[commentMark])].flatMap((stretch) => {
      const { string, comment } = stretch.groups;
      if (comment) return matches(SENTENCE, comment, stretch.index);
      return matches(string ? PHRASE : WORD, stretch[0], stretch.index);
    });
  }

  // By its first letter.
  const direction = (word) => (word.match(/\p{L}/u)?.[0].match(WORD) ? "rtl" : "ltr");

  // The text as nodes to append. It is never read as markup.
  function nodes(text, commentMark) {
    const made = [];
    let done = 0;
    for (const [start, end] of runs(text, commentMark)) {
      const run = Object.assign(document.createElement("bdi"), { dir: "rtl", textContent: text.slice(start, end) });
      made.push(text.slice(done, start), run);
      done = end;
    }
    return [...made, text.slice(done)].filter(Boolean);
  }

  // For elements that came with their text.
  function setApart(selector) {
    for (const element of document.querySelectorAll(selector)) element.replaceChildren(...nodes(element.textContent));
  }

  return { runs, phrases, direction, nodes, setApart };
})();
