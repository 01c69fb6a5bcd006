// A parse tree between its drawing and its text in brackets.
// The grader reads many more ways of writing a tree. Text that is not plainly one tree is left to it, and not drawn.

/** @typedef {{label: string, children: TreeNode[]}} TreeNode */
/** @typedef {Pick<Exercise, "terminals" | "nonterminals" | "epsilon" | "brackets">} TreeSymbols */

const BRACKET_PAIRS = ["[]", "()", "{}"];
const QUOTED_LABEL = /^(?:'[^ ][^']*'|"[^ ][^"]*")/;
const COMMENT_SIGN = /^(#|\/\/)/;
// Far above what can be typed, so that pasted text can neither overflow the stack nor freeze the page.
const LONGEST_TEXT = 5000;
const MOST_LEVELS = 200;

/** @type {(label: string) => TreeNode} */
export const leaf = label => ({ label, children: [] });

/** @type {(label: string) => boolean} */
const isQuoted = label => label.match(QUOTED_LABEL)?.[0] === label;

/** @type {(label: string) => string} */
export const bareLabel = label => isQuoted(label) ? label.slice(1, -1) : label;

/** @type {(symbols: TreeSymbols) => string[]} */
const namesOf = symbols => [...new Set([...symbols.nonterminals, ...symbols.terminals, symbols.epsilon])];

/**
 * Cuts a word such as aAb into symbols, if there is just one way to do so.
 * @param {string} word
 * @param {string[]} names
 * @returns {string[]}
 */
function splitWord(word, names) {
  if (names.includes(word) || isQuoted(word)) return [word];
  /** @type {string[][][]} up to two readings of each start of the word, by its length */
  const readings = [[[]]];
  for (let end = 1; end <= word.length; end++) {
    const lastNames = names.filter(name => word.endsWith(name, end));
    const found = lastNames.flatMap(name => readings[end - name.length].map(start => [...start, name]));
    readings.push(found.slice(0, 2));
  }
  const whole = readings[word.length];
  return whole.length === 1 ? whole[0] : [word];
}

/**
 * Cuts a text into labels and brackets. A comma only separates, unless it is a terminal.
 * @param {string} text
 * @param {TreeSymbols} symbols
 * @param {string} brackets the signs that end a label and stand for themselves
 * @returns {{text: string, isAfterSpace: boolean}[]}
 */
function tokensIn(text, symbols, brackets) {
  const names = namesOf(symbols);
  const namesWithSpaces = names.filter(name => name.includes(" "));
  /** @type {(sign: string) => boolean} */
  const separates = sign => /\s/.test(sign) || sign === "," && !names.includes(",");
  /** @type {(rest: string) => string} */
  const firstWord = rest => {
    if (brackets.includes(rest[0])) return rest[0];
    const whole = rest.match(QUOTED_LABEL)?.[0] ?? namesWithSpaces.find(name => rest.startsWith(name));
    if (whole) return whole;
    let end = 1;
    while (end < rest.length && !separates(rest[end]) && !brackets.includes(rest[end])) end++;
    return rest.slice(0, end);
  };
  const tokens = [];
  let at = 0;
  while (at < text.length) {
    if (separates(text[at])) {
      at++;
      continue;
    }
    const word = firstWord(text.slice(at));
    const isAfterSpace = at > 0 && separates(text[at - 1]);
    tokens.push(...splitWord(word, names).map(piece => ({ text: piece, isAfterSpace })));
    at += word.length;
  }
  return tokens;
}

/** @type {(text: string, symbols: TreeSymbols) => string[]} the labels in a row of children */
export const labelsIn = (text, symbols) => tokensIn(text, symbols, "").map(token => token.text);

/**
 * Reads S[a A[b]] or [S a [A b]], in any pair of brackets. Brackets may still be open, as they are during typing.
 * @param {string} typed
 * @param {TreeSymbols} symbols
 * @returns {{root?: TreeNode, isClosed: boolean} | undefined} nothing, unless all of the text was understood
 */
export function readTree(typed, symbols) {
  const text = typed.trim();
  if (text.length > LONGEST_TEXT) return undefined;
  const firstBracket = text.match(/[[({]/)?.[0];
  const brackets = BRACKET_PAIRS.find(pair => pair[0] === firstBracket) ?? symbols.brackets;
  const [opening, closing] = brackets;
  const areLabelsInside = text.startsWith(opening);
  const areTerminals = symbols.terminals.includes(opening);

  const top = leaf("");
  const open = [top];
  let previous = opening;
  let awaitsLabel = false;
  for (const token of tokensIn(text, symbols, brackets)) {
    const parent = open[open.length - 1];
    const isBracket = token.text === opening || token.text === closing;
    const isFaulty = COMMENT_SIGN.test(token.text) || open.length > MOST_LEVELS || awaitsLabel && isBracket;
    if (isFaulty) return undefined;
    if (token.text === closing) {
      if (parent === top) return undefined;
      if (!parent.children.length) parent.children.push(leaf(symbols.epsilon));
      open.pop();
    } else if (token.text !== opening) {
      const node = leaf(token.text);
      parent.children.push(node);
      if (awaitsLabel) open.push(node);
    } else if (areTerminals && (areLabelsInside || token.isAfterSpace)) {
      return undefined; // this bracket may be the terminal
    } else if (!areLabelsInside) {
      if (previous === opening || previous === closing) return undefined;
      open.push(parent.children[parent.children.length - 1]);
    }
    awaitsLabel = areLabelsInside && token.text === opening;
    previous = token.text;
  }
  if (top.children.length > 1) return undefined;
  return { root: top.children[0], isClosed: open.length === 1 && !awaitsLabel };
}

/**
 * @param {string} label
 * @param {TreeSymbols} symbols
 * @returns {string} in quotes, if it could be taken for brackets, for a comment or for two labels
 */
function spellLabel(label, symbols) {
  if (isQuoted(label) || symbols.nonterminals.includes(label)) return label;
  const holdsSign = [...symbols.brackets, "#", " ", "//"].some(sign => label.includes(sign));
  if (!holdsSign && !/^['"]/.test(label)) return label;
  return label.includes("'") ? `"${label}"` : `'${label}'`;
}

/**
 * @param {TreeNode} node
 * @param {TreeSymbols} symbols
 * @returns {string}
 */
export function writeTree(node, symbols) {
  const label = spellLabel(node.label, symbols);
  if (!node.children.length) return label;
  const [opening, closing] = symbols.brackets;
  return label + opening + node.children.map(child => writeTree(child, symbols)).join(" ") + closing;
}
