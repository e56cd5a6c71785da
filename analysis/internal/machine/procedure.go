package machine

import (
	"math"
	"slices"

	"gentzen/syntax"
)

// A procedure is the code of a run of nested abstractions, or of a thunk.
type procedure struct {
	body       *syntax.Node
	slots      []variable // the parameters, last first, then what is captured
	arity      int
	firstShape int
	recursive  bool // of a thunk: its body names it
	lasting    bool // of a thunk: it is never replaced by its value
}

// A variable is a name in scope.
type variable struct {
	name nameID
	lazy bool // its value may be a thunk
}

// A shape describes a thunk, or a function that has some of its arguments. The
// shape that has one argument more comes next in the table.
type shape struct {
	size   int // the words in its object
	arity  int // the arguments that it lacks
	entry  *instruction
	room   int // the stack that it needs, or notCompiled
	cost   int // the fuel that a call takes
	strict bool
	source *syntax.Node // what is left of its term
	*procedure
}

// notCompiled is more room than any stack has, so one test serves for both.
const notCompiled = math.MaxInt32 / 2

// A global is a definition: a function with no object, or else one of the roots.
type global struct {
	function value
	root     int
}

func (g global) isFunction() bool { return g.function.tag() == functionTag }

// abstraction returns t without the type abstractions that are erased, if that
// takes an argument.
func (m *machine) abstraction(t *syntax.Node) *syntax.Node {
	if !m.keepTypes {
		t = underTypeLams(t)
	}
	if t.Kind == syntax.Lam || t.Kind == syntax.TypeLam {
		return t
	}
	return nil
}

func underTypeLams(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.TypeLam {
		t = t.Kids[2]
	}
	return t
}

// newFunction returns a function for the abstraction t, as yet with no object.
func (m *machine) newFunction(t *syntax.Node, captured []variable) value {
	p := &procedure{firstShape: len(m.shapes)}
	for lam := m.abstraction(t); lam != nil; lam = m.abstraction(t) {
		strict := lam.Kind == syntax.Lam && !lam.Has(syntax.Lazy) && !m.normalizing
		m.shapes = append(m.shapes, shape{
			size: len(captured) + p.arity, room: notCompiled, strict: strict, source: t, procedure: p,
		})
		p.slots = append(p.slots, variable{m.names.id(lam.Kids[1]), !strict})
		p.arity++
		t = lam.Kids[2]
	}
	m.run.Budget.Spend(p.arity)
	for given := range p.arity {
		m.shapes[p.firstShape+given].arity = p.arity - given
	}
	slices.Reverse(p.slots)
	p.body, p.slots = t, append(p.slots, captured...)
	return tagged(functionTag, p.firstShape)
}

// newThunk returns a thunk for t, as yet with no object.
func (m *machine) newThunk(t *syntax.Node, captured []variable) value {
	p := &procedure{body: t, slots: captured, firstShape: len(m.shapes), recursive: t.Kind == syntax.Rec}
	p.lasting = p.recursive || m.keepThunks
	m.shapes = append(m.shapes, shape{size: 1 + len(captured), room: notCompiled, source: t, procedure: p})
	return tagged(thunkTag, p.firstShape)
}

// closedThunk returns the thunk of a definition, or of the whole term.
func (m *machine) closedThunk(t *syntax.Node) value {
	thunk := m.newThunk(t, nil)
	m.shapes[thunk.index()].lasting = true
	return m.allocate(thunk, pending)
}

// global returns what a name is defined as, or false if it is only assumed.
func (m *machine) global(name *syntax.Node) (global, bool) {
	definition := m.definition(name)
	if definition == nil {
		return global{}, false
	}
	g, known := m.globals[definition]
	if !known {
		if m.abstraction(definition) != nil {
			g.function = m.newFunction(definition, nil)
		} else {
			g.root = m.addRoot(m.closedThunk(definition))
		}
		m.globals[definition] = g
	}
	return g, true
}

func (m *machine) definition(name *syntax.Node) *syntax.Node {
	switch {
	case name.Name == helperName:
		return m.defineHelper(name)
	case m.Unfold != nil:
		return m.Unfold(name)
	}
	return m.run.Definition(name.Space, name.Name)
}

func (m *machine) newAtom(node *syntax.Node) value {
	m.atoms = append(m.atoms, node)
	return tagged(atomTag, len(m.atoms)-1)
}

// unbound returns the one atom of a Var that nothing binds.
func (m *machine) unbound(name nameID) value {
	entry := &m.names.entries[name]
	if entry.atom.tag() != atomTag {
		entry.atom = m.newAtom(syntax.NewName(syntax.Var, entry.space, entry.text))
	}
	return entry.atom
}
