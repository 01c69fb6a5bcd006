package scenarios

import (
	"archive/zip"
	"bytes"
	"html"
	"io"
	"mime/multipart"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"testing"
)

const staffHomework = `id: hw
title: Sets and prose
due: 2020-01-15 12:00
timezone: Europe/Prague
late: {percent_per_day: 10}
exercises:
  - id: own
    generate: {with: [ll1], difficulty: easy}
    ask: [first, follow, {kind: text, name: why, prompt: Say why., answer: Because of the end marker.}]
`

const staffClassPath = "/staff/assignments/hw"

// staffRoom is a served class, and one of the staff who uses its pages without a browser.
type staffRoom struct {
	*served
	token string
}

func newStaffRoom(t *testing.T, students int) staffRoom {
	d := newDesk(t)
	d.write("hw.yaml", staffHomework)
	d.run(buildFor(students)...)
	return staffRoom{served: d.serve(), token: d.staffToken("Ada")}
}

func (d desk) keySheetOf(student string) string {
	return d.read("out/keys/" + student + "/answers.yaml")
}

// withOwnProse is a student's key with another answer to the question for a person.
func (d desk) withOwnProse(student, prose string) string {
	return strings.Replace(d.keySheetOf(student), "Because of the end marker.", prose, 1)
}

type staffReply struct {
	header http.Header
	body   string
}

// ask follows redirects, and requires the last status.
func (r staffRoom) ask(status int, method, path, contentType string, body io.Reader) staffReply {
	r.Helper()
	request, err := http.NewRequestWithContext(r.Context(), method, r.base+path, body)
	r.check(err)
	request.Header.Set("Authorization", "Bearer "+r.token)
	request.Header.Set("Content-Type", contentType)
	response, err := http.DefaultClient.Do(request)
	r.check(err)
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	r.check(err)
	if response.StatusCode != status {
		r.Fatalf("%s %s: got %d, want %d: %s", method, path, response.StatusCode, status, wordsOnPage(string(data)))
	}
	return staffReply{header: response.Header, body: string(data)}
}

func (r staffRoom) get(path string) string {
	r.Helper()
	return r.ask(http.StatusOK, "GET", path, "", nil).body
}

// post sends a form, whose fields are written as in an address.
func (r staffRoom) post(status int, path, fields string) string {
	r.Helper()
	return r.ask(status, "POST", path, "application/x-www-form-urlencoded", strings.NewReader(fields)).body
}

// formPart is a file, or without a name a plain field.
type formPart struct{ field, name, text string }

func (r staffRoom) upload(status int, path string, parts ...formPart) string {
	r.Helper()
	var body bytes.Buffer
	form := multipart.NewWriter(&body)
	for _, part := range parts {
		w, err := form.CreateFormFile(part.field, part.name)
		r.check(err)
		_, err = io.WriteString(w, part.text)
		r.check(err)
	}
	r.check(form.Close())
	return r.ask(status, "POST", path, form.FormDataContentType(), &body).body
}

var markupOnPage = regexp.MustCompile(`(?s)<style>.*?</style>|<[^>]*>`)

func wordsOnPage(page string) string {
	return strings.Join(strings.Fields(html.UnescapeString(markupOnPage.ReplaceAllString(page, " "))), " ")
}

func (r staffRoom) says(page string, phrases ...string) {
	r.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(wordsOnPage(page), phrase) {
			r.Errorf("%q is not on the page: %s", phrase, wordsOnPage(page))
		}
	}
}

