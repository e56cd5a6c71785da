package machine

import (
	"slices"

	"gentzen/syntax"
)

// A reader turns a value into a term, and runs the machine wherever a part of
// it must be evaluated first. A value may be millions deep, so the reader keeps
// its own stacks: of what is still to do, and of the terms that are done.
type reader struct {
	*machine
	jobs       []job // the collector keeps their values
	done       []term
	shared     [2]map[value]term // by view
	binders    []newBinder
	singletons []*set // of each atom
	meaning    []term // of each name, during a substitution

	needsTypes  bool // the term shows a type that was erased
	needsThunks bool // the term shows what may have been a thunk
}

// A view says what to make of a thunk.
type view uint8

const (
	asValue  view = iota // evaluate it
	asPassed             // give the term that a substitution would have copied
)

// A job is done in two visits: the first asks for the parts of its value, and
// the second puts their terms together.
type job struct {
	value  value
	binder int32 // if the value is a function that was applied to read its body
	view   view
	second bool
}

type term struct {
	node *syntax.Node
	free *set // of atoms
	// weight counts the nodes that a second reading of the value would build again.
	weight int
}

// sharedWeight is the least weight for which a term is remembered. Remembering
// them all would take more memory than the result.
const sharedWeight = 16

// read returns nil if the machine gets stuck, or has dropped what the term needs.
func (r *reader) read(v value) *syntax.Node {
	r.jobs = push(r.jobs, job{value: v})
	for len(r.jobs) > 0 {
		r.run.Budget.Spend(1)
		j := r.jobs[len(r.jobs)-1]
		r.jobs = r.jobs[:len(r.jobs)-1]
		if j.second {
			r.assemble(j)
		} else {
			r.visit(j)
		}
		if r.failed() || r.needsTypes || r.needsThunks && r.forgotThunks && !r.normalizing {
			return nil
		}
	}
	r.nameBinders()
	return r.done[0].node
}

func (r *reader) visit(j job) {
	if j.value.tag() == thunkTag && j.view == asValue && !r.shapes[j.value.index()].source.IsType() {
		if j.value = r.force(j.value); r.failed() {
			return
		}
	}
	v := j.value
	if v.tag() != integerTag && v&instantiated != 0 || v.tag() == neutralAppTag && r.erasedTypes {
		r.needsTypes = true
		return
	}
	if t, known := r.shared[j.view][v]; known {
		r.done = push(r.done, t)
		return
	}
	switch v.tag() {
	case integerTag, constantTag, boxTag:
		r.done = push(r.done, term{node: r.toLiteral(v)})
	case atomTag:
		r.done = push(r.done, r.atomTerm(v))
	case functionTag, thunkTag:
		r.visitClosure(j)
	default:
		r.visitParts(j)
	}
}

func (r *reader) visitParts(j job) {
	j.second = true
	r.jobs = push(r.jobs, j)
	if j.view == asPassed && syntax.Flags(j.value.index()) == syntax.Lazy {
		r.needsThunks = true
	}
	for i, part := range slices.Backward(r.words(j.value)) {
		view := j.view
		if j.value.tag() == neutralIfTag && i > 0 && !r.normalizing {
			view = asPassed
		}
		r.jobs = push(r.jobs, job{value: part, view: view})
	}
}

// visitClosure asks for the variables that the source of a function or a thunk
// uses. Where evaluation goes on under the binder, it asks for the body too.
func (r *reader) visitClosure(j job) {
	source, entered := r.shown(j.value)
	j.second = true
	r.jobs = push(r.jobs, j)
	if entered {
		own := len(r.jobs) - 1
		r.jobs[own].binder = r.newBinder(r.shapes[j.value.index()].source.Kids[1])
		body := r.apply(j.value, r.binders[r.jobs[own].binder].atom)
		j = r.jobs[own] // the collector may have moved it
		r.jobs = push(r.jobs, job{value: body})
	}
	first := len(r.jobs)
	variables, values := r.stored(j.value)
	for name := range r.names.freeIn(source).all() {
		i := slices.IndexFunc(variables, func(v variable) bool { return v.name == name })
		r.run.Budget.Spend(1 + i/namesPerStep)
		switch {
		case i >= 0:
			r.needsThunks = r.needsThunks || variables[i].lazy
			r.jobs = push(r.jobs, job{value: values[i], view: asPassed})
		case r.names.entries[name].space == syntax.Types && !r.keepTypes:
			r.needsTypes = true
		default:
			r.jobs = push(r.jobs, job{value: r.unbound(name)})
		}
	}
	slices.Reverse(r.jobs[first:])
}

