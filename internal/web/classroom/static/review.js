// The keys and the running total on the page of an answer. The page works without them.

const form = /** @type {HTMLFormElement} */ (document.querySelector("#decision"));

/** @param {string} name */
const fieldNamed = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));

/** @param {string} selector */
const element = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

let hasUnsavedText = "unsaved" in form.dataset;
let isSending = false;

/** @param {string} typed */
function pointsIn(typed) {
  return Number(typed.replace(",", ".").replace("−", "-"));
}

/** Adds up as the server will, which keeps the sum between 0 and the question's points. */
function showTotal() {
  const max = Number(form.dataset.max);
  let points = pointsIn(fieldNamed("base").value) + pointsIn(fieldNamed("new-points").value);
  for (const comment of form.querySelectorAll("[name=comment]:checked")) {
    points += Number(comment.getAttribute("data-points"));
  }
  const kept = Math.min(Math.max(points, 0), max);
  element("#total").textContent = Number.isNaN(kept) ? "" : `${Number(kept.toFixed(2))} / ${max}`;
}

/** @param {HTMLElement} target what a key stands for */
function activate(target) {
  if (target.matches("textarea, input:not([type=checkbox])")) {
    target.closest("details")?.setAttribute("open", "");
    target.focus();
    if (target instanceof HTMLInputElement) target.select();
  } else if (target.matches("a") && hasUnsavedText) {
    element("#unsaved").textContent = "Your changes are not saved. Press the key again to leave them.";
    hasUnsavedText = false;
  } else {
    target.click();
  }
}

/** @param {Element} focused */
function submitFrom(focused) {
  let action = "decide";
  if (focused.matches("[name=retyped]")) action = "try";
  if (focused.matches("#trial")) action = "retype";
  form.requestSubmit(element(`#decision button[value=${action}]`));
}

/**
 * @param {KeyboardEvent} event
 * @returns {boolean} whether the key was one of ours
 */
function handleKey(event) {
  const focused = /** @type {HTMLElement} */ (event.target);
  const isTyping = focused.matches("textarea, input:not([type=checkbox])");
  const isWithControl = event.ctrlKey || event.metaKey;
  if (event.key === "Enter") {
    const hasOwnUse = isTyping || focused.matches("a, button, summary");
    if (hasOwnUse && !isWithControl) return false;
    // A key that is held down would save the next answer unseen, and one pressed from habit would pass over a warning.
    const passesWarning = !isWithControl && document.querySelector("[role=alert]") !== null;
    if (!event.repeat && !passesWarning) submitFrom(focused);
    return true;
  }
  if (event.key === "Escape" && isTyping) {
    focused.blur();
    return true;
  }
  if (isTyping || isWithControl || event.altKey) return false;
  const target = document.querySelector(`[data-key="${CSS.escape(event.key)}"]`);
  if (target instanceof HTMLElement) activate(target);
  return target !== null;
}

document.addEventListener("keydown", (event) => {
  if (!event.isComposing && handleKey(event)) event.preventDefault();
});

form.addEventListener("input", () => {
  hasUnsavedText = true;
  showTotal();
});

// A second click would be refused as a change that somebody made meanwhile.
form.addEventListener("submit", (event) => {
  if (isSending) event.preventDefault();
  isSending = true;
});
window.addEventListener("pageshow", () => {
  isSending = false;
  showTotal();
});

for (const button of form.querySelectorAll("[data-base]")) {
  button.addEventListener("click", () => {
    fieldNamed("base").value = button.getAttribute("data-base") ?? "";
    form.dispatchEvent(new Event("input"));
  });
}
showTotal();
