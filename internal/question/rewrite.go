package question

// Substitution names a production, and the nonterminal in it to replace by its right sides.
type Substitution struct {
	Nonterminal string `yaml:"nonterminal" json:"nonterminal"`
	In          string `yaml:"in"          json:"in"`
}

// Level is operators of equal precedence.
type Level struct{}
