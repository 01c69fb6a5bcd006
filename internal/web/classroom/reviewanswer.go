package classroom

import (
	"html/template"
	"net/http"
	"slices"

	"lookahead/internal/course"
	"lookahead/internal/store"
)

// This file shows one group of equal answers, with the form that decides them.

type reviewAnswerPage struct {
	*course.Queue
	Problem string
	// Saved is the answer that the reviewer has just dealt with, or nil.
	Saved        *course.AnswerGroup
	SavedAddress string

	// These are addresses. Previous and Next are "" at the ends of the list.
	Address, List, Previous, Next string
	// Place counts from 1 among the Peers, which are the groups that wait, or else those that are decided.
	Place, Peers int
	Byline       string

	Asked, Key, Marked template.HTML
	Members            []reviewMember
	Choices            []reviewChoice
	Form               reviewAnswerForm
	// Precedent is the equal answer whose decision the form starts from, or nil.
	Precedent *course.AnswerGroup

	Trial       *course.Trial
	TrialMarked template.HTML
}

type reviewMember struct {
	course.ReviewedAnswer
	// Value is the answer as it is seen, for the form to send back.
	Value    string
	IsTicked bool
}

type reviewChoice struct {
	store.Comment
	// Key is the digit that ticks it; 0 for none.
	Key      int
	IsTicked bool
}

func (v *visit) reviewAnswerPath(queue *course.Queue, group *course.AnswerGroup) string {
	return v.reviewPath("questions", queue.Question.Name, "students", group.Student.ID)
}

func goToWaitingAnswer(v *visit) error {
	question := v.PathValue("question")
	next, err := v.course.NextWaiting(v.Context(), v.assignment(), question, "")
	if err != nil {
		return err
	}
	if next == "" {
		return v.goToReview(v.reviewPath("questions", question))
	}
	return v.goToReview(v.reviewPath("questions", question, "students", next))
}

func showReviewAnswer(v *visit) error {
	page, err := newReviewAnswerPage(v)
	if err != nil {
		return err
	}
	if saved := page.GroupOf(v.URL.Query().Get("saved")); saved != nil {
		page.Saved = saved
		page.SavedAddress = v.reviewAnswerPath(page.Queue, saved)
	}
	page.Form = page.freshForm()
	return page.send(v, http.StatusOK)
}

func newReviewAnswerPage(v *visit) (*reviewAnswerPage, error) {
	queue, err := v.course.Queue(v.Context(), v.assignment(), v.PathValue("question"), v.PathValue("student"))
	if err != nil {
		return nil, err
	}
	review := queue.Review
	page := &reviewAnswerPage{
		Queue:   queue,
		Address: v.reviewPath("questions", queue.Question.Name, "students", v.PathValue("student")),
		List:    v.reviewPath("questions", queue.Question.Name),
		Byline:  reviewByline(queue.Focus.Last, queue.Assignment.Zone),
		Asked:   review.Question.Body(review.Catalog),
		Key:     review.Key.Body(review.Catalog),
		Marked:  review.Marked.Body(review.Catalog),
	}
	peers := slices.DeleteFunc(slices.Clone(queue.Groups), func(group *course.AnswerGroup) bool {
		return group.Waits() != queue.Focus.Waits()
	})
	index := slices.Index(peers, queue.Focus)
	page.Place = index + 1
	page.Peers = len(peers)
	if index > 0 {
		page.Previous = v.reviewAnswerPath(queue, peers[index-1])
	}
	if index+1 < len(peers) {
		page.Next = v.reviewAnswerPath(queue, peers[index+1])
	}
	return page, nil
}

// freshForm starts from the answer's own decision, or from that on an equal answer, or else from its points.
func (p *reviewAnswerPage) freshForm() reviewAnswerForm {
	group := p.Focus
	form := reviewAnswerForm{Base: reviewExactly(group.Computed), Retyped: group.Typed}
	for _, answer := range group.Answers {
		form.Answers = append(form.Answers, answer.Seen)
	}
	if group.Retyped != "" {
		form.Retyped = group.Retyped
	}
	if group.Request != nil && group.Request.Reply != nil {
		form.Reply = *group.Request.Reply
	}
	decision := group.Decision
	if group.Override == nil && group.Request == nil {
		p.Precedent = p.Queue.Precedent(group)
	}
	if p.Precedent != nil {
		decision = p.Precedent.Decision
	}
	switch {
	case decision != nil:
		form.Base = reviewExactly(decision.Base)
		form.Comments = decision.Comments
		form.Note = decision.Note
	case group.Override != nil:
		form.Base = reviewExactly(group.Override.Points)
		form.Note = group.Override.Reason
	}
	return form
}

func (p *reviewAnswerPage) send(v *visit, status int) error {
	for _, answer := range p.Focus.Answers {
		value, err := encodeSeen(answer.Seen)
		if err != nil {
			return err
		}
		_, isTicked := p.Form.seenOf(answer.Student.ID)
		p.Members = append(p.Members, reviewMember{ReviewedAnswer: answer, Value: value, IsTicked: isTicked})
	}
	const lastDigit = 9
	for i, comment := range p.Comments {
		choice := reviewChoice{Comment: comment, IsTicked: slices.Contains(p.Form.Comments, comment.ID)}
		if i < lastDigit {
			choice.Key = i + 1
		}
		p.Choices = append(p.Choices, choice)
	}
	return sendStaffPage(v, status, reviewTitle(p.Queue), "review-answer.html", p)
}

// ShowsRetyping reports whether the field for retyping is open from the start.
func (p *reviewAnswerPage) ShowsRetyping() bool {
	isEdited := p.Form.Retyped != p.Focus.Typed
	return isEdited || p.Trial != nil || slices.Contains(p.Focus.Causes, course.NotRead)
}
