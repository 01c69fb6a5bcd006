// Refuses an upload that is too large before it is sent, and says that one which is sent is being worked on.

// Each file comes with some lines about itself, which count towards the server's limit.
const bytesAroundFile = 1024;

const form = /** @type {HTMLFormElement} */ (document.querySelector("form[data-most-bytes]"));
const sheets = /** @type {HTMLInputElement} */ (form.elements.namedItem("upload"));
const progress = /** @type {HTMLElement} */ (form.querySelector("[role=status]"));

form.addEventListener("change", () => {
  let bytes = 0;
  for (const value of new FormData(form).values()) {
    if (value instanceof File) bytes += value.size + bytesAroundFile;
  }
  const isTooLarge = bytes > Number(form.dataset.mostBytes);
  sheets.setCustomValidity(isTooLarge ? "This is too large to upload. Give it to the command grader grade." : "");
  progress.textContent = sheets.validity.customError ? sheets.validationMessage : "";
});
form.addEventListener("submit", () => {
  progress.textContent = "Grading. Stay on this page until it is done.";
});
