package platform

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"lookahead/internal/homework/assignment"
)

func rosterOf(t *testing.T, content string) ([]assignment.Student, error) {
	path := filepath.Join(t.TempDir(), "roster.csv")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return ReadRoster(path, "en", func(string) {})
}

func encodedIn(e encoding.Encoding, text string) string {
	encoded, _ := e.NewEncoder().String(text) // the samples are within each encoding
	return encoded
}

// workbookWithNumbers has its ids as numbers, on its second worksheet and under a title.
func workbookWithNumbers(t *testing.T) string {
	book := excelize.NewFile()
	defer book.Close()
	must := func(err error) {
		if err != nil {
			t.Fatal(err)
		}
	}
	_, err := book.NewSheet("Class")
	must(err)
	padded, err := book.NewStyle(&excelize.Style{CustomNumFmt: new("000")})
	must(err)
	must(book.SetCellValue("Sheet1", "A1", "Notes"))
	for cell, row := range map[string][]any{"A1": {"Compilers"}, "B3": {"ID", "Name"}, "B4": {7, "Zoe\u0308 Sample"}, "B6": {202700000012, "Max Müster"}} {
		must(book.SetSheetRow("Class", cell, &row))
	}
	must(book.SetCellStyle("Class", "B4", "B4", padded))
	data, err := book.WriteToBuffer()
	must(err)
	return data.String()
}

const plainRoster = "id,name\n007,Zoë Sample\n202700000012,Max Müster\n"

var rosterForms = map[string]string{
	"plain":           plainRoster,
	"semicolons":      strings.ReplaceAll(plainRoster, ",", ";"),
	"tabs":            strings.ReplaceAll(plainRoster, ",", "\t"),
	"spaces":          strings.ReplaceAll(plainRoster, ",", " , "),
	"Excel":           "\ufeffsep=;\r\n" + strings.NewReplacer(",", ";", "\n", "\r\n").Replace(plainRoster),
	"old Mac":         strings.ReplaceAll(plainRoster, "\n", "\r"),
	"UTF-16":          encodedIn(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), plainRoster),
	"code page":       encodedIn(charmap.Windows1252, plainRoster),
	"title":           "Compilers, group 2; autumn, 2027\n\n" + plainRoster,
	"empty rows":      strings.ReplaceAll(plainRoster, "\n", "\n,\n\n"),
	"header case":     strings.Replace(plainRoster, "id,name", "Student ID,NAME", 1),
	"guarded zeros":   strings.Replace(plainRoster, "007", `="007"`, 1),
	"decimals":        strings.NewReplacer("007", "007.0", "012", "012.00").Replace(plainRoster),
	"decimal comma":   strings.NewReplacer(",", ";", "012", "012,0").Replace(plainRoster),
	"apostrophe":      strings.Replace(plainRoster, "007", "'007", 1),
	"two lists":       strings.Replace(plainRoster, "Sample\n", "Sample\nid,name\n", 1),
	"fenced":          "```csv\n" + plainRoster + "```\n",
	"names in halves": "Last name,First name,ID number\nSample,Zoë,007\nMüster,Max,202700000012",
}

