// Keeps the class's page up to date, and filters its students as one types. The page works without it.

import { patch } from "./staff-patch.js";

const pollMilliseconds = 3000;
const typingMilliseconds = 200;
// A few changes, such as a corrected name, leave the revision alone. So now and then everything is asked for.
const pollsBetweenFullOnes = 20;

const filter = /** @type {HTMLFormElement} */ (document.getElementById("filter"));
const summary = /** @type {HTMLElement} */ (document.getElementById("live-summary"));
const trouble = /** @type {HTMLElement} */ (document.getElementById("live-trouble"));

/** @type {AbortController | null} */
let running = null;
// This is the filter whose students are on the page. A browser may have put other text back into the form.
let shownFilter = filterInAddress().toString();
let typingTimer = 0;

function filterInAddress() {
  const address = new URLSearchParams(location.search);
  return new URLSearchParams({ find: address.get("find") ?? "", only: address.get("only") ?? "" });
}

function filterInForm() {
  const fields = new FormData(filter);
  return new URLSearchParams({ find: String(fields.get("find")), only: String(fields.get("only")) });
}

/** @param {string} text "" when all is well */
function tellTrouble(text) {
  if (trouble.textContent !== text) trouble.textContent = text;
}

/** @param {string} html */
function showParts(html) {
  const parts = document.createElement("template");
  parts.innerHTML = html;
  for (const fresh of [...parts.content.children]) {
    const old = document.getElementById(fresh.id);
    if (old) patch(old, fresh);
  }
}

/** @param {number} status */
function troubleOf(status) {
  if (status === 401 || status === 403) return "This page is no longer live. Open your staff link again.";
  if (status === 404) return "This page is no longer live, since the assignment has been removed.";
  return "This page may be out of date, since the server has failed. Trying again.";
}

/** @param {boolean} isFull whether to ask for the parts even if the revision is the same */
async function refresh(isFull) {
  running?.abort(); // an older answer must not arrive after this one
  const own = new AbortController();
  running = own;
  const query = filterInForm();
  const wantedFilter = query.toString();
  if (!isFull && wantedFilter === shownFilter) query.set("seen", summary.dataset.revision ?? "");
  try {
    const response = await fetch(`${filter.dataset.live}?${query}`, { signal: own.signal });
    if (response.status === 200) {
      showParts(await response.text());
      shownFilter = wantedFilter;
    }
    tellTrouble(response.ok ? "" : troubleOf(response.status));
  } catch {
    if (!own.signal.aborted) tellTrouble("This page may be out of date: the server does not answer. Trying again.");
  } finally {
    if (running === own) running = null;
  }
}

function applyFilter() {
  // The address keeps the filter for the way back from a student's page.
  history.replaceState(null, "", `${new URL(filter.action).pathname}?${filterInForm()}#students`);
  refresh(true);
}

filter.addEventListener("input", () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(applyFilter, typingMilliseconds);
});
filter.addEventListener("submit", event => {
  event.preventDefault();
  applyFilter();
});

for (let polls = 1; ; polls++) {
  await new Promise(wake => setTimeout(wake, pollMilliseconds));
  if (!document.hidden && !running) await refresh(polls % pollsBetweenFullOnes === 0);
}
