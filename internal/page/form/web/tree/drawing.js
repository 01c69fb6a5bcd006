// The drawing of a tree, in which a node is chosen by a click or by the arrow keys.

import { labelWidth, place, treeWidth } from "./layout.js";
import { parentOf, preorder } from "./nodes.js";
import { bareLabel } from "./text.js";

/** @typedef {import("./text.js").TreeNode} TreeNode */
/** @typedef {import("./layout.js").Placed} Placed */
/**
 * @typedef {object} DrawingOwner
 * @property {(node: TreeNode) => boolean} isChoosable
 * @property {(node: TreeNode) => void} choose
 * @property {() => void} edit takes the focus to the children of the chosen node
 */

const SVG = "http://www.w3.org/2000/svg";
const LEVEL_HEIGHT = 48;
const NODE_HEIGHT = 28;
const NODE_GAP = 6;

/** @type {(placed: Placed) => Placed[]} */
const allPlaced = placed => [placed, ...placed.children.flatMap(allPlaced)];

/** @type {(parent: Placed) => string[]} */
const edgesFrom = parent => parent.children.map(child =>
  `M${parent.x} ${parent.level * LEVEL_HEIGHT + NODE_HEIGHT}L${child.x} ${child.level * LEVEL_HEIGHT}`);

/**
 * @param {Placed[]} nodes
 * @returns {SVGElement}
 */
function edgesOf(nodes) {
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", nodes.flatMap(edgesFrom).join(""));
  const edges = document.createElementNS(SVG, "svg");
  edges.setAttribute("aria-hidden", "true");
  edges.append(path);
  return edges;
}

export class TreeDrawing {
  /** @param {DrawingOwner} owner */
  constructor(owner) {
    this.owner = owner;
    this.element = make("div", { class: "drawing", role: "group", "aria-label": say("form-tree-drawing") });
    /** @type {Map<TreeNode, HTMLElement>} */
    this.labels = new Map();
  }

  /**
   * @param {TreeNode | undefined} root
   * @param {TreeNode | undefined} chosen
   */
  draw(root, chosen) {
    this.labels.clear();
    this.element.hidden = !root;
    if (!root) {
      this.element.replaceChildren();
      return;
    }
    const nodes = allPlaced(place(root));
    for (const placed of nodes) this.labels.set(placed.node, this.labelOf(placed, root, placed.node === chosen));
    // The chosen node has room for children already, or the first one would move the buttons from under the pointer.
    const lowest = Math.max(...nodes.map(placed => placed.level + (placed.node === chosen ? 1 : 0)));
    const canvas = make("div", {}, edgesOf(nodes), ...this.labels.values());
    canvas.style.width = `${treeWidth(root)}px`;
    canvas.style.height = `${lowest * LEVEL_HEIGHT + NODE_HEIGHT}px`;
    this.element.replaceChildren(canvas);
    const chosenLabel = chosen && this.labels.get(chosen);
    if (chosenLabel) this.reveal(chosenLabel);
  }

  /**
   * @param {Placed} placed
   * @param {TreeNode} root
   * @param {boolean} isChosen
   * @returns {HTMLElement}
   */
  labelOf({ node, x, level }, root, isChosen) {
    const text = bareLabel(node.label);
    const isChoosable = this.owner.isChoosable(node);
    const label = isChoosable ? make("button", { type: "button" }, text) : make("span", {}, text);
    label.className = "node";
    // A leaf is changed among the children of its parent.
    label.addEventListener("click", () => {
      this.owner.choose(isChoosable ? node : parentOf(root, node) ?? root);
      this.owner.edit();
    });
    if (isChoosable) {
      const children = node.children.map(child => bareLabel(child.label)).join(" ");
      label.ariaLabel = children ? `${text}: ${children}` : text;
      label.ariaCurrent = String(isChosen);
      label.tabIndex = isChosen ? 0 : -1;
      label.onkeydown = event => this.move(event, root, node);
    }
    const width = labelWidth(node) - NODE_GAP;
    label.style.left = `${x - width / 2}px`;
    label.style.top = `${level * LEVEL_HEIGHT}px`;
    label.style.width = `${width}px`;
    label.style.height = `${NODE_HEIGHT}px`;
    return label;
  }

  /**
   * @param {KeyboardEvent} event
   * @param {TreeNode} root
   * @param {TreeNode} node
   */
  move(event, root, node) {
    const choosable = preorder(root).filter(each => this.owner.isChoosable(each));
    /** @type {Record<string, TreeNode | undefined>} */
    const neighbours = {
      ArrowUp: parentOf(root, node),
      ArrowDown: node.children.find(child => choosable.includes(child)),
      ArrowLeft: choosable[choosable.indexOf(node) - 1],
      ArrowRight: choosable[choosable.indexOf(node) + 1],
    };
    if (!(event.key in neighbours) || event.altKey || event.metaKey) return;
    event.preventDefault();
    const next = neighbours[event.key] ?? node;
    this.owner.choose(next);
    this.labels.get(next)?.focus();
  }

  /**
   * Scrolls the drawing alone, so that the page stays where the student is typing.
   * @param {HTMLElement} label
   */
  reveal(label) {
    const frame = this.element.getBoundingClientRect();
    const box = label.getBoundingClientRect();
    const margin = LEVEL_HEIGHT + NODE_GAP;
    /** @type {(before: number, after: number) => number} */
    const shift = (before, after) => Math.min(0, before - margin) + Math.max(0, margin - after);
    this.element.scrollLeft += shift(box.left - frame.left, frame.right - box.right);
    this.element.scrollTop += shift(box.top - frame.top, frame.bottom - box.bottom);
  }
}
