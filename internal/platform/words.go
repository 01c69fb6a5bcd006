package platform

import (
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/prose/message"
)

// The lists of words that are read in the platforms' files. Each language has them in words/platforms.yaml.
const (
	idHeader        message.WordList = "header-id"
	loginHeader     message.WordList = "header-login"
	emailHeader     message.WordList = "header-email"
	studentHeader   message.WordList = "header-student"
	nameHeader      message.WordList = "header-name"
	firstNameHeader message.WordList = "header-first-name"
	lastNameHeader  message.WordList = "header-last-name"
	sectionHeader   message.WordList = "header-section"
	groupHeader     message.WordList = "header-group"
	timeHeader      message.WordList = "header-time"
	dayHeader       message.WordList = "header-day"
	fileHeader      message.WordList = "header-file"

	// rosterIDHeader is a column of times that says whose each is, and never a column of the roster itself.
	rosterIDHeader message.WordList = "header-roster-id"

	moodleIdentifier   message.WordList = "moodle-identifier"
	moodleFullName     message.WordList = "moodle-full-name"
	moodleGrade        message.WordList = "moodle-grade"
	moodleMaximumGrade message.WordList = "moodle-maximum-grade"
	moodleFeedback     message.WordList = "moodle-feedback"
	moodleParticipant  message.WordList = "moodle-participant"
	moodleGroup        message.WordList = "moodle-group"
	moodleNoGroup      message.WordList = "moodle-no-group"
)

// noColumn is what is found for a column that a table lacks. Every row is empty there.
const noColumn = -1

// column finds the column whose header is in one of the lists, trying them in order.
func column(header spreadsheet.Row, lists ...message.WordList) int {
	for _, list := range lists {
		if c := header.Column(message.Words(list)...); c != noColumn {
			return c
		}
	}
	return noColumn
}

func hasColumn(header spreadsheet.Row, lists ...message.WordList) bool {
	return column(header, lists...) != noColumn
}
