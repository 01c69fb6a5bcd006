// What a student looks things up in while they answer a question: the grammar, and for a trace the table.
// All of it is on the page already, or was typed by the student.

/** @typedef {{name: "grammar" | "table", title: string, content: HTMLElement}} Part */

/**
 * @param {Question} question
 * @returns {Element[]} its heading and all between that and its inputs
 */
function promptOf(question) {
  const elements = [];
  for (let above = question.element.previousElementSibling; above; above = above.previousElementSibling) {
    elements.unshift(above);
    if (above.tagName === "H3") break;
  }
  return elements;
}

/** @type {(question: Question) => Element} */
export const startOf = question => promptOf(question)[0] ?? question.element;

/** @type {(question: Question) => string} its number and title */
export const headingOf = question => startOf(question).firstElementChild?.textContent ?? question.q.title;

/** @type {(question: Question, name: string | undefined) => Question | undefined} */
const siblingNamed = (question, name) =>
  shownQuestions.find(other => other.exercise === question.exercise && other.q.name === name);

/** @type {(question: Question | undefined) => string} */
const typedText = question => question?.place.querySelector("textarea")?.value.trim() ?? "";

/**
 * @param {Question} question
 * @returns {Part | undefined}
 */
function grammarPart(question) {
  const numbered = question.element.querySelector(".own pre")?.textContent;
  const own = numbered || typedText(siblingNamed(question, question.q.own?.from));
  const text = own || question.exercise.listing?.join("\n");
  if (!text) return undefined;
  return { name: "grammar", title: say(own ? "form-your-grammar" : "head-grammar"), content: make("pre", {}, text) };
}

/**
 * @param {Element} table
 * @returns {HTMLElement} a copy with text in place of inputs
 */
function snapshotOf(table) {
  const copy = /** @type {HTMLElement} */ (table.cloneNode(true));
  copy.querySelector(".paper")?.remove();
  for (const input of copy.querySelectorAll("input")) input.replaceWith(make("code", {}, input.value));
  for (const heading of copy.querySelectorAll("th")) {
    if (!heading.textContent?.trim()) heading.replaceWith(make("td"));
  }
  return copy;
}

/**
 * @param {Question} question
 * @returns {Part | undefined}
 */
function tablePart(question) {
  if (question.q.shape !== "steps") return undefined;
  const given = promptOf(question).map(element => element.querySelector("table.grid")).find(Boolean);
  if (given) return { name: "table", title: say("form-given-table"), content: snapshotOf(given) };
  const source = siblingNamed(question, question.q.table);
  if (!source) return undefined;
  const table = source.place.querySelector("table");
  const content = table ? snapshotOf(table) : make("pre", {}, typedText(source));
  return { name: "table", title: say("form-your-table"), content };
}

/** @type {(question: Question) => Part[]} */
export const partsFor = question => [grammarPart(question), tablePart(question)].filter(part => part !== undefined);
