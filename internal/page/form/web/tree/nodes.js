// Finding the nodes of a tree, and changing a node's children.

import { leaf } from "./text.js";

/** @typedef {import("./text.js").TreeNode} TreeNode */

/** @type {(node: TreeNode) => TreeNode[]} a node and all below it, in the order in which brackets name them */
export const preorder = node => [node, ...node.children.flatMap(preorder)];

/** @type {(root: TreeNode, node: TreeNode) => TreeNode | undefined} */
export const parentOf = (root, node) => preorder(root).find(each => each.children.includes(node));

/**
 * Gives a node for each label. What hung below an earlier child stays below it, when it is moved or renamed.
 * @param {TreeNode[]} earlier
 * @param {string[]} labels
 * @param {(label: string) => boolean} mayHaveChildren
 * @returns {TreeNode[]}
 */
export function withLabels(earlier, labels, mayHaveChildren) {
  const unused = new Set(earlier);
  /** @type {(TreeNode | undefined)[]} */
  const kept = labels.map(() => undefined);
  /** @type {(index: number, node: TreeNode | undefined) => boolean} */
  const keep = (index, node) => {
    const fits = node !== undefined && !kept[index] && unused.has(node) && node.label === labels[index];
    if (!fits) return false;
    kept[index] = node;
    unused.delete(node);
    return true;
  };
  // The unchanged start and end come first, so that each E of "E + E" keeps its own subtree.
  let start = 0;
  while (keep(start, earlier[start])) start++;
  let fromEnd = 1;
  while (keep(labels.length - fromEnd, earlier[earlier.length - fromEnd])) fromEnd++;
  labels.forEach((label, index) => keep(index, [...unused].find(node => node.label === label)));

  return labels.map((label, index) => {
    const isRenamed = labels.length === earlier.length && unused.has(earlier[index]) && mayHaveChildren(label);
    return kept[index] ?? (isRenamed ? { label, children: earlier[index].children } : leaf(label));
  });
}
