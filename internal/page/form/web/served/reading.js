// Shows under each answer how the server's reader takes it.

import { precheck } from "./requests.js";

/** @typedef {import("./requests.js").Precheck} Precheck */

/** A half-typed symbol is unreadable, so the reader waits for a pause in the typing. */
const TYPING_PAUSE_MS = 700;
const READ_AGAIN_MS = 5000;

/** The reading of one answer. */
class ReadingBox {
  /** @param {Question} question */
  constructor(question) {
    this.id = `${question.exercise.id}/${question.q.name}`;
    this.html = "";
    this.flag = make("span", { class: "flag", "aria-live": "polite" });
    this.content = make("div");
    const summary = make("summary", {}, say("served-read-as"), " ", this.flag);
    this.element = make("details", { class: "reading screen", open: "", hidden: "" }, summary, this.content);
    question.element.append(this.element);
  }

  /** @param {Precheck["answers"][number] | undefined} answer nothing where nothing is typed */
  show(answer) {
    this.element.hidden = !answer;
    this.element.classList.toggle("has-faults", Boolean(answer?.isUnreadable));
    this.setFlag(answer?.isUnreadable ? say("served-unreadable") : "");
    if (!answer || answer.html === this.html) return;
    this.html = answer.html;
    this.content.innerHTML = answer.html; // the server has escaped what was typed
  }

  /** @param {string} text */
  setFlag(text) {
    // A screen reader would say an unchanged flag again.
    if (this.flag.textContent !== text) this.flag.textContent = text;
  }
}

export class LiveReading {
  /**
   * @param {import("../draft/answers.js").Answers} answers
   * @param {() => void} onOutdated is called if the page is for a variant that has been replaced
   */
  constructor(answers, onOutdated) {
    this.answers = answers;
    this.onOutdated = onOutdated;
    this.boxes = answers.questions.map(question => new ReadingBox(question));
    this.timer = 0;
    this.isBusy = false;
    answers.onEdit(() => this.readAfter(TYPING_PAUSE_MS));
    document.addEventListener("answers-read", () => this.readAfter(0));
  }

  /** @param {number} milliseconds */
  readAfter(milliseconds) {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.read(), milliseconds);
  }

  async read() {
    if (this.isBusy) {
      this.readAfter(TYPING_PAUSE_MS);
      return;
    }
    this.isBusy = true;
    try {
      const sheet = this.answers.write();
      const checked = await precheck(sheet);
      if (sheet === this.answers.write()) this.show(checked);
    } catch {
      for (const box of this.boxes) box.setFlag(say("served-reading-stale"));
      this.readAfter(READ_AGAIN_MS);
    } finally {
      this.isBusy = false;
    }
  }

  /** @param {Precheck} checked */
  show(checked) {
    if (checked.isOutdated) this.onOutdated();
    for (const box of this.boxes) box.show(checked.answers.find(answer => answer.id === box.id));
  }
}
