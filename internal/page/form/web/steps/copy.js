// What a new row takes over from the one above.

/** A step changes little of these. An action is new each time, and so is a call or a conflict. */
const COPIED_COLUMNS = ["stack", "input"];
const ONLY_NUMBERS = /^[\d\s,;.()=>⇒]*$/;
const PRODUCTION_ARROWS = ["->", "→", "::="];

/** @type {(q: Pick<Field, "run" | "columns">) => boolean} */
export const copiesRows = q => q.run === "derivation" || (q.columns ?? []).some(c => COPIED_COLUMNS.includes(c.name));

/**
 * A derivation may be given by its productions, as in "2" or "A -> a A". The same one may come twice in a row, so a
 * copy would look finished to the student and yet not count.
 * @param {string} text
 * @param {Pick<Exercise, "arrow" | "terminals">} symbols
 * @returns {boolean}
 */
function namesProduction(text, symbols) {
  const arrows = [symbols.arrow, ...PRODUCTION_ARROWS].filter(arrow => !symbols.terminals.includes(arrow));
  return ONLY_NUMBERS.test(text) || arrows.some(arrow => text.trim().indexOf(arrow) > 0);
}

/**
 * @param {string[]} above the texts of a row
 * @param {Pick<Field, "run" | "columns">} q
 * @param {Pick<Exercise, "arrow" | "terminals">} symbols
 * @returns {string[]} those that the row below it starts with
 */
export function copyOf(above, q, symbols) {
  if (q.run === "derivation") return above.map(text => namesProduction(text, symbols) ? "" : text);
  return (q.columns ?? []).map((column, i) => COPIED_COLUMNS.includes(column.name) ? above[i] : "");
}
