package course

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// Queue is the answers to one question that wait for a reviewer or have had one.
type Queue struct {
	Assignment *assignment.Assignment
	Question   assignment.Item
	// Groups are in the roster's order of their first students.
	Groups   []*AnswerGroup
	Comments []store.Comment

	// Focus is the group of the student who was asked for, and Review is what goes beside their answer.
	Focus  *AnswerGroup
	Review render.Review
}

// AnswerGroup is equal answers that have fared alike, and so can be decided at once.
type AnswerGroup struct {
	// ReviewedAnswer is the first of the Answers.
	ReviewedAnswer
	Answers []ReviewedAnswer
}

// ReviewedAnswer is one student's answer, with what people have done about it.
type ReviewedAnswer struct {
	Student assignment.Student
	Seen    Seen
	// Typed is the student's text, and Retyped a reviewer's in its place, or "".
	Typed, Retyped string
	// IsMarked is false if the student has no sheet that counts. Computed is the points before any override.
	IsMarked bool
	Computed float64
	// HasTotal means that the student's score is set as a whole, so that no decision moves it.
	HasTotal bool
	// Causes is empty unless the answer waits.
	Causes []Cause
	// These are nil where there is none. An override has no Decision if it was set outside the review.
	Override *grade.Override
	Decision *store.Decision
	Request  *store.Request
	// Last is the latest entry of the log about the answer, or zero.
	Last Move

	identity answerIdentity
}

// Waits reports whether a reviewer has yet to look at the answer.
func (a ReviewedAnswer) Waits() bool { return len(a.Causes) > 0 }

// IsDecided reports whether somebody has dealt with the answer.
func (a ReviewedAnswer) IsDecided() bool {
	return !a.Waits() && (a.Override != nil || a.Retyped != "" || a.Request != nil)
}

// answerIdentity is the same for two answers only if a reviewer could not tell them apart.
type answerIdentity struct {
	// exercise is the hash of what was asked. about is the student's own grammar, where the question is about that.
	exercise, about string
	text, retyped   string
	// computed differs for equal texts where errors are carried from other answers.
	computed float64
	// only is set for an answer that can be equal to no other.
	only string
}

// groupKey is what the answers of a group share.
type groupKey struct {
	answerIdentity
	waits, isRequested, isOverridden bool
	points                           float64
	reason, reply                    string
}

func (a ReviewedAnswer) groupKey() groupKey {
	key := groupKey{answerIdentity: a.identity, waits: a.Waits()}
	if a.Override != nil {
		key.isOverridden = true
		key.points = a.Override.Points
		key.reason = a.Override.Reason
	}
	if a.Request != nil {
		key.isRequested = true
		if a.Request.Reply != nil {
			key.reply = *a.Request.Reply
		}
	}
	return key
}

// GroupOf finds a student's group, or gives nil.
func (q *Queue) GroupOf(student string) *AnswerGroup {
	for _, group := range q.Groups {
		if slices.ContainsFunc(group.Answers, func(a ReviewedAnswer) bool { return a.Student.ID == student }) {
			return group
		}
	}
	return nil
}

// Precedent finds an equal answer that has been decided, such as one that was handed in earlier. It may give nil.
func (q *Queue) Precedent(of *AnswerGroup) *AnswerGroup {
	for _, group := range q.Groups {
		if group != of && group.identity == of.identity && group.IsDecided() && group.Decision != nil {
			return group
		}
	}
	return nil
}

// Queue gives the answers to a question that wait or were decided. focus is "" or a student's id, whose answer is
// then among them whatever it is. It may fail with an *UnknownQuestionError or an *UnknownStudentError.
func (c Course) Queue(ctx context.Context, id, question, focus string) (*Queue, error) {
	var queue *Queue
	err := c.read(ctx, id, func(h *homework) error {
		reader, err := h.newQueueReader(c.DB, question)
		if err != nil {
			return err
		}
		queue, err = reader.read(ctx, focus)
		if err != nil || focus == "" {
			return err
		}
		queue.Focus = queue.GroupOf(focus)
		if queue.Focus == nil {
			return &UnknownStudentError{Assignment: h.ID, Name: focus}
		}
		queue.Review, err = h.reviewOf(focus, reader.slot)
		return err
	})
	return queue, err
}

func (h *homework) reviewOf(student string, at slot) (render.Review, error) {
	standing, err := h.tx.Standing(h.ID, student)
	if err != nil {
		return render.Review{}, err
	}
	variant, err := h.tx.CurrentVariant(h.ID, student)
	if err != nil {
		return render.Review{}, err
	}
	report, err := h.report(standing, variant, store.Submission{}, render.Answers)
	if err != nil {
		return render.Review{}, err
	}
	return report.Review(at.index, report.Result.Questions), nil
}

// queueReader has what a class has stored about one question. The maps are by student.
type queueReader struct {
	h *homework
	underReview
	causes    map[string][]Cause
	decisions map[string]store.Decision
	requests  map[string]*store.Request
	retypings store.Retypings
	// hasRetyping may hold a student who has handed in another answer since.
	hasRetyping map[string]bool
}

