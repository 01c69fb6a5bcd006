// Where the nodes of a tree stand in its drawing.

import { bareLabel } from "./text.js";

/** @typedef {import("./text.js").TreeNode} TreeNode */
/**
 * @typedef {object} Placed
 * @property {TreeNode} node
 * @property {number} x the centre of its label, in pixels
 * @property {number} level 0 for the root
 * @property {Placed[]} children
 */

const LETTER_WIDTH = 9;
// With this much room around one letter, a node is wide enough for a finger.
const LABEL_MARGIN = 24;

/** @type {(node: TreeNode) => number} */
export const labelWidth = node => [...bareLabel(node.label)].length * LETTER_WIDTH + LABEL_MARGIN;

/** @type {(node: TreeNode) => number} */
const childrenWidth = node => node.children.reduce((sum, child) => sum + treeWidth(child), 0);

/** @type {(node: TreeNode) => number} */
export const treeWidth = node => Math.max(labelWidth(node), childrenWidth(node));

/**
 * Gives each subtree a strip of its own, so that the leaves read from left to right as the sentence does.
 * @param {TreeNode} node
 * @param {number} left where its strip starts
 * @param {number} level
 * @returns {Placed}
 */
export function place(node, left = 0, level = 0) {
  const width = treeWidth(node);
  let childLeft = left + (width - childrenWidth(node)) / 2;
  const children = [];
  for (const child of node.children) {
    children.push(place(child, childLeft, level + 1));
    childLeft += treeWidth(child);
  }
  const middle = children.length ? (children[0].x + children[children.length - 1].x) / 2 : left + width / 2;
  const halfLabel = labelWidth(node) / 2;
  const x = Math.min(Math.max(middle, left + halfLabel), left + width - halfLabel);
  return { node, x, level, children };
}
