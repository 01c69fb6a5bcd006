package practice

import (
	"cmp"
	"slices"
	"strings"

	"lookahead/internal/prose/message"
)

// chapter is a part of the syllabus, and the kinds of question that belong to it.
type chapter struct {
	title message.Code
	kinds []string
}

// syllabus is in the order of teaching: each chapter builds on some before it, and on none after.
var syllabus = []chapter{
	{
		title: "practice-chapter-grammars",
		kinds: []string{"member", "derivation", "tree", "phrases", "ambiguity", "ambiguous", "design"},
	},
	{title: "practice-chapter-rewriting", kinds: []string{"useless", "recursion", "rewrite"}},
	{title: "practice-chapter-general", kinds: []string{"topdown", "shift-reduce", "backtrack", "cyk"}},
	{
		title: "practice-chapter-predictive",
		kinds: []string{
			"nullable", "first", "follow", "predict", "table", "ll1", "conflicts", "trace", "synch", "llk", "least-k",
		},
	},
	{title: "practice-chapter-descent", kinds: []string{"guards", "calls", "parser"}},
	{
		title: "practice-chapter-lr",
		kinds: []string{"lr-closure", "lr-states", "lr-table", "lr-conflicts", "lr-trace", "lr-class"},
	},
	{title: "practice-chapter-theory", kinds: []string{"choice", "text"}},
}

// chapter is the index of the one that has most of the topic's points, and of the earliest if several do.
func (t topic) chapter() int {
	points := make([]float64, len(syllabus))
	isAsked := make([]bool, len(syllabus))
	for i, c := range syllabus {
		for _, ask := range t.exercise().Ask {
			if slices.Contains(c.kinds, kindOf(ask)) {
				points[i] += ask.Points
				isAsked[i] = true
			}
		}
	}
	if most := slices.Max(points); most > 0 {
		return slices.Index(points, most)
	}
	return slices.Index(isAsked, true)
}

// shelf is the topics in one language, as the first page lists them.
type shelf struct {
	Language, Name string
	Groups         []group
}

type group struct {
	Title  string
	Topics []choice
}

type choice struct{ Path, Name, Language, Detail string }

// shelves sorts the topics by language and then by chapter. The catalogue's language comes first, if it has any.
func (s *server) shelves(catalog *message.Catalog) []shelf {
	var shelves []shelf
	for _, t := range s.topics {
		if slices.ContainsFunc(shelves, func(other shelf) bool { return other.Language == t.Language }) {
			continue
		}
		next := shelf{Language: t.Language, Name: t.Catalog().Say("practice-language")}
		next.Groups = s.groups(t.Language, catalog)
		if t.Language == catalog.Language {
			shelves = slices.Insert(shelves, 0, next)
		} else {
			shelves = append(shelves, next)
		}
	}
	return shelves
}

func (s *server) groups(language string, catalog *message.Catalog) []group {
	groups := make([]group, len(syllabus))
	for i, c := range syllabus {
		groups[i].Title = catalog.Say(c.title)
	}
	for _, t := range s.topics {
		if t.Language == language {
			g := &groups[t.chapter()]
			g.Topics = append(g.Topics, s.choiceOf(t, catalog))
		}
	}
	return slices.DeleteFunc(groups, func(g group) bool { return g.Topics == nil })
}

// choiceOf names a topic by its exercise, or by its assignment if that has no other. Under the name stand its
// questions, unless it takes the assignment's title to tell what the exercise is about.
func (s *server) choiceOf(t topic, catalog *message.Catalog) choice {
	listed := choice{Path: t.path(), Language: t.Language, Name: t.Title, Detail: t.kinds(catalog)}
	c, _ := s.courseNamed(t.ID) // every topic is from one of the assignments
	if len(c.Exercises) == 1 {
		return listed
	}
	listed.Name = cmp.Or(t.exercise().Title, t.exercise().ID)
	isFromAnother := func(other topic) bool { return other.Language == t.Language && other.ID != t.ID }
	if slices.ContainsFunc(s.topics, isFromAnother) {
		listed.Detail = t.Title
	}
	return listed
}

// kinds lists the titles of the topic's questions, each once.
func (t topic) kinds(catalog *message.Catalog) string {
	var titles []string
	for _, ask := range t.exercise().Ask {
		if title := catalog.Say(ask.Kind.Traits().Title, "k", ""); !slices.Contains(titles, title) {
			titles = append(titles, title)
		}
	}
	return strings.Join(titles, " · ")
}
