package generic_test

import (
	"fmt"
	"maps"
	"slices"

	"pgregory.net/rapid"
)

// A typ is X, Void, Unit, or a Sum, Prod or Arrow of two others.
type typ struct {
	name          string
	first, second *typ
}

var (
	marker  = &typ{name: "X"}
	void    = &typ{name: "Void"}
	unit    = &typ{name: "Unit"}
	boolean = &typ{"Sum", unit, unit}
)

func (t *typ) String() string {
	if t.first == nil {
		return t.name
	}
	return fmt.Sprintf("%s(%s; %s)", t.name, t.first, t.second)
}

// at returns [x/X]t.
func (t *typ) at(x *typ) *typ {
	switch {
	case t == marker:
		return x
	case t.first == nil:
		return t
	}
	return &typ{t.name, t.first.at(x), t.second.at(x)}
}

// A generator writes well-typed source that terminates. It draws on few names,
// among them those that map introduces, so that shadowing and capture are common.
type generator struct {
	*rapid.T
	variables map[string]*typ
}

func (g generator) pick(options ...string) string {
	return rapid.SampledFrom(options).Draw(g.T, "choice")
}

func (g generator) name() string { return g.pick("y", "x", "z", "p") }

func (g generator) with(name string, t *typ) generator {
	g.variables = maps.Clone(g.variables)
	g.variables[name] = t
	return g
}

const prelude = `type Two = Bool
id = lam[a](x.x)
const = lam[a](x.lam[b](y.x))
y : Two = app(id; True)
p = prod(triv; False)
`

// newGenerator returns a generator of terms that use the prelude.
func newGenerator(t *rapid.T) generator {
	return generator{t, map[string]*typ{"y": boolean, "p": {"Prod", unit, boolean}}}
}

// typ returns a type that has a value.
func (g generator) typ(depth int) *typ { return g.operator(depth, boolean) }

// operator returns a positive operator in x, which has a value if x has.
func (g generator) operator(depth int, x *typ) *typ {
	if depth == 0 {
		return map[string]*typ{"X": x, "Unit": unit}[g.pick("X", "Unit", "X")]
	}
	switch depth--; g.pick("Sum", "Prod", "Arrow", "Void", "leaf") {
	case "Sum":
		return &typ{"Sum", g.operator(depth, x), g.operator(depth, x)}
	case "Prod":
		return &typ{"Prod", g.operator(depth, x), g.operator(depth, x)}
	case "Arrow":
		return &typ{"Arrow", g.typ(0), g.operator(depth, x)}
	case "Void":
		return &typ{"Sum", void, g.operator(depth, x)}
	}
	return g.operator(0, x)
}

// spell writes a type with or without its abbreviations.
func (g generator) spell(t *typ) string {
	switch {
	case t.first == nil:
		return t.name
	case t.String() == boolean.String():
		return g.pick("Bool", "Two", t.String())
	case t.name == "Sum" && t.first == unit && g.pick("Maybe", "Sum") == "Maybe":
		return "Maybe(" + g.spell(t.second) + ")"
	}
	return fmt.Sprintf("%s(%s; %s)", t.name, g.spell(t.first), g.spell(t.second))
}

