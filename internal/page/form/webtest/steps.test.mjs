import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { runInThisContext } from "node:vm";
import { copiesRows, copyOf } from "../web/steps/copy.js";
import { readSteps, writeSteps } from "../web/steps/text.js";

// On a page this classic script runs first, and the modules use its functions.
runInThisContext(readFileSync(new URL("../web/controls.js", import.meta.url), "utf8"));

const SYMBOLS = { arrow: "::=", terminals: ["a"] };
const COLUMNS = ["stack", "input", "action"];
const withColumns = (run, names) => ({ run, columns: names.map(name => ({ name })) });

test("a step takes over the stack and the input, and never the action", () => {
  assert.deepEqual(copyOf(["0 a 2", "a $", "s2"], withColumns("lr", COLUMNS), SYMBOLS), ["0 a 2", "a $", ""]);
});

test("a derivation takes over a form, and not a production", () => {
  const copied = text => copyOf([text], withColumns("derivation", ["step"]), SYMBOLS)[0];
  for (const form of ["a S", "=> a S", "-> a S"]) assert.equal(copied(form), form);
  for (const production of ["2", "1, 2", "(3)", "S ::= a S", "S -> a"]) assert.equal(copied(production), "");
});

test("calls and conflicts start empty", () => {
  assert.equal(copiesRows(withColumns("calls", ["step"])), false);
  assert.equal(copiesRows(withColumns("lr-conflicts", ["state", "lookahead", "sort"])), false);
  assert.equal(copiesRows(withColumns("predictive", COLUMNS)), true);
});

test("written rows are read back", () => {
  const rows = [["'|' \"S\"", "{ # $", ""], ["", "\\", "a: b"]];
  assert.deepEqual(readSteps(writeSteps(rows, COLUMNS), COLUMNS), rows);
});

test("rows that do not fit the columns are not read", () => {
  assert.equal(readSteps({ head: "|", body: ["S $ | a $"] }, COLUMNS), undefined);
  assert.equal(readSteps({ head: "", body: ['- {"stack": "S", "input": "a", "why": "1"}'] }, COLUMNS), undefined);
  assert.equal(readSteps({ head: "1, 2", body: [] }, ["step"]), undefined);
});
