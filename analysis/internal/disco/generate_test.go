package disco_test

import (
	"fmt"
	"slices"

	"pgregory.net/rapid"
)

// prelude declares what generated terms use. All of it terminates.
const prelude = `type Count = N
two : Count
two = 1 + 1
even : N -> B
even 0 = true
even (S k) = odd k
odd : N -> B
odd n = { false when n = 0 { even k when n = S k
`

// A shape is a type, as the generator knows it.
type shape struct {
	name        string // of a base type, or the operator between the parts
	left, right *shape
}

var (
	unit, boolean           = &shape{name: "Unit"}, &shape{name: "B"}
	natural, integer, ratio = &shape{name: "N"}, &shape{name: "Z"}, &shape{name: "Q"}
	numbers                 = []*shape{natural, integer, ratio}
)

func (s *shape) String() string {
	if s.left == nil {
		return s.name
	}
	return fmt.Sprintf("(%s %s %s)", s.left, s.name, s.right)
}

type variable struct {
	name string
	of   *shape
}

// A generator draws terms of a given type. Names come from a small pool, so
// that they shadow each other and the prelude's.
type generator struct {
	*rapid.T
	scope []variable
}

func pick[T any](g generator, options ...T) T { return rapid.SampledFrom(options).Draw(g.T, "choice") }

func (g generator) with(name string, of *shape) generator {
	g.scope = slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.name == name })
	g.scope = append(g.scope, variable{name, of})
	return g
}

func (g generator) name() string { return pick(g, "x", "y", "z", "two") }

func (g generator) operator() string { return pick(g, "*", "+", "->") }

func (g generator) shape(depth int) *shape {
	if depth == 0 || pick(g, true, false) {
		return pick(g, natural, boolean, integer, ratio, unit)
	}
	return &shape{g.operator(), g.shape(depth - 1), g.shape(depth - 1)}
}

// comparable draws a Decidable and Ordered type.
func (g generator) comparable(depth int) *shape {
	if depth == 0 || pick(g, true, false) {
		return g.shape(0)
	}
	s := &shape{g.operator(), g.comparable(depth - 1), g.comparable(depth - 1)}
	if s.name == "->" {
		s.left = pick(g, boolean, unit, &shape{g.operator(), boolean, pick(g, unit, boolean)})
	}
	return s
}

// vary draws a subtype of s, or with a direction of +1 a supertype.
func (g generator) vary(s *shape, direction int) *shape {
	switch i := slices.Index(numbers, s); {
	case i >= 0 && direction < 0:
		return pick(g, numbers[:i+1]...)
	case i >= 0:
		return pick(g, numbers[i:]...)
	case s.name == "->":
		return &shape{s.name, g.vary(s.left, -direction), g.vary(s.right, direction)}
	case s.left != nil:
		return &shape{s.name, g.vary(s.left, direction), g.vary(s.right, direction)}
	}
	return s
}

// checking draws a term that checks against s.
func (g generator) checking(s *shape, depth int) string {
	switch form := pick(g, "introduce", "introduce", "flip", "flip", "let", "case"); {
	case form == "introduce" && s.left != nil:
		return g.introduction(s, depth, generator.checking)
	case form == "case" && pick(g, false, false, false, true):
		return "({ : Void)"
	case form == "let" && depth > 0:
		return g.let(s, depth-1, generator.checking)
	case form == "case" && depth > 0:
		return g.branches(s, depth-1, generator.checking)
	}
	return g.synthesising(g.vary(s, -1), depth)
}

type mode func(generator, *shape, int) string

// synthesising draws a term that synthesises exactly s.
func (g generator) synthesising(s *shape, depth int) string {
	for _, v := range g.scope {
		if v.of.String() == s.String() && pick(g, true, false) {
			return v.name
		}
	}
	if depth <= 0 {
		return g.leaf(s)
	}
	switch form := pick(g, "operator", "operator", "operator", "apply", "apply", "let", "case", "ascribe"); {
	case form == "apply":
		domain := g.shape(1)
		return fmt.Sprintf("(%s %s)", g.synthesising(&shape{"->", domain, s}, depth-1), g.checking(domain, depth-1))
	case form == "let":
		return g.let(s, depth-1, generator.synthesising)
	case form == "case":
		return g.branches(s, depth-1, generator.synthesising)
	case form == "ascribe":
	case slices.Contains(numbers, s):
		return "(" + g.arithmetic(s, depth-1) + ")"
	case s == boolean:
		return "(" + g.logic(depth-1) + ")"
	case s.name == "*":
		return g.introduction(s, depth, generator.synthesising)
	case s.left != nil:
		return fmt.Sprintf("(%s : %s)", g.introduction(s, depth+1, generator.checking), s)
	}
	return fmt.Sprintf("(%s : %s)", g.checking(s, depth-1), s)
}

