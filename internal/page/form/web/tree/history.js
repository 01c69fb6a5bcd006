// Undo and redo for a text that a script rewrites, which the browser's own undo does not follow.

export class TextHistory {
  constructor() {
    /** @type {string[]} the latest last */
    this.earlier = [];
    /** @type {string[]} the texts that were undone, the latest last */
    this.later = [];
  }

  /** @param {string} text the one that is about to be changed */
  record(text) {
    this.earlier.push(text);
    this.later = [];
  }

  canUndo() {
    return this.earlier.length > 0;
  }

  canRedo() {
    return this.later.length > 0;
  }

  /**
   * @param {string} present
   * @returns {string} the text to show instead
   */
  undo(present) {
    if (this.canUndo()) this.later.push(present);
    return this.earlier.pop() ?? present;
  }

  /**
   * @param {string} present
   * @returns {string} the text to show instead
   */
  redo(present) {
    if (this.canRedo()) this.earlier.push(present);
    return this.later.pop() ?? present;
  }
}
