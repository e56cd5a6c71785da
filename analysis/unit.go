package analysis

import (
	"sync/atomic"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A unit is an item and what checking found. It knows nothing of its place in a
// file, so later versions of the file take it over.
type unit struct {
	outline
	checked bool
	draw    draw
	id      uint64

	// What the check depended on.
	inputs inputs
	uses   []use

	typ         calculus.Type // of its term or its signature, or what it declares a type name to be
	declaration *declaration  // what users see of its name
	findings    []finding
	broken      bool           // an error keeps it, and its users, from running
	doubt       calculus.Doubt // the gravest among the names it uses
	verdict     *Result        // of a judgement that needs no evaluation, or of #kind

	// Filled in on demand.
	core       atomic.Pointer[syntax.Node]
	outcome    atomic.Pointer[outcome]
	normalForm atomic.Pointer[normalForm]
	unused     atomic.Pointer[[]Span]
}

// An outline is what an update needs of an item, kept close at hand.
type outline struct {
	item     *syntax.Item
	mentions []symbol // of a definition's body, where terms may be recursive
	name     symbol
	kind     syntax.ItemKind
	space    syntax.Space
	hasType  bool
	hasHole  bool
}

// inputs are what an item's place in its file means for its check.
type inputs struct {
	signature     *declaration  // that stands apart from the definition
	signatureType calculus.Type // which is there even if the signature has an error
	untyped       bool
	duplicate     bool
	cyclic        bool // an unsigned definition that depends on itself
	lacksImport   bool // so a name that is not in scope may be no fault of its own
}

func (in inputs) equal(other inputs) bool {
	return in.signature == other.signature && in.untyped == other.untyped && in.duplicate == other.duplicate &&
		in.cyclic == other.cyclic && in.lacksImport == other.lacksImport
}

// A use is a name that a check looked up, and what it found.
type use struct {
	symbol symbol
	saw    *declaration
	// avoided says that the item only kept clear of the name, and does not rest on it.
	avoided bool
}

// A finding is a diagnostic whose spans are relative to its item.
type finding struct {
	Diagnostic
	// These messages also depend on names that the item does not use, so they
	// are completed each time they are shown.
	unbound *syntax.Node
	hole    bool
}

func (f *File) newUnit(item *syntax.Item) *unit {
	u := &unit{outline: outline{item: item, name: noSymbol, kind: item.Kind, hasType: item.Type != nil, hasHole: item.HasHole}}
	if item.Name != nil && item.Name.Name != "_" {
		u.space = item.Name.Space
		u.name = f.symbols.intern(u.space, item.Name.Name)
	}
	if f.calculus.Recursive && item.Kind == syntax.Definition {
		u.mentions = make([]symbol, 0, len(item.Globals))
		for _, global := range item.Globals {
			if global.Space != syntax.Types {
				u.mentions = append(u.mentions, f.symbols.intern(global.Space, global.Name))
			}
		}
	}
	return u
}

func (u *unit) hasErrors() bool {
	for i := range u.findings {
		if u.findings[i].Severity == Error {
			return true
		}
	}
	return false
}

func hasAnswer(kind syntax.ItemKind) bool { return syntax.Evaluate <= kind && kind <= syntax.Refute }

func isAssertion(kind syntax.ItemKind) bool { return kind == syntax.Assert || kind == syntax.Refute }

func declaresType(kind syntax.ItemKind) bool {
	return kind == syntax.TypeDefinition || kind == syntax.AbstractType
}
