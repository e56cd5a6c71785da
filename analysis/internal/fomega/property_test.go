package fomega_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/calculustest"
	"gentzen/analysis/internal/fomega"
)

var suite = calculustest.Suite{
	Calculus: fomega.Calculus,
	Prelude:  prelude,
	Term:     typedTerm,
	InContext: func(gamma []calculustest.Assumption, term, typ string) (source string) {
		for _, entry := range slices.Backward(gamma) {
			switch {
			case unicode.IsUpper(rune(entry.Name[0])):
				source += fmt.Sprintf("#assert type %s : %s\n", entry.Name, entry.Type)
			case strings.Trim(entry.Type, "*→() ") == "":
				term = fmt.Sprintf("λ{%s : %s} ⇒ %s", entry.Name, entry.Type, term)
				typ = fmt.Sprintf("∀(%s : %s), %s", entry.Name, entry.Type, typ)
			default:
				term, typ = fmt.Sprintf("λ(%s : %s) ⇒ %s", entry.Name, entry.Type, term), fmt.Sprintf("(%s) → %s", entry.Type, typ)
			}
		}
		return source + fmt.Sprintf("#assert %s : %s", term, typ)
	},
}

func TestProperties(t *testing.T) { suite.Run(t) }

// Normal order ends in the normal form that the machine finds.
func TestNormalOrder(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(r *rapid.T) {
		term, typ := typedTerm(r)
		file := suite.Holds(r, "#normalize "+term)
		result, _ := file.Run(t.Context(), lastItem(file))
		trace, err := file.Trace(t.Context(), analysis.Target{Item: lastItem(file)}, analysis.TraceOptions{Steps: 200})
		if err != nil {
			r.Fatal(err)
		}
		if steps := trace.Steps; trace.Ending == "value" && len(steps) > 0 {
			suite.Holds(r, fmt.Sprintf("#assert %s =a= %s\n#assert %[2]s : %s", steps[len(steps)-1].Term, result.Value, typ))
		}
	})
}
