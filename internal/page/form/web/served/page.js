// Opens a handout that the course's server has sent.

import { Answers } from "../draft/answers.js";
import { Handout } from "../handout.js";
import { keepInView } from "../reference/panel.js";
import { headingOf } from "../reference/parts.js";
import { askChoice } from "./choice.js";
import { NoReceipt, confirmHandIn, sendSheet } from "./handin.js";
import { Outbox } from "./outbox.js";
import { LiveReading } from "./reading.js";
import { askServer, reasonFor, remoteDraft } from "./requests.js";
import { showSpares } from "./spares.js";
import { Outdated, ServerStore } from "./store.js";

const SAVE_PAUSE_MS = 1000;
const SAVE_AGAIN_MS = 3000;

class ServedHandout extends Handout {
  /**
   * @param {Answers} answers
   * @param {ServerStore} store
   */
  constructor(answers, store) {
    super(answers, store);
    this.store = store;
    this.isOutdated = false;
    this.isHandingIn = false;
    this.retry = 0;
    /** What became of a hand-in stays until the next one, whatever becomes of the draft. */
    this.failure = make("div", { id: "not-taken", class: "warning", role: "alert" });
    this.bar.append(this.failure);

    const saver = button(say("served-save-copy"), () => this.save(), { id: "save" });
    this.bar.querySelector("#save")?.replaceWith(saver);
    if (DATA.server.refusal) this.failure.textContent = DATA.server.refusal;
    else saver.before(button(say("served-hand-in"), () => this.handIn(), { id: "hand-in", class: "primary" }));
  }

  edited() {
    this.store.hold(this.write());
    super.edited();
  }

  save() {
    super.save();
    this.tell("served-copy-saved");
  }

  /** @param {string} sheet */
  offerEarlier(sheet) {
    super.offerEarlier(sheet);
    this.spareSoon(sheet);
  }

  /** @param {string} sheet it is kept on the server too, to outlive the page */
  spareSoon(sheet) {
    remoteDraft.keepSpare(sheet).catch(() => setTimeout(() => this.spareSoon(sheet), SAVE_AGAIN_MS));
  }

  /** @param {boolean} isKept */
  showKept(isKept) {
    clearTimeout(this.retry);
    if (this.isOutdated || !isKept && this.store.failure instanceof Outdated) {
      this.showOutdated();
    } else if (isKept) {
      this.warn("");
      if (this.keeper.edits && !this.status.textContent) this.tell("served-draft-saved");
    } else {
      this.warn(`${reasonFor(this.store.failure)} ${say("served-draft-unsaved")}`);
      this.retry = setTimeout(() => this.keeper.catchUp(), SAVE_AGAIN_MS);
    }
  }

  showOutdated() {
    this.isOutdated = true;
    this.warn(say("served-outdated"));
  }

  /** @param {string} other */
  prefersOther(other) {
    const { answers = [] } = this.answers.examine(other);
    const titles = this.answers.differingFrom(answers).map(question => make("li", {}, headingOf(question)));
    const [no, yes] = [say("served-conflict-here"), say("served-conflict-other")];
    return askChoice(say("served-conflict"), make("ul", {}, ...titles), no, yes);
  }

  /** @param {string} sheet */
  showFromElsewhere(sheet) {
    const { answers = [] } = this.answers.examine(sheet);
    // The button is enough here: the page's answers were saved, and whoever replaced them has seen them.
    if (this.answers.replacedBy(answers).length) super.offerEarlier(this.write());
    this.read(sheet);
    this.tell("served-draft-updated");
  }

  /** Other failures need no word, since nothing on the page is unsaved by them. */
  refresh() {
    this.store.refresh().catch(failure => failure instanceof Outdated && this.showOutdated());
  }

  /** @param {string} path */
  async loadSpare(path) {
    try {
      await this.take(await (await askServer("GET", path)).text());
    } catch (failure) {
      this.status.textContent = reasonFor(failure);
    }
  }

  async handIn() {
    if (this.isHandingIn) return;
    this.isHandingIn = true;
    this.failure.replaceChildren();
    try {
      this.tell("served-checking");
      const sheet = await this.confirmedSheet();
      if (sheet === undefined) return;
      this.tell("served-sending");
      const receipt = await sendSheet(sheet);
      this.savedSheet = sheet;
      location.assign(receipt);
    } catch (failure) {
      if (!(failure instanceof NoReceipt)) throw failure;
      this.failure.textContent = failure.message;
    } finally {
      this.status.replaceChildren();
      this.isHandingIn = false;
    }
  }

  /** @returns {Promise<string | undefined>} the answers that are on the page, once the student has confirmed them */
  async confirmedSheet() {
    const sheet = this.write();
    if (!await confirmHandIn(sheet)) return undefined;
    // They may have changed while the server was reading them.
    return sheet === this.write() ? sheet : this.confirmedSheet();
  }
}

function openServed() {
  const questions = questionsOf(DATA.variant);
  keepInView(questions);
  const answers = new Answers(DATA.variant, DATA.student, questions);
  const desk = /** @type {HTMLElement} */ (document.querySelector("#desk"));
  const spared = make("p", { id: "spared", class: "notice", role: "alert" }, say("served-draft-spared"));
  const outbox = new Outbox(`lookahead-unsent:${JSON.stringify([DATA.server.base, DATA.student])}`);
  /** @type {ServerStore} */
  const store = new ServerStore(DATA.server.draft, remoteDraft, outbox, {
    blank: answers.write(),
    fits: sheet => Boolean(answers.examine(sheet).answers),
    prefersOther: other => handout.prefersOther(other),
    replace: sheet => handout.showFromElsewhere(sheet),
    tellSpared: () => desk.append(spared),
    pause: () => new Promise(resolve => setTimeout(resolve, SAVE_PAUSE_MS)),
  });
  const handout = new ServedHandout(answers, store);
  new LiveReading(answers, () => handout.showOutdated());
  showSpares(desk, path => handout.loadSpare(path));
  addEventListener("focus", () => handout.refresh());
  document.addEventListener("visibilitychange", () => document.hidden || handout.refresh());
  handout.start();
}

openServed();
