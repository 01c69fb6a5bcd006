// One question on the page: its control, its symbols and its hint.

const TYPED_IN = "input[type=text], textarea";

class Question {
  constructor(exercise, q) {
    Object.assign(this, { exercise, q });
    // A module may put an editor of its own here.
    this.editor = { control: controlOf, offered, unknownWord };
    this.element = [...document.querySelectorAll(".field")].find(field => field.dataset.question === `${exercise.id}/${q.name}`);
    this.place = make("div", { class: "control", onkeydown: moveInTable, onfocusin: event => event.target.matches(TYPED_IN) && (this.last = event.target) });
    this.hint = make("p", { class: "unknown", "aria-live": "polite" });
    const target = () => this.last?.isConnected && !this.last.disabled ? this.last : this.place.querySelector(`:is(${TYPED_IN}):enabled`);
    const how = q.how ? make("details", {}, make("summary", {}, say("form-how")), make("div", { html: q.how })) : "";
    // The options of a choice are listed for paper, and here have inputs of their own.
    const listed = this.element.previousElementSibling;
    if (q.options && listed.tagName === "UL" && listed.textContent === q.options.map(o => textOf(o.label)).join("")) listed.remove();
    this.element.append(this.place, this.hint, how);
    // The symbols are the exercise's, or those of the student's own grammar.
    this.useSymbols = symbols => {
      this.symbols = symbols;
      this.element.querySelector(".symbols")?.remove();
      this.hint.before(symbolBar(symbols, q, target, this.editor.offered));
      this.refresh();
    };
    this.useSymbols(exercise);
    this.place.addEventListener("input", event => {
      this.loaded = undefined;
      this.refresh(event.target);
    });
    this.place.addEventListener("change", () => this.raw && isBlank(this.write()) && this.read({ head: "", body: [] }));
    this.read({ head: "", body: [] });
  }

  // read shows an answer from a sheet. Until it is edited it is saved as it came, so loading can change no mark.
  read(typed) {
    this.control = this.editor.control(this.q, () => this.symbols);
    this.raw = !isBlank(typed) && !this.control.read(typed);
    if (this.raw) (this.control = rawControl(this.q.title)).read(typed);
    this.loaded = isBlank(typed) ? undefined : typed;
    this.place.replaceChildren(this.control.element);
    this.refresh();
  }

  write() {
    return this.loaded ?? this.control.write();
  }

  refresh(typing) {
    const words = new Set();
    for (const input of this.place.querySelectorAll(TYPED_IN)) {
      fit(input);
      const word = this.raw ? undefined : this.editor.unknownWord(this.symbols, this.q, input);
      // A word that is still being typed may yet become a symbol.
      const begun = word && input === typing && input.value.endsWith(word) &&
        [...this.symbols.terminals, ...this.symbols.nonterminals, ...DATA.spellings, ...(this.q.actions ?? [])].some(s => s.startsWith(word));
      input.setAttribute("aria-invalid", Boolean(word && !begun));
      if (begun) input.addEventListener("blur", () => this.refresh(), { once: true });
      else if (word) words.add(word);
    }
    this.hint.textContent = words.size ? say("form-unknown").split("{word}").join([...words].join(", ")) : "";
  }
}

// shownQuestions and the event answers-read are for the modules, which run after this script.
let shownQuestions = [];
const announceAnswers = () => document.dispatchEvent(new Event("answers-read"));

function questionsOf(variant) {
  shownQuestions = variant.exercises.flatMap(exercise => exercise.questions.map(q => new Question(exercise, q)));
  announceAnswers();
  return shownQuestions;
}
