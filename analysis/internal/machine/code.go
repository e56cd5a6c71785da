package machine

import (
	"math"
	"slices"

	"gentzen/syntax"
)

// The stack grows upwards. A call leaves on it
//
//	return word | last argument … first argument | captured values | temporaries
//
// and the callee's frame starts at the last argument that it takes. Its result
// takes the place of the return word. Each instruction puts its result in the
// next free slot, so every slot below that one holds a value for the collector.

type opcode uint8

const (
	opBuild       opcode = iota // make an object like y, whose words are args
	opCall                      // apply x to args, which are listed last first
	opTailCall                  // the same, in place of this frame
	opTailCall1                 // a tail call of one, two or three arguments
	opTailCall2                 //
	opTailCall3                 //
	opReturn                    // return x
	opJump                      // put x in slot top, and go to target
	opForce                     // evaluate x, if it is a thunk
	opForceFor                  // the same, only if the function y needs its argument evaluated
	opRoot                      // evaluate the root numbered target
	opInstantiate               // mark x as instantiated

	opIf       // go to target if x is false, and to the small integer y if it is neutral
	opIfEqual  // go to target unless x is the word y
	opIfOther  // go to target if x is the word y
	opIfTagged // take x out of its injection, or go to target unless it has y's tag
	opSplit    // take both parts of the pair x

	opAdd
	opSubtract
	opMultiply
	opDivide
	opModulo
	opAnd
	opOr
	opCompare // x and y; target has a bit for each of <, = and > that gives true
	opOperate // apply any other operator, the source's, to x and y

	opStuck  // stop at the source
	opEnter  // apply slot 0 to the arguments below the frame
	opUpdate // give the thunk in slot 0 the value in slot 1, and return that
	opHalt
)

// An instruction's operands are slots, or constants with no object.
type instruction struct {
	op     opcode
	top    int32 // the number of slots in use before it
	target int32
	x, y   value
	args   []value
	source *syntax.Node
}

// The code that every program starts with.
const (
	haltPC = iota
	enterPC
	updatePC
	forcePC
	returnForcedPC
	returnPC
)

var builtIn = [...]instruction{
	haltPC:         {op: opHalt},
	enterPC:        {op: opEnter, top: 1},
	updatePC:       {op: opUpdate, top: 2},
	forcePC:        {op: opForce, top: 1, x: slot(0)},
	returnForcedPC: {op: opReturn, top: 2, x: slot(1)},
	returnPC:       {op: opReturn, top: 1, x: slot(0)},
}

// A thunk is evaluated above a return word, itself, and a return word to updatePC.
const (
	updateWords = 3
	thunkSlot   = -2
)

// A procedure is the code of a run of nested abstractions, or of a thunk.
type procedure struct {
	body       *syntax.Node
	slots      []variable // the parameters, last first, then what is captured
	arity      int
	firstShape int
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
	pc     int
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
	p := &procedure{body: t, slots: captured, firstShape: len(m.shapes), lasting: m.keepThunks || t.Kind == syntax.Rec}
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
