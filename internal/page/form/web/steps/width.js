// Keeps all the text of a run in sight, however narrow the window.

// Below this many pixels, even short cells do not fit side by side.
const NARROWEST_TABLE = 500;

/**
 * Where an input is too short for its text, the style repeats the text under it, on as many lines as it needs.
 * @param {HTMLTableElement} table
 */
function repeatHiddenText(table) {
  const inputs = [...table.querySelectorAll("input")];
  // All are measured before any is changed, so that the page is laid out once.
  const areCut = inputs.map(input => input.scrollWidth > input.clientWidth + 1);
  inputs.forEach((input, i) => input.parentElement?.setAttribute("data-whole", areCut[i] ? input.value : ""));
}

/**
 * Stacks the cells of each row once the table is too wide for its frame. Only a change of the frame's width undoes
 * that, or the rows would jump to and fro during typing.
 * @param {HTMLTableElement} table
 * @param {HTMLElement} frame
 * @returns {() => void} to be called when the table's text has changed
 */
export function keepInFrame(table, frame) {
  const adjust = () => {
    if (!frame.clientWidth) return; // it is not on the page yet
    const isTooWide = frame.clientWidth < NARROWEST_TABLE || frame.scrollWidth > frame.clientWidth;
    if (isTooWide) table.classList.add("stacked");
    repeatHiddenText(table);
  };
  let width = 0;
  const onResize = () => {
    if (frame.clientWidth === width) return;
    width = frame.clientWidth;
    table.classList.remove("stacked");
    adjust();
  };
  // Changing the frame's height from inside its own observer would be reported as a loop.
  new ResizeObserver(() => requestAnimationFrame(onResize)).observe(frame);
  return adjust;
}
