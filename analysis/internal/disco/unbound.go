package disco

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"gentzen/syntax"
)

// builtIn lists, for each namespace, names that today's Disco provides and this core does not.
var builtIn = map[syntax.Space][]string{
	syntax.Terms: strings.Fields(`abs ceiling floor sqrt min max choose divides implies iff left right unit
		list bag set each filter reduce join size elem power subset union intersect
		forall exists holds crash isPrime factor`),
	syntax.Types: strings.Fields("F 𝔽 Frac Fractional Char List Bag Set Graph Map Prop"),
}

// rejectUnbound reports a name that is not in scope, and says so if a program
// in today's Disco could have used it.
func (c *checker) rejectUnbound(name *syntax.Node) {
	if name.Space == syntax.Terms {
		c.ReportUnbound(name, infVar)
	} else {
		c.ReportUnbound(name, nil)
	}
	if !c.DeclaredLater(name) {
		c.Problems[len(c.Problems)-1].Message += outsideHint(name)
	}
}

func outsideHint(name *syntax.Node) string {
	first, size := utf8.DecodeRuneInString(name.Name)
	switch {
	case name.Name == "then" || name.Name == "else":
		return "\nA choice is written as a case: `{ t if c { t' otherwise`."
	case slices.Contains(builtIn[name.Space], name.Name):
		return "\nToday's Disco has it built in, but it is outside this core."
	case name.Space == syntax.Types && unicode.IsLower(first) && size == len(name.Name):
		return "\nType variables are outside this core of Disco; `type " + name.Name + "` declares an abstract type."
	case first == '\'' && strings.HasSuffix(name.Name[size:], "'"):
		return "\nCharacters are outside this core of Disco."
	}
	return ""
}
