package trial

import (
	"slices"
	"strings"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
)

// Miscopied is the key's sheet with one slip of the pen: a line of the answer is left out, or one of its words is
// left out or replaced by another symbol or number from the answer. The result may still be right, or be unreadable.
func (h Homework) Miscopied(r *random.Source) string {
	head, answers, _ := strings.Cut(h.Sheet(sheet.Key), "\nanswers:\n")
	lines := strings.Split(answers, "\n")
	var candidates []int
	var symbols []string
	for i, line := range lines {
		const answerIndent = "      "
		if strings.HasPrefix(line, answerIndent) && !strings.HasPrefix(strings.TrimSpace(line), "#") {
			candidates = append(candidates, i)
			symbols = append(symbols, slices.DeleteFunc(strings.Fields(line), isPunctuation)...)
		}
	}
	if len(candidates) > 0 {
		at := random.Pick(r, candidates)
		lines[at] = miscopiedLine(r, lines[at], symbols)
	}
	return head + "\nanswers:\n" + strings.Join(lines, "\n")
}

func isPunctuation(word string) bool {
	return word == "" || word == "->" || strings.ContainsAny(word, `|:•,/[]"$`)
}

func miscopiedLine(r *random.Source, line string, symbols []string) string {
	words := strings.Split(line, " ")
	var places []int
	for i, word := range words {
		if !isPunctuation(word) {
			places = append(places, i)
		}
	}
	switch {
	case len(places) == 0 || r.Chance(25):
		return ""
	case r.Chance(25):
		words[random.Pick(r, places)] = ""
	default:
		words[random.Pick(r, places)] = random.Pick(r, symbols)
	}
	return strings.Join(words, " ")
}
