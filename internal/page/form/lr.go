package form

import (
	"slices"

	"lookahead/internal/prose/message"
)

// This file gives the modules in web/lr what they need, on the pages that ask about LR parsing.

var lrTexts = []message.Code{
	"head-state", "form-lr-items", "form-lr-symbol", "form-lr-target", "form-lr-add-state", "form-lr-remove-state",
	"form-lr-restore-state", "form-lr-keys", "form-lr-unnamed", "form-lr-repeated", "form-lr-stale",
}

// lrWords are those that an action may hold besides its verb, as in "shift and go to state 3".
func lrWords() []string {
	return slices.Concat(
		message.Words("lr-state"),
		message.Words("lr-goto"),
		message.Words("lr-transition-filler"),
		message.Words("action-filler"),
	)
}

func (f field) isLR() bool { return f.Method != "" }
