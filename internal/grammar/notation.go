package grammar

// Notation is a course's way of writing things down.
type Notation struct {
	Epsilon        string   `yaml:"epsilon"          json:"epsilon"`
	End            string   `yaml:"end"              json:"end"`
	Arrow          string   `yaml:"arrow"            json:"arrow"`
	Or             string   `yaml:"or"               json:"or"`
	EpsilonInFirst bool     `yaml:"epsilon_in_first" json:"epsilon_in_first"`
	TableRows      string   `yaml:"table_rows"       json:"table_rows"`
	TableCells     string   `yaml:"table_cells"      json:"table_cells"`
	StackTop       string   `yaml:"stack_top"        json:"stack_top"`
	TraceRows      string   `yaml:"trace_rows"       json:"trace_rows"`
	Names          SetNames `yaml:"names"            json:"names,omitzero"`
}

// SetNames are a course's own names for the sets. An empty one is left to the language.
type SetNames struct {
	First   string `yaml:"first"   json:"first,omitempty"`
	Follow  string `yaml:"follow"  json:"follow,omitempty"`
	Predict string `yaml:"predict" json:"predict,omitempty"`
}

// DefaultNotation is what an assignment gets for the keys that it leaves out.
func DefaultNotation() Notation {
	return Notation{
		Epsilon: "ε", End: "$", Arrow: "->", Or: "|", EpsilonInFirst: true,
		TableRows: "nonterminals", TableCells: "number", StackTop: "left", TraceRows: "before",
	}
}

// EndIsEpsilon reports whether the course writes ε for the end of the input.
func (n Notation) EndIsEpsilon() bool { return n.End == n.Epsilon || isEpsilon(n.End) }

// RowsAreTerminals reports whether a parse table has a row for each terminal.
func (n Notation) RowsAreTerminals() bool { return n.TableRows == "terminals" }

// CellsAreProductions reports whether a parse table holds productions rather than their numbers.
func (n Notation) CellsAreProductions() bool { return n.TableCells == "production" }

// TopIsRight reports whether a stack is written from the bottom up.
func (n Notation) TopIsRight() bool { return n.StackTop == "right" }

// RowsShowAfter reports whether a row of a trace shows the state after its action.
func (n Notation) RowsShowAfter() bool { return n.TraceRows == "after" }
