package syntax

// An ItemKind says what an item of a file does.
type ItemKind uint8

// The kinds of item. The comment on each names the fields of [Item] that it sets.
const (
	InvalidItem    ItemKind = iota // only Errors: an unknown directive, an unclosed comment
	Definition                     // Name, Body, and Type if it has a signature of its own
	Signature                      // Name, Type
	TypeDefinition                 // Name, Body, and Type if its kind is written
	AbstractType                   // Name, and Type if its kind is written
	Import                         // Body, a String
	Evaluate                       // Body: a bare term
	TypeOf                         // Body
	KindOf                         // Body
	Normalize                      // Body
	Assert                         // Body, a judgement
	Refute                         // Body, a judgement
	SetStrategy                    // Strategy
	Untyped
)

// A Strategy selects among evaluation rules that overlap.
type Strategy uint8

// The arguments of #strategy.
const (
	Eager Strategy = iota
	LazyLet
	Contextual
)

// An Item is one declaration, term or directive. It does not know where in a
// file it stands, so it is kept across edits elsewhere.
//
// The numstr item fun f(x : A) : B = e is a Definition whose Name is in
// Functions, whose Type is an Arrow and whose Body is a Lam. Adjacent disco
// clauses for one name are one Definition.
type Item struct {
	Kind     ItemKind
	Strategy Strategy
	HasHole  bool
	Text     string  // from the first token to the last; all spans count from its start
	Name     *Node   // the Binder that it declares, or nil
	Type     *Node   // or nil
	Body     *Node   // or nil; Bad where it is needed and missing
	Clauses  []*Node // the name as each later clause repeats it
	Globals  []*Node // every Global in Type and Body
	Errors   []Error // at most one for each clause
}

// An Error is a fault of syntax, with a span that is relative to its item.
type Error struct {
	Span    Span
	Message string
	// OverBudget says that the text may be sound, but takes too much to read or to check.
	OverBudget bool
}

// A PlacedItem is an item and the offset of its first token in a file.
type PlacedItem struct {
	*Item
	Offset int
}

// Span is the item's place in its file.
func (p PlacedItem) Span() Span { return Span{p.Offset, p.Offset + len(p.Text)} }
