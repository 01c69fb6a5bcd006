// A handout as a form: saving and loading the sheet, and all that the student is told about the draft.

import { Answers } from "./draft/answers.js";
import { confirmReplacing } from "./draft/confirm.js";
import { DraftKeeper } from "./draft/keeper.js";
import { browserStore } from "./draft/stores.js";
import { headingOf } from "./reference/parts.js";
import { keepInView } from "./reference/panel.js";
import { publishHeight } from "./reference/room.js";
import "./steps/editor.js";

/** @typedef {import("./draft/keeper.js").DraftStore} DraftStore */
/** @typedef {import("./draft/keeper.js").DraftForm} DraftForm */

/**
 * @param {string} name
 * @param {string} text
 */
function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/yaml" }));
  make("a", { href, download: name }).click();
}

/**
 * @param {File} file
 * @returns {Promise<string | undefined>} nothing for another encoding than UTF-8, whose letters would be garbled
 */
async function textOfFile(file) {
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(await file.arrayBuffer());
  } catch {
    return undefined;
  }
}

/** @implements {DraftForm} */
export class Handout {
  /**
   * @param {Answers} answers
   * @param {DraftStore} store
   */
  constructor(answers, store) {
    this.answers = answers;
    this.keeper = new DraftKeeper(store, this);
    /** @type {string[]} the sheets that others have replaced, the latest last */
    this.earlier = [];
    this.savedSheet = "";
    this.status = make("p", { role: "status" });
    this.warning = make("div", { class: "warning", role: "alert" });
    this.restorer = button(say("form-restore-answers"), () => this.restore(), { id: "restore", hidden: "" });
    this.file = make("input", { type: "file", hidden: "", "aria-label": say("form-load") });
    this.file.addEventListener("change", () => this.load());
    this.bar = make("div", { class: "actions" },
      button(say("form-save"), () => this.save(), { id: "save", class: "primary" }),
      button(say("form-load"), () => this.file.click(), { id: "load" }),
      this.restorer, this.file, this.status, this.warning);

    answers.onEdit(() => {
      if (!this.keeper.holdsUnreadable) this.status.replaceChildren();
      // Once the student works on, the button leaves the bar for the end of the page, where it takes no room.
      this.bar.after(this.restorer);
      this.edited();
    });
    addEventListener("beforeunload", event => {
      if (this.hasWorkOnlyHere()) event.preventDefault();
    });
  }

  edited() {
    this.keeper.edited();
  }

  hasWorkOnlyHere() {
    return this.keeper.isBehind() && !this.answers.isEmpty() && this.write() !== this.savedSheet;
  }

  /** @param {string} code */
  tell(code) {
    this.status.textContent = say(code);
  }

  write() {
    return this.answers.write();
  }

  /** @param {string} sheet */
  read(sheet) {
    return this.answers.read(sheet);
  }

  save() {
    this.savedSheet = this.write();
    download("answers.yaml", this.savedSheet);
    this.tell("form-saved");
  }

  async load() {
    const file = this.file.files?.[0];
    if (!file) return;
    const sheet = await textOfFile(file);
    this.file.value = "";
    await this.take(sheet);
  }

  /**
   * Puts a sheet into the form, and asks first if it would replace answers.
   * @param {string | undefined} sheet nothing for a file that is not text
   */
  async take(sheet) {
    const { answers, refusal = "form-unloadable" } = sheet === undefined ? {} : this.answers.examine(sheet);
    if (sheet === undefined || !answers) {
      this.tell(refusal);
      return;
    }
    const replaced = this.answers.replacedBy(answers);
    if (replaced.length) {
      const isConfirmed = await confirmReplacing(replaced.map(headingOf));
      if (!isConfirmed) {
        this.tell("form-not-loaded");
        return;
      }
      this.offerEarlier(this.write());
    }
    this.read(sheet);
    this.edited();
    this.tell("form-loaded");
  }

  /** @param {string} sheet */
  offerEarlier(sheet) {
    this.earlier.push(sheet);
    this.restorer.hidden = false;
    this.file.before(this.restorer);
  }

  /** The present answers go to the end of the queue, so pressing on comes back to them. */
  restore() {
    const sheet = this.earlier.pop();
    if (sheet === undefined) return;
    const present = this.write();
    if (!this.read(sheet)) {
      download("draft.yaml", sheet);
      this.restorer.hidden = !this.earlier.length;
      return;
    }
    this.earlier.unshift(present);
    this.edited();
    this.tell("form-restored");
  }

  /** @type {DraftForm["offerUnreadable"]} */
  offerUnreadable(sheet, release) {
    const rescuer = button(say("form-rescue-draft"), () => {
      download("draft.yaml", sheet);
      rescuer.remove();
      this.status.replaceChildren();
      release();
    }, { id: "rescue" });
    this.bar.querySelector("#rescue")?.remove();
    this.file.before(rescuer);
    this.tell("form-unreadable-draft");
  }

  /** @param {boolean} isKept */
  showKept(isKept) {
    this.warn(isKept ? "" : say("form-no-draft"));
  }

  /** @param {string} text */
  warn(text) {
    // A screen reader would say an unchanged warning again at every key.
    if (this.warning.textContent !== text) this.warning.textContent = text;
  }

  /** Puts the buttons on the page, and brings in the draft. */
  start() {
    document.querySelector("main")?.append(this.bar);
    publishHeight(this.bar, "--actions-height");
    return this.keeper.start();
  }
}

/**
 * Turns the handout on the page into a form.
 * @param {Variant} variant
 * @param {string} student
 * @param {DraftStore} store
 */
export function openHandout(variant, student, store = browserStore(draftKeyOf(variant))) {
  const questions = questionsOf(variant);
  keepInView(questions);
  const handout = new Handout(new Answers(variant, student, questions), store);
  const intro = make("p", { class: "quiet screen" }, `${say("form-intro")} ${say("form-keys")}`);
  document.querySelector("header")?.after(intro);
  handout.start();
}

/** @type {(variant: Variant) => string} */
const draftKeyOf = variant => `lookahead:${DATA.assignment}:${variant.fingerprint}`;
