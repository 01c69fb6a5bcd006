// The editor for a run or a derivation: numbered rows, each of which starts as a copy of the one above.

import { copiesRows, copyOf } from "./copy.js";
import { readSteps, writeSteps } from "./text.js";
import { keepInFrame } from "./width.js";

// The numbers of rows are the same for everybody, so that they never show how many are needed.
const FIRST_ROWS_WITHOUT_COPIES = 4;
const PRINTED_STEPS = 30;
/** @type {Record<string, number>} for the runs that are shorter */
const PRINTED_ROWS = { "derivation": 14, "lr-conflicts": 16 };

class StepRow {
  /** @param {StepsEditor} editor */
  constructor(editor) {
    this.inputs = editor.columns.map(column => textInput("", column.name));
    this.number = make("th", { scope: "row" });
    /** @type {(sign: string, code: string, act: () => void) => HTMLElement} */
    const tool = (sign, code, act) => button(sign, act, { "aria-label": say(code), title: say(code) });
    const tools = make("td", { class: "tools" },
      tool("+", "form-insert-row", () => editor.insertBelow(this).focus()),
      tool("×", "form-remove-row", () => editor.remove(this)));
    const cells = this.inputs.map((input, i) => make("td", { "data-title": editor.titles[i] }, input));
    this.element = make("tr", {}, this.number, ...cells, tools);
    this.element.addEventListener("input", () => editor.edited(this));
    for (const input of this.inputs) {
      input.enterKeyHint = "next";
      input.addEventListener("keydown", event => {
        if (event.key !== "Enter" || event.isComposing) return;
        event.stopPropagation();
        editor.goBelow(this);
      });
    }
    /** A copy is no part of the answer until it is typed in, or an Enter after the last step would cost marks. */
    this.isCopy = false;
  }

  texts() {
    return this.inputs.map(input => input.value.trim());
  }

  counts() {
    return !this.isCopy && this.texts().some(Boolean);
  }

  /** @param {string[]} texts */
  fill(texts) {
    this.inputs.forEach((input, i) => {
      input.value = texts[i];
      fit(input);
    });
  }

  /** @param {boolean} isCopy */
  setCopy(isCopy) {
    this.isCopy = isCopy;
    this.element.classList.toggle("copy", isCopy);
    for (const input of this.inputs) input.ariaDescription = isCopy ? say("form-row-copy") : null;
  }

  focus() {
    this.inputs[0].focus({ preventScroll: true });
    this.element.scrollIntoView({ block: "nearest" });
  }
}

/** @implements {Control} */
export class StepsEditor {
  /**
   * @param {Field} q
   * @param {string} name tells the rows from those of another run in the same question, or is empty
   * @param {() => Exercise} symbols
   */
  constructor(q, name, symbols) {
    this.q = q;
    this.name = name;
    this.symbols = symbols;
    this.columns = q.columns ?? [];
    this.titles = this.columns.map(column => textOf(column.label));
    /** @type {StepRow[]} with the removed ones that can be brought back, each in its place */
    this.allRows = [];
    /** @type {StepRow[]} the latest last */
    this.removed = [];
    this.body = make("tbody");
    this.spare = make("tbody", { class: "paper" });
    this.restorer = button(say("form-restore-row"), () => this.restore(), { class: "restore" });
    this.gap = make("tr", { class: "removed screen" },
      make("td"), make("td", { colspan: this.columns.length + 1 }, this.restorer));

    const headings = this.columns.map(column => make("th", { scope: "col", html: column.label }));
    const head = make("thead", {}, make("tr", {}, make("td"), ...headings));
    const table = make("table", { class: "steps" }, head, this.body, this.spare);
    table.classList.toggle("several-columns", this.columns.length > 1);
    const adder = button(say("form-add-row"), () => this.insertBelow(this.rows().at(-1)).focus(), { class: "add" });
    const note = copiesRows(q) ? make("span", { class: "quiet" }, say("form-row-copy")) : "";
    const frame = make("div", { class: "scroll" }, table);
    this.adjustWidth = keepInFrame(table, frame);
    this.element = make("div", {}, frame, make("div", { class: "row screen" }, adder, note));
    range(copiesRows(q) ? 1 : FIRST_ROWS_WITHOUT_COPIES).forEach(() => this.insert(this.allRows.length));
    this.update();
  }

