package docs

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	heading     = regexp.MustCompile(`(?m)^#+ (.*)$`)
	link        = regexp.MustCompile(`(?:\]\(|<img src=")([^)"\s]+)[)"]`)
	notInAnchor = regexp.MustCompile(`[^\pL\pN _-]`)
)

// anchors lists the fragments that GitHub gives a page's headings.
func anchors(text string) []string {
	titles := captured(heading, fenced.ReplaceAllString(text, ""))
	for i, title := range titles {
		titles[i] = strings.ReplaceAll(notInAnchor.ReplaceAllString(strings.ToLower(title), ""), " ", "-")
	}
	return titles
}

func TestLinksResolve(t *testing.T) {
	for _, page := range pages(t) {
		prose := codeSpan.ReplaceAllString(fenced.ReplaceAllString(read(t, page), ""), "")
		for _, target := range captured(link, prose) {
			if strings.Contains(target, ":") {
				continue // not relative
			}
			file, fragment, _ := strings.Cut(target, "#")
			path := page
			if file != "" {
				path = filepath.Join(filepath.Dir(page), file)
			}
			if _, err := os.Stat(path); err != nil {
				t.Errorf("%s links to %s, which is missing", page, target)
			} else if fragment != "" && strings.HasSuffix(path, ".md") && !slices.Contains(anchors(read(t, path)), fragment) {
				t.Errorf("%s links to %s, which has no such heading", page, target)
			}
		}
	}
}

func TestTheReadmeListsEveryPage(t *testing.T) {
	readme := read(t, "../README.md")
	for _, page := range pages(t) {
		if page != "../README.md" && !strings.Contains(readme, "](docs/"+page+")") {
			t.Errorf("the README does not link to %s", page)
		}
	}
}
