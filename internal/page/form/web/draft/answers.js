// All the answers on a page, as one sheet.

/**
 * The names of states do not count, since the form proposes them itself.
 * @param {Question} question
 * @returns {boolean}
 */
function holdsAnswer(question) {
  /** @type {NodeListOf<HTMLInputElement | HTMLTextAreaElement>} */
  const inputs = question.place.querySelectorAll("input[type=text]:not(.state-name), textarea, input:checked");
  return [...inputs].some(input => input.value.trim());
}

export class Answers {
  /**
   * @param {Variant} variant
   * @param {string} student
   * @param {Question[]} questions
   */
  constructor(variant, student, questions) {
    this.variant = variant;
    this.student = student;
    this.questions = questions;
  }

  write() {
    return writeSheet(this.variant, this.student, this.questions);
  }

  /** @param {string} sheet */
  examine(sheet) {
    return answersIn(sheet, this.variant, this.student, this.questions);
  }

  /**
   * Shows all of a sheet or none of it.
   * @param {string} sheet
   * @returns {boolean}
   */
  read(sheet) {
    const { answers } = this.examine(sheet);
    if (!answers) return false;
    this.questions.forEach((question, i) => question.read(answers[i]));
    announceAnswers();
    return true;
  }

  isEmpty() {
    return !this.questions.some(holdsAnswer);
  }

  /**
   * @param {Typed[]} answers one for each question
   * @returns {Question[]} those whose present answer would be gone
   */
  replacedBy(answers) {
    return this.differingFrom(answers).filter(holdsAnswer);
  }

  /**
   * @param {Typed[]} answers one for each question
   * @returns {Question[]} those that have another answer now
   */
  differingFrom(answers) {
    /** @type {(typed: Typed) => string} */
    const linesOf = typed => [typed.head, ...typed.body].join("\n");
    return this.questions.filter((question, i) => linesOf(question.write()) !== linesOf(answers[i]));
  }

  /** @param {() => void} listener */
  onEdit(listener) {
    document.addEventListener("input", ({ target }) => {
      if (target instanceof Element && target.closest(".field")) listener();
    });
  }
}
