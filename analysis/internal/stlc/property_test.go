package stlc_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/analysis/internal/stlc"
)

var suite = calculustest.Suite{
	Calculus: stlc.Calculus,
	Prelude: `type Nat
type Test = Nat → Bool
zero : Nat
succ : Nat → Nat
even : Test
id x = x
const x y = x
twice f x = f (f x)
always = λx. zero
two = twice succ zero
`,
	Term: func(t *rapid.T) (string, string) {
		g := generator{T: t}
		typ := g.typ(2)
		return g.term(typ, 4), typ.String()
	},
	InContext: func(gamma []calculustest.Assumption, term, typ string) (source string) {
		for _, entry := range slices.Backward(gamma) {
			if slices.Contains(binderNames, entry.Name) {
				term, typ = fmt.Sprintf("λ%s : %s. %s", entry.Name, entry.Type, term), fmt.Sprintf("(%s) → %s", entry.Type, typ)
			} else {
				source += fmt.Sprintf("#assert %s : %s\n", entry.Name, entry.Type)
			}
		}
		return source + fmt.Sprintf("#assert %s : %s", term, typ)
	},
}

func TestProperties(t *testing.T) { suite.Run(t) }

// A typed term has a normal form, and normal order reaches the one that the machine finds.
func TestNormalOrderAgreesWithMachine(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(t *rapid.T) {
		term, _ := suite.Term(t)
		f := suite.Holds(t, "#normalize "+term)
		item := len(f.Syntax().Items) - 1
		result, err := f.Run(context.Background(), item)
		if err != nil || result.Status != analysis.OK {
			t.Fatalf("%s: %+v, %v", term, result, err)
		}
		trace, err := f.Trace(context.Background(), analysis.Target{Item: item}, analysis.TraceOptions{Skip: 1 << 30, Steps: 1})
		if err != nil || trace.Ending != "value" {
			t.Fatalf("%s: %+v, %v", term, trace, err)
		}
		normal := trace.Start
		for _, step := range trace.Steps {
			normal = step.Term
		}
		suite.Holds(t, fmt.Sprintf("#assert %s =a= %s\n#assert %s =b= %[1]s", normal, result.Value, term))
	})
}

type simpleType struct {
	base           string
	domain, result *simpleType
}

var boolType, natType = &simpleType{base: "Bool"}, &simpleType{base: "Nat"}

func arrow(domain, result *simpleType) *simpleType {
	return &simpleType{domain: domain, result: result}
}

func (t *simpleType) String() string {
	if t.base != "" {
		return t.base
	}
	return fmt.Sprintf("(%s → %s)", t.domain, t.result)
}

// The names are few, and one hides an assumed name, so that binders get renamed.
var binderNames = []string{"x", "y", "zero"}

type variable struct {
	name string
	typ  *simpleType
}

type generator struct {
	*rapid.T
	scope []variable
}

func (g generator) choose(n int) int { return rapid.IntRange(0, n-1).Draw(g.T, "choice") }

func (g generator) typ(depth int) *simpleType {
	if depth == 0 || g.choose(2) == 0 {
		return []*simpleType{boolType, natType}[g.choose(2)]
	}
	return arrow(g.typ(depth-1), g.typ(depth-1))
}

func (g generator) term(typ *simpleType, depth int) string {
	if depth <= 0 {
		return g.introduce(typ, 0)
	}
	switch other := g.typ(1); g.choose(8) {
	case 0, 1, 2:
		return fmt.Sprintf("(%s %s)", g.term(arrow(other, typ), depth-1), g.term(other, depth-1))
	case 3:
		return fmt.Sprintf("(if %s then %s else %s)", g.term(boolType, depth-1), g.term(typ, depth-1), g.term(typ, depth-1))
	case 4:
		return fmt.Sprintf("(const (id %s) %s)", g.term(typ, depth-1), g.term(other, depth-2))
	case 5:
		return fmt.Sprintf("(twice %s %s)", g.term(arrow(typ, typ), depth-2), g.term(typ, depth-2))
	}
	return g.introduce(typ, depth)
}

func (g generator) introduce(typ *simpleType, depth int) string {
	for _, v := range slices.Backward(g.scope) {
		if v.typ.String() == typ.String() && g.choose(4) < 3 {
			return v.name
		}
	}
	switch typ {
	case boolType:
		return []string{"true", "false", "(even two)"}[g.choose(3)]
	case natType:
		return []string{"two", "(always true)", "(succ two)"}[g.choose(3)]
	}
	name := binderNames[g.choose(len(binderNames))]
	g.scope = slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.name == name })
	g.scope = append(g.scope, variable{name, typ.domain})
	if g.choose(3) == 0 {
		name += " : " + typ.domain.String()
	}
	return fmt.Sprintf("(λ%s. %s)", name, g.term(typ.result, depth-1))
}