// shown returns the part of a closure's source that is read by substitution.
// That is all of it, unless evaluation enters its binder: then only the annotation.
func (r *reader) shown(closure value) (source *syntax.Node, entered bool) {
	source = r.shapes[closure.index()].source
	if closure.tag() == functionTag && (r.normalizing || underTypeLams(source).Kind != syntax.Lam) {
		return source.Kids[0], true
	}
	return source, false
}

// stored returns the variables that a closure holds, innermost first, and their values.
func (r *reader) stored(closure value) ([]variable, []value) {
	s, words := &r.shapes[closure.index()], r.words(closure)
	if closure.tag() == thunkTag {
		words = words[1:]
	}
	return s.slots[s.arity:], words
}

func (r *reader) assemble(j job) {
	var t term
	if tag := j.value.tag(); tag == functionTag || tag == thunkTag {
		t = r.assembleClosure(j)
	} else {
		t = r.assembleParts(j.value)
	}
	if t.weight >= sharedWeight {
		if t.weight = 0; r.shared[j.view] == nil {
			r.shared[j.view] = map[value]term{}
		}
		r.shared[j.view][j.value] = t
	}
	r.done = push(r.done, t)
}

var kindOfTag = [...]syntax.Kind{
	pairTag: syntax.Pair, leftTag: syntax.Left, rightTag: syntax.Right,
	neutralAppTag: syntax.App, neutralIfTag: syntax.If,
}

func (r *reader) assembleParts(v value) term {
	parts := r.take(r.size(v))
	kind := kindOfTag[v.tag()]
	if kind == syntax.App && parts[1].node.IsType() {
		kind = syntax.TypeApp
	}
	return r.combine(&syntax.Node{Kind: kind, Flags: syntax.Flags(v.index())}, parts...)
}

func (r *reader) assembleClosure(j job) term {
	source, entered := r.shown(j.value)
	var body term
	if entered {
		body = r.take(1)[0]
	}
	names := slices.Collect(r.names.freeIn(source).all())
	t := r.substitute(source, names, r.take(len(names)))
	if !entered {
		return t
	}
	binder := r.closeBinder(j.binder, &body)
	t = r.combine(&syntax.Node{Kind: r.shapes[j.value.index()].source.Kind}, t, term{node: binder}, body)
	t.weight = sharedWeight // its body may have taken long to find
	return t
}

// push is append for a stack that may grow very large: it copies less often.
func push[T any](stack []T, item T) []T {
	if len(stack) == cap(stack) {
		stack = slices.Grow(stack, len(stack)+4)
	}
	return append(stack, item)
}

// take removes the last terms that were done.
func (r *reader) take(count int) []term {
	rest := len(r.done) - count
	taken := r.done[rest:]
	r.done = r.done[:rest]
	return taken
}

// combine returns a node like the given one, with these kids.
func (r *reader) combine(like *syntax.Node, kids ...term) term {
	t, nodes := term{weight: 1}, make([]*syntax.Node, len(kids))
	for i, kid := range kids {
		nodes[i] = kid.node
		t.free = t.free.union(r.run.Budget, kid.free)
		t.weight += kid.weight
	}
	t.node = like.WithKids(nodes...)
	return t
}

// followMoves keeps what is remembered true after a collection.
func (r *reader) followMoves(newPlace func(value) (value, bool)) {
	for view, old := range r.shared {
		if len(old) == 0 {
			continue
		}
		r.run.Budget.Spend(len(old))
		r.shared[view] = map[value]term{}
		for v, t := range old {
			if moved, live := newPlace(v); live {
				r.shared[view][moved] = t
			}
		}
	}
}
