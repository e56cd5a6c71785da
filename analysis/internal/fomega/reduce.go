package fomega

import (
	"math"
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// A reducer evaluates types, under a budget.
type reducer struct{ budget *budget.Budget }

// instantiate puts values in place of the variables that body does not bind.
// The first value is that of the innermost variable.
func (r reducer) instantiate(body *typ, values ...*typ) *typ {
	replace := replacement{level: math.MaxInt32}
	return replace.in(r.budget, body, values, 0)
}

// abstract turns the innermost variable of Γ into a bound one, so that body can
// go under a binder.
func (r reducer) abstract(body, variable *typ) *typ {
	replace := replacement{level: variable.level}
	return replace.in(r.budget, body, nil, 0)
}

// kept charges for a type that typing builds, which its item may keep for good.
func (r reducer) kept(build func() *typ) *typ {
	before := r.budget.Spent()
	t := build()
	r.budget.Spend(int(r.budget.Spent()-before) * budget.StepsToBuild)
	return t
}

// A replacement rebuilds the parts of a type that hold certain variables, and
// shares the rest.
type replacement struct {
	level int32 // of the free variable to bind
	done  memo[place, *typ]
}

// A place is a part of a type, under some number of that type's binders.
type place struct {
	part  *typ
	depth int32
}

func (r *replacement) affects(t *typ, depth int32) bool { return t.reach > depth || t.level >= r.level }

func (r *replacement) in(b *budget.Budget, t *typ, values []*typ, depth int32) *typ {
	switch {
	case !r.affects(t, depth):
		return t
	case t.form == boundForm:
		return values[t.reach-1-depth]
	case t.form == freeForm:
		return boundVariable(depth)
	}
	b.Enter()
	var left, right *typ
	switch {
	case t.binds():
		left = r.in(b, t.left, values, depth+1)
	case t.left.left != nil && t.right.left != nil && r.affects(t.left, depth) && r.affects(t.right, depth):
		left, right = r.once(b, t.left, values, depth), r.once(b, t.right, values, depth)
	default:
		left, right = r.in(b, t.left, values, depth), r.in(b, t.right, values, depth)
	}
	b.Leave()
	return t.withParts(left, right)
}

// once remembers its results. It serves where the walk forks, since only there
// can sharing make the walk exponential.
func (r *replacement) once(b *budget.Budget, t *typ, values []*typ, depth int32) *typ {
	result, ok := r.done.get(place{t, depth})
	if !ok {
		result = r.in(b, t, values, depth)
		r.done.put(place{t, depth}, result)
	}
	return result
}

// A spine is the state of an evaluation: a head, and a stack of the arguments
// that wait for it, the first on top. Arguments are passed unevaluated.
type spine struct {
	head      *typ
	arguments []*typ
}

// with returns the state that has t in place of the head.
func (s spine) with(t *typ) spine {
	for ; t.form == applicationForm; t = t.left {
		s.arguments = append(s.arguments, t.right)
	}
	if t == arrowConstructor && len(s.arguments) == 2 {
		return spine{arrow(s.arguments[1], s.arguments[0]), s.arguments[:0]}
	}
	return spine{t, s.arguments}
}

// urgency says how much a head with so many arguments wants a step. A redex
// comes first, and then the abbreviation that is built on most others, since
// unfolding that one may reveal the other. It is 0 if there is no step.
func urgency(head *typ, arguments int) int {
	switch {
	case head.form == operatorForm && arguments > 0:
		return math.MaxInt
	case head.form == abbreviationForm:
		return int(head.rank)
	}
	return 0
}

func (s spine) urgency() int { return urgency(s.head, len(s.arguments)) }

// step unfolds the abbreviation at the head (EQ_ABBREV), or gives the λs there
// all their arguments at once (EQ_APPABS).
func (r reducer) step(s spine) spine {
	r.budget.Spend(1)
	if s.head.form == abbreviationForm {
		return s.with(s.head.right)
	}
	body, waiting := s.head, len(s.arguments)
	for ; body.form == operatorForm && waiting > 0; body = body.left {
		waiting--
	}
	values := append(make([]*typ, 0, 4), s.arguments[waiting:]...)
	s.arguments = s.arguments[:waiting]
	// The applications at the top of the body go straight to the stack, unbuilt.
	replace := replacement{level: math.MaxInt32}
	for ; body.form == applicationForm; body = body.left {
		s.arguments = append(s.arguments, replace.once(r.budget, body.right, values, 0))
	}
	return s.with(replace.in(r.budget, body, values, 0))
}

// expose evaluates t until its outermost constructor shows. The parts inside
// stay as they are, with their abbreviations folded.
func (r reducer) expose(t *typ) *typ {
	if urgency(t.head()) == 0 {
		return t
	}
	return r.evaluate(t, math.MaxInt)
}

// evaluate takes steps at the head of t, until there is none or so many are taken.
func (r reducer) evaluate(t *typ, steps int) *typ {
	s := spine{arguments: make([]*typ, 0, 8)}.with(t)
	for ; steps > 0 && s.urgency() > 0; steps-- {
		s = r.step(s)
	}
	if t = s.head; t == unknown {
		return t
	}
	for _, argument := range slices.Backward(s.arguments) {
		t = apply(t, argument)
	}
	return t
}

// headStart is how many steps of an abbreviation's body are taken once, for all
// its uses. Or else a long chain of them would be walked again at each link.
const headStart = 16

// abbreviate returns the type of a name that stands for body.
func (r reducer) abbreviate(name, kind *syntax.Node, body *typ) *typ {
	t := &typ{form: abbreviationForm, binder: name, kind: kind, left: body, right: body, hash: body.hash}
	t.rank = min(body.rank, math.MaxUint16-1) + 1
	switch {
	case kind.Kind == syntax.Star && urgency(body.head()) > 0:
		t.right = r.evaluate(body, headStart)
	case t.rank%linksPerShortcut == linksPerShortcut-1 && body.size(smallOperator) < smallOperator:
		t.right = r.shortcut(body, body.size(smallOperator), 1)
	}
	return t
}

// Evaluating an operator ahead of its uses costs more, so only some links of a chain do it.
const (
	linksPerShortcut = 16
	smallOperator    = 64
)

// shortcut evaluates a small operator, under its λs too, and returns the last
// form of at most this size. A larger one might hide that two types are plainly
// equal. Level is one that no variable in t has.
func (r reducer) shortcut(t *typ, most int, level int32) *typ {
	best := t
	for range linksPerShortcut * headStart {
		head, arguments := t.head()
		if urgency(head, arguments) == 0 || head.form == abbreviationForm && head.right.size(smallOperator) == smallOperator {
			break
		}
		if t = r.evaluate(t, 1); t.size(smallOperator) == smallOperator {
			return best
		} else if t.size(smallOperator) <= most {
			best = t
		}
	}
	if t.form == operatorForm && most > 1 {
		variable := freeVariable(level, t.binder)
		t = t.withParts(r.abstract(r.shortcut(r.instantiate(t.left, variable), most-1, level+1), variable), nil)
		if t.size(smallOperator) <= most {
			best = t
		}
	}
	return best
}

// normalize returns the β-normal form of t, with no abbreviation left.
func (r reducer) normalize(t *typ) *typ {
	n := normalization{reducer: r, done: map[uint32]pair{}}
	return n.of(t)
}

type normalization struct {
	reducer
	visits int
	done   map[uint32]pair // a type and its normal form, by the hash of the first
}

// Types that differ only in bound names share a normal form, and so its names.
// A result of a size that people read is spared that.
const visitsBeforeSharing = 1000

func (n *normalization) of(t *typ) *typ {
	if known, ok := n.done[t.hash]; ok && n.identical(known.a, t) {
		return known.b
	}
	n.budget.Enter()
	normal := n.expose(t)
	switch normal.form {
	case arrowForm, applicationForm:
		normal = normal.withParts(n.of(normal.left), n.of(normal.right))
	case forallForm, operatorForm:
		variable := freeVariable(normal.level+1, normal.binder)
		body := n.of(n.instantiate(normal.left, variable))
		normal = normal.withParts(n.abstract(body, variable), nil)
	}
	n.budget.Leave()
	if n.visits++; n.visits > visitsBeforeSharing {
		n.done[t.hash] = pair{t, normal}
	}
	return normal
}
