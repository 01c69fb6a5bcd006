package main

import (
	"fmt"
	"strings"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// tellOverview says how a class stands, and lists at most so many missing students and so many concerns.
func tellOverview(say cli.Printer, db cli.Database, o *course.Overview, most int) {
	tellScores(say, o)
	if !o.Due.IsZero() {
		say("Due %s.", o.Deadline(o.Due))
	}
	if o.Untimed > 0 {
		say("No submission time is known for %s, so no late penalty was applied; "+
			"grade the same files again with --times FILE.", cli.Count(o.Untimed, "student"))
	}
	tellMissing(say, o.Missing, most)
	tellAttention(say, db, o, most)
}

func tellScores(say cli.Printer, o *course.Overview) {
	clauses := []string{fmt.Sprintf("%d of %d graded", o.Counted, len(o.Standings))}
	if o.OnPaper > 0 {
		clauses = append(clauses, fmt.Sprintf("%d on paper", o.OnPaper))
	}
	if allWait := o.ToMark > 0 && len(o.Scores.Scores) == 0; !allWait {
		clauses = append(clauses, "mean "+message.Number(o.Mean)+" of "+message.Number(o.Scores.OutOf))
	}
	if o.ToMark > 0 {
		clauses = append(clauses, cli.Count(o.ToMark, "answer")+" to mark")
	}
	say("Class: %s.", strings.Join(clauses, ", "))
	if caveat := o.Scores.Caveat(); caveat != "" {
		say("%s", caveat)
	}
}

func tellMissing(say cli.Printer, missing []string, most int) {
	if len(missing) == 0 {
		return
	}
	listed := textfile.OneLine(strings.Join(missing[:min(len(missing), most)], ", "))
	if len(missing) > most {
		listed += fmt.Sprintf(" and %d more", len(missing)-most)
	}
	say("Missing (%d): %s.", len(missing), listed)
}

func tellAttention(say cli.Printer, db cli.Database, o *course.Overview, most int) {
	total := len(o.Attention)
	if total == 0 {
		say("Nothing needs attention.")
		return
	}
	say("Needs attention (%d):", total)
	for _, concern := range o.Attention[:min(total, most)] {
		say("  %s", textfile.OneLine(whereIs(concern)))
		say("    %s", textfile.OneLine(message.English().Text(concern.Text)))
		if command := remedyCommand(o.ID, concern); command != "" {
			say("    To settle it: %s", textfile.OneLine(db.Command(command)))
		}
		if concern.Remedy == course.ReviewOverride {
			command := fmt.Sprintf("grader override %s %s %s --clear", o.ID, concern.Student, concern.Question)
			say("    Or: %s", textfile.OneLine(db.Command(command)))
		}
	}
	if total > most {
		say("  and %d more; see: %s", total-most, db.Command("grader show "+o.ID))
	}
}

// whereIs names a concern's student and question, as far as it has them, and its file.
func whereIs(c course.Concern) string {
	subject := strings.TrimSpace(c.Student + " " + c.Question)
	if subject == "" {
		return place(c.File, c.Text)
	}
	return subject + ", " + place(c.File, c.Text)
}

// remedyCommand is the command that settles a concern, or "".
func remedyCommand(id string, c course.Concern) string {
	switch c.Remedy {
	case course.NameOwner:
		return fmt.Sprintf("grader grade %s FILE --as STUDENT", id)
	case course.ChooseFile:
		return fmt.Sprintf("grader grade %s FILE --as %s", id, c.Student)
	case course.Reply:
		return "grader serve"
	case course.GiveTimes:
		return fmt.Sprintf("grader grade %s PATH --times FILE", id)
	case course.OverridePoints, course.ReviewOverride:
		return fmt.Sprintf("grader override %s %s %s POINTS --reason TEXT", id, c.Student, c.Question)
	}
	return ""
}
