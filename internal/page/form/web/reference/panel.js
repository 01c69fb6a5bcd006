// The panel that keeps the grammar and the table in view. It stands beside the questions on a wide screen. On a
// narrow one it is a bar at the top, with a button for each part.

import { partsFor, startOf } from "./parts.js";
import { publishHeight } from "./room.js";

/** @typedef {import("./parts.js").Part} Part */

/** The share of the window's height at which a student who only scrolls is taken to be reading. */
const READING_LINE = 0.5;

/** One part, with its button. It stays open from question to question. */
class PanelPart {
  /** @param {Part["name"]} name */
  constructor(name) {
    this.name = name;
    this.opener = button("", () => this.toggle(), { "aria-expanded": "false", "aria-controls": `shown-${name}` });
    // A press must not take the focus, or a phone would put its keyboard away.
    this.opener.addEventListener("mousedown", event => event.preventDefault());
    this.title = make("p", { class: "quiet" });
    this.frame = make("div", { class: "frame", role: "group", tabindex: 0 });
    this.element = make("div", { class: "part", id: `shown-${name}` }, this.title, this.frame);
  }

  toggle() {
    this.opener.ariaExpanded = String(this.element.classList.toggle("open"));
  }

  /** @param {Part | undefined} part */
  show(part) {
    this.opener.hidden = !part;
    this.element.hidden = !part;
    if (!part) return;
    this.opener.textContent = part.title;
    this.title.textContent = part.title;
    this.frame.ariaLabel = part.title;
    // Replacing it with the same would scroll it back to its start.
    if (!part.content.isEqualNode(this.frame.firstChild)) this.frame.replaceChildren(part.content);
  }
}

class Panel {
  /** @param {Question[]} questions */
  constructor(questions) {
    this.questions = questions;
    /** @type {Question | undefined} */
    this.current = undefined;
    this.parts = [new PanelPart("grammar"), new PanelPart("table")];
    this.element = make("section", { class: "reference screen", "aria-label": say("form-reference") },
      make("div", { class: "openers" }, ...this.parts.map(part => part.opener)),
      make("div", { class: "parts" }, ...this.parts.map(part => part.element)));
  }

  /** @returns {Question | undefined} */
  focusedQuestion() {
    return this.questions.find(question => question.element.contains(document.activeElement));
  }

  /** @returns {Question} the one that has the focus while it is in the window, or else the one being read */
  questionInView() {
    const hasFocus = this.element.contains(document.activeElement);
    const focused = hasFocus ? this.current : this.focusedQuestion();
    const box = focused?.element.getBoundingClientRect();
    if (focused && box && box.bottom > 0 && box.top < innerHeight) return focused;
    // The last question may be too short ever to reach the line.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
    const line = isAtEnd ? innerHeight : innerHeight * READING_LINE;
    const begun = this.questions.filter(question => startOf(question).getBoundingClientRect().top < line);
    return begun.at(-1) ?? this.questions[0];
  }

  /** @param {Question} question */
  follow(question) {
    if (question === this.current) return;
    this.current = question;
    // Its place in the window is fixed. This puts it next in the order of the Tab key.
    question.element.after(this.element);
    this.refresh();
  }

  refresh() {
    const shown = this.current ? partsFor(this.current) : [];
    for (const part of this.parts) part.show(shown.find(each => each.name === part.name));
    this.element.hidden = !shown.length;
  }
}

/** @param {Question[]} questions */
export function keepInView(questions) {
  const parts = questions.flatMap(partsFor);
  if (!parts.length && !questions.some(question => question.q.own)) return;
  document.body.classList.add("with-reference");
  document.body.classList.toggle("with-table", parts.some(part => part.name === "table"));

  const panel = new Panel(questions);
  panel.follow(panel.questionInView());
  publishHeight(panel.element, "--reference-height");
  addEventListener("scroll", () => panel.follow(panel.questionInView()));
  document.addEventListener("focusin", () => {
    const focused = panel.focusedQuestion();
    if (focused) panel.follow(focused);
  });
  document.addEventListener("input", () => panel.refresh());
  document.addEventListener("answers-read", () => panel.refresh());
}
