package exercise_test

import (
	"encoding/json"
	"testing"

	"lookahead/internal/homework/exercise"
)

func TestStoredQuestionsAreWrittenAsTheyWereRead(t *testing.T) {
	for _, text := range []string{
		`{"name":"a","kind":"first"}`,
		`{"name":"první","kind":"table"}`,
		`{"name":"a\"b\\","kind":"table"}`,
		`{"name":"a","kind":"table","k":2}`,
		`{"name":"a","kind":"table","from":"b"}`,
	} {
		var q exercise.StoredQuestion
		if err := json.Unmarshal([]byte(text), &q); err != nil || q.Posed == nil {
			t.Fatalf("%s was read as %+v, %v", text, q, err)
		}
		if again, _ := json.Marshal(q); string(again) != text {
			t.Errorf("%s was written as %s", text, again)
		}
	}
}
