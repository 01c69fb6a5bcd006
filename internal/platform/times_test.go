package platform

import (
	"testing"
	"time"
)

var courseZone = time.FixedZone("course", 3600)

// timeForms gives each text's time in UTC, or "" where it must be refused.
var timeForms = map[string]string{
	"2027-01-15 23:59":                     "2027-01-15 22:59:00",
	"2027/1/15 23:59":                      "2027-01-15 22:59:00",
	"2027-01-15T23:59:30.75Z":              "2027-01-15 23:59:30",
	"2027-01-15 23:59:30 UTC":              "2027-01-15 23:59:30",
	"2027-01-15 23:59:30.123456000 -08:00": "2027-01-16 07:59:30",
	"Fri, 15 Jan 2027 23:59:00 +0530":      "2027-01-15 18:29:00",
	"15 January 2027 23:59 -03:30":         "2027-01-16 03:29:00",
	"Friday, 15 January 2027, 11:59 PM":    "2027-01-15 22:59:00",
	"Jan 15, 2027 1205 AM":                 "2027-01-14 23:05:00",
	"Freitag, 15. Januar 2027, 23:59 Uhr":  "2027-01-15 22:59:00",
	"martes 12 de enero de 2027, 23:59":    "2027-01-12 22:59:00",
	"15. července 2027, 23.59":             "2027-07-15 22:59:00",
	"пятница, 15 января 2027, 23:59":       "2027-01-15 22:59:00",
	"01/02/2027 10:00":                     "",
	"Jan 15, 2027":                         "",
	"30 Feb 2027 10:00":                    "",
	"15 Jan 2027 24:30":                    "",
	"15 Jan 2027 13:00 AM":                 "",
	"15 Jan 2027 10:00 - 11:00":            "",
	"2027-01-15 23:59 EST":                 "",
	"0000-01-01 00:00":                     "",
	"":                                     "",
}

func TestParseTime(t *testing.T) {
	for text, want := range timeForms {
		got := ""
		if at, err := ParseTime(text, courseZone); err == nil {
			got = at.UTC().Format(time.DateTime)
		}
		if got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func FuzzParseTime(f *testing.F) {
	for text := range timeForms {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		at, err := ParseTime(text, courseZone)
		if err != nil {
			return
		}
		// The database keeps a time in this form.
		if back, err := time.Parse(time.RFC3339, at.UTC().Format(time.RFC3339)); err != nil || !back.Equal(at) {
			t.Errorf("%q is %v, and comes back as %v, %v", text, at, back, err)
		}
	})
}
