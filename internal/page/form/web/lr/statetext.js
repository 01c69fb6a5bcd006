// An automaton between the editor and the sheet.

import { pairsIn, readPairs, textsIn, writePairs } from "./data.js";

/** @typedef {{symbol: string, target: string}} Transition */
/** @typedef {{name: string, items: string[], transitions: Transition[]}} State */

const STATE_HEAD = /^([\p{L}\p{N}_]+):$/u;
const GOTO_LINE = /^\s+\p{L}+\(([^\s,]+), (.+)\) = (\S+)$/u;
const ITEM_LINE = /^\s+\S+ \S+ (.* )?[•·.]( |$)/;

/**
 * @param {State[]} states
 * @returns {Typed}
 */
export function writeStates(states) {
  return writePairs(states.map(state => {
    const transitions = state.transitions.map(({ symbol, target }) => ({ name: symbol, value: target }));
    const pairs = [{ name: "items", value: state.items }, { name: "goto", value: { pairs: transitions } }];
    return { name: state.name, value: { pairs } };
  }));
}

/**
 * Reads the text of a key. Freer text is left to the grader, since a guess here could change a mark.
 * @param {string[]} lines
 * @returns {State[] | undefined}
 */
function listedStates(lines) {
  /** @type {State[]} */
  const states = [];
  for (const line of filled(lines)) {
    const state = states.at(-1);
    const head = line.match(STATE_HEAD);
    const [, from, symbol, target] = line.match(GOTO_LINE) ?? [];
    if (head) states.push({ name: head[1], items: [], transitions: [] });
    else if (state && from === state.name) state.transitions.push({ symbol, target });
    else if (state && !from && ITEM_LINE.test(line)) state.items.push(line.trim());
    else return undefined;
  }
  return states;
}

/**
 * @param {import("./data.js").Pair} pair
 * @returns {State | undefined}
 */
function stateIn({ name, value }) {
  const parts = pairsIn(value);
  if (!parts) return undefined;
  /** @type {State} */
  const state = { name, items: [], transitions: [] };
  for (const part of parts) {
    const items = part.name === "items" ? textsIn(part.value) : [];
    const transitions = part.name === "items" ? [] : pairsIn(part.value);
    if (!items || !transitions || !["items", "goto"].includes(part.name)) return undefined;
    state.items.push(...items);
    for (const transition of transitions) {
      if (typeof transition.value !== "string") return undefined;
      state.transitions.push({ symbol: transition.name, target: transition.value });
    }
  }
  return state;
}

/**
 * @param {Typed} typed
 * @returns {State[] | undefined} nothing, unless all of the answer was understood
 */
export function readStates(typed) {
  if (isBlockHead(typed.head)) return listedStates(typed.body);
  const states = readPairs(typed)?.map(stateIn);
  return states?.every(state => state !== undefined) ? states : undefined;
}