func TestRosterForms(t *testing.T) {
	check := func(name, content string) {
		students, err := rosterOf(t, content)
		got := "id,name\n"
		for _, s := range students {
			got += fmt.Sprintf("%s,%s\n", s.ID, s.Name)
		}
		if err != nil || got != plainRoster {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	for name, content := range rosterForms {
		check(name, content)
	}
	check("xlsx", workbookWithNumbers(t))
}

var rosterFaults = map[string]string{
	"id\na\n\nb\na\n":         ":5: the id a is on rows 2 and 5",
	"number,name\n1,Sample\n": ":1: the roster has no column called id",
	"id,name\n":               ": the roster has no students",
	"ID,Student,Section\n,Points Possible,\n1,One,A\n":    ":1: this is a Canvas gradebook whose columns were moved",
	"id,name\na,One\n,Two\n":                              ":3: the row has no id",
	"id,name\na,Sample, One\n":                            ":2: the row has more cells than the header",
	"id,name\na,\"One\nb,Two\n":                           `:2: a quote (") is not closed`,
	"id,name\n2.027E+11,Sample\n":                         ":2: a spreadsheet has rounded the id",
	"id,name\n2e+11,Sample\n":                             ":2: a spreadsheet has rounded the id",
	"id,name\n#N/A,Sample\n":                              ":2: the id is the spreadsheet's error",
	"id\n7\n7.0\n":                                        ":3: the id 7 is on rows 2 and 3",
	"Grade,Maximum Grade,c,d,e\nParticipant 1,10.00,,,\n": ":1: the roster has no column called id",
	"Maximum Grade,b,c,d,e\nParticipant 1,,,,\n":          ":1: the roster has no column called id",
	"id,name,ID\na,Sample,b\n":                            ":1: two columns are called id",
	"id,name\na\x1b[2J,Sample One\n":                      ":2: the id",
	"%PDF-1.7":                                            ": this is not plain text (PDF)",
}

func TestRosterFaults(t *testing.T) {
	for content, want := range rosterFaults {
		if _, err := rosterOf(t, content); err == nil || !strings.Contains(err.Error(), "roster.csv"+want) {
			t.Errorf("%q: got %v, want %s", content, err, want)
		}
	}
}

func TestOnlyASpreadsheetsDecimalsLeaveAnID(t *testing.T) {
	for content, want := range map[string]string{
		"id\n2.0\n2.1\n": "2.0",
		"id\n12.000\n":   "12.000",
		"Student,ID,SIS User ID,Section\nSample,11.0,1001.0,A\n":                                 "1001",
		"Identifier,Full name,ID number,Grade,Maximum Grade\nParticipant 11,Sample,1001.0,,10\n": "1001",
	} {
		if students, err := rosterOf(t, content); err != nil || students[0].ID != want {
			t.Errorf("%q: got %v, %v", content, students, err)
		}
	}
}

func TestAStoredIDWithDecimalsStaysOneStudent(t *testing.T) {
	class := NewClass("hw", []assignment.Student{{ID: "1001.0"}, {ID: "1002"}})
	got := class.WithKnownIDs([]assignment.Student{{ID: "1001"}, {ID: "1002"}, {ID: "1003"}})
	if got[0].ID != "1001.0" || got[1].ID != "1002" || got[2].ID != "1003" {
		t.Errorf("got %v", got)
	}
}

func TestANumericIDIsFoundHoweverItIsWritten(t *testing.T) {
	class := NewClass("hw", []assignment.Student{{ID: "1001.0"}, {ID: "1002"}, {ID: "1200"}})
	for name, want := range map[string]int{
		"1001": 0, "1002.0": 1, "01002": 1, "1,002": 1, "1.002": 1, "1\u00a0002": 1, "１００２": 1, "1.002E+03": 1,
		"1002.5": Nobody, "1.2E+03": Nobody, "10,02": Nobody,
	} {
		if got := class.Named(name); got != want {
			t.Errorf("%q finds %d, want %d", name, got, want)
		}
	}
}

func FuzzReadRoster(f *testing.F) {
	for _, content := range rosterForms {
		f.Add(content)
	}
	for content := range rosterFaults {
		f.Add(content)
	}
	f.Add("Student,ID,SIS User ID,SIS Login ID,Section\n  Points Possible,,,,\n\"Sample, Zoë\",11,007,zoe,A\n")
	f.Add("Identifier,Full name,Email address,Status,Grade,Maximum Grade\nParticipant 11,Zoë Sample,zoe@example.org,,,10\n")
	f.Fuzz(func(t *testing.T, content string) {
		students, err := rosterOf(t, content)
		if err != nil && !strings.Contains(err.Error(), "roster.csv:") || err == nil && len(students) == 0 {
			t.Fatalf("got neither students nor an error that names the file: %v", err)
		}
		class := NewClass("hw", students)
		for i, s := range students {
			if class.Named(s.ID) != i {
				t.Errorf("the id %q does not find its student", s.ID)
			}
		}
	})
}
