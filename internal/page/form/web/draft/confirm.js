// Asks before a sheet replaces answers.

/**
 * @param {string[]} titles those of the questions whose answers would be replaced
 * @returns {Promise<boolean>}
 */
export function confirmReplacing(titles) {
  const dialog = make("dialog", { "aria-labelledby": "replace-question" });
  // The first button gets the focus, so an Enter too many does no harm.
  const buttons = make("div", { class: "row" },
    button(say("form-replace-no"), () => dialog.close(), { id: "keep" }),
    button(say("form-replace-yes"), () => dialog.close("replace"), { id: "replace", class: "primary" }));
  dialog.append(
    make("p", { id: "replace-question" }, say("form-replace-ask")),
    make("ul", {}, ...titles.map(title => make("li", {}, title))),
    buttons);
  document.body.append(dialog);
  dialog.showModal();
  return new Promise(resolve => dialog.addEventListener("close", () => {
    dialog.remove();
    resolve(dialog.returnValue === "replace");
  }));
}