func TestStaffUploadGivesTheGradesOfTheCommand(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 5)
	r.write("in/s001.yaml", r.keySheetOf("s001"))
	r.write("in/s002.yaml", r.withOwnProse("s002", "It is so."))
	r.write("in/s003.pdf", "%PDF-1.7")
	r.write("in/s004/a.yaml", r.keySheetOf("s004"))
	r.write("in/s004/b.yaml", r.read("out/students/s004/answers.yaml"))
	r.write("in/stray.yaml", strings.ReplaceAll(r.keySheetOf("s005"), "s005", "nobody"))
	r.check(zipFolder(r.path("in.zip"), r.path("in")))
	r.write("times.csv", "student,time\ns001,2020-01-16 12:00\nghost,2020-01-16 12:00\n")
	r.run(append(buildFor(5), "--db", "other.db")...)
	told := r.run("grader", "grade", "hw", "in.zip", "--times", "times.csv", "--db", "other.db")

	sheets := formPart{field: "upload", name: "in.zip", text: r.read("in.zip")}
	times := formPart{field: "times", name: "times.csv", text: r.read("times.csv")}
	page := r.upload(http.StatusOK, staffClassPath+"/files", sheets, times)
	summary, _, _ := strings.Cut(told, "\n")
	r.says(page, summary, " times.csv:3: ghost is not on the roster", "unmatched upload/in.zip/stray.yaml")
	requireSameGrades := func() {
		t.Helper()
		for _, format := range []string{"csv", "json", "xlsx", "canvas"} {
			want := r.run("grader", "export", "hw", "--format", format, "--db", "other.db")
			if got := r.get(staffClassPath + "/export/" + format); got != want {
				t.Errorf("%s: got %q, want %q", format, got, want)
			}
		}
	}
	requireSameGrades()
	r.says(r.upload(http.StatusOK, staffClassPath+"/files", sheets, times), "(0 new)")

	// The files are numbered in the order of their names.
	refused := r.post(http.StatusUnprocessableEntity, staffClassPath+"/files/6", "student=s0055")
	r.says(refused, "Did you mean")
	r.post(http.StatusUnprocessableEntity, staffClassPath+"/files/6", "student=")
	r.post(http.StatusOK, staffClassPath+"/files/6", "student=s005")
	r.says(r.post(http.StatusOK, staffClassPath+"/files/4", "student=s004"), "There are none.")
	r.run("grader", "grade", "hw", "in.zip/stray.yaml", "--as", "s005", "--db", "other.db")
	r.run("grader", "grade", "hw", "in.zip/s004/a.yaml", "--as", "s004", "--db", "other.db")
	requireSameGrades()

	// The prose that waits is no zero in the mean, and counts once it has points.
	r.says(r.get(staffClassPath), "5 of 5 handed in", "1 late", "own.why 1 of 1 1 to mark")
	r.post(http.StatusOK, staffClassPath+"/students/s002/override", "question=own.why&points=0&reason=No")
	r.says(r.get(staffClassPath), "own.why 0.75 of 1")
}

func TestStaffGlanceAgreesWithTheStatisticsOnProsePaperAndBonus(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 3)
	r.write("s001.yaml", r.withOwnProse("s001", "It is so."))
	r.run("grader", "grade", "hw", "s001.yaml")
	r.says(r.get(staffClassPath), "2 mean, of 2", "s001 2 to mark")

	const students = staffClassPath + "/students/"
	r.says(r.post(http.StatusOK, students+"s002/override", "question=total&points=1.5&reason=Paper"), "1.5 of 3 paper")
	r.says(r.post(http.StatusOK, students+"s001/override", "question=own.why&points=1.5&bonus=0.5&reason=r"), "3.5 of 3")
	r.says(r.get(staffClassPath), "2 of 3 handed in", "1 missing", "2.5 mean, of 3")
	r.says(r.get(staffClassPath+"/statistics"), "Mean 2.5 of 3")

	const refused = http.StatusUnprocessableEntity
	r.says(r.post(refused, students+"s002/override", "question=own.why&points=1&reason=r"), "points of total first")
	r.says(r.post(refused, students+"s001/override", "question=total&points=1&reason=r"), "has a graded sheet")
}

