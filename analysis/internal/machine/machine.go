// Package machine evaluates the terms of all five calculi, fast. It knows kinds
// of node, never a calculus, and tests hold it to each calculus's small steps.
//
// A term is compiled to instructions, each λ when it is first called. Nested λ
// make one procedure that takes all its arguments at once, and a closure is a
// flat copy of the variables that it captures. A call pushes all its arguments:
// a function that finds too few returns a partial application, and one that
// finds too many leaves the rest for its result, as in Leroy's ZINC. Values are
// tagged words, in a stack and a heap that belong to the machine, so Go's stack
// does not grow and Go's collector has nothing to scan.
//
// The value is then read back as the term that substitution would have given.
// For speed a run drops what evaluation does not need: types, and the terms of
// thunks that have a value. If the result turns out to show one of those, the
// term is run again and nothing is dropped.
package machine

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Options are what differs between calculi, beyond the Lazy flags in a term.
type Options struct {
	// ArgumentFirst evaluates an argument before its function.
	ArgumentFirst bool
	// Neutrals carries on around a free or assumed name. Without it, needing
	// the value of one is Stuck.
	Neutrals bool
	// Lower rewrites a node by one level into kinds that the machine knows, or
	// returns it as it is. It sees every term but names, abstractions,
	// applications and ascriptions. It may be nil.
	Lower func(*syntax.Node) *syntax.Node
	// Unfold returns the definition of a Global, or nil. Each pointer that it
	// returns is evaluated once. If it is nil, the Run's Definition serves.
	Unfold func(*syntax.Node) *syntax.Node
}

// Evaluate evaluates t right through, and gives the term that the small steps
// would end with, up to α and the unfolding of definitions.
func Evaluate(run *calculus.Run, t *syntax.Node, options Options) (*syntax.Node, *calculus.Stuck) {
	for mode := (mode{Options: options}); ; {
		m := newMachine(run, mode)
		result := m.evaluate(t)
		switch {
		case result != nil:
			return result, nil
		case m.stuck != nil:
			return nil, m.stuck
		case m.lostCaller:
			mode.oneByOne = true
		default:
			mode.keepTypes, mode.keepThunks = true, true
		}
	}
}

// Normalize gives the β-normal form of a term of stlc or Fω. It evaluates by
// need, so it finds every normal form that normal order does. Definitions of
// terms are unfolded and ascriptions dropped. Types are only substituted.
func Normalize(run *calculus.Run, t *syntax.Node) *syntax.Node {
	return newMachine(run, mode{Options: Options{Neutrals: true}, normalizing: true, keepTypes: true}).evaluate(t)
}

type mode struct {
	Options
	normalizing bool // pass every argument unevaluated, and go on under λ
	keepTypes   bool // pass types as arguments
	keepThunks  bool // keep what a thunk captures, even once it has a value
	oneByOne    bool // pass one argument at a time, to know which application fails
}

// A machine runs one term.
type machine struct {
	mode
	run *calculus.Run

	// The program, which grows as more of it is needed.
	returnPoints []*instruction
	shapes       []shape
	atoms        []*syntax.Node
	globals      map[*syntax.Node]global // by definition
	names        nameTable
	helpers      helperTable

	// The state of the run.
	next   *instruction
	frame  int
	fuel   int          // steps left before the budget is next consulted
	caller *instruction // the last call that needed assistance
	stack  []value
	memory
	reader *reader

	erasedTypes  bool // a type argument was left out
	forgotThunks bool // a thunk was replaced by its value
	lostCaller   bool // an application failed, and it is not known which
	stuck        *calculus.Stuck
}

func (m *machine) failed() bool { return m.stuck != nil || m.lostCaller }

func newMachine(run *calculus.Run, mode mode) *machine {
	m := &machine{mode: mode, run: run, fuel: fullTank, globals: map[*syntax.Node]global{}}
	m.names = newNameTable(run.Budget)
	m.returnPoints = []*instruction{haltPoint: haltCode, updatePoint: updateCode, forcedPoint: forcedCode}
	m.stack = make([]value, firstStackSize)
	m.memory = newMemory()
	return m
}

// evaluate returns nil if the run is stuck, or has dropped a part of its result.
func (m *machine) evaluate(t *syntax.Node) *syntax.Node {
	m.reader = &reader{machine: m}
	return m.reader.read(m.closedThunk(t))
}

// force evaluates a thunk as far as its outermost constructor.
func (m *machine) force(thunk value) value { return m.start(forceCode, 1, thunk) }

// apply calls a function.
func (m *machine) apply(function, argument value) value {
	return m.start(enterCode, 2, argument, function)
}

// start runs built-in code on an empty stack, and returns its result. That
// means nothing if the machine has then failed.
func (m *machine) start(code *instruction, frame int, values ...value) value {
	m.stack[0] = tagged(returnTag, haltPoint)
	copy(m.stack[1:], values)
	m.next, m.frame = code, frame
	for m.execute(); m.next != haltCode; m.execute() {
		if m.assist(); m.failed() {
			break
		}
	}
	return m.stack[0]
}
