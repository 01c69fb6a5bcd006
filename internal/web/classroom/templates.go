package classroom

import (
	"embed"
	"html/template"
	"strings"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file fills the templates in the folder pages. They escape whatever they are given, so a student's text stays
// text. In a template, {{at "staff" .ID}} is the path of a page and {{number .Score}} writes points.

//go:embed pages
var pageFiles embed.FS

// parseTemplates gives the templates of one server, whose paths depend on its address.
func (s *server) parseTemplates() *template.Template {
	functions := template.FuncMap{"at": s.path, "number": message.Number}
	return template.Must(template.New("").Funcs(functions).ParseFS(pageFiles, "pages/*.html"))
}

// filled is the template in a file, filled in.
func filled[T any](v *visit, name string, data T) (template.HTML, error) {
	var html strings.Builder
	err := v.templates().ExecuteTemplate(&html, name, data)
	return template.HTML(html.String()), err
}

// staffFrame is what stands around each of the staff's pages.
type staffFrame struct {
	Title, Name string
	Content     template.HTML
}

// sendStaffPage sends a template under the staff's menu. What the staff read is in English.
func sendStaffPage[T any](v *visit, status int, title, name string, data T) error {
	content, err := filled(v, name, data)
	if err != nil {
		return err
	}
	body, err := filled(v, "frame.html", staffFrame{Title: title, Name: v.visitor.Name, Content: content})
	if err != nil {
		return err
	}
	return v.sendPage(status, document.Page{Language: "en", Title: title, Body: body})
}
