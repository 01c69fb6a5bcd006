package ll

import "lookahead/internal/prose/message"

// No new finding has these reasons, but stored results do, so their wordings must stay.
var _ = []message.Code{
	"why-blocked", "why-first", "why-follow", "why-nonterminal", "why-not-first", "why-not-follow", "why-not-predict",
	"why-not-predict-k", "why-not-predict-nullable", "why-nullable", "why-part-again", "why-part-first",
	"why-part-inherited", "why-part-next", "why-part-not-first", "why-part-not-follow", "why-part-not-predict",
	"why-part-nullable-true", "why-predict-first", "why-predict-follow", "why-predict-starts", "why-solid",
	"why-solid-string", "why-starts", "why-too-long", "why-too-short",
}
