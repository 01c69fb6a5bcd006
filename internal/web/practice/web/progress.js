// Tells a student when they have got past a misconception. The server stores nothing, so the browser keeps the count.

/**
 * What the server says about an exercise that aims at a misconception.
 * @typedef {object} Aim
 * @property {string} misconception
 * @property {string} exercise the same for every link that leads to this exercise
 * @property {string[]} standings what to say after so many right answers; the last is for a student who is past it
 * @property {string} counted
 * @property {string} repeated
 * @property {string} uncounted
 */

/**
 * A student's history with one misconception, as lists of exercises.
 * @typedef {object} History
 * @property {string[]} right those answered rightly and unaided, since the misconception last showed
 * @property {string[]} spent those that can count no more: they have counted, or feedback has given something away
 */

/** So many exercises are remembered for a misconception, which is more than a student does. */
const MOST_SPENT = 200;

/** @type {Aim | null} */
const aim = JSON.parse(document.getElementById("aim")?.textContent ?? "null");

/**
 * Stands in for the browser's storage where that is switched off or full.
 * @type {Map<string, History>}
 */
const unsaved = new Map();

/** @type {(misconception: string) => string} */
const storageKey = misconception => `lookahead practice ${misconception}`;

/**
 * It is read afresh each time, since another tab may have changed it.
 * @param {string} misconception
 * @returns {History}
 */
function historyOf(misconception) {
  const inMemory = unsaved.get(misconception);
  if (inMemory) return inMemory;
  try {
    const { right, spent } = JSON.parse(localStorage.getItem(storageKey(misconception)) ?? "");
    return { right: [...right], spent: [...spent] };
  } catch {
    return { right: [], spent: [] };
  }
}

/**
 * @param {string} misconception
 * @param {History} history
 */
function save(misconception, history) {
  try {
    localStorage.setItem(storageKey(misconception), JSON.stringify(history));
  } catch {
    unsaved.set(misconception, history);
  }
}

/**
 * Only the first verdict on an exercise counts, since feedback leads to the answer. A right answer that was typed
 * before the solution was asked for is still the student's own.
 * @param {Aim} aim
 * @param {DOMStringMap} feedback the data of offers.html
 */
function count({ misconception, exercise }, { outcome, shown }) {
  const { right, spent } = historyOf(misconception);
  const isUndecided = outcome === "unfinished" && shown !== "answers";
  if (isUndecided || spent.includes(exercise)) return;
  if (outcome === "right") right.push(exercise);
  save(misconception, { right, spent: [...spent, exercise].slice(-MOST_SPENT) });
}

/** @param {Aim} aim */
function standingOf({ misconception, standings }) {
  const needed = standings.length - 1;
  const done = Math.min(needed, historyOf(misconception).right.length);
  return { text: standings[done], isPast: done === needed };
}

/**
 * @param {Aim} aim
 * @param {string[]} mistakes the misconceptions that the answer shows
 * @returns {HTMLElement | string} what the answer means for the student's progress, if anything
 */
function verdictOn(aim, mistakes) {
  const { right, spent } = historyOf(aim.misconception);
  const { text, isPast } = standingOf(aim);
  /** @type {(...sentences: string[]) => HTMLElement} */
  const saying = (...sentences) => make("p", { class: "progress" }, sentences.join(" "));
  if (mistakes.includes(aim.misconception)) return saying(aim.repeated, text);
  if (right.includes(aim.exercise) && isPast) return make("p", { class: "progress past" }, text);
  if (right.includes(aim.exercise)) return saying(aim.counted, text);
  return spent.includes(aim.exercise) ? saying(aim.uncounted) : "";
}

function showStanding() {
  if (!aim) return;
  const { text, isPast } = standingOf(aim);
  document.querySelector(".aim .standing")?.replaceChildren(text);
  document.querySelector(".aim")?.classList.toggle("past", isPast);
}

/** @param {Event} event */
function followFeedback({ target }) {
  const next = target instanceof Element ? target.querySelector(".next") : null;
  if (!(next instanceof HTMLElement)) return;
  const offers = [...next.querySelectorAll("[data-misconception]")];
  const mistakes = offers.map(offer => offer.getAttribute("data-misconception") ?? "");
  for (const mistake of mistakes) save(mistake, { ...historyOf(mistake), right: [] });
  if (!aim) return;
  count(aim, next.dataset);
  next.prepend(verdictOn(aim, mistakes));
  showStanding();
}

document.addEventListener("feedback-shown", followFeedback);
showStanding();
