package descent

// scanner goes through the tokens of one procedure, and keeps the first fault.
type scanner struct {
	rest  tokens
	last  token
	fault *SyntaxError
}

// fail blames the next token, and ends the reading.
func (s *scanner) fail(code Fault) {
	if len(s.rest) == 0 {
		s.failAt(token{text: "}", line: s.last.line}, code)
	} else {
		s.failAt(s.rest[0], code)
	}
}

func (s *scanner) failAt(t token, code Fault) {
	if s.fault == nil {
		s.fault = &SyntaxError{Line: t.line, Code: code, Text: t.text}
	}
	s.rest = nil
}

func (s *scanner) next() token { return s.rest.at(0) }

func (s *scanner) at(words ...string) bool { return s.next().is(words...) }

// onSameLine reports whether a token follows on the line of the last.
func (s *scanner) onSameLine() bool { return !s.rest.endsLine(0) }

func (s *scanner) skip(count int) {
	count = min(count, len(s.rest))
	if count > 0 {
		s.last = s.rest[count-1]
		s.rest = s.rest[count:]
	}
}

// take skips one of the words, if it is next.
func (s *scanner) take(words ...string) bool {
	found := s.at(words...)
	if found {
		s.skip(1)
	}
	return found
}

func (s *scanner) expect(words ...string) {
	if !s.take(words...) {
		s.fail(BadSyntax)
	}
}
