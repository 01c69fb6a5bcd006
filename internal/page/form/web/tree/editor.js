// The editor for a parse tree. The text in brackets is the answer; the drawing shows it and is a way to change it.
// Any symbols may be the children of a node: the editor knows no production, so it cannot tell which are right.

import { TreeDrawing } from "./drawing.js";
import { TextHistory } from "./history.js";
import { preorder, withLabels } from "./nodes.js";
import { bareLabel, labelsIn, readTree, writeTree } from "./text.js";

/** @typedef {import("./text.js").TreeNode} TreeNode */

/** @type {(code: string, className: string) => Attributes} for a button that shows only a sign */
const named = (code, className) => ({ class: className, "aria-label": say(code), title: say(code) });

/** @implements {Control} */
export class TreeEditor {
  /**
   * @param {string} label
   * @param {() => Exercise} symbols
   */
  constructor(label, symbols) {
    this.symbols = symbols;
    /** @type {TreeNode | undefined} */
    this.root = undefined;
    /** @type {TreeNode | undefined} the node whose children are in the input */
    this.chosen = undefined;
    /** @type {TreeNode[]} its children when it was chosen, so that one which is retyped gets its subtree back */
    this.earlierChildren = [];
    this.history = new TextHistory();
    this.isChangeRecorded = false;

    this.text = blockControl(`${say("form-tree-text")} (${label})`, "tree");
    this.area = /** @type {HTMLTextAreaElement} */ (this.text.element);
    this.area.addEventListener("input", () => this.showText());
    this.drawing = new TreeDrawing(this);
    this.note = make("p", { class: "quiet tree-note", "aria-live": "polite" });

    this.rootInput = make("input", { type: "text", name: "root", enterkeyhint: "next", ...VERBATIM });
    this.rootInput.addEventListener("input", event => this.changeRoot(event));
    this.rootInput.addEventListener("change", () => this.showRoot());
    this.rootInput.addEventListener("keydown", event => this.onEnter(event, () => this.editRoot()));
    this.childrenInput = make("input", { type: "text", name: "children", enterkeyhint: "next", ...VERBATIM });
    this.childrenInput.addEventListener("input", () => this.changeChildren());
    this.childrenInput.addEventListener("keydown", event => this.onEnter(event, () => this.goOn()));
    this.childrenTitle = make("span");
    this.undoer = button("↶", () => this.restore(this.history.undo(this.area.value)), named("form-undo", "undo"));
    this.redoer = button("↷", () => this.restore(this.history.redo(this.area.value)), named("form-redo", "redo"));
    const builder = make("div", { class: "builder screen" },
      make("label", {}, say("form-tree-root"), this.rootInput),
      make("label", {}, this.childrenTitle, this.childrenInput),
      this.undoer,
      this.redoer);

    this.element = make("div", { class: "tree-editor", role: "group", "aria-label": label },
      make("p", { class: "quiet screen" }, say("form-tree-how")),
      this.drawing.element,
      builder,
      make("label", {}, make("span", { class: "screen" }, say("form-tree-text")), this.area),
      this.note);
    this.showText();
  }

  /** @param {string} label */
  mayHaveChildren(label) {
    const { terminals, nonterminals, epsilon } = this.symbols();
    const name = bareLabel(label);
    const isEpsilon = name === epsilon || DATA.spellings.includes(name);
    return nonterminals.includes(label) || !terminals.includes(name) && !isEpsilon;
  }

  /** @param {TreeNode} node */
  isChoosable(node) {
    return node === this.root || node.children.length > 0 || this.mayHaveChildren(node.label);
  }

  /** Draws the text. While it is not understood, only typing in its box can change it. */
  showText() {
    const read = readTree(this.area.value, this.symbols());
    this.root = read?.root;
    this.rootInput.disabled = !read;
    this.note.textContent = "";
    if (!read) this.note.textContent = say("form-tree-undrawn");
    else if (!read.isClosed) this.note.textContent = say("form-tree-open");
    this.showRoot();
    this.choose(this.root);
  }

  showRoot() {
    this.rootInput.value = this.root?.label ?? "";
  }

  /** @param {TreeNode | undefined} node */
  choose(node) {
    this.chosen = node;
    this.earlierChildren = node?.children ?? [];
    this.isChangeRecorded = false;
    this.childrenInput.value = this.earlierChildren.map(child => child.label).join(" ");
    this.draw();
  }

  draw() {
    const name = this.chosen ? bareLabel(this.chosen.label) : "…";
    this.childrenTitle.textContent = say("form-tree-children").split("{word}").join(name);
    this.childrenInput.disabled = !this.chosen;
    // A button that is disabled outright would drop the focus.
    this.undoer.ariaDisabled = String(!this.history.canUndo());
    this.redoer.ariaDisabled = String(!this.history.canRedo());
    this.drawing.draw(this.root, this.chosen);
  }

  edit() {
    this.childrenInput.focus();
  }

  editRoot() {
    this.choose(this.root);
    this.edit();
  }

  /** Goes to the next node that has no children yet, and after the last one starts again from the root. */
  goOn() {
    if (!this.root || !this.chosen) return;
    const nodes = preorder(this.root);
    const index = nodes.indexOf(this.chosen);
    const others = [...nodes.slice(index + 1), ...nodes.slice(0, index)];
    this.choose(others.find(node => this.isChoosable(node) && !node.children.length) ?? this.chosen);
  }

  /**
   * @param {KeyboardEvent} event
   * @param {() => void} move
   */
  onEnter(event, move) {
    if (event.key !== "Enter" || event.isComposing) return;
    event.stopPropagation();
    move();
  }

  /** @param {Event} event */
  changeRoot(event) {
    const label = labelsIn(this.rootInput.value, this.symbols()).at(-1);
    if (label === this.root?.label) return;
    // A tree keeps its root while the name is retyped.
    if (!label && this.root?.children.length) return;
    this.root = label ? { label, children: this.root?.children ?? [] } : undefined;
    this.writeText();
    this.choose(this.root);
    // A button gives a whole symbol, but a key may give only the start of one.
    const isFromButton = !(event instanceof InputEvent);
    if (isFromButton) {
      this.showRoot();
      this.edit();
    }
  }

  changeChildren() {
    if (!this.chosen) return;
    const labels = labelsIn(this.childrenInput.value, this.symbols());
    this.chosen.children = withLabels(this.earlierChildren, labels, label => this.mayHaveChildren(label));
    this.writeText();
    this.draw();
  }

  /** All that is typed for one node is one step to undo. */
  writeText() {
    if (!this.isChangeRecorded) this.history.record(this.area.value);
    this.isChangeRecorded = true;
    this.area.value = this.root ? writeTree(this.root, this.symbols()) : "";
    this.note.textContent = "";
  }

  /** @param {string} text */
  restore(text) {
    if (text === this.area.value) return;
    this.area.value = text;
    changed(this.area);
  }

  write() {
    return this.text.write();
  }

  /** @param {Typed} typed */
  read(typed) {
    const isUnderstood = this.text.read(typed);
    this.showText();
    return isUnderstood;
  }
}
