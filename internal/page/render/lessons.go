package render

import (
	"cmp"
	"net/url"
	"slices"
	"strings"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// lesson is one thing to learn.
type lesson struct {
	// topic is the title of the question that shows the need.
	topic message.Message
	code  message.Code
	// practice is the path, within the practice pages, of an exercise on it; "" if there is none.
	practice string
	// kind is that of the question.
	kind string
	// rank orders lessons as the answers build on each other.
	rank int
}

// lessons names at most three things to learn. Later answers build on earlier ones, so the causes
// are taken in that order, and a carried cell is never one.
func (r Report) lessons() []document.Block {
	const most = 3
	var all []lesson
	for _, q := range r.items() {
		result := r.Result.Questions[q.index]
		if _, overridden := r.override(result); overridden || result.Max == 0 {
			continue
		}
		for _, next := range lessonsOf(q.Traits, result.Cells) {
			if !slices.ContainsFunc(all, func(earlier lesson) bool { return earlier.code == next.code }) {
				all = append(all, next)
			}
		}
	}
	if len(all) == 0 || r.Show == Marks {
		return nil
	}
	slices.SortStableFunc(all, func(a, b lesson) int { return cmp.Compare(a.rank, b.rank) })
	list := document.List{Numbered: true}
	for _, l := range all[:min(most, len(all))] {
		item := document.Item{Lead: l.topic, Text: []message.Message{r.rule(l.code)}}
		if r.Practice != "" && l.practice != "" {
			query := url.Values{"lang": {r.Catalog().Language}, "kind": {l.kind}}
			address := strings.TrimSuffix(r.Practice, "/") + l.practice + "?" + query.Encode()
			item.Blocks = []document.Block{document.Link{Text: message.New("practise-this"), Address: address}}
		}
		list.Items = append(list.Items, item)
	}
	return []document.Block{document.Heading{Level: 2, Text: message.New("head-learn")}, list}
}

// lessonsOf gives the misconceptions that an answer shows, or else the rule behind each wrong cell.
// How to type comes before them all.
func lessonsOf(kind question.Traits, cells []question.Cell) []lesson {
	about := lesson{topic: message.New(kind.Title, "k", ""), code: kind.Lesson, rank: kind.Stage.Rank()}
	about.kind = kind.Name
	about.practice = "/kind/" + kind.Name
	var lessons, rules []lesson
	isExplained := false
	for _, cell := range cells {
		switch {
		case cell.Finding == nil || cell.Finding.Review:
		case cell.Verdict == question.Unreadable:
			lessons = append(lessons, lesson{code: "learn-typing"})
		case cell.Verdict == question.Wrong && cell.Finding.Misconception != "":
			named := about
			named.code = question.MisconceptionCode(cell.Finding.Misconception)
			named.practice = "/aim/" + string(cell.Finding.Misconception)
			lessons = append(lessons, named)
			isExplained = true
		case cell.Verdict == question.Wrong:
			rule := about
			rule.code = cmp.Or(cell.Finding.Lesson, kind.Lesson)
			rules = append(rules, rule)
		}
	}
	if !isExplained {
		lessons = append(lessons, rules...)
	}
	return lessons
}

// firstRule is the rule behind the first wrong cell, or else the kind's own.
func firstRule(kind question.Traits, cells []question.Cell) message.Code {
	if wrong := question.First(cells, question.Wrong); wrong != nil && wrong.Finding != nil {
		return cmp.Or(wrong.Finding.Lesson, kind.Lesson)
	}
	return kind.Lesson
}

// rule words a lesson in the course's notation.
func (r Report) rule(code message.Code) message.Message {
	return message.New(code, "epsilon", r.Notation.Epsilon, "end", r.Notation.End)
}
