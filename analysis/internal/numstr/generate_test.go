package numstr_test

import (
	"fmt"
	"maps"
	"slices"

	"pgregory.net/rapid"
)

// A generator writes well-typed source. It draws on few names, shared between
// both namespaces and the top level, so that shadowing and capture are common.
type generator struct {
	*rapid.T
	variables map[string]string    // their types
	functions map[string][2]string // their parameter and result types
}

func (g generator) pick(options ...string) string {
	return rapid.SampledFrom(options).Draw(g.T, "choice")
}

func (g generator) name() string { return g.pick("x", "y", "f", "a") }
func (g generator) typ() string  { return g.pick("Num", "Str") }

// spell writes a type as itself or as its abbreviation.
func (g generator) spell(typ string) string {
	return g.pick(typ, map[string]string{"Num": "Count", "Str": "Text"}[typ])
}

func (g generator) withVariable(name, typ string) generator {
	g.variables = maps.Clone(g.variables)
	g.variables[name] = typ
	return g
}

func (g generator) withFunction(name, parameter, result string) generator {
	g.functions = maps.Clone(g.functions)
	g.functions[name] = [2]string{parameter, result}
	return g
}

const prelude = `type Count = Num
type Text = Str
a = plus(1; 1)
f : Text = "f"
y : Count = 5
fun a(y : Num) : Count = mult(y; a)
fun f(x : Text) : Num = plus(len(x); call[a](y))
fun y(_ : Count) : Text = cat(f; "y")
`

// newGenerator returns a generator of terms that use the prelude.
func newGenerator(t *rapid.T) generator {
	return generator{t,
		map[string]string{"a": "Num", "f": "Str", "y": "Num"},
		map[string][2]string{"a": {"Num", "Num"}, "f": {"Str", "Num"}, "y": {"Num", "Str"}},
	}
}

func (g generator) term(typ string, depth int) string {
	if depth == 0 {
		return g.leaf(typ)
	}
	depth--
	switch g.pick("operator", "let", "fun", "call", "operator", "leaf") {
	case "operator":
		return g.operation(typ, depth)
	case "let":
		x, bound := g.name(), g.typ()
		return fmt.Sprintf("let(%s; %s.%s)", g.term(bound, depth), x, g.withVariable(x, bound).term(typ, depth))
	case "fun":
		x, f, parameter, result := g.name(), g.name(), g.typ(), g.pick(typ, g.typ())
		return fmt.Sprintf("fun[%s; %s](%s.%s; %s.%s)", g.spell(parameter), g.spell(result),
			x, g.withVariable(x, parameter).term(result, depth), f, g.withFunction(f, parameter, result).term(typ, depth))
	case "call":
		callable := slices.DeleteFunc(slices.Sorted(maps.Keys(g.functions)), func(f string) bool { return g.functions[f][1] != typ })
		if len(callable) > 0 {
			f := g.pick(callable...)
			return fmt.Sprintf("call[%s](%s)", f, g.term(g.functions[f][0], depth))
		}
	}
	return g.leaf(typ)
}

func (g generator) operation(typ string, depth int) string {
	if typ == "Str" {
		return fmt.Sprintf("cat(%s; %s)", g.term(typ, depth), g.term(typ, depth))
	}
	operator := g.pick("plus", "mult", "len")
	if operator == "len" {
		return fmt.Sprintf("len(%s)", g.term("Str", depth))
	}
	return fmt.Sprintf("%s(%s; %s)", operator, g.term(typ, depth), g.term(typ, depth))
}

func (g generator) leaf(typ string) string {
	options := slices.DeleteFunc(slices.Sorted(maps.Keys(g.variables)), func(x string) bool { return g.variables[x] != typ })
	if typ == "Num" {
		return g.pick(append(options, "num[2]", "3", "0", "9223372036854775807")...)
	}
	return g.pick(append(options, `str["a"]`, `""`, `"é𝔹\n\""`)...)
}
