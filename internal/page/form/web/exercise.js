// What a practice exercise shares with a handout: the editors, the grammar in view, and a draft.

import { Answers } from "./draft/answers.js";
import { DraftKeeper } from "./draft/keeper.js";
import { tabStore } from "./draft/stores.js";
import { keepInView } from "./reference/panel.js";
import "./steps/editor.js";

/** @param {Answers} answers */
function keepInTab(answers) {
  const store = tabStore(`lookahead:${location.pathname}:${DATA.variant.fingerprint}`);
  // Nothing is handed in from here, so a draft that fails is not worth a warning.
  const keeper = new DraftKeeper(store, {
    write: () => answers.write(),
    read: sheet => answers.read(sheet),
    offerEarlier() {},
    offerUnreadable: (_, release) => release(),
    showKept() {},
  });
  answers.onEdit(() => keeper.edited());
  keeper.start();
}

// practice.js, which runs next, puts the questions on the page.
document.addEventListener("answers-read", () => {
  keepInView(shownQuestions);
  keepInTab(new Answers(DATA.variant, DATA.student, shownQuestions));
}, { once: true });
