package sheet

import (
	"lookahead/internal/answer/raw"
)

// block is the state of an answer under a |. Anything may be pasted there, so a line is taken for a key only where
// the sheet would otherwise lack that key.
type block struct {
	isOpen, isEmpty bool
	// isAtMargin means that the text was pasted without indentation, so that its lines may be at any depth.
	isAtMargin bool
	// keysAhead has the questions of the current exercise whose keys are still to come, in their proper places.
	// It is nil until it is needed.
	keysAhead map[int]bool
}

func (b *block) enter(typed raw.Value) {
	b.isOpen = typed.IsBlock()
	b.isEmpty = true
	b.isAtMargin = false
}

// isInBlock reports whether a line is part of the text under the current question's |.
func (o *outliner) isInBlock(line keyedLine) bool {
	if o.question == none || !o.block.isOpen {
		return false
	}
	if line.Indent > o.questionIndent {
		return !o.isMisplacedKey(line)
	}
	opensExercise := line.exercise != none && line.opensMapping()
	if o.isMisplacedKey(line) || opensExercise || topKey(line.Line) == keyAnswers {
		return false
	}
	if line.Indent < o.exerciseIndent {
		isFollowed := len(o.waiting) > 0 && o.waiting[0].Indent < o.exerciseIndent
		return o.block.isAtMargin || o.block.isEmpty || isFollowed
	}
	if !o.block.isAtMargin || line.question != none {
		return false
	}
	// A key where the sheet has its keys is one, even if it is misspelt.
	isWhereKeysAre := line.Indent == o.questionIndent || line.Indent == o.exerciseIndent
	if !isWhereKeysAre {
		return true
	}
	return o.canHold(line) && !line.opensMapping()
}

// isMisplacedKey reports whether a line is the only key that a question has, and so was indented by mistake.
func (o *outliner) isMisplacedKey(line keyedLine) bool {
	if line.question == none || o.isKeyedElsewhere(line) {
		return false
	}
	if line.Indent <= o.questionIndent {
		return true
	}
	isSpelledAsKey := line.name == o.exercises[o.exercise].Questions[line.question].Name
	return isSpelledAsKey && !o.canHold(line) && !o.shape.Traits().FreeText
}

// isKeyedElsewhere reports whether a line names a question that has had its key, or will have it further on.
func (o *outliner) isKeyedElsewhere(line keyedLine) bool {
	if line.question == none {
		return false
	}
	if o.block.keysAhead == nil {
		o.block.keysAhead = o.findKeysAhead()
	}
	return o.namesAnsweredQuestion(line) || o.block.keysAhead[line.question]
}

func (o *outliner) findKeysAhead() map[int]bool {
	ahead := map[int]bool{}
	for _, text := range o.waiting {
		if text.Indent > o.questionIndent {
			continue
		}
		line := o.cut(text)
		if line.Indent == o.questionIndent && line.question != none {
			ahead[line.question] = true
		} else if line.exercise != none && line.opensMapping() {
			break
		}
	}
	return ahead
}

func (o *outliner) extendBlock(line keyedLine) {
	o.block.isEmpty = false
	if line.Indent < o.exerciseIndent {
		o.block.isAtMargin = true
	}
	o.extendAnswer(line)
}
