package form

import (
	"html/template"

	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Server is what the scripts know of the course's server.
type Server struct {
	// Base is the path of the assignment's page, and Submissions the path that takes a sheet.
	Base        string `json:"base"`
	Submissions string `json:"submissions"`
	Draft       Draft  `json:"draft"`
	// Refusal says why the student cannot hand in, or is "".
	Refusal string `json:"refusal,omitempty"`
}

// Draft is the text of a sheet. Revision counts the times that the server has saved it.
type Draft struct {
	Revision int64  `json:"revision"`
	Text     string `json:"text"`
}

var servedTexts = []message.Code{
	"served-hand-in", "served-hand-in-anyway", "served-go-back", "served-check", "served-checking", "served-sending",
	"served-not-taken", "served-no-answer", "served-no-receipt", "served-save-copy", "served-copy-saved",
	"served-draft-saved", "served-draft-unsaved", "served-draft-updated", "served-draft-spared", "served-outdated",
	"served-conflict", "served-conflict-here", "served-conflict-other", "served-spares", "served-spare-load",
	"served-spare-download", "served-read-as", "served-unreadable", "served-reading-stale",
}

// Served is a handout whose draft is kept on the course's server, which also reads the answers and takes the sheet.
// The page starts with top in place of the handout's own heading, since the student may have a deadline of their own.
func Served(p render.Paper, server Server, top template.HTML) document.Page {
	v := describe(p)
	given := data{Assignment: p.ID, Student: p.Student.ID, Variant: &v, Server: &server}
	questions := document.Document{Blocks: p.Handout().Blocks}
	served := page(questions, p.Catalog(), given, module("served/page.js"))
	served.Title = p.Title
	served.Body = top + served.Body
	return served
}