func (g generator) leaf(s *shape) string {
	switch s {
	case unit:
		return "()"
	case boolean:
		return pick(g, "true", "false")
	case natural:
		return pick(g, "1", "2", "0", "3", "(2 : Count)", "18446744073709551616")
	case integer:
		return pick(g, "(-1)", "(-2)", "(-0)", "(3 : Z)")
	case ratio:
		return pick(g, "(1/2)", "(-2/3)", "(4/2)", "(1 : Q)")
	}
	if s.name == "*" {
		return g.introduction(s, 0, generator.synthesising)
	}
	return fmt.Sprintf("(%s : %s)", g.introduction(s, 0, generator.checking), s)
}

func (g generator) introduction(s *shape, depth int, part mode) string {
	switch {
	case s.name == "*":
		return fmt.Sprintf("(%s, %s)", part(g, s.left, depth-1), part(g, s.right, depth-1))
	case s.name == "->":
		x := g.name()
		return fmt.Sprintf("(%s |-> %s)", x, part(g.with(x, s.left), s.right, depth-1))
	case pick(g, true, false):
		return fmt.Sprintf("(inl %s)", part(g, s.left, depth-1))
	}
	return fmt.Sprintf("(inr %s)", part(g, s.right, depth-1))
}

func (g generator) arithmetic(s *shape, depth int) string {
	widest, other := g.synthesising(s, depth), g.synthesising(g.vary(s, -1), depth)
	forms := []string{widest + " + " + other, other + " * " + widest, other + " " + widest, widest + "^" + pick(g, "2", "0", "(1 + 1)")}
	if s != natural {
		forms = append(forms, other+" - "+widest, "-"+widest)
	}
	if s == ratio {
		return pick(g, append(forms, widest+" / "+other, other+" / 2", other+"^-1")...)
	}
	return pick(g, append(forms, widest+" % "+other, widest+" mod 3")...)
}

func (g generator) logic(depth int) string {
	switch operator := pick(g, "==", "<", "&&", "||", "not", "/=", "<=", ">", ">=", "|"); operator {
	case "not":
		return "not " + g.checking(boolean, depth)
	case "&&", "||":
		return g.checking(boolean, depth) + " " + operator + " " + g.checking(boolean, depth)
	case "|":
		return g.checking(integer, depth) + " | " + g.checking(integer, depth)
	default:
		s := g.comparable(2)
		return g.synthesising(g.vary(s, -1), depth) + " " + operator + " " + g.synthesising(g.vary(s, -1), depth)
	}
}

func (g generator) let(s *shape, depth int, body mode) string {
	x, bound := g.name(), g.shape(1)
	if pick(g, false, true) {
		return fmt.Sprintf("(let %s : %s = %s in %s)", x, bound, g.checking(bound, depth), body(g.with(x, bound), s, depth))
	}
	return fmt.Sprintf("(let %s = %s in %s)", x, g.synthesising(bound, depth), body(g.with(x, bound), s, depth))
}

func (g generator) branches(s *shape, depth int, result mode) string {
	text := "(case " + g.branch(s, depth, result)
	for pick(g, false, false, true) {
		text += pick(g, " ", " { ") + g.branch(g.vary(s, -1), depth, result)
	}
	if pick(g, true, true, true, false) {
		text += " { " + result(g, s, depth) + " otherwise"
	}
	return text + ")"
}

func (g generator) branch(s *shape, depth int, result mode) string {
	guards := ""
	for range pick(g, 1, 2, 3) {
		if pick(g, false, false, true) {
			guards += " if " + g.checking(boolean, depth)
			continue
		}
		matched := g.shape(2)
		guards += " when " + g.synthesising(matched, depth) + " = "
		unused := []string{"x", "y", "z"}
		guards += g.pattern(matched, &unused)
	}
	return "{ " + result(g, s, depth) + guards
}

// pattern draws a pattern for s, and brings its names into g's scope.
func (g *generator) pattern(s *shape, unused *[]string) string {
	switch form := pick(*g, "parts", "parts", "parts", "name", "name", "_"); {
	case form == "name" && len(*unused) > 0:
		name := (*unused)[0]
		*g, *unused = g.with(name, s), (*unused)[1:]
		return name
	case form != "parts" || s.name == "->":
		return "_"
	case s == unit || s == boolean:
		return g.leaf(s)
	case s == natural && pick(*g, true, false):
		return "S " + g.pattern(s, unused)
	case s.left == nil:
		return pick(*g, "1", "2", "0")
	case s.name == "*":
		return fmt.Sprintf("(%s, %s)", g.pattern(s.left, unused), g.pattern(s.right, unused))
	case pick(*g, true, false):
		return "inl " + g.pattern(s.left, unused)
	}
	return "inr " + g.pattern(s.right, unused)
}
