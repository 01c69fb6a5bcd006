package document

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// Reminder follows a question's heading, and has the grammar that each printed page of the question must show.
// A page that does not have the same listing gets it in small type. A format without pages ignores it.
type Reminder struct {
	Title   []message.Message
	Listing Listing
}

func (*Reminder) block() {}

func (*Reminder) standIn() []Block { return nil }

// The measures of a reminder: its type in points, its width in characters, and the rest in millimetres.
const (
	reminderType    = 8.0
	reminderWidth   = 98
	reminderLine    = 3.7
	reminderPadding = 1.5
	reminderGap     = 3.0 // under it
	// tallestReminder leaves two thirds of the page for the question.
	tallestReminder = bodyHeight / 3
)

// isOf reports whether a block is the grammar itself.
func (r *Reminder) isOf(b Block) bool {
	listing, isListing := b.(Listing)
	return r != nil && isListing && slices.Equal(r.Listing.Lines, listing.Lines)
}

// title is cut to one line.
func (r *Reminder) title(c *message.Catalog) string {
	return textfile.Shortened(c.Text(r.Title...), 115)
}

// rows sets the lines in as many columns as fit across the page. They are read down each column.
func (r *Reminder) rows() []string {
	const gap = "    "
	var lines []string
	longest := 0
	for _, line := range r.Listing.Lines {
		lines = append(lines, brokenToWidth(line, reminderWidth)...)
		longest = max(longest, utf8.RuneCountInString(line))
	}
	columns := max(1, (reminderWidth+len(gap))/(longest+len(gap)))
	rows := make([][]string, (len(lines)+columns-1)/columns)
	for i, line := range lines {
		rows[i%len(rows)] = append(rows[i%len(rows)], line)
	}
	return Align(rows, gap)
}

// brokenToWidth breaks a line after spaces, and indents all but the first part.
func brokenToWidth(line string, width int) []string {
	const indent = "      "
	var parts []string
	part := ""
	for word := range strings.SplitAfterSeq(line, " ") {
		overflows := utf8.RuneCountInString(part+strings.TrimSpace(word)) > width
		if overflows && strings.TrimSpace(part) != "" {
			parts = append(parts, part)
			part = indent
		}
		part += word
	}
	return append(parts, part)
}

// height is what the reminder takes of a page, with its title and the gap under it. It is 0 for nil.
func (r *Reminder) height() float64 {
	if r == nil {
		return 0
	}
	return reminderLine*float64(1+len(r.rows())) + 2*reminderPadding + reminderGap
}
