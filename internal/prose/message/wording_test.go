package message

import (
	"testing"

	"lookahead/internal/grammar"
)

func TestWording(t *testing.T) {
	missing := func(step string) Message { return New("step-was", "want", step) }
	for _, c := range []struct {
		language string
		message  Message
		want     string
	}{
		// Terms are translated, but no symbol that is spelled like one.
		{"cs", Action("match error"), "srovnání error"},
		{"cs", Action("error, pop"), "chyba, odebrání"},
		{"cs", Action("reduce shift -> match done"), "redukce shift -> match done"},
		{"cs", Action("match -> accept"), "match -> accept"},
		{"cs", Action("reduce ::= a b"), "reduce ::= a b"},
		{"cs", Action("match ->"), "srovnání ->"},
		{"cs", Action("match '+ +'"), "srovnání '+ +'"},
		{"cs", Terms("shift/reduce, reduce/reduce"), "přesun/redukce, redukce/redukce"},
		{"cs", Terms("1, 2, none"), "1, 2, žádný"},
		{"cs", Terms("{yes, no}"), "{yes, no}"},
		{"de", missing("done $ | done $ | match done"), " Richtig ist „done $ | done $ | abgleichen done“."},
		{"de", missing("shift A done"), " Richtig ist „shift A done“."},
		{"ru", New("choice-wrong", "want", "yes"), "Верный ответ: да."},
		{"en", New("choice-wrong", "want", "yes"), "The answer is yes."},

		// Amounts have the language's sign, and a question's number does not.
		{"de", New("score", "score", "1.25", "max", "2.5"), "Punkte: 1,25 von 2,5"},
		{"de", New("question", "n", "1.5").Nesting("title", "kind-tree"), "1.5 Syntaxbaum"},
		{"sk", New("overridden", "question", "x", "score", "0.5", "reason", "2.5"),
			"Za „x“ máte od vyučujúceho 0,5 bodu: 2.5"},

		// Formal text is set off from the small words around it.
		{"es", New("why-productive", "of", "A", "input", "a a c b"), "«A» deriva la cadena «a a c b»."},
		{"cs", New("why-table-says", "cell", "A, a", "production", "A -> a"), "M[A, a] obsahuje „A -> a“."},
		{"cs", New("set-missing", "missing", "a", "want", "{a}"), "Chybí: a. Správná množina je {a}."},
		{"en", New("why-productive", "of", "A", "input", "a a c b"), "A derives a a c b."},

		{"cs", New("why-solid-string", "of", "a", "solid", "a"), "„a“ je terminál, takže nemůže zmizet."},
		{"en", New("why-solid-string", "of", "A b", "solid", "b"), "A b cannot vanish, because b cannot."},
	} {
		if got := Open(c.language, grammar.SetNames{}).Text(c.message); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestAListTakesTheSingularOrThePlural(t *testing.T) {
	forms := []string{"one", "few", "many"}
	for list, want := range map[string]string{"A": "one", "A, B": "few", "A, B, C, D, E": "few"} {
		if got := Open("cs", grammar.SetNames{}).plural(list, forms); got != want {
			t.Errorf("%s takes %s, want %s", list, got, want)
		}
	}
}

func TestAQuestionTakesNoColon(t *testing.T) {
	for _, language := range Languages() {
		c := Open(language, grammar.SetNames{})
		got := [...]string{c.AfterLead(New("kind-ll1")), c.AfterLead(New("kind-tree")), c.AfterLead(Formal("a?"))}
		if want := [...]string{" ", ": ", ": "}; got != want {
			t.Errorf("%s: got %q, want %q", language, got, want)
		}
	}
}
