// Makes the rows, the columns and the symbols of a question follow the grammar that the student types for another.
// The grader reads that grammar by itself, and understands more. So this only offers inputs, and drops no text.

/**
 * @typedef {object} TypedGrammar
 * @property {Production[]} productions in the order of their numbers
 * @property {boolean} isSure whether the text is plain enough that the grader will number it so too
 */
/** @typedef {"keys" | "columns" | "options"} Axis */

/** @type {Axis[]} */
const AXES = ["keys", "columns", "options"];
const RULE_NUMBER = /^(\(\d+\)|\d+[.)])\s*/;
const NAME = /^(<[^<>]+>|[\p{L}\p{N}_][\p{L}\p{N}_'’′´-]*)$/u;

/**
 * Cuts the text after an arrow at the signs between alternatives. A terminal such as || is no such sign.
 * @param {string} text
 * @param {{terminals: string[], or: string}} exercise
 * @returns {string[][]}
 */
function alternativesIn(text, exercise) {
  const signs = [exercise.or, "|"];
  /** @type {string[][]} */
  const alternatives = [[]];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const isTerminal = exercise.terminals.includes(word) && word !== exercise.or;
    const isQuoted = /^(['"]).+\1$/.test(word);
    const sign = isTerminal || isQuoted ? undefined : signs.find(each => word.includes(each));
    const pieces = sign ? word.split(sign) : [word];
    pieces.forEach((piece, i) => {
      if (i > 0) alternatives.push([]);
      if (piece) alternatives[alternatives.length - 1].push(piece);
    });
  }
  return alternatives;
}

/**
 * Cuts a line at its first arrow.
 * @param {string} line
 * @param {{arrow: string}} exercise
 * @returns {{left: string, right: string} | undefined}
 */
function cutAtArrow(line, exercise) {
  const arrows = [...DATA.arrows, exercise.arrow].filter(arrow => line.includes(arrow));
  const [first] = arrows.sort((a, b) => line.indexOf(a) - line.indexOf(b) || b.length - a.length);
  if (!first) return undefined;
  const at = line.indexOf(first);
  return { left: line.slice(0, at).trim(), right: line.slice(at + first.length) };
}

/**
 * Reads a rule to a line. A line that starts with a bar goes on with the rule above.
 * @param {string} text
 * @param {Exercise} exercise
 * @returns {TypedGrammar}
 */
function readRules(text, exercise) {
  /** @type {(word: string) => boolean} */
  const isOwnSymbol = word => exercise.terminals.includes(word.replace(/^(['"])(.+)\1$/, "$2"));
  /** @type {Production[]} */
  const productions = [];
  const written = new Set();
  let isSure = true;
  let current = "";
  let isAfterGap = false;
  for (const typedLine of text.split("\n")) {
    const line = typedLine.trim().replace(RULE_NUMBER, "");
    const rule = cutAtArrow(line, exercise);
    /** @type {string[][]} */
    let alternatives = [];
    if (current && [exercise.or, "|"].some(sign => line.startsWith(sign))) {
      alternatives = alternativesIn(line, exercise).slice(1);
    } else if (rule && NAME.test(rule.left)) {
      // A nonterminal that comes back may start a second version of the grammar.
      const comesBack = (rule.left !== current || isAfterGap) && productions.some(p => p.left === rule.left);
      isSure &&= !comesBack;
      current = rule.left;
      alternatives = alternativesIn(rule.right, exercise);
    } else if (line) {
      isSure = false;
    }
    isAfterGap = !line;
    for (const right of alternatives) {
      const holdsArrow = right.some(word => !isOwnSymbol(word) && cutAtArrow(word, exercise));
      isSure &&= right.length > 0 && !holdsArrow;
      // The grader counts a production once, however often it is written.
      const identity = JSON.stringify([current, right]);
      if (!written.has(identity)) productions.push({ left: current, right });
      written.add(identity);
    }
  }
  return { productions, isSure };
}

/**
 * Adds the given rules that an answer uses and does not repeat. They are numbered after the student's own.
 * @param {Production[]} own
 * @param {Production[]} given
 * @returns {Production[]}
 */
function withKeptRules(own, given) {
  if (!own.length || !given.length) return own;
  const spare = given.filter(rule => !own.some(p => p.left === rule.left));
  const startsInside = given.some(rule => rule.left === own[0].left);
  const needed = new Set([...own.flatMap(p => p.right), ...(startsInside ? [given[0].left] : [])]);
  for (const name of needed) { // a set's loop also visits what is added to it
    for (const rule of spare.filter(p => p.left === name)) rule.right.forEach(symbol => needed.add(symbol));
  }
  return [...own, ...spare.filter(rule => needed.has(rule.left))];
}

/**
 * @param {Question} question one that is about the student's own grammar
 * @returns {Question} the one in which that grammar is typed
 */
function sourceOf(question) {
  const siblings = shownQuestions.filter(other => other.exercise === question.exercise);
  const source = siblings.find(other => other.q.name === question.q.own?.from);
  if (!source) throw new Error(`${question.q.name} is about the answer to no question`);
  return source;
}

/**
 * @param {Question} source
 * @returns {TypedGrammar}
 */
function grammarTypedIn(source) {
  const { exercise } = source;
  const given = source.q.own ? grammarTypedIn(sourceOf(source)).productions : exercise.given ?? [];
  const { productions, isSure } = readRules(source.place.querySelector("textarea")?.value ?? "", exercise);
  return { productions: withKeptRules(productions, given), isSure };
}

/** @type {(text: string) => string} */
const escaped = text => make("span", {}, text).innerHTML;

/** One question about the student's own grammar. */
class Follower {
  /** @param {Question} question */
  constructor(question) {
    this.question = question;
    /** The keys as they came, with one gap for all of the student's. */
    this.patterns = { keys: question.q.keys, columns: question.q.columns, options: question.q.options };
    this.rowPattern = this.patterns.keys?.find(key => key.each);
    /** @type {Set<string>} the rows that the student added by name */
    this.added = new Set();
    this.summary = make("div", { class: "own screen" });
    question.place.before(this.summary);
    if (this.rowPattern) question.place.after(this.rowAdder(this.rowPattern));
    const paper = question.q.own?.paper;
    if (paper) question.element.append(make("div", { class: "own-paper", html: paper }));
  }

  /**
   * @param {Key} pattern
   * @returns {HTMLElement} a way to get a row that the form has not found in the grammar
   */
  rowAdder(pattern) {
    const name = textInput(say("form-own-row"));
    name.placeholder = pattern.each === "production" ? "1" : "X";
    const add = () => {
      if (name.value.trim()) this.added.add(name.value.trim());
      name.value = "";
      this.follow();
    };
    const inputs = make("div", { class: "row" }, name, button(say("form-add-row"), add));
    return make("details", { class: "own-row screen" }, make("summary", {}, say("form-own-row")), inputs);
  }

  follow() {
    const { question } = this;
    const grammar = grammarTypedIn(sourceOf(question));
    const nonterminals = [...new Set(grammar.productions.map(p => p.left))];
    const lines = grammar.productions.map((p, i) =>
      `${i + 1}. ${p.left} ${question.exercise.arrow} ${p.right.join(" ")}`);
    /** @type {(pattern: Key) => Key[]} */
    const keysOf = pattern => {
      if (pattern.each === "nonterminal") return nonterminals.map(name => this.keyNamed(pattern, name));
      if (pattern.each !== "production") return [pattern];
      return lines.map((line, i) => ({ name: String(i + 1), label: `<code>${escaped(line)}</code>` }));
    };
    let typed = question.write();
    for (const axis of AXES) question.q[axis] = this.patterns[axis]?.flatMap(keysOf);
    /** @type {string[]} */
    let stale = [];
    if (this.rowPattern) ({ typed, stale } = this.keepFilledRows(typed, this.rowPattern));

    const isNumbered = question.exercise.productions > 0;
    question.useSymbols({ ...question.exercise, nonterminals, productions: isNumbered ? lines.length : 0 });
    // The inputs of any other answer stay, with their empty rows.
    const hasOwnKeys = Object.values(this.patterns).flat().some(pattern => pattern?.each);
    // A tree's words are cut into symbols by the grammar, so it is drawn again too.
    if (hasOwnKeys || question.q.shape === "tree") question.read(typed);
    question.element.classList.toggle("no-grammar", !lines.length && isBlank(question.write()));
    this.summarise(lines, grammar.isSure, stale);
  }

  /**
   * @param {Key} pattern
   * @param {string} name
   * @returns {Key}
   */
  keyNamed(pattern, name) {
    if (pattern.each === "production") return { name, label: `<code>${escaped(name)}.</code>` };
    const gap = this.question.q.own?.gap;
    return { name, label: gap ? pattern.label.split(gap).join(escaped(name)) : pattern.label };
  }

  /**
   * Adds the rows that the grammar lacks but that hold text, as one does while its nonterminal is being renamed.
   * @param {Typed} typed
   * @param {Key} pattern
   * @returns {{typed: Typed, stale: string[]}} the answer without the empty rows that are gone, and the names added
   */
  keepFilledRows(typed, pattern) {
    const keys = this.question.q.keys ?? [];
    const rows = typed.head === "" && mapping(typed.body) || [];
    /** @type {(row: Typed) => boolean} */
    const isFilled = row => !isBlank(row);
    const filledNames = rows.filter(isFilled).map(row => row.name).filter(name => NAME.test(name));
    /** @type {(name: string) => boolean} */
    const isNew = name => !keys.some(key => key.name === name);
    const stale = filledNames.filter(name => isNew(name) && !this.added.has(name));
    keys.push(...[...this.added, ...stale].filter(isNew).map(name => this.keyNamed(pattern, name)));
    if (rows.every(isFilled)) return { typed, stale };
    /** @type {(row: Typed & {name: string}) => string[]} */
    const linesOf = row => [`${quote(row.name)}: ${row.head}`.trim(), ...indented(row.body)];
    return { typed: { head: "", body: rows.filter(isFilled).flatMap(linesOf) }, stale };
  }

  /**
   * @param {string[]} lines the numbered productions
   * @param {boolean} isSure
   * @param {string[]} stale
   */
  summarise(lines, isSure, stale) {
    /** @type {(tone: string, text: string) => HTMLElement} */
    const note = (tone, text) => make("p", { class: tone }, text);
    const parts = [];
    if (!isSure) parts.push(note("notice", say("form-own-unsure")));
    else if (!lines.length) parts.push(note("quiet", say("form-own-empty")));
    else parts.push(note("quiet", say("form-own-read")), make("pre", {}, lines.join("\n")));
    if (stale.length) parts.push(note("notice", say("form-own-stale").split("{word}").join(stale.join(", "))));
    this.summary.replaceChildren(...parts);
  }
}

/** @type {WeakMap<Question, Follower>} */
const followers = new WeakMap();

function followAll() {
  for (const question of shownQuestions.filter(each => each.q.own)) {
    const follower = followers.get(question) ?? new Follower(question);
    followers.set(question, follower);
    follower.follow();
  }
}

/** @type {(element: Node) => boolean} */
const isInSource = element => shownQuestions.some(each => each.q.own && sourceOf(each).place.contains(element));

document.addEventListener("answers-read", followAll);
document.addEventListener("input", event => event.target instanceof Node && isInSource(event.target) && followAll());
followAll();