func TestStaffChoiceOfAnAttemptKeepsItsTimeAndItsPlatformsName(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 1)
	const entry = "someone_LATE_4242_777_answers.yaml"
	stray := formPart{field: "upload", name: entry, text: strings.ReplaceAll(r.keySheetOf("s001"), "s001", "x")}
	times := formPart{field: "times", name: "t.csv", text: "file,time\n" + entry + ",2020-01-17 11:00\n"}
	r.says(r.upload(http.StatusOK, staffClassPath+"/files", stray, times), "from Canvas", "1 unmatched")
	r.says(r.post(http.StatusOK, staffClassPath+"/files/1", "student=s001&from=student"), "2.4 of 3")
	var stored string
	r.check(r.database("course.db").QueryRow("SELECT entry FROM submissions").Scan(&stored))
	if stored != entry {
		t.Errorf("the platform's name is now %q", stored)
	}
}

func TestStaffFormsThatAreRefusedKeepTheirTextAndChangeNothing(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 2)
	const student = staffClassPath + "/students/s001"
	before := r.get("/staff/log")
	for _, test := range []struct{ path, fields, problem, kept string }{
		{staffClassPath + "/open", "attempts=few", "not a number of attempts", `value="few"`},
		{staffClassPath + "/open", "attempts=-1&show=hints", "not a number of attempts", `"hints" selected`},
		{staffClassPath + "/open", "show=answers", "only a receipt, marks or hints", ""},
		{staffClassPath + "/release", "show=all&confirmed=yes", "Choose marks, hints or answers", ""},
		{student + "/extension", "deadline=soon", "cannot read the date", `value="soon"`},
		{student + "/override", "question=own.why&points=x&reason=Well+put", "not a number of points", ">Well put<"},
		{student + "/override", "question=own.why&points=NaN&reason=r", "not a number of points", `value="NaN"`},
		{student + "/override", "question=own.why&points=7&reason=r", "own.why is worth 1", `value="7"`},
		{student + "/override", "question=own.why&points=0,5&reason=+", "Give a reason", `value="0,5"`},
		{student + "/override", "question=own.why&points=1&reason=Mine&shown=old", "somebody has changed", ">Mine<"},
		{student + "/override", "question=own.why&do=clear", "no override to clear", ""},
		{student + "/override", "question=total&points=9&bonus=1&reason=r", "total is worth 3", `value="9"`},
		{student + "/link", "do=revoke", "no link to revoke", ""},
	} {
		page := r.post(http.StatusUnprocessableEntity, test.path, test.fields)
		r.says(page, test.problem)
		if !strings.Contains(page, test.kept) {
			t.Errorf("%s: %s is not kept", test.fields, test.kept)
		}
	}
	sheet := formPart{field: "upload", name: "a.yaml", text: r.keySheetOf("s001")}
	other := formPart{field: "upload", name: "b.yaml", text: r.keySheetOf("s002")}
	for problem, parts := range map[string][]formPart{
		"Choose a zip":                      {{field: "upload"}},
		"Two files have the name":           {sheet, sheet},
		"cannot be the name":                {{field: "upload", name: ".."}},
		"Only one file":                     {sheet, other, {field: "student", text: "s001"}},
		" t.csv:1: there are no submission": {sheet, {field: "times", name: "t.csv", text: "a,b\n1,2\n"}},
	} {
		r.says(r.upload(http.StatusUnprocessableEntity, staffClassPath+"/files", parts...), problem)
	}
	worksheet := formPart{field: "template", name: "w.csv", text: "a,b\n"}
	r.says(r.upload(http.StatusUnprocessableEntity, staffClassPath+"/export/moodle", worksheet), " w.csv: this is not")
	r.says(r.post(http.StatusOK, staffClassPath+"/release", "show=answers"), "cannot be unseen")
	r.says(r.get(staffClassPath+"/release?show=answers&confirmed=yes"), "cannot be unseen")
	if after := r.get("/staff/log"); wordsOnPage(after) != wordsOnPage(before) {
		t.Errorf("something was changed: %s", wordsOnPage(after))
	}
	for _, path := range []string{"/students/nobody", "/files/9", "/files/x", "/export/doc", "x"} {
		r.ask(http.StatusNotFound, "GET", staffClassPath+path, "", nil)
	}
}

