// Puts a question with two answers to the student.

/**
 * Escape gives the first answer.
 * @param {string} title
 * @param {HTMLElement} content
 * @param {string} no
 * @param {string | undefined} yes nothing if there is only the way back
 * @returns {Promise<boolean>}
 */
export function askChoice(title, content, no, yes) {
  // The title takes the focus, so a key that was meant for an answer presses no button.
  const heading = make("p", { id: "choice-title", tabindex: -1, autofocus: "" }, title);
  const dialog = make("dialog", { class: "choice", "aria-labelledby": "choice-title" });
  const buttons = make("div", { class: "row" }, button(no, () => dialog.close(), { id: "no" }));
  if (yes) buttons.append(button(yes, () => dialog.close("yes"), { id: "yes", class: "primary" }));
  dialog.append(heading, content, buttons);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "yes");
  }));
}
