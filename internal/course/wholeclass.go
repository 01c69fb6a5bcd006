package course

import "lookahead/internal/render"

type wholeClass struct{}

func (b *builder) wholeClass(int) *wholeClass { return &wholeClass{} }
func (w *wholeClass) add(render.Paper) error  { return nil }
func (w *wholeClass) write() error            { return nil }
