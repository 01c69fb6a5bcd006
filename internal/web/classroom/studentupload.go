package classroom

import (
	"encoding/base64"
	"html/template"
	"io"
	"net/http"
	"strconv"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/prose/document"
	"lookahead/internal/store"
)

// This file takes a sheet as a file, and needs no script. The file is checked first. It then travels in the page of
// that check, so the server keeps nothing of it until the student hands it in.

var errNoUpload = refusal{status: http.StatusBadRequest, code: "upload-choose-first"}

type ownUploadView struct {
	deskView
	// Failure says why nothing was handed in, or is "".
	Failure string
	// Check is nil until a file is chosen.
	Check *uploadCheck
}

type uploadCheck struct {
	precheckLine
	// Name is the file's, and Sheet is its bytes in base64.
	Name, Sheet string
	Reading     template.HTML
}

func (v *visit) ownUploadView() (ownUploadView, error) {
	_, desk, err := v.course.Paper(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return ownUploadView{}, err
	}
	return ownUploadView{deskView: viewOfDesk(desk, store.Draft{}, v.arrived)}, nil
}

func showOwnUpload(v *visit) error {
	view, err := v.ownUploadView()
	if err != nil {
		return err
	}
	return sendStudentPage(v, http.StatusOK, "student-upload.html", view)
}

func checkOwnUpload(v *visit) error {
	name, data, err := v.uploadedSheet()
	if err != nil {
		return v.sendNotTaken(err)
	}
	checked, err := v.course.Precheck(v.Context(), v.assignment(), v.visitor.Name, data)
	if err != nil {
		return v.sendNotTaken(err)
	}
	view := ownUploadView{deskView: viewOfDesk(checked.Desk, store.Draft{}, v.arrived)}
	var reading []document.Block
	for _, a := range checked.Answers {
		reading = append(reading, document.Heading{Level: 3, Text: a.Title})
		reading = append(reading, a.Blocks...)
	}
	view.Check = &uploadCheck{
		precheckLine: lineOfPrecheck(checked, v.arrived),
		Name:         name,
		Sheet:        base64.RawURLEncoding.EncodeToString(data),
		Reading:      view.html(reading...),
	}
	return sendStudentPage(v, http.StatusOK, "student-upload.html", view)
}

func (v *visit) uploadedSheet() (name string, data []byte, err error) {
	file, header, err := v.FormFile("sheet")
	if err != nil {
		return "", nil, errNoUpload
	}
	defer file.Close()
	if header.Size > sheet.MaxBytes {
		return "", nil, errTooLarge
	}
	data, err = io.ReadAll(file)
	return header.Filename, data, err
}

func takeOwnUpload(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return v.sendNotTaken(err)
	}
	data, err := base64.RawURLEncoding.DecodeString(v.PostFormValue("sheet"))
	if err != nil || len(data) == 0 {
		return v.sendNotTaken(errNoUpload)
	}
	in, err := v.handIn(data)
	if err != nil {
		return v.sendNotTaken(err)
	}
	return v.redirect("assignments", v.assignment(), "receipts", strconv.FormatInt(in.Receipt.ID, 10))
}

// sendNotTaken says that nothing was handed in, and why.
func (v *visit) sendNotTaken(cause error) error {
	view, err := v.ownUploadView()
	if err != nil {
		return cause
	}
	refused := refusalFor(cause)
	if refused.status >= http.StatusInternalServerError {
		v.log.Error("a hand-in failed", "route", v.Pattern, "assignment", v.assignment(), "error", cause)
	}
	view.Failure = view.Say(refused.code)
	return sendStudentPage(v, refused.status, "student-upload.html", view)
}
