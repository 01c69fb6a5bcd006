package message

// narrowed gives a message the code of its special case, where the general wording would say nothing. The case is
// told from the data when it is worded, so that results which are stored already get the better wording too.
func narrowed(m Message) Message {
	// The general wording would be "a cannot vanish, because a cannot".
	if m.Code == "why-solid-string" && m.Get("of") == m.Get("solid") {
		m.Code = "why-solid-terminal"
	}
	return m
}
