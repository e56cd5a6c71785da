package machine

import (
	"math/bits"

	"gentzen/syntax"
)

// A comparison at a product, a sum or a function type is compiled to calls of
// helpers: functions written in the core language, for each type on demand. So
// comparing is ordinary evaluation, on the machine's stack and under its budget.

// helperName is the name of every helper's Global. No source can spell it.
const helperName = " helper"

type helperKind uint8

const (
	through    helperKind = iota // T → T evaluates its argument right through
	order                        // T → T → ℤ is -1, 0 or 1, for evaluated arguments
	scan                         // T → T → ℕ → ℤ orders two functions from an index of their domain on
	ascending                    // ℕ → T is the element with that index
	descending                   // ℕ → T is the same, counted from the greatest
)

type helper struct {
	kind helperKind
	typ  *syntax.Node
}

type helperTable struct {
	names       map[helper]*syntax.Node
	named       map[*syntax.Node]helper
	definitions map[helper]*syntax.Node
	sizes       map[*syntax.Node]int64
}

func needsHelpers(typ *syntax.Node) bool {
	return len(typ.Kids) > 0 || typ.Kind == syntax.UnknownType
}

// compoundComparison rewrites a comparison as one of integers.
func (m *machine) compoundComparison(t *syntax.Node) *syntax.Node {
	return syntax.New(t.Kind, m.ordering(t.Kids[2], t.Kids[0], t.Kids[1]), numeral(0))
}

func (m *machine) ordering(typ, left, right *syntax.Node) *syntax.Node {
	return m.help(order, typ, m.help(through, typ, left), m.help(through, typ, right))
}

// help returns a call of a helper.
func (m *machine) help(kind helperKind, typ *syntax.Node, arguments ...*syntax.Node) *syntax.Node {
	table, h := &m.helpers, helper{kind, typ}
	if table.names == nil {
		*table = helperTable{map[helper]*syntax.Node{}, map[*syntax.Node]helper{}, map[helper]*syntax.Node{}, map[*syntax.Node]int64{}}
	}
	t := table.names[h]
	if t == nil {
		t = syntax.NewName(syntax.Global, syntax.Terms, helperName)
		table.names[h], table.named[t] = t, h
	}
	for _, argument := range arguments {
		t = syntax.New(syntax.App, t, argument)
	}
	return t
}

func (m *machine) defineHelper(name *syntax.Node) *syntax.Node {
	h := m.helpers.named[name]
	definition := m.helpers.definitions[h]
	if definition == nil {
		switch h.kind {
		case through:
			definition = lambda("x", m.throughBody(h.typ))
		case order:
			definition = lambda("x", lambda("y", m.orderBody(h.typ)))
		case scan:
			definition = lambda("x", lambda("y", lambda("i", m.scanBody(h.typ))))
		default:
			definition = lambda("i", m.elementBody(h.kind, h.typ))
		}
		m.helpers.definitions[h] = definition
	}
	return definition
}

func (m *machine) throughBody(typ *syntax.Node) *syntax.Node {
	part := func(i int, name string, rest *syntax.Node) *syntax.Node {
		return let("_", m.help(through, typ.Kids[i], use(name)), rest)
	}
	switch typ.Kind {
	case syntax.Product:
		return cases(when("x", pairOf("a", "b"), result(part(0, "a", part(1, "b", use("x"))))))
	case syntax.Sum:
		return cases(
			when("x", leftOf("a"), result(part(0, "a", use("x")))),
			when("x", rightOf("b"), result(part(1, "b", use("x")))))
	}
	return use("x")
}

func (m *machine) orderBody(typ *syntax.Node) *syntax.Node {
	parts := func(i int, left, right string) *syntax.Node {
		return m.help(order, typ.Kids[i], use(left), use(right))
	}
	switch typ.Kind {
	case syntax.Product:
		return cases(when("x", pairOf("a", "b"), when("y", pairOf("c", "d"),
			result(firstDifference(parts(0, "a", "c"), parts(1, "b", "d"))))))
	case syntax.Sum:
		return cases(
			when("x", leftOf("a"), when("y", leftOf("c"), result(parts(0, "a", "c")))),
			when("x", rightOf("b"), when("y", rightOf("d"), result(parts(1, "b", "d")))),
			when("x", leftOf("_"), result(numeral(-1))),
			result(numeral(1)))
	case syntax.Arrow:
		return m.help(scan, typ, use("x"), use("y"), numeral(0))
	case syntax.UnknownType:
		return typ // no term, so the machine stops
	}
	return choose(syntax.Less, use("x"), use("y"), numeral(-1),
		choose(syntax.Equal, use("x"), use("y"), numeral(0), numeral(1)))
}

func (m *machine) scanBody(typ *syntax.Node) *syntax.Node {
	domain, codomain := typ.Kids[0], typ.Kids[1]
	here := m.ordering(codomain, syntax.New(syntax.App, use("x"), use("d")), syntax.New(syntax.App, use("y"), use("d")))
	later := m.help(scan, typ, use("x"), use("y"), syntax.New(syntax.Add, use("i"), numeral(1)))
	return choose(syntax.Equal, use("i"), numeral(m.cardinality(domain)), numeral(0),
		let("d", m.help(ascending, domain, use("i")), firstDifference(here, later)))
}

