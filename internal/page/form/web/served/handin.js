// Hands in the form's answers, after putting to the student whatever is unreadable or blank.

import { askChoice } from "./choice.js";
import { Refusal, askServer, precheck, reasonFor } from "./requests.js";

/** No receipt came of a hand-in. The message tells the student what they can know of it. */
export class NoReceipt extends Error {}

/** @type {(failure: unknown) => NoReceipt} */
const notTaken = failure => new NoReceipt(`${say("served-not-taken")} ${reasonFor(failure)}`);

/**
 * @param {string} sheet
 * @returns {Promise<boolean>} whether the student wants it handed in
 */
export async function confirmHandIn(sheet) {
  const checked = await precheck(sheet).catch(failure => Promise.reject(notTaken(failure)));
  const yes = checked.mayHandIn ? say(checked.isClean ? "served-hand-in" : "served-hand-in-anyway") : undefined;
  return askChoice(say("served-check"), make("div", { html: checked.summary }), say("served-go-back"), yes);
}

/**
 * @param {string} sheet
 * @returns {Promise<string>} the path of the receipt
 */
export async function sendSheet(sheet) {
  try {
    const { receipt } = await (await askServer("POST", DATA.server.submissions, sheet)).json();
    return `${DATA.server.base}/receipts/${receipt}`;
  } catch (failure) {
    // Without an answer the sheet may have arrived or not. To send it again is safe either way.
    throw failure instanceof Refusal ? notTaken(failure) : new NoReceipt(say("served-no-receipt"));
  }
}
