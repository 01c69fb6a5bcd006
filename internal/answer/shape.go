// Package answer says what a shape is: the look of an answer, such as a set, a grid or a tree.
//
// Many kinds of question share a few shapes. Each shape has a folder below this one, where it is read, written and
// shown. Sheets, forms and reports know a shape only by the interface here.
package answer

import (
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Shape is the look of the answer to one question, in one notation. It gives nothing of the key away.
//
// A method that takes an Answer takes only the type that the same shape's Read gives.
type Shape interface {
	// Read reads what was typed. A text that has two readings is never guessed at.
	Read(Source) Answer
	// Holds reports whether a line that starts with this key can belong inside the answer.
	Holds(key string) bool

	// Write gives an answer as a sheet holds it. A blank answer has every key, or the frame of its table.
	Write(Answer) Written
	// Guide says how to type the answer.
	Guide() Guide
	// Control describes the inputs of the form in a browser.
	Control() Control
	// Paper is the place to write the answer by hand. Only a shape that is Measured has use for the room.
	Paper(Room) []document.Block

	// Show turns an answer that is not marked into cells.
	Show(Answer) Display
	// LayOut puts cells, marked or not, in their natural places on a page.
	LayOut(Display) []document.Block
	// Label names a cell for a reader. It is zero for the answer as a whole.
	Label(Place) message.Message
	// Locate is the inverse of Place.Name, for cells that come from the database.
	Locate(name, question string) Place

	Traits() Traits
}

// Traits is what sheets and reports must know about a shape.
type Traits struct {
	// Keys are those under which one value each is asked; nil where the answer is one thing.
	Keys []Key
	// Topic is what its sets are, and K the length of their members, where one table may serve several questions.
	Topic Topic
	K     int
	// FreeText means that any line may be part of the answer, even one that looks like a question's key.
	FreeText bool
	// Sequence means that the cells are numbered steps, whose count is part of the answer.
	Sequence bool
	// CellsAreMembers means that a cell is named after a member of a set, so the name can give the key away.
	CellsAreMembers bool
	// ListsRightCells means that the layout has no place for the cells, so a report lists the right ones too.
	ListsRightCells bool
	// UnmarkedListing means that the layout shows the cells without their marks.
	UnmarkedListing bool
	// HasEmptyCells means that which cells to fill is part of the answer.
	HasEmptyCells bool
	// FindingsGiveKey means that the findings on the wrong cells add up to a right answer.
	FindingsGiveKey bool
}

// Source is what a sheet holds for one question.
type Source struct {
	// Copies has an item for each time that the question's key was typed.
	Copies []raw.Value
	// Fault is set where the answer seems to stand under a misspelt key.
	Fault Fault
	// Beside is what stands under the exercise's questions that have a topic.
	Beside []Neighbour
}

// Blank is the answer of a shape in which nothing is typed.
func Blank(shape Shape) Answer { return shape.Read(Source{}) }

// Written is an answer as YAML.
type Written struct {
	// Head follows the key's colon, and Body is indented under it.
	Head string
	Body []string
}

// Block is lines under a "|".
func Block(lines []string) Written { return Written{Head: "|", Body: lines} }

// Guide says how to type an answer.
type Guide struct {
	How message.Message
	// Example is about a grammar of its own, so that it gives nothing away. It may be nil.
	Example []string
	// Key is the question's own key that a sheet puts the example under. It is zero where the example needs none.
	Key Key
	// HasTerms means that the example has words such as actions, which ExampleIn translates.
	HasTerms bool
	// Repeats means that How is particular to the question, so a sheet gives it each time and not only the first.
	Repeats bool
}

// How makes the message of a Guide, with the signs that its wording may use.
func How(code message.Code, v *grammar.Vocabulary) message.Message {
	return message.New(code, "empty", "{}", "epsilon", v.Spell())
}

// ExampleVocabulary has the grammar of all the examples: X → x Y, Y → z | ε.
func ExampleVocabulary(notation grammar.Notation) *grammar.Vocabulary {
	rules := []grammar.Rule{
		{Left: "X", Right: []string{"x", "Y"}},
		{Left: "Y", Right: []string{"z"}},
		{Left: "Y"},
	}
	return grammar.NewVocabulary(grammar.New("X", rules), notation)
}

// ExampleWord reads symbols of the examples' grammar.
func ExampleWord(example *grammar.Vocabulary, text string) grammar.Word {
	word, _ := example.Word(text) // an example uses only that grammar's symbols
	return word
}
