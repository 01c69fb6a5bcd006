package render

import "lookahead/internal/prose/message"

// QuestionHeadings lists the headings of the questions, such as "2.1 FIRST sets", in the order of Items.
func (p Paper) QuestionHeadings() []message.Message {
	var headings []message.Message
	for _, q := range p.items() {
		headings = append(headings, q.title())
	}
	return headings
}
