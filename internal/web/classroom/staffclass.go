package classroom

import (
	"fmt"
	"html/template"
	"net/http"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
)

// This file has the class at a glance.

// mostClassRows bounds the table of students, so that the page stays quick. The filter finds the rest.
const mostClassRows = 2000

type classPage struct {
	*course.Glance
	Form formOutcome
	// Find is the part of a name or an id to look for, and Only the name of a group of students. Either may be "".
	Find, Only string
	Groups     []studentGroup
	// Rows has the first of the Matching students.
	Rows     []classRow
	Matching int
}

type classRow struct {
	grade.Standing
	// Position is in the roster, and lets the page's script know a row again.
	Position int
	State    course.State
	Points   *float64
	Remarks  string
	IsLate   bool
}

// studentGroup is a choice in the filter.
type studentGroup struct {
	Name, Label string
	includes    func(classRow) bool
}

var studentGroups = []studentGroup{
	{Name: "", Label: "Everybody", includes: func(classRow) bool { return true }},
	{Name: "in", Label: "Handed in", includes: classRow.hasHandedIn},
	{Name: "missing", Label: "Missing", includes: rowsInState(course.StateMissing)},
	{Name: "late", Label: "Late", includes: func(r classRow) bool { return r.IsLate }},
	{Name: "to-mark", Label: "To mark", includes: rowsInState(course.StateToMark)},
	{Name: "excused", Label: "Excused", includes: rowsInState(course.StateExcused)},
}

func (r classRow) hasHandedIn() bool {
	return r.State != course.StateMissing && r.State != course.StateExcused
}

func rowsInState(state course.State) func(classRow) bool {
	return func(r classRow) bool { return r.State == state }
}

func studentGroupNamed(name string) studentGroup {
	for _, group := range studentGroups {
		if group.Name == name {
			return group
		}
	}
	return studentGroups[0]
}

func showClass(v *visit) error { return sendClassPage(v, v.takenForm()) }

func sendClassPage(v *visit, form formOutcome) error {
	page, err := readClassPage(v)
	if err != nil {
		return err
	}
	page.Form = form
	return sendStaffPage(v, form.status(), titleOfClass(page.Assignment), "staff-class.html", page)
}

// sendLiveClass sends the parts of the page that change, unless the script has seen this revision of them.
func sendLiveClass(v *visit) error {
	revision, err := v.course.GlanceRevision(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	if v.FormValue("seen") == strconv.FormatInt(revision, 10) {
		return v.send(http.StatusNoContent, htmlType, nil)
	}
	page, err := readClassPage(v)
	if err != nil {
		return err
	}
	parts, err := filled(v, "staff-class-live", page)
	if err != nil {
		return err
	}
	return v.send(http.StatusOK, htmlType, []byte(parts))
}

func readClassPage(v *visit) (classPage, error) {
	glance, err := v.course.Glance(v.Context(), v.assignment())
	if err != nil {
		return classPage{}, err
	}
	group := studentGroupNamed(v.FormValue("only"))
	page := classPage{Glance: glance, Find: v.FormValue("find"), Only: group.Name, Groups: studentGroups}
	words := strings.Fields(foldedForSearch(page.Find))
	for position, s := range glance.Standings {
		if !answersToWords(s.Student, words) {
			continue
		}
		row := classRowOf(s, glance.Assignment)
		row.Position = position
		if group.includes(row) {
			page.Rows = append(page.Rows, row)
		}
	}
	page.Matching = len(page.Rows)
	page.Rows = page.Rows[:min(page.Matching, mostClassRows)]
	return page, nil
}

// answersToWords reports whether each word is somewhere in a student's id, name or email.
func answersToWords(s assignment.Student, words []string) bool {
	if len(words) == 0 {
		return true
	}
	known := foldedForSearch(s.ID + " " + s.Name + " " + s.Email)
	for _, word := range words {
		if !strings.Contains(known, word) {
			return false
		}
	}
	return true
}

// foldedForSearch drops capitals and accents, so that "dvorak" finds Dvořák.
func foldedForSearch(text string) string {
	fold := func(r rune) rune {
		if unicode.Is(unicode.Mn, r) {
			return -1
		}
		return unicode.ToLower(r)
	}
	return strings.Map(fold, norm.NFD.String(text))
}

func classRowOf(s grade.Standing, a *assignment.Assignment) classRow {
	final := s.Final(a)
	var remarks []string
	if final.LateDays > 0 {
		remarks = append(remarks, countedNoun(final.LateDays, "day")+" late")
	}
	if final.TimeUnknown && s.LateMark {
		remarks = append(remarks, "called late by the platform")
	}
	if !s.Extension.Due.IsZero() {
		remarks = append(remarks, "extended")
	}
	if len(s.Overrides) > 0 {
		remarks = append(remarks, countedNoun(len(s.Overrides), "override"))
	}
	s.Time = s.Time.In(a.Zone)
	return classRow{
		Standing: s,
		State:    course.StateOf(s, a),
		Points:   s.Score(a),
		Remarks:  strings.Join(remarks, ", "),
		IsLate:   final.LateDays > 0,
	}
}

func countedNoun(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// showStatistics sends the page of grader stats, under the menu.
func showStatistics(v *visit) error {
	v.allowLongJob()
	stats, err := v.course.Stats(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	page := stats.Page()
	type statisticsPage struct {
		ID   string
		Body template.HTML
	}
	content, err := filled(v, "staff-statistics", statisticsPage{ID: stats.ID, Body: page.Body})
	if err != nil {
		return err
	}
	// The frame gets no title, since the statistics have their own.
	page.Body, err = filled(v, "frame.html", staffFrame{Name: v.visitor.Name, Content: content})
	if err != nil {
		return err
	}
	return v.sendPage(http.StatusOK, page)
}
