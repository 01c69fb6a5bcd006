package classroom

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/store"
)

// This file has the forms on a student's page.

// submitDossierForm makes the change that a form asks for, and leads back to the form.
func submitDossierForm(v *visit, name string, change func(*visit, *course.Dossier) error) error {
	d, err := v.dossier()
	if err != nil {
		return err
	}
	if err := change(v, d); err != nil {
		return v.refuseForm(name, err, sendDossierPage)
	}
	return v.backToForm(name, v.dossierPath())
}

func changeOverride(v *visit) error {
	return submitDossierForm(v, pointsFormID(v.FormValue("question")), applyOverrideForm)
}

// overrideStamp changes when a question gets another answer or another override.
func overrideStamp(s grade.Standing, question string) string {
	override, isSet := s.OverrideOf(question)
	sum := sha256.Sum256(fmt.Appendln(nil, s.Submission, isSet, override.Points, override.Reason))
	return fmt.Sprintf("%x", sum[:8])
}

func applyOverrideForm(v *visit, d *course.Dossier) error {
	standing := d.Report.Standing
	question := v.FormValue("question")
	isOutdated := v.Form.Has("shown") && v.FormValue("shown") != overrideStamp(standing, question)
	if isOutdated {
		return formProblem("Nothing was changed: since you opened the page, another sheet has come to count or " +
			"somebody has changed these points. Look at what is here now, and send this again if it still holds.")
	}
	if v.FormValue("do") == "clear" {
		_, err := v.course.ClearOverride(v.Context(), v.assignment(), standing.ID, question)
		return err
	}
	points, err := readOverridePoints(v.trimmedField("points"))
	if err != nil {
		return err
	}
	bonus, err := readOverridePoints(cmp.Or(v.trimmedField("bonus"), "0"))
	if err != nil {
		return err
	}
	reason := v.trimmedField("reason")
	if reason == "" {
		return formProblem("Give a reason, which the student will read.")
	}
	_, err = v.course.Override(v.Context(), course.OverrideRequest{
		Assignment: v.assignment(),
		Student:    standing.ID,
		Question:   question,
		Points:     points,
		MostBonus:  bonus,
		Reason:     reason,
	})
	return err
}

// readOverridePoints reads a number with a decimal point or a decimal comma.
func readOverridePoints(text string) (float64, error) {
	if strings.HasPrefix(text, "+") {
		return 0, formProblem("These points replace the question's and do not add to them. " +
			"Give the new total, without a sign.")
	}
	points, err := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64)
	if err != nil || points < 0 || math.IsNaN(points) || math.IsInf(points, 0) {
		return 0, formProblemf("“%s” is not a number of points. Write one such as 1.5.", text)
	}
	return points, nil
}

func changeExtension(v *visit) error { return submitDossierForm(v, "extension", applyExtensionForm) }

func applyExtensionForm(v *visit, d *course.Dossier) (err error) {
	student := d.Report.Student.ID
	switch v.FormValue("do") {
	case "excuse":
		_, err = v.course.Excuse(v.Context(), v.assignment(), student)
	case "clear":
		_, err = v.course.ClearExtension(v.Context(), v.assignment(), student)
	default:
		deadline := v.trimmedField("deadline")
		due, unread := assignment.ParseDeadline(deadline, d.Report.Zone)
		if unread != nil {
			return formProblemf("Nothing was changed: %v.", unread)
		}
		// A slip in the year would make the student's work late.
		if due.Before(d.Report.Due) {
			return formProblemf("Nothing was changed: that is before the class's deadline, %s.", d.Report.Deadline(d.Report.Due))
		}
		_, err = v.course.Extend(v.Context(), v.assignment(), student, deadline)
	}
	return err
}

func changeStudentLink(v *visit) error { return submitDossierForm(v, "link", applyLinkForm) }

func applyLinkForm(v *visit, d *course.Dossier) error {
	student := d.Report.Student.ID
	if v.FormValue("do") != "revoke" {
		return v.course.MakeStudentLink(v.Context(), v.assignment(), student)
	}
	err := v.course.Revoke(v.Context(), store.Holder{Role: store.StudentRole, Name: student})
	if errors.Is(err, course.ErrNoPass) {
		return formProblem("This student has no link to revoke.")
	}
	return err
}
