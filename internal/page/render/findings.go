package render

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/homework/grade"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// findingList words what is wrong in one answer, as far as the level allows. Below Answers no datum of a finding
// is used, except those of what could not be read and of where a carried error came from.
type findingList struct {
	show    Show
	catalog *message.Catalog
	subject *question.Subject
	shape   answer.Shape
	traits  answer.Traits

	items []document.Item
	// explained holds the misconceptions so far, and named the sets that have been said to lack a member.
	explained map[misconception.Name]bool
	named     map[lackingSet]bool
}

type lackingSet struct {
	key  string
	mark document.Mark
}

func (r Report) findings(q item, result grade.Question) []document.Block {
	f := &findingList{
		show: r.Show, catalog: r.Catalog(), subject: q.Subject, shape: q.Shape(), traits: q.Shape().Traits(),
		explained: map[misconception.Name]bool{}, named: map[lackingSet]bool{},
	}
	for cells := result.Cells; len(cells) > 0; {
		count := f.countAlike(cells)
		f.add(cells[:count])
		cells = cells[count:]
	}
	for _, stray := range Faults(result.Strays).Items {
		if !f.hasTold(stray.Text[0]) {
			f.items = append(f.items, stray)
		}
	}
	if len(f.items) == 0 {
		return nil
	}
	return []document.Block{document.List{Items: f.items}}
}

// hasTold reports whether a fault has its item already. One cause is told once, however many cells it spoils.
func (f *findingList) hasTold(fault answer.Fault) bool {
	return fault.Get("line") != "" && slices.ContainsFunc(f.items, func(told document.Item) bool {
		return answer.SameFault(told.Text[0], fault)
	})
}

func isMissingStep(cell question.Cell) bool {
	return cell.Finding != nil && cell.Finding.Code == stepwise.MissingStep
}

// countAlike counts the cells from the first on that one item can speak for: steps with the same finding, or
// cells that one fault makes unreadable.
func (f *findingList) countAlike(cells []question.Cell) int {
	first := cells[0]
	if first.Finding == nil {
		return 1
	}
	canMerge := len(first.Finding.Reasons) == 0 && (f.traits.Sequence || first.Verdict == question.Unreadable)
	isAlike := func(cell question.Cell) bool {
		if cell.Finding == nil || cell.Finding.Code != first.Finding.Code {
			return false
		}
		return isMissingStep(first) || canMerge && slices.Equal(cell.Finding.Data, first.Finding.Data)
	}
	count := 1
	for count < len(cells) && isAlike(cells[count]) {
		count++
	}
	return count
}

// add makes the item for some cells that are alike, if there is anything to say.
func (f *findingList) add(cells []question.Cell) {
	cell := cells[0]
	item := document.Item{Mark: document.Mark(cell.Verdict), Lead: f.lead(cells)}
	if grade.IsProse(cell) {
		item.Mark = "" // it was read, whatever its verdict says
	}
	if cell.Finding == nil {
		if f.traits.ListsRightCells {
			item.Text = question.Say("verdict-right")
			f.items = append(f.items, item)
		}
		return
	}
	found := *cell.Finding
	if len(cells) > 1 && isMissingStep(cell) {
		found.Message = message.New(found.Code) // without the first step's own text
	}
	if cell.Verdict == question.Unreadable && f.hasTold(found.Message) {
		return
	}
	item.Text = f.wording(cell, found)

	if f.show != Answers && f.traits.CellsAreMembers && cell.Given == nil {
		if !f.hideMember(&item, cell) {
			return
		}
	} else if item.Text == nil && f.traits.UnmarkedListing {
		item.Text = question.Say("verdict-wrong")
	}
	if f.show == Answers {
		if f.catalog.Text(item.Lead) == found.Get("member") {
			item.Lead = message.Message{} // the finding starts with the member itself
		}
		found = shortened(f.catalog, found)
		item.Details = slices.Clone(found.Reasons)
		item.Blocks = evidence(found)
		if f.joinEarlier(item) {
			return
		}
	}
	if name := found.Misconception; name != "" && f.show != Marks && !f.explained[name] {
		f.explained[name] = true
		item.Details = append(item.Details, f.subject.WithSigns(question.MisconceptionCode(name)))
	}
	if item.Text != nil {
		f.items = append(f.items, item)
	}
}

