// Keeps a form and its draft in step. It never overwrites a draft that the student has not had the chance to see.

/**
 * Where one student's draft of one assignment is kept. A draft is the text of a sheet.
 * @typedef {object} DraftStore
 * @property {() => Promise<string | undefined>} load gives the draft, if there is one; rejects if it cannot tell
 * @property {(sheet: string) => Promise<void>} save rejects unless the draft is safe; calls never overlap
 * @property {(receive: (sheet: string) => void) => void} watch tells of a draft that was saved from somewhere else
 */
/**
 * @typedef {object} DraftForm
 * @property {() => string} write
 * @property {(sheet: string) => boolean} read is false, and changes nothing, if the sheet does not fit
 * @property {(sheet: string) => void} offerEarlier lets the student bring back a draft that their typing displaced
 * @property {(sheet: string, release: () => void) => void} offerUnreadable nothing is saved until release is called
 * @property {(isKept: boolean) => void} showKept
 */

export class DraftKeeper {
  /**
   * @param {DraftStore} store
   * @param {DraftForm} form
   */
  constructor(store, form) {
    this.store = store;
    this.form = form;
    this.hasLoaded = false;
    this.holdsUnreadable = false;
    this.isBusy = false;
    this.edits = 0;
    this.savedEdits = 0;
    /** The form is saved once before any edit, so that a store which is full is found out at once. */
    this.hasSaved = false;
  }

  start() {
    this.store.watch(sheet => this.receive(sheet));
    return this.catchUp();
  }

  edited() {
    this.edits++;
    return this.catchUp();
  }

  isBehind() {
    return !this.hasSaved || this.savedEdits < this.edits;
  }

  /** @param {string} sheet */
  receive(sheet) {
    const hasUnsavedEdits = this.savedEdits < this.edits;
    if (hasUnsavedEdits) {
      this.form.offerEarlier(sheet);
    } else if (!this.form.read(sheet)) {
      this.holdsUnreadable = true;
      this.form.offerUnreadable(sheet, () => {
        this.holdsUnreadable = false;
        this.catchUp();
      });
    }
  }

  /** What fails is tried again at the next edit. */
  async catchUp() {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      if (!this.hasLoaded) await this.load();
      while (this.isBehind() && !this.holdsUnreadable) await this.save();
      this.form.showKept(!this.isBehind());
    } catch {
      this.form.showKept(false);
    } finally {
      this.isBusy = false;
    }
  }

  async load() {
    const sheet = await this.store.load();
    if (sheet) this.receive(sheet);
    this.hasLoaded = true;
  }

  async save() {
    const { edits } = this;
    await this.store.save(this.form.write());
    this.savedEdits = edits;
    this.hasSaved = true;
  }
}
