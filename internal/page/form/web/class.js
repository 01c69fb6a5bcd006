// The class page: finds a student's handout by a hash of their id, and finds it again after a reload.

import { recall, remember } from "./draft/tab.js";
import { openHandout } from "./handout.js";

const STUDENT_KEY = `lookahead:student:${DATA.salt}`;
const HASH_BYTES = 12;
const ASKING = DATA.byEmail
  ? { ask: "class-ask-email", label: "class-email", unknown: "class-unknown-email" }
  : { ask: "class-ask", label: "class-id", unknown: "class-unknown" };
const main = /** @type {HTMLElement} */ (document.querySelector("main"));

/**
 * @param {string} name
 * @returns {Promise<Variant | undefined>}
 */
async function lookUp(name) {
  const salted = new TextEncoder().encode(`${DATA.salt}\n${name.normalize("NFC")}`);
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", salted), 0, HASH_BYTES);
  const key = [...sum].map(byte => byte.toString(16).padStart(2, "0")).join("");
  return DATA.variants[DATA.index[key]];
}

function changeStudent() {
  remember(STUDENT_KEY, undefined);
  location.reload();
}

/**
 * @param {string} student
 * @returns {Promise<boolean>} whether the page has a handout for them
 */
async function openFor(student) {
  const variant = crypto.subtle && (await lookUp(student) ?? await lookUp(student.toLowerCase()));
  if (!variant) return false;
  remember(STUDENT_KEY, student);
  main.innerHTML = variant.body;
  const title = /** @type {HTMLElement} */ (main.querySelector("h1"));
  const changer = button(say("class-change"), changeStudent, { id: "change-student" });
  title.after(make("p", { class: "quiet" }, `${student} `, changer));
  openHandout(variant, student);
  title.tabIndex = -1;
  title.focus();
  return true;
}

function askForStudent() {
  const status = make("p", { class: "unknown", role: "alert" });
  const input = make("input", { type: "text", id: "student", required: "", ...VERBATIM });
  const form = make("form", { class: "row" },
    make("label", {}, say(ASKING.label), input),
    make("button", { class: "primary" }, say("class-open")));
  form.addEventListener("submit", async event => {
    event.preventDefault();
    const isOpen = await openFor(input.value.trim());
    if (!isOpen) status.textContent = say(crypto.subtle ? ASKING.unknown : "class-insecure");
  });
  main.append(make("p", {}, say(ASKING.ask)), form, status);
  input.focus();
}

const remembered = recall(STUDENT_KEY);
const isReopened = remembered !== undefined && await openFor(remembered);
if (!isReopened) askForStudent();