  rows() {
    return this.allRows.filter(row => !this.removed.includes(row));
  }

  /**
   * Puts a row's element, or what stands for it, at the row's place. The others stay, and so keep the focus.
   * @param {StepRow} row
   * @param {HTMLElement} element
   */
  show(row, element) {
    const next = this.allRows.slice(this.allRows.indexOf(row) + 1).find(each => each.element.parentNode);
    this.body.insertBefore(element, next?.element ?? null);
  }

  /** @param {number} index */
  insert(index) {
    const row = new StepRow(this);
    this.allRows.splice(index, 0, row);
    this.show(row, row.element);
    return row;
  }

  /** @param {StepRow | undefined} above */
  insertBelow(above) {
    const row = this.insert(above ? this.allRows.indexOf(above) + 1 : 0);
    if (above) this.copy(above, row);
    this.update();
    return row;
  }

  /**
   * @param {StepRow} above
   * @param {StepRow} row
   */
  copy(above, row) {
    const texts = copyOf(above.texts(), this.q, this.symbols());
    row.fill(texts);
    row.setCopy(texts.some(Boolean));
  }

  /** @param {StepRow} row */
  goBelow(row) {
    const rows = this.rows();
    const next = rows[rows.indexOf(row) + 1] ?? this.insertBelow(row);
    if (!next.counts()) this.copy(row, next);
    this.adjustWidth();
    next.focus();
  }

  /** @param {StepRow} row */
  edited(row) {
    row.setCopy(false);
    this.updateCopies();
  }

  updateCopies() {
    this.rows().forEach((row, i, rows) => {
      if (row.isCopy && i > 0) this.copy(rows[i - 1], row);
    });
    this.adjustWidth();
  }

  /** @param {StepRow} row */
  remove(row) {
    const index = this.rows().indexOf(row);
    const isWork = row.counts();
    if (isWork) this.removed.push(row);
    else this.allRows.splice(this.allRows.indexOf(row), 1);
    row.element.remove();
    if (!this.rows().length) this.insert(this.allRows.length);
    this.update();
    const rows = this.rows();
    (isWork ? this.restorer : rows[Math.min(index, rows.length - 1)]).focus();
    changed(this.body);
  }

  restore() {
    const row = this.removed.pop();
    if (!row) return;
    this.show(row, row.element);
    this.update();
    row.focus();
    changed(this.body);
  }

  /** Numbers the rows, and offers the one that was removed last where it stood. */
  update() {
    const rows = this.rows();
    rows.forEach((row, i) => {
      row.number.textContent = String(i + 1);
      row.inputs.forEach((input, j) => input.ariaLabel = `${this.name} ${this.titles[j]} ${i + 1}`.trim());
    });
    this.updateCopies();
    const latest = this.removed.at(-1);
    if (latest) this.show(latest, this.gap);
    else this.gap.remove();

    const printedRows = PRINTED_ROWS[this.q.run ?? ""] ?? PRINTED_STEPS;
    const spareRows = range(printedRows).slice(rows.length).map(i =>
      make("tr", {}, make("th", {}, String(i + 1)), ...this.columns.map(() => make("td"))));
    this.spare.replaceChildren(...spareRows);
  }

  write() {
    const rows = this.rows().filter(row => row.counts());
    return writeSteps(rows.map(row => row.texts()), this.columns.map(column => column.name));
  }

  /** @param {Typed} typed */
  read(typed) {
    const rows = readSteps(typed, this.columns.map(column => column.name));
    if (!rows) return false;
    rows.forEach((texts, i) => (this.allRows[i] ?? this.insert(i)).fill(texts));
    this.update();
    return true;
  }
}

moduleControls.steps = (q, label, symbols, key) => new StepsEditor(q, key ? label : "", symbols);
