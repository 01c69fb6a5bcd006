package main

import (
	"fmt"
	"strings"
	"time"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
)

// mailTally prints what becomes of each student's message, and sums up.
type mailTally struct {
	*cli.Program
	json   bool
	counts map[course.MailStatus]int
}

type mailLine struct {
	Student string            `json:"student"`
	Email   string            `json:"email"`
	Status  course.MailStatus `json:"status"`
	Detail  string            `json:"detail,omitempty"`
}

// mailStatusWords words a status.
type mailStatusWords struct {
	status course.MailStatus
	// label stands in a student's line, and after their number in the summary.
	label string
	// isOnlyCounted leaves out the students' lines, which would hide those that matter.
	isOnlyCounted bool
	cure          string
}

const rosterCure = "Correct the addresses on the roster, run `exgen roster FILE` with it, and mail again."

// mailStatuses is in the order of the summary.
var mailStatuses = []mailStatusWords{
	{status: course.MailSent, label: "sent"},
	{status: course.MailWouldSend, label: "would be sent"},
	{status: course.MailAlreadySent, label: "already sent", isOnlyCounted: true},
	{status: course.MailNothing, label: "with nothing handed in", isOnlyCounted: true},
	{status: course.MailNoAddress, label: "with no address", cure: rosterCure},
	{status: course.MailBadAddress, label: "with a bad address", cure: rosterCure},
	{status: course.MailSharedAddress, label: "with a shared address", cure: rosterCure},
	{status: course.MailDamaged, label: "not made", cure: "Restore the database from a copy, or report this fault."},
	{status: course.MailRefused, label: "refused", cure: "The server's replies say why it refused."},
	{status: course.MailDeferred, label: "put off", cure: "Mail again later for those that the server put off."},
	{
		status: course.MailUnknown,
		label:  "of unknown fate",
		cure:   "A message of unknown fate may or may not have arrived. To send it again, add --again-unknown.",
	},
	{status: course.MailNotSent, label: "not sent yet", isOnlyCounted: true, cure: "Mail again for the rest."},
}

// add prints a student's line at once, so that it is there even if the program is killed.
func (t *mailTally) add(outcome course.MailOutcome) error {
	t.counts[outcome.Status]++
	line := mailLine{Student: outcome.Student.ID, Email: outcome.Student.Email, Status: outcome.Status}
	line.Detail = shownReply(outcome.Detail)
	if len(outcome.SharedWith) > 0 {
		line.Detail = shownReply("also that of " + strings.Join(outcome.SharedWith, ", "))
	}
	if !t.json {
		t.printLine(line)
	} else if err := cli.JSON(t.Program, line); err != nil {
		return err
	}
	return t.Out.Flush()
}

func (t *mailTally) printLine(line mailLine) {
	for _, words := range mailStatuses {
		if words.status != line.Status || words.isOnlyCounted {
			continue
		}
		who := strings.TrimSpace(line.Student + "  " + line.Email)
		t.Print("%s  %s", textfile.OneLine(who), strings.TrimSuffix(words.label+": "+line.Detail, ": "))
	}
}

func (t *mailTally) pausing(pause time.Duration, left int, reason string) {
	t.Note("Trying again in %s, with %s left: %s", pause, cli.Count(left, "student"), shownReply(reason))
}

func (t *mailTally) hasTrouble() bool {
	for status := range t.counts {
		if status.IsTrouble() {
			return true
		}
	}
	return false
}

func (t *mailTally) sumUp(level render.Show) {
	var parts, cures []string
	for _, words := range mailStatuses {
		if t.counts[words.status] == 0 {
			continue
		}
		parts = append(parts, fmt.Sprint(t.counts[words.status], " ", words.label))
		isNewCure := len(cures) == 0 || cures[len(cures)-1] != words.cure
		if words.cure != "" && isNewCure {
			cures = append(cures, words.cure)
		}
	}
	say := t.Summary(t.json)
	switch {
	case len(parts) == 0:
		say("The class has no students.")
	case level == "":
		say("%s.", strings.Join(parts, ", "))
	default:
		say("Reports with %s: %s.", level, strings.Join(parts, ", "))
	}
	for _, cure := range cures {
		say("%s", cure)
	}
}
