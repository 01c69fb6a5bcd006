package platform

import (
	"testing"

	"lookahead/internal/prose/message"
)

func TestEveryListHasWords(t *testing.T) {
	lists := []message.WordList{
		idHeader, loginHeader, emailHeader, studentHeader, nameHeader, firstNameHeader, lastNameHeader,
		timeHeader, dayHeader, fileHeader, rosterIDHeader,
		moodleIdentifier, moodleFullName, moodleGrade, moodleMaximumGrade, moodleFeedback,
		moodleParticipant, moodleGroup, moodleNoGroup, sectionHeader, groupHeader,
	}
	for _, list := range lists {
		if len(message.Words(list)) == 0 {
			t.Errorf("no language has a word for %s", list)
		}
	}
}
