// Gives the LR questions their editors, and keeps those that name states in step with the student's automaton.

import { StatesEditor } from "./states.js";
import { TableEditor } from "./table.js";
import { exampleItem, offeredForLR, unknownWordForLR } from "./words.js";

/** @type {(question: Question) => boolean} */
const isLR = question => Boolean(question.q.method);

/**
 * Canonical LR(1) has states of its own, and the other three methods share theirs.
 * @param {Question} question
 * @returns {Question[]} the questions that are about the same states, itself among them
 */
function sharingStates(question) {
  return shownQuestions.filter(other => {
    const isSameGrammar = other.exercise === question.exercise && other.q.own?.from === question.q.own?.from;
    return isLR(other) && isSameGrammar && (other.q.method === "lr1") === (question.q.method === "lr1");
  });
}

/**
 * @param {Question} table
 * @returns {string[]} the states that its rows follow
 */
function statesFor(table) {
  if (table.q.keys) return table.q.keys.map(key => key.name);
  const automata = sharingStates(table).filter(other => other.q.shape === "states");
  const automaton = automata.find(other => other.q.method === table.q.method) ?? automata[0];
  const editor = automaton?.control;
  return editor instanceof StatesEditor && !editor.isUntouched() ? editor.stateNames() : [];
}

/** @type {(question: Question) => string[]} */
const namedStates = question => sharingStates(question).flatMap(({ control }) =>
  control instanceof StatesEditor || control instanceof TableEditor ? control.stateNames() : []);

/**
 * A key says that there is no conflict in one word, which goes into the first column.
 * @param {Field} q
 * @param {() => Exercise} symbols
 * @returns {Control}
 */
function conflictsControl(q, symbols) {
  const steps = controlOf(q, symbols);
  /** @type {(line: string) => string} */
  const padded = line => line.trim() === "none" ? line + " |".repeat((q.columns ?? []).length - 1) : line;
  return {
    element: steps.element,
    write: () => steps.write(),
    read: ({ head, body }) => steps.read({ head, body: body.map(padded) }),
  };
}

/**
 * @param {Question} question
 * @returns {Editor}
 */
function editorFor(question) {
  return {
    control(q, symbols) {
      if (q.shape === "states") return new StatesEditor(exampleItem(question.exercise, q));
      if (q.shape === "lr-table") return new TableEditor(question, () => statesFor(question));
      return q.run === "lr-conflicts" ? conflictsControl(q, symbols) : controlOf(q, symbols);
    },
    offered: offeredForLR,
    unknownWord: (symbols, q, input) => unknownWordForLR(symbols, q, input, input.value ? namedStates(question) : []),
  };
}

/** @param {Question} source one in which states may have been added, renamed or removed */
function followStatesOf(source) {
  for (const other of sharingStates(source).filter(each => each !== source)) {
    if (source.q.shape === "states" && other.control instanceof TableEditor) other.control.follow();
    other.refresh();
  }
}

/** @type {WeakSet<Question>} */
const equipped = new WeakSet();

function equipAll() {
  const questions = shownQuestions.filter(isLR);
  const namers = questions.filter(question => ["states", "lr-table"].includes(question.q.shape));
  for (const question of questions.filter(each => !equipped.has(each))) {
    equipped.add(question);
    question.editor = editorFor(question);
    question.read(question.loaded ?? { head: "", body: [] });
    question.useSymbols(question.symbols);
    if (namers.includes(question)) question.place.addEventListener("input", () => followStatesOf(question));
  }
  namers.forEach(followStatesOf);
}

document.addEventListener("answers-read", equipAll);
equipAll();
