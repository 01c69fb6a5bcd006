// Keeps a draft on the server. A text that another displaces is first kept there as a spare, so none is lost.

/** @typedef {{revision: number, text: string}} Draft */
/**
 * @typedef {object} Remote
 * @property {() => Promise<Draft>} get
 * @property {(draft: Draft) => Promise<Draft>} put gives what is then stored: another text, if the revision is old
 * @property {(sheet: string) => Promise<void>} keepSpare
 */
/**
 * @typedef {object} StorePage
 * @property {string} blank the sheet without answers, which is not worth saving as a first draft
 * @property {(sheet: string) => boolean} fits whether the form can show it
 * @property {(other: string) => Promise<boolean>} prefersOther asks the student which of two versions to go on with
 * @property {(sheet: string) => void} replace shows a version from elsewhere
 * @property {() => void} tellSpared says that a draft which the form cannot show is now among the spares
 * @property {() => Promise<void>} pause keeps saves apart
 */
/** @typedef {import("../draft/keeper.js").DraftStore} DraftStore */
/** @typedef {Pick<import("./outbox.js").Outbox, "hold" | "release" | "leftovers">} Holder */

/** The draft on the server is for a newer variant than the page is. */
export class Outdated extends Error {}

/** @implements {DraftStore} */
export class ServerStore {
  /**
   * @param {Draft} stored the draft as it was when the page was made
   * @param {Remote} remote
   * @param {Holder} outbox
   * @param {StorePage} page
   */
  constructor(stored, remote, outbox, page) {
    this.remote = remote;
    this.outbox = outbox;
    this.page = page;
    /** The draft that the form's answers were made from. */
    this.base = stored;
    /** @type {string | undefined} the form's answers, until the server has them */
    this.unsent = undefined;
    /** @type {Set<string>} texts that may be stored although no answer came */
    this.unconfirmed = new Set();
    this.hasLoaded = false;
    /** @type {unknown} why the last load or save failed */
    this.failure = undefined;
  }

  /** @param {string} sheet the form's answers, after every edit */
  hold(sheet) {
    this.unsent = sheet;
    this.outbox.hold({ revision: this.base.revision, text: sheet });
  }

  load() {
    return this.notingFailure(async () => {
      if (this.base.text && !this.page.fits(this.base.text)) {
        await this.spare(this.base.text);
        // Saving over it at once is how a tab with the old variant learns that it is outdated.
        this.base = await this.remote.put({ revision: this.base.revision, text: this.page.blank });
      }
      const resumed = await this.takeLeftovers();
      this.hasLoaded = true;
      return resumed ?? (this.base.text || undefined);
    });
  }

  /** @returns {Promise<string | undefined>} the latest work that a closed page could not send; the rest are spares */
  async takeLeftovers() {
    const leftovers = this.outbox.leftovers();
    const resumed = leftovers.find(({ text }) => text !== this.base.text && this.page.fits(text));
    for (const leftover of leftovers.filter(each => each !== resumed)) {
      if (leftover.text !== this.base.text) await this.spare(leftover.text);
      this.outbox.release(leftover.key);
    }
    if (!resumed) return undefined;
    // With its own revision, it meets any draft that was saved since as a conflict.
    this.base = { revision: resumed.revision, text: "" };
    this.hold(resumed.text);
    this.outbox.release(resumed.key);
    return resumed.text;
  }

  /** @param {string} sheet */
  async spare(sheet) {
    await this.remote.keepSpare(sheet);
    this.page.tellSpared();
  }

  /** @param {string} sheet */
  save(sheet) {
    return this.notingFailure(async () => {
      this.hold(sheet);
      while (this.unsent !== undefined) await this.send();
    });
  }

  async send() {
    const isStored = () => this.unsent === (this.base.revision ? this.base.text : this.page.blank);
    if (isStored() && !this.unconfirmed.size) {
      this.settle(this.base);
      return;
    }
    await this.page.pause();
    const text = this.unsent ?? "";
    this.unconfirmed.add(text);
    const stored = await this.remote.put({ revision: this.base.revision, text });
    const isOwn = this.unconfirmed.has(stored.text);
    this.unconfirmed.clear();
    if (!isOwn) await this.resolveConflict(stored);
    else if (this.unsent === stored.text) this.settle(stored);
    else this.rebase(stored);
  }

  /** @param {Draft} stored */
  async resolveConflict(stored) {
    const isReal = stored.text && stored.text !== this.page.blank;
    if (isReal && !this.page.fits(stored.text)) throw new Outdated();
    if (isReal && await this.page.prefersOther(stored.text)) {
      await this.spareUnsent();
      this.settle(stored);
      this.page.replace(stored.text);
      return;
    }
    if (isReal) await this.remote.keepSpare(stored.text);
    this.rebase(stored);
  }

  /** The student may type on while the server is slow. */
  async spareUnsent() {
    let spared;
    while (this.unsent !== undefined && this.unsent !== spared) {
      spared = this.unsent;
      await this.remote.keepSpare(spared);
    }
  }

  /** @param {Draft} stored the form has the same */
  settle(stored) {
    this.base = stored;
    this.unsent = undefined;
    this.outbox.release();
  }

  /** @param {Draft} stored the form's answers are to replace it */
  rebase(stored) {
    this.base = stored;
    if (this.unsent !== undefined) this.hold(this.unsent);
  }

  /** The server cannot call the page, so the page calls refresh when the student comes back to it. */
  watch() {}

  /** Shows what was saved elsewhere. With unsent answers it does nothing, since their save will meet that. */
  async refresh() {
    const stored = await this.remote.get();
    const isIdle = this.hasLoaded && this.unsent === undefined;
    if (!isIdle || stored.revision <= this.base.revision) return;
    if (!this.page.fits(stored.text)) throw new Outdated();
    const isChanged = stored.text !== this.base.text;
    this.base = stored;
    if (isChanged) this.page.replace(stored.text);
  }

  /**
   * @template T
   * @param {() => Promise<T>} work
   * @returns {Promise<T>}
   */
  async notingFailure(work) {
    try {
      return await work();
    } catch (failure) {
      this.failure = failure;
      throw failure;
    }
  }
}