func (h *homework) newQueueReader(db *store.DB, question string) (r *queueReader, err error) {
	r = &queueReader{h: h, requests: map[string]*store.Request{}, hasRetyping: map[string]bool{}}
	if r.underReview, err = h.questionUnderReview(question); err != nil {
		return nil, err
	}
	waiting, err := h.waitingAnswers(db)
	if err != nil {
		return nil, err
	}
	r.causes = waiting[r.name]
	if r.decisions, err = h.tx.Decisions(h.ID, r.name); err != nil {
		return nil, err
	}
	if r.retypings, err = h.tx.Retypings(h.ID); err != nil {
		return nil, err
	}
	for retyped := range r.retypings {
		if retyped.Question == r.name {
			r.hasRetyping[retyped.Student] = true
		}
	}
	requests, err := h.tx.RequestsAbout(h.ID, r.name)
	for i, request := range requests {
		r.requests[request.Student] = &requests[i]
	}
	return r, err
}

func (r *queueReader) read(ctx context.Context, focus string) (*Queue, error) {
	h := r.h
	comments, err := h.tx.Comments(h.ID, r.name)
	if err != nil {
		return nil, err
	}
	standings, err := h.tx.Standings(h.ID)
	if err != nil {
		return nil, err
	}
	standings = slices.DeleteFunc(standings, func(s grade.Standing) bool { return s.ID != focus && !r.mayBelong(s) })

	queue := &Queue{Assignment: h.Assignment, Question: r.item, Comments: comments}
	groups := map[groupKey]*AnswerGroup{}
	join := func(a ReviewedAnswer) error {
		if !a.Waits() && !a.IsDecided() && a.Student.ID != focus {
			return nil
		}
		key := a.groupKey()
		if groups[key] == nil {
			groups[key] = &AnswerGroup{ReviewedAnswer: a}
			queue.Groups = append(queue.Groups, groups[key])
		}
		groups[key].Answers = append(groups[key].Answers, a)
		return nil
	}
	return queue, inParallel(ctx, unobserved{}, slices.Values(standings), r.answerOf, join)
}

func (r *queueReader) mayBelong(s grade.Standing) bool {
	_, isOverridden := s.OverrideOf(r.name)
	return isOverridden || r.causes[s.ID] != nil || r.requests[s.ID] != nil || r.hasRetyping[s.ID]
}

func (r *queueReader) answerOf(s grade.Standing) (ReviewedAnswer, error) {
	log, err := r.h.tx.Log(r.h.ID, s.ID)
	if err != nil {
		return ReviewedAnswer{}, err
	}
	history := answerHistory{question: r.name, standing: s, log: log}
	a := ReviewedAnswer{
		Student:  s.Student,
		Seen:     Seen{Student: s.ID, Submission: s.Submission, Stamp: history.stamp()},
		HasTotal: s.HasTotal(),
		Causes:   r.causes[s.ID],
		Request:  r.requests[s.ID],
		Last:     lastOf(history.entries()),
		identity: answerIdentity{only: s.ID},
	}
	if a.Request != nil {
		a.Seen.Request = a.Request.ID
	}
	if override, isSet := s.OverrideOf(r.name); isSet {
		override.Points, _ = override.PointsIn(r.h.Assignment)
		override.AnswerChanged = slices.Contains(a.Causes, HasChanged)
		a.Override = &override
	}
	if decision := r.decisions[s.ID]; decision.Stamp == history.overrideStamp() {
		a.Decision = &decision
	}
	if s.Status != grade.Graded {
		return a, nil
	}
	return a, r.readAnswer(&a)
}

// readAnswer fills in what the counted sheet holds.
func (r *queueReader) readAnswer(a *ReviewedAnswer) error {
	scores, err := r.h.tx.Scores(a.Seen.Submission)
	if err != nil {
		return err
	}
	a.IsMarked = true
	a.Computed = scores[r.index].Score
	submission, err := r.h.tx.Submission(a.Seen.Submission)
	if err != nil {
		return err
	}
	read, err := r.h.readAgain(submission)
	if err != nil || read == nil {
		return err
	}
	a.Typed = read.text(r.slot)
	a.Retyped = r.retypings[read.retyped(r.slot)].Text
	if a.Typed == "" {
		return nil // whatever there is to judge is elsewhere in the sheet
	}
	a.identity, err = r.identityOf(*a, *read)
	return err
}

func (r *queueReader) identityOf(a ReviewedAnswer, read readSheet) (answerIdentity, error) {
	exercise := read.paper.Opened[r.exercise]
	question := exercise.Questions[r.question]
	identity := answerIdentity{text: a.Typed, retyped: a.Retyped, computed: a.Computed}
	asked := *exercise.Stored
	if question.Traits.ByPerson {
		// Spacing means nothing in prose, but prose may speak of the input of any question beside it.
		identity.text = strings.Join(strings.Fields(a.Typed), " ")
	} else {
		asked.Questions = asked.Questions[r.question : r.question+1]
	}
	encoded, err := json.Marshal(asked)
	identity.exercise = hashOf(encoded)

	slots := read.slots()[r.index-r.question:]
	for question.From != "" {
		source := slots[question.Source()]
		identity.about = hashOf([]byte(identity.about + read.text(source) + r.retypings[read.retyped(source)].Text))
		question = exercise.Questions[source.question]
	}
	return identity, err
}
