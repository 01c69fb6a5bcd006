// Small helpers for building the page.

// make builds an element. Attributes named on... are listeners, and html is markup that the Go side has escaped.
function make(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name === "html") element.innerHTML = value;
    else element.setAttribute(name, value);
  }
  element.append(...children);
  return element;
}

const say = code => DATA.text[code];
const button = (text, onclick, attributes = {}) => make("button", { type: "button", onclick, ...attributes }, text);
const textOf = html => make("span", { html }).textContent;
const range = n => Array.from({ length: n }, (_, i) => i);
const changed = element => element.dispatchEvent(new Event("input", { bubbles: true }));

// Phones would turn "id" into "Id" and "a b" into "a B".
const VERBATIM = { autocapitalize: "off", autocomplete: "off", autocorrect: "off", spellcheck: "false" };

// fit grows an input with its text, so that none of it is hidden, on paper either.
function fit(input) {
  if (input.tagName === "TEXTAREA") input.rows = Math.max(5, input.value.split("\n").length + 1);
  else if (input.type === "text") input.size = Math.min(60, Math.max(2, input.value.length + 1));
}

// moveInTable takes the focus to a neighbouring cell. Left and right do so only from the ends of the text.
function moveInTable(event) {
  const input = event.target, cell = input.closest("td, th");
  if (input.type !== "text" || !cell || event.isComposing || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  const whole = input.selectionStart === input.selectionEnd;
  const step = {
    ArrowUp: [-1, 0], ArrowDown: [1, 0], Enter: [1, 0],
    ArrowLeft: whole && input.selectionStart === 0 && [0, -1], ArrowRight: whole && input.selectionEnd === input.value.length && [0, 1],
  }[event.key];
  const rows = [...cell.closest("table").rows].filter(row => !row.matches(".removed"));
  const next = step && rows[rows.indexOf(cell.parentElement) + step[0]]?.cells[cell.cellIndex + step[1]]?.querySelector("input");
  if (next) {
    event.preventDefault();
    next.focus();
  }
}