// joinEarlier adds an item's cell to an earlier item that says the same, as for a row of a table that lacks one
// production throughout. It reports false if there is none.
func (f *findingList) joinEarlier(item document.Item) bool {
	if f.traits.Sequence || item.Lead.IsZero() || item.Mark == document.Blank {
		return false
	}
	for i, earlier := range f.items {
		// The earlier item may end in the wording of its misconception.
		reasons := earlier.Details[:min(len(earlier.Details), len(item.Details))]
		saysTheSame := slices.EqualFunc(earlier.Text, item.Text, message.Message.Equal) &&
			slices.EqualFunc(reasons, item.Details, message.Message.Equal)
		isOnlyReason := len(item.Details) > 0 || len(earlier.Details) == 0
		if saysTheSame && isOnlyReason && earlier.Mark == item.Mark && !earlier.Lead.IsZero() {
			f.items[i].Lead = f.bothLeads(earlier.Lead, item.Lead)
			return true
		}
	}
	return false
}

func (f *findingList) bothLeads(one, other message.Message) message.Message {
	text := f.catalog.Text(one) + ", " + f.catalog.Text(other)
	isProse := func(span message.Span) bool { return !span.Formal }
	if slices.ContainsFunc(f.catalog.Spans(other), isProse) {
		return message.Plain(text)
	}
	return message.Formal(text)
}

// lead names the cells of an item. How many steps are missing at the end is part of the answer.
func (f *findingList) lead(cells []question.Cell) message.Message {
	first, last := cells[0], cells[len(cells)-1]
	switch {
	case len(cells) == 1:
		return f.shape.Label(first.Place)
	case f.traits.Sequence && (f.show == Answers || !isMissingStep(first)):
		return message.New("cell-steps", "cell", strconv.Itoa(first.Place.Number), "last", strconv.Itoa(last.Place.Number))
	}
	return message.Message{}
}

// hideMember changes the item of a cell that is named after a missing member, so that it names only the set.
// It reports false if that has been said of the set already.
func (f *findingList) hideMember(item *document.Item, cell question.Cell) bool {
	set := lackingSet{}
	item.Lead = message.Message{}
	if f.traits.Keys != nil {
		set.key = cell.Place.Key
		item.Lead = answer.LabelOf(f.traits.Keys, set.key)
	}
	if cell.Verdict != question.Carried && cell.Verdict != question.Unreadable {
		item.Mark = document.Wrong
		item.Text = question.Say("hint-member-missing")
	}
	set.mark = item.Mark
	isNew := !f.named[set]
	f.named[set] = true
	return isNew
}

// wording is what the level lets a finding say; nil where the mark in the layout says all that may be said.
func (f *findingList) wording(cell question.Cell, found question.Finding) []message.Message {
	hint, hasHint := f.catalog.Hint(found.Code)
	switch {
	case f.show == Answers || cell.Verdict == question.Unreadable || found.Review:
		return []message.Message{found.Message}
	case cell.Verdict == question.Carried:
		// The label of the cell that it came from has a hint of its own where it could name a missing member.
		from := found.Nested("from")
		if vaguer, has := f.catalog.Hint(from); has {
			from = vaguer
		}
		return []message.Message{
			message.New("hint-carried", "cell", found.Get("cell"), "k", found.Get("k")).Nesting("from", from),
		}
	case cell.Verdict == question.Blank:
		return question.Say("blank")
	case f.show == Hints && hasHint:
		return question.Say(hint)
	case cell.Given == nil:
		return question.Say("verdict-wrong")
	}
	return nil
}
