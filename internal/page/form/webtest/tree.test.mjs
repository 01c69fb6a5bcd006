import assert from "node:assert/strict";
import test from "node:test";
import { TextHistory } from "../web/tree/history.js";
import { labelWidth, place, treeWidth } from "../web/tree/layout.js";
import { parentOf, preorder, withLabels } from "../web/tree/nodes.js";
import { bareLabel, labelsIn, leaf, readTree, writeTree } from "../web/tree/text.js";
import { seeded } from "./random.mjs";

const PLAIN = { nonterminals: ["S", "A", "E"], terminals: ["a", "b", "+", "(", ")"], epsilon: "ε", brackets: "[]" };
const AWKWARD = {
  nonterminals: ["S", "S'", "<two words>"],
  terminals: ["[", "]", "(", "{", ",", "#", "'", "\"", "//", "end if", "a", "aa"],
  epsilon: "λ",
  brackets: "[]",
};

function respelled(text, symbols = PLAIN) {
  const read = readTree(text, symbols);
  return read && writeTree(read.root, symbols);
}

function randomTree(pick, symbols, levels) {
  const leaves = [...symbols.terminals, symbols.epsilon];
  if (levels === 0) return leaf(leaves[pick(leaves.length)]);
  const children = Array.from({ length: 1 + pick(3) }, () => randomTree(pick, symbols, pick(levels)));
  return { label: symbols.nonterminals[pick(symbols.nonterminals.length)], children };
}

const unquotedTree = node => ({ label: bareLabel(node.label), children: node.children.map(unquotedTree) });

test("each way of bracketing gives the same tree", () => {
  const ways = ["S[a A[ε]]", "[S a [A ε]]", "S [ a,\n  A[] ]", "S{aA{ε}}", "S[a A[ε"];
  for (const text of ways) assert.equal(respelled(text), "S[a A[ε]]", text);
});

test("a bracket that is still open is told", () => {
  assert.equal(readTree("S[a A[b]", PLAIN).isClosed, false);
  assert.equal(readTree("S[a A[b]]", PLAIN).isClosed, true);
});

test("what is not plainly one tree is not read, so that it is never rewritten", () => {
  const others = [
    "S => a A => a b", "S\n  a\n  A", "S[a] S[b]", "S[a]]", "S[a] is my tree", "S[[a]]", "S[a # why\n b]",
    "E(E (a))", "[[S a]]", "S[".repeat(1000), "a".repeat(100000),
  ];
  for (const text of others) assert.equal(readTree(text, PLAIN), undefined, text.slice(0, 30));
});

test("a word is cut into symbols only if that can be done in one way", () => {
  assert.deepEqual(labelsIn("aAb, zz", PLAIN), ["a", "A", "b", "zz"]);
  assert.deepEqual(labelsIn("aaa , end if", AWKWARD), ["aaa", ",", "end if"]);
});

test("a written tree is read back, whatever its symbols", () => {
  const pick = seeded(1);
  for (let round = 0; round < 300; round++) {
    const tree = randomTree(pick, AWKWARD, 4);
    const text = writeTree(tree, AWKWARD);
    assert.deepEqual(unquotedTree(readTree(text, AWKWARD).root), tree, text);
  }
});

test("subtrees stay with their labels when a row of children is edited", () => {
  const { root } = readTree("E[E[a] + E[b]]", PLAIN);
  const edited = row => {
    const children = withLabels(root.children, row.split(" "), label => PLAIN.nonterminals.includes(label));
    return writeTree({ label: "E", children }, PLAIN);
  };
  assert.equal(edited("+ E"), "E[+ E[b]]");
  assert.equal(edited("E +"), "E[E[a] +]");
  assert.equal(edited("( E + E )"), "E[( E[a] + E[b] )]");
  assert.equal(edited("A + E"), "E[A[a] + E[b]]");
  assert.equal(edited("b + E"), "E[b + E[b]]");
  assert.equal(edited("E + E + E"), "E[E[a] + E[b] + E]");
  assert.equal(parentOf(root, root.children[2].children[0]), root.children[2]);
});

test("no two labels overlap, and the leaves stand in the order of the sentence", () => {
  const pick = seeded(2);
  const flattened = placed => [placed, ...placed.children.flatMap(flattened)];
  const left = placed => placed.x - labelWidth(placed.node) / 2;
  const right = placed => placed.x + labelWidth(placed.node) / 2;
  const areApart = row => row.every((placed, i) => i === 0 || right(row[i - 1]) <= left(placed));
  for (let round = 0; round < 300; round++) {
    const tree = randomTree(pick, AWKWARD, 5);
    const all = flattened(place(tree));
    assert.deepEqual(all.map(placed => placed.node), preorder(tree));
    assert.ok(all.every(placed => left(placed) >= 0 && right(placed) <= treeWidth(tree)));
    assert.ok(areApart(all.filter(placed => !placed.children.length)));
    for (const { level } of all) assert.ok(areApart(all.filter(placed => placed.level === level)));
  }
});

test("redo brings back what undo took, even text that was never recorded", () => {
  const history = new TextHistory();
  assert.equal(history.undo("S"), "S");
  history.record("S");
  assert.equal(history.undo("S[a typed by hand]"), "S");
  assert.equal(history.redo("S"), "S[a typed by hand]");
  assert.deepEqual([history.canUndo(), history.canRedo()], [true, false]);
});
