package stlc_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

// Arbitrary terms, most of them untypable, get the answer of textbook inference.
func TestInferenceAgreesWithTheTextbook(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var source strings.Builder
	var wanted []string
	for range 5000 {
		book := textbook{Rand: random}
		term, typ := book.abstraction(2+random.IntN(4), nil)
		fmt.Fprintf(&source, "#type %s\n", term)
		if book.failed {
			wanted = append(wanted, "")
		} else {
			wanted = append(wanted, book.print(typ))
		}
	}
	f := suite.Holds(t, "#untyped\n"+source.String())
	for i, answer := range f.Answers() {
		result, err := f.Run(t.Context(), answer.Item)
		if err != nil || result.Type != wanted[i] {
			t.Fatalf("%s\n got %q, %v\nwant %q", f.Text()[answer.Span.Start:answer.Span.End], result.Type, err, wanted[i])
		}
	}
}

// A textbook draws a term and infers its type, with no thought for speed.
type textbook struct {
	*rand.Rand
	failed bool
	named  []*monotype
}

// A monotype is an arrow or a variable.
type monotype struct{ domain, result, solution *monotype }

func (b *textbook) abstraction(depth int, gamma []*monotype) (string, *monotype) {
	parameter := new(monotype)
	body, result := b.term(depth, append(slices.Clip(gamma), parameter))
	return fmt.Sprintf("(λx%d. %s)", len(gamma), body), &monotype{domain: parameter, result: result}
}

func (b *textbook) term(depth int, gamma []*monotype) (string, *monotype) {
	switch choice := b.IntN(10); {
	case depth == 0 || choice == 0:
		i := b.IntN(len(gamma))
		return fmt.Sprint("x", i), gamma[i]
	case choice < 6:
		return b.abstraction(depth-b.IntN(2), gamma)
	case choice < 9:
		function, functionType := b.term(depth-1, gamma)
		argument, argumentType := b.term(depth-1, gamma)
		result := new(monotype)
		b.unify(functionType, &monotype{domain: argumentType, result: result})
		return fmt.Sprintf("(%s %s)", function, argument), result
	}
	yes, yesType := b.term(depth-1, gamma)
	no, noType := b.term(depth-1, gamma)
	b.unify(yesType, noType)
	return fmt.Sprintf("(if true then %s else %s)", yes, no), yesType
}

func (t *monotype) solved() *monotype {
	for t.solution != nil {
		t = t.solution
	}
	return t
}

func (t *monotype) contains(variable *monotype) bool {
	t = t.solved()
	return t == variable || t.domain != nil && (t.domain.contains(variable) || t.result.contains(variable))
}

func (b *textbook) unify(s, t *monotype) {
	switch s, t = s.solved(), t.solved(); {
	case s == t:
	case s.domain != nil && t.domain != nil:
		b.unify(s.domain, t.domain)
		b.unify(s.result, t.result)
	case s.domain != nil:
		b.unify(t, s)
	case t.contains(s):
		b.failed = true
	default:
		s.solution = t
	}
}

func (b *textbook) print(t *monotype) string {
	if t = t.solved(); t.domain != nil {
		domain := b.print(t.domain)
		if t.domain.solved().domain != nil {
			domain = "(" + domain + ")"
		}
		return domain + " → " + b.print(t.result)
	}
	if !slices.Contains(b.named, t) {
		b.named = append(b.named, t)
	}
	i := slices.Index(b.named, t)
	if i < 26 {
		return string(rune('a' + i))
	}
	return fmt.Sprintf("%c%d", 'a'+i%26, i/26)
}