func (g generator) term(t *typ, depth int) string {
	if depth <= 0 {
		return g.leaf(t)
	}
	depth--
	x, y, other := g.name(), g.name(), g.typ(1)
	switch g.pick("map", "introduce", "app", "let", "sum", "pair", "if", "ifNothing", "project", "rec", "polymorphic", "leaf") {
	case "map":
		return g.genericMap(t, depth)
	case "introduce":
		return g.introduce(t, depth)
	case "app":
		return fmt.Sprintf("app(%s; %s)", g.term(&typ{"Arrow", other, t}, depth), g.term(other, depth))
	case "let":
		return fmt.Sprintf("let(%s; %s.%s)", g.term(other, depth), x, g.with(x, other).term(t, depth))
	case "sum":
		sum := &typ{"Sum", g.typ(0), other}
		if g.pick("Void", "other") == "Void" {
			sum.first = void
		}
		left := fmt.Sprintf("left(%s) → %s", x, g.with(x, sum.first).term(t, depth))
		right := fmt.Sprintf("right(%s) -> %s", y, g.with(y, other).term(t, depth))
		return fmt.Sprintf("match(%s; %s)", g.term(sum, depth), g.pick(left+"; "+right, right+", "+left))
	case "pair":
		pair := &typ{"Prod", g.typ(0), other}
		return fmt.Sprintf("match(%s; prod(%s; %s') → %s)", g.term(pair, depth), x, y, g.with(x, pair.first).with(y+"'", other).term(t, depth))
	case "if":
		return fmt.Sprintf("if(%s; %s; %s)", g.term(boolean, depth), g.term(t, depth), g.term(t, depth))
	case "ifNothing":
		return fmt.Sprintf("ifNothing[%s](%s; %s; %s.%s)",
			g.spell(other), g.term(&typ{"Sum", unit, other}, depth), g.term(t, depth), x, g.with(x, other).term(t, depth))
	case "project":
		if g.pick("fst", "snd") == "fst" {
			return "fst(" + g.term(&typ{"Prod", t, other}, depth) + ")"
		}
		return "snd(" + g.term(&typ{"Prod", other, t}, depth) + ")"
	case "rec":
		return g.recursion(t, depth)
	case "polymorphic":
		return fmt.Sprintf("app(app(const; app(id; %s)); %s)", g.term(t, depth), g.pick("id", "nothing", g.leaf(other)))
	}
	return g.leaf(t)
}

// recursion applies a function that calls itself at most once.
func (g generator) recursion(t *typ, depth int) string {
	return fmt.Sprintf("app(rec[Arrow(Bool; %s)](r.lam[Bool](b.if(b; app(r; False); %s))); %s)",
		g.spell(t), g.with("b", boolean).term(t, depth), g.term(boolean, depth))
}

// genericMap maps into one of the types that stand positively in t.
func (g generator) genericMap(t *typ, depth int) string {
	to := t
	for to.first != nil && g.pick("deeper", "here") == "deeper" {
		to = to.second
	}
	var abstract func(*typ) *typ
	abstract = func(t *typ) *typ {
		switch {
		case t.String() == to.String() && g.pick("mark", "mark", "keep") == "mark":
			return marker
		case t.first == nil:
			return t
		case t.name == "Arrow":
			return &typ{t.name, t.first, abstract(t.second)}
		}
		return &typ{t.name, abstract(t.first), abstract(t.second)}
	}
	operator, from, x := abstract(t), g.typ(1), g.name()
	return fmt.Sprintf("map[X.%s](%s.%s; %s)", g.spell(operator), x, g.with(x, from).term(to, depth), g.term(operator.at(from), depth))
}

func (g generator) leaf(t *typ) string {
	options := []string{}
	for _, name := range slices.Sorted(maps.Keys(g.variables)) {
		if own := g.variables[name]; own == void {
			options = append(options, "abort("+name+")")
		} else if own.String() == t.String() {
			options = append(options, name)
		}
	}
	if name := g.pick(append(options, "")...); name != "" {
		return name
	}
	return g.introduce(t, 0)
}

func (g generator) introduce(t *typ, depth int) string {
	switch t.name {
	case "Unit":
		return "triv"
	case "Prod":
		return fmt.Sprintf("prod(%s; %s)", g.term(t.first, depth), g.term(t.second, depth))
	case "Arrow":
		x := g.name()
		return fmt.Sprintf("lam[%s](%s.%s)", g.spell(t.first), x, g.with(x, t.first).term(t.second, depth))
	}
	options := []string{"right"}
	if t.first != void {
		options = append(options, "left")
	}
	if t.first == unit {
		options = append(options, "nothing", "just")
	}
	if t.first == unit && t.second == unit {
		options = append(options, "True", "False")
	}
	switch word := g.pick(options...); word {
	case "left":
		return "left(" + g.term(t.first, depth) + ")"
	case "right", "just":
		return word + "(" + g.term(t.second, depth) + ")"
	default:
		return word
	}
}
