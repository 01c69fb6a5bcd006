package practice

import (
	"embed"
	"html/template"
	"strings"
	"sync"
)

var (
	//go:embed web/*.html
	templateFiles embed.FS
	//go:embed web/practice.css
	style string
	//go:embed web/progress.js
	progressModule string

	templates = sync.OnceValue(func() *template.Template {
		return template.Must(template.ParseFS(templateFiles, "web/*.html"))
	})
)

// fill runs a template of the folder web.
func fill[Data homePage | panel | nextSteps](name string, data Data) (template.HTML, error) {
	var html strings.Builder
	err := templates().ExecuteTemplate(&html, name, data)
	return template.HTML(html.String()), err
}