func TestStaffGetFilesAsTheyCameAndNeverAsPages(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 2)
	r.write("second.yaml", strings.Replace(staffHomework, "id: hw", "id: second", 1))
	r.run("exgen", "build", "second.yaml", "--students", "2", "--out", "second")
	for i, text := range []string{"<!DOCTYPE html><script>document.title = 1</script>", "<svg>\xff\xfe</svg>"} {
		r.upload(http.StatusOK, staffClassPath+"/files", formPart{field: "upload", name: "s001.html", text: text})
		path := "/files/" + strconv.Itoa(i+1)
		reply := r.ask(http.StatusOK, "GET", staffClassPath+path, "", nil)
		kind := reply.header.Get("Content-Type")
		if reply.body != text || kind != "text/plain; charset=utf-8" && kind != "application/octet-stream" {
			t.Errorf("got %q as %s", reply.body, kind)
		}
		r.ask(http.StatusNotFound, "GET", "/staff/assignments/second"+path, "", nil)
	}
}

func TestStaffZipHasTheReportsOfTheCommand(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 3)
	r.run("grader", "grade", "hw", "out/keys/s001/answers.yaml", "out/students/s002/answers.yaml")
	r.run("grader", "report", "hw", "--out", "reports", "--show", "hints", "--formats", "txt", "--feedback", "moodle")
	packed := r.get(staffClassPath + "/reports?show=hints&format=txt&feedback=moodle")
	archive, err := zip.NewReader(strings.NewReader(packed), int64(len(packed)))
	r.check(err)
	unpack := func(name string) string {
		file, err := archive.Open(name)
		r.check(err)
		data, err := io.ReadAll(file)
		r.check(err)
		return string(data)
	}
	for name, want := range r.files("reports") {
		if unpack(name) != want {
			t.Errorf("%s differs", name)
		}
	}
	r.says(unpack("!WARNINGS.txt"), "s001 is not in the feedback zip")
}

func TestStaffLogHasEachEntryOnOnePage(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 1)
	const entries = 130
	for i := range entries {
		r.post(http.StatusOK, staffClassPath+"/open", "attempts="+strconv.Itoa(entries-i))
	}
	entry := regexp.MustCompile(`Ada hw opened, attempts: (\d+)`)
	older := regexp.MustCompile(`rel="next" href="([^"]+)"`)
	seen := 0
	pages := 0
	for path := "/staff/log?assignment=hw"; path != ""; pages++ {
		page := r.get(path)
		for _, match := range entry.FindAllStringSubmatch(wordsOnPage(page), -1) {
			seen++
			if match[1] != strconv.Itoa(seen) {
				t.Fatalf("entry %d is %s", seen, match[0])
			}
		}
		r.post(http.StatusOK, staffClassPath+"/open", "attempts=999") // a new entry must not shift the pages
		path = ""
		if link := older.FindStringSubmatch(page); link != nil {
			path = html.UnescapeString(link[1])
		}
	}
	if seen != entries || pages != 2 {
		t.Errorf("got %d entries on %d pages", seen, pages)
	}
}

func TestStaffPollIsEmptyUntilSomethingChanges(t *testing.T) {
	t.Parallel()
	r := newStaffRoom(t, 2)
	revisionIn := regexp.MustCompile(`data-revision="(\d+)"`)
	page := r.get(staffClassPath)
	r.write("stray.yaml", strings.ReplaceAll(r.keySheetOf("s002"), "s002", "nobody"))
	for _, command := range [][]string{
		{"grader", "open", "hw"},
		{"grader", "grade", "hw", "out/keys/s001/answers.yaml"},
		{"grader", "grade", "hw", "stray.yaml"},
		{"grader", "extend", "hw", "s002", "--excuse"},
		buildFor(3),
	} {
		poll := staffClassPath + "/live?" + url.Values{"seen": revisionIn.FindStringSubmatch(page)[1:]}.Encode()
		r.ask(http.StatusNoContent, "GET", poll, "", nil)
		r.run(command...)
		page = r.get(poll)
	}
	r.says(page, "1 of 3 handed in", "1 file is unmatched or held", "1 excused")
}
