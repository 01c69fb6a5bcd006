package derive

import "lookahead/internal/prose/message"

// No new result has these reasons and notes, but stored ones do, so their wordings must stay.
var _ = []message.Code{"why-sentence", "why-form", "why-no-start", "why-neither", "tree-of-another"}
