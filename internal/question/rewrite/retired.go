package rewrite

import "lookahead/internal/prose/message"

// No new finding has these reasons, but stored results do, so their wordings must stay.
var _ = []message.Code{"why-suspect", "why-recursive", "why-unproductive", "why-unreachable", "because-vanish"}
