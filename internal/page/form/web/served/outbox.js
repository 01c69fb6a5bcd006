// Holds in the browser what the server has not confirmed yet, so that it outlives the tab. Nothing stays there once
// the server has it, so the next user of a shared computer finds no answers.

/** @typedef {import("./store.js").Draft} Draft */

export class Outbox {
  /** @param {string} prefix names the student and the assignment */
  constructor(prefix) {
    this.prefix = prefix;
    // Each page has an entry of its own, so two tabs never write to the same one.
    this.key = `${prefix}${Date.now()}-${Math.random()}`;
  }

  /** @param {Draft} draft its revision is the one that the text was made from */
  hold(draft) {
    try {
      localStorage.setItem(this.key, JSON.stringify(draft));
    } catch {
      // The page still warns of unsaved work, and asks before it closes.
    }
  }

  release(key = this.key) {
    try {
      localStorage.removeItem(key);
    } catch {
      // Where storage is refused, nothing was held.
    }
  }

  /** @returns {(Draft & {key: string})[]} what other pages have left, from the latest */
  leftovers() {
    try {
      const keys = Object.keys(localStorage).filter(key => key.startsWith(this.prefix) && key !== this.key);
      return keys.sort().reverse().map(key => ({ ...JSON.parse(localStorage[key]), key }));
    } catch {
      return [];
    }
  }
}