// elementBody gives the element of a finite type with index i. An index is far
// below maxSmall, so a greater cardinality may stand for any other.
func (m *machine) elementBody(direction helperKind, typ *syntax.Node) *syntax.Node {
	element := func(kid int, index *syntax.Node) *syntax.Node { return m.help(direction, typ.Kids[kid], index) }
	size := func(kid int) *syntax.Node { return numeral(m.cardinality(typ.Kids[kid])) }
	i := use("i")
	switch typ.Kind {
	case syntax.BoolType:
		if direction == descending {
			return syntax.New(syntax.Equal, i, numeral(0))
		}
		return syntax.New(syntax.Equal, i, numeral(1))
	case syntax.Product:
		return syntax.New(syntax.Pair, element(0, quotient(i, size(1))), element(1, remainder(i, size(1))))
	case syntax.Sum:
		sides, first := [...]syntax.Kind{syntax.Left, syntax.Right}, 0
		if direction == descending {
			first = 1
		}
		return choose(syntax.Less, i, size(first),
			syntax.New(sides[first], element(first, i)),
			syntax.New(sides[1-first], element(1-first, syntax.New(syntax.Sub, i, size(first)))))
	case syntax.Arrow:
		// The digits of i are the function's table, the last digit for the greatest
		// argument. This looks for x from there, while any digits are left.
		domain, j := typ.Kids[0], use("j")
		next := syntax.New(syntax.App, syntax.New(syntax.App, use("find"), quotient(i, size(1))), syntax.New(syntax.Add, j, numeral(1)))
		isHere := m.ordering(domain, use("x"), m.help(descending, domain, j))
		find := syntax.New(syntax.Rec, syntax.None, binder("find"), lambda("i", lambda("j",
			choose(syntax.Equal, i, numeral(0), element(1, i),
				choose(syntax.Equal, isHere, numeral(0), element(1, remainder(i, size(1))), next)))))
		return lambda("x", let("_", m.help(through, domain, use("x")),
			syntax.New(syntax.App, syntax.New(syntax.App, find, i), numeral(0))))
	case syntax.UnknownType:
		return typ
	}
	return syntax.New(syntax.Unit)
}

// cardinality is the number of values of a finite type, or maxSmall if there are more.
func (m *machine) cardinality(typ *syntax.Node) int64 {
	switch typ.Kind {
	case syntax.VoidType:
		return 0
	case syntax.UnitType, syntax.UnknownType:
		return 1
	case syntax.BoolType:
		return 2
	}
	size, known := m.helpers.sizes[typ]
	if known {
		return size
	}
	m.run.Budget.Enter()
	first, second := m.cardinality(typ.Kids[0]), m.cardinality(typ.Kids[1])
	m.run.Budget.Leave()
	switch typ.Kind {
	case syntax.Sum:
		size = min(first+second, maxSmall)
	case syntax.Product:
		size = cappedProduct(first, second)
	default:
		size = 1
		for range min(first, 64) {
			size = cappedProduct(size, second)
		}
	}
	m.helpers.sizes[typ] = size
	return size
}

func cappedProduct(x, y int64) int64 {
	high, low := bits.Mul64(uint64(x), uint64(y))
	if high != 0 {
		return maxSmall
	}
	return int64(min(low, maxSmall))
}

// The notation in which the helpers are written.

func use(name string) *syntax.Node    { return syntax.NewName(syntax.Var, syntax.Terms, name) }
func binder(name string) *syntax.Node { return syntax.NewName(syntax.Binder, syntax.Terms, name) }

func lambda(name string, body *syntax.Node) *syntax.Node {
	return syntax.New(syntax.Lam, syntax.None, binder(name), body)
}

func let(name string, bound, body *syntax.Node) *syntax.Node {
	return syntax.New(syntax.Let, bound, binder(name), body)
}

func choose(comparison syntax.Kind, left, right, then, otherwise *syntax.Node) *syntax.Node {
	return syntax.New(syntax.If, syntax.New(comparison, left, right), then, otherwise)
}

func firstDifference(first, later *syntax.Node) *syntax.Node {
	return let("o", first, choose(syntax.Equal, use("o"), numeral(0), later, use("o")))
}

func remainder(x, y *syntax.Node) *syntax.Node { return syntax.New(syntax.Mod, x, y) }

func quotient(x, y *syntax.Node) *syntax.Node {
	return syntax.New(syntax.Div, syntax.New(syntax.Sub, x, remainder(x, y)), y)
}

func cases(branches ...*syntax.Node) *syntax.Node { return syntax.New(syntax.Case, branches...) }
func result(t *syntax.Node) *syntax.Node          { return syntax.New(syntax.Result, t) }

func when(name string, pattern, rest *syntax.Node) *syntax.Node {
	return syntax.New(syntax.WhenGuard, use(name), pattern, rest)
}

func pairOf(first, second string) *syntax.Node {
	return syntax.New(syntax.PairPattern, binder(first), binder(second))
}

func leftOf(name string) *syntax.Node  { return syntax.New(syntax.LeftPattern, binder(name)) }
func rightOf(name string) *syntax.Node { return syntax.New(syntax.RightPattern, binder(name)) }
