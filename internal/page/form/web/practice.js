// A practice exercise: each question is marked by the server, with the whole sheet so that errors are carried.
{
  const questions = questionsOf(DATA.variant);
  questions.forEach((question, index) => {
    const feedback = make("div", { class: "feedback", "aria-live": "polite" });
    let asked = 0;
    const ask = (code, level) => button(say(code), async () => {
      const mine = ++asked;
      let html;
      try {
        const response = await fetch(`${location.pathname}/${index}/${level}${location.search}`, { method: "POST", body: writeSheet(DATA.variant, DATA.student, questions) });
        html = await response.text();
      } catch {
        html = make("p", { class: "notice" }, say("practice-busy")).outerHTML;
      }
      if (mine !== asked) return;
      feedback.innerHTML = html;
      feedback.dispatchEvent(new Event("feedback-shown", { bubbles: true }));
    }, { "data-level": level, class: level === "marks" ? "primary" : "" });
    question.element.append(make("div", { class: "row screen" }, ask("practice-check", "marks"), ask("practice-hint", "hints"), ask("practice-solution", "answers")), feedback);
  });
  const link = (code, href) => make("a", { href }, say(code));
  // The server writes the panel, since it alone knows where the links lead.
  const panel = document.getElementById("practice");
  panel.prepend(make("nav", { class: "row screen" },
    link("practice-link", location.href), link("practice-new", panel.dataset.fresh), link("practice-home", panel.dataset.home)));
  document.querySelector("header").after(panel);
}
