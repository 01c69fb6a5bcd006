package practice

import (
	"html/template"
	"net/http"

	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// homePage is the choice of topics, and a student's own grammar with what was found out about it.
type homePage struct {
	*message.Catalog
	PickLink, AnalysisLink string
	// Shown has the topics that are in view, and Folded those in other languages.
	Shown        shelf
	Folded       []shelf
	Difficulties []difficulty
	OwnGrammars  bool
	Lookaheads   []int
	Methods      []lr.Method
	Problem      template.HTML

	Grammar, Input string
	EBNF           bool
	K              int
	// Method is the LR parser to show. With any other value it is the predictive one.
	Method   lr.Method
	Analysis template.HTML
}

type difficulty struct {
	Name  string
	Label message.Code
}

var difficulties = []difficulty{
	{Name: "easy", Label: "practice-easy"},
	{Name: "medium", Label: "practice-medium"},
	{Name: "hard", Label: "practice-hard"},
}

func (s *server) home(w http.ResponseWriter, r *http.Request) {
	s.sendHome(w, r, http.StatusOK, homePage{})
}

func (s *server) sendHome(w http.ResponseWriter, r *http.Request, status int, h homePage) {
	c := s.courseOf(r)
	h.Catalog = c.Catalog()
	h.PickLink = link{path: "new"}.from(r)
	h.AnalysisLink = c.link("analyse").from(r)
	shelves := s.shelves(h.Catalog)
	h.Shown = shelves[0]
	h.Folded = shelves[1:]
	h.Difficulties = difficulties
	h.OwnGrammars = s.OwnGrammars
	h.Methods = lr.Methods()
	for k := range oracle.MaxK {
		h.Lookaheads = append(h.Lookaheads, k+1)
	}
	body, err := fill("home.html", h)
	if err != nil {
		sendFailure(w)
		return
	}
	sendPage(w, status, document.Page{Language: h.Language, Title: h.Say("practice-title"), Body: body})
}
