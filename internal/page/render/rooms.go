package render

import (
	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/prose/document"
)

// This file sizes the places where questions are answered by hand.

// Rooms has the room that a class gets for each question, in the order of the handout.
type Rooms []answer.Room

// Needs gives the rows that the student needs for each question. They come from the key, so they are secret.
func (p Paper) Needs() []answer.Need {
	var needs []answer.Need
	for _, q := range p.items() {
		needs = append(needs, q.need())
	}
	return needs
}

func (q item) need() answer.Need {
	shape, isMeasured := q.Shape().(answer.Measured)
	if !isMeasured {
		return answer.Need{}
	}
	length := shape.Length(q.Key())
	if q.From != "" {
		// The key is for the model grammar. The student's own may be right and still take more steps.
		return answer.Need{Likely: length + length/4, Most: length + length/2}
	}
	return answer.Need{Likely: length, Most: length}
}

// Fitting gives rooms that also hold the answers of a student with these Needs.
func (r Rooms) Fitting(needs []answer.Need) Rooms {
	fitting := make(Rooms, len(needs))
	copy(fitting, r)
	for i, need := range needs {
		fitting[i] = fitting[i].Fitting(need)
	}
	return fitting
}

func (r Rooms) of(q item) answer.Room {
	if r == nil {
		return answer.Room{}
	}
	return r[q.index]
}

// Room is where a question is answered by hand, in the usual size.
func Room(q *exercise.Question) []document.Block { return roomOf(q, answer.Room{}) }

func roomOf(q *exercise.Question, size answer.Room) []document.Block {
	room := q.BlankShape().Paper(size)
	if q.OwnRows() == exercise.Once {
		return room
	}
	return append([]document.Block{document.Say("own-gaps")}, room...)
}
