// Gives the questions that ask for trees their editors.

import { TreeEditor } from "./editor.js";

/**
 * A sentence has one line, though a sheet may hold it as a block.
 * @param {string} label
 * @returns {Control}
 */
function sentenceControl(label) {
  const line = lineControl(label);
  /** @type {(typed: Typed) => Typed} */
  const onOneLine = typed => isBlockHead(typed.head) ? { head: quote(typed.body.join("\n")), body: [] } : typed;
  return { ...line, read: typed => line.read(onOneLine(typed)) };
}

moduleControls.tree = (q, label, symbols, key) => {
  if (key === "sentence") return sentenceControl(label);
  if (q.run === "derivation") return moduleControls.steps(q, label, symbols, key);
  return new TreeEditor(label, symbols);
};
