package render

import (
	"lookahead/internal/document"
	"lookahead/internal/message"
)

// As writes a document in the format that a file's extension names.
func As(format string, d document.Document, c *message.Catalog) ([]byte, error) {
	switch format {
	case "html":
		return d.Page(c).HTML()
	default:
		return []byte(d.PlainText(c)), nil
	}
}

// HandoutAs writes the handout in a format.
func (p Paper) HandoutAs(format string) ([]byte, error) { return As(format, p.Handout(), p.Catalog()) }
