package disco_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis/internal/calculustest"
	"gentzen/analysis/internal/disco"
)

func TestProperties(t *testing.T) {
	calculustest.Suite{
		Calculus: disco.Calculus,
		Prelude:  prelude,
		Term: func(t *rapid.T) (term, typ string) {
			g := generator{t, []variable{{"two", natural}, {"even", &shape{"->", natural, boolean}}}}
			s := g.shape(2)
			return g.synthesising(s, 3), s.String()
		},
		HasType: func(term, typ string) string {
			return fmt.Sprintf("#assert %t -- %s : %s", hasErasedType(term, typ), term, typ)
		},
		InContext: func(gamma []calculustest.Assumption, term, typ string) string {
			var parameters, domains string
			for _, assumed := range gamma {
				parameters += assumed.Name + " |-> "
				domains += "(" + assumed.Type + ") -> "
			}
			return fmt.Sprintf("#assert %s(%s) : %s(%s)", parameters, term, domains, typ)
		},
		MayStop: func(note string) bool {
			return strings.Contains(note, "division by zero") || strings.Contains(note, "no branch")
		},
	}.Run(t)
}
