package classroom

import (
	"encoding/json"
	"errors"
	"net/http"

	"lookahead/internal/course"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/form"
)

// This file keeps the form's draft, and the spare ones that it has displaced.

var errOtherStudent = refusal{status: http.StatusForbidden, code: "served-other-student"}

// checkPageOwner refuses a page that was opened for one student, once another has signed in in the same browser.
// Its answers would else become the other's draft. A program need not say whose page it is.
func (v *visit) checkPageOwner() error {
	if owner := v.URL.Query().Get("student"); owner != "" && owner != v.visitor.Name {
		return errOtherStudent
	}
	return nil
}

func sendOwnDraft(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return err
	}
	draft, err := v.course.Draft(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return err
	}
	return sendJSON(v, http.StatusOK, form.Draft{Revision: draft.Revision, Text: draft.Text})
}

// sentDraft has pointers, so that a body without a text is not taken for an empty draft.
type sentDraft struct {
	Revision *int64  `json:"revision"`
	Text     *string `json:"text,omitempty"`
}

func saveOwnDraft(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return err
	}
	var sent sentDraft
	if err := json.Unmarshal(v.body, &sent); err != nil || sent.Revision == nil || sent.Text == nil {
		return errBadRequest
	}
	if len(*sent.Text) > sheet.MaxBytes {
		return errTooLarge
	}
	saved, err := v.course.SaveDraft(v.assignment(), v.visitor.Name, *sent.Revision, *sent.Text)
	if stale, isStale := errors.AsType[*course.StaleDraftError](err); isStale {
		return sendJSON(v, http.StatusConflict, form.Draft{Revision: stale.Stored.Revision, Text: stale.Stored.Text})
	}
	if err != nil {
		return err
	}
	return sendJSON(v, http.StatusOK, sentDraft{Revision: &saved.Revision})
}

type spareLine struct {
	ID   int64  `json:"id"`
	Time string `json:"time"`
}

func listSpareDrafts(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return err
	}
	a, err := v.course.Assignment(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	spares, err := v.course.SpareDrafts(v.Context(), a.ID, v.visitor.Name)
	if err != nil {
		return err
	}
	lines := make([]spareLine, len(spares))
	for i, spare := range spares {
		lines[i] = spareLine{ID: spare.ID, Time: toTheSecond(a, spare.At)}
	}
	return sendJSON(v, http.StatusOK, lines)
}

func keepSpareDraft(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return err
	}
	if err := v.course.KeepSpareDraft(v.assignment(), v.visitor.Name, string(v.body)); err != nil {
		return err
	}
	return v.send(http.StatusNoContent, textType, nil)
}

func sendSpareDraft(v *visit) error {
	text, err := v.course.SpareDraftText(v.Context(), v.assignment(), v.visitor.Name, v.ownNumber())
	if err != nil {
		return missingIsNotFound(err)
	}
	return v.sendFile("draft.yaml", "application/yaml; charset=utf-8", []byte(text))
}
