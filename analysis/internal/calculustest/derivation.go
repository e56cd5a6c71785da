package calculustest

import (
	"context"
	"fmt"
	"regexp"
	"strings"

	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/analysis/internal/proof"
)

// An Assumption is one entry of Γ, as printed.
type Assumption struct{ Name, Type string }

func (s Suite) derivationsAreTrue(t *rapid.T) {
	f, term, _, trace := s.traced(t, true)
	for _, step := range trace.Steps[:min(len(trace.Steps), 10)] {
		if err := CheckShape(s.Calculus.Rules, step.Derivation); err != nil {
			t.Fatalf("step %d of %s: %v", step.Number, term, err)
		}
	}
	for _, declarative := range []bool{false, true} {
		if declarative && !s.Calculus.HasDeclarative {
			continue
		}
		derivation, err := f.Derive(context.Background(), last(f), analysis.DeriveOptions{Declarative: declarative})
		if err != nil || derivation.Root == nil {
			t.Fatalf("%s has no derivation: %v", term, err)
		}
		if err := CheckShape(s.Calculus.Rules, derivation.Root); err != nil {
			t.Fatalf("%s: %v", term, err)
		}
		s.checkTypings(t, derivation.Root)
	}
}

// Each visits a tree's nodes, each before its premises.
func Each(tree *analysis.Tree, visit func(*analysis.Tree)) {
	visit(tree)
	for _, premise := range tree.Premises {
		Each(premise, visit)
	}
}

// CheckShape holds each node of a tree to its rule: the number of premises and
// side conditions, and the kind of judgement of each premise and the conclusion.
func CheckShape(table *proof.Table, root *analysis.Tree) (err error) {
	Each(root, func(node *analysis.Tree) {
		if err == nil && node.Rule != "" && node.Error == "" {
			if err = checkNode(table, node); err != nil {
				err = fmt.Errorf("%s, concluding %s: %w", node.Rule, node.Judgement, err)
			}
		}
	})
	return err
}

func checkNode(table *proof.Table, node *analysis.Tree) error {
	rule := table.Named(node.Rule)
	switch {
	case rule == nil:
		return fmt.Errorf("the table has no such rule")
	case !hasForm(node.Judgement, rule.Conclusion.Form):
		return fmt.Errorf("that is not of the form %s", rule.Conclusion.Form.Format)
	case len(node.Conditions) != len(rule.Conditions):
		return fmt.Errorf("it has %d side conditions, and the rule has %d", len(node.Conditions), len(rule.Conditions))
	case node.Cut:
		return nil
	case len(node.Premises) != len(rule.Premises):
		return fmt.Errorf("it has %d premises, and the rule has %d", len(node.Premises), len(rule.Premises))
	}
	for i, premise := range node.Premises {
		want := rule.Premises[i].Form
		if by := table.Named(premise.Rule); by != nil && premise.Error == "" && by.Conclusion.Form != want {
			return fmt.Errorf("premise %d is by %s, which does not conclude %s", i+1, premise.Rule, want.Format)
		}
	}
	return nil
}

// hasForm finds the fixed parts of a form in a judgement, in order.
func hasForm(judgement string, form *proof.Form) bool {
	for fixed := range strings.SplitSeq(form.Format, "%s") {
		var found bool
		if _, judgement, found = strings.Cut(judgement, fixed); !found {
			return false
		}
	}
	return true
}

// checkTypings asserts each typing judgement of a tree by itself.
func (s Suite) checkTypings(t *rapid.T, root *analysis.Tree) {
	typing := s.Calculus.Rules.Named(root.Rule).Conclusion.Form
	used := 0
	Each(root, func(node *analysis.Tree) {
		if node.Rule == "" || node.Error != "" {
			t.Fatalf("a well-typed term has the failed node %s", node.Judgement)
		}
		form := s.Calculus.Rules.Named(node.Rule).Conclusion.Form
		separators := strings.Split(form.Format, "%s")
		if form != typing && !strings.HasSuffix(form.Format, "⊢ %s ⇐ %s") || used == mostNodesUsed || strings.Contains(node.Judgement, "…") {
			return
		}
		used++
		gamma, rest, _ := strings.Cut(node.Judgement, separators[1])
		colon := lastOutsideBrackets(rest, separators[2])
		s.Holds(t, s.InContext(assumptions(gamma), rest[:colon], rest[colon+len(separators[2]):]))
	})
}

// outsideBrackets lists the offsets in text that no bracket or string encloses.
func outsideBrackets(text string) (offsets []int) {
	depth, quoted := 0, false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quoted && c == '\\':
			i++
		case c == '"':
			quoted = !quoted
		case quoted:
		case c == '(' || c == '[':
			depth++
		case c == ')' || c == ']':
			depth--
		case depth == 0:
			offsets = append(offsets, i)
		}
	}
	return offsets
}

func lastOutsideBrackets(text, separator string) (found int) {
	for _, offset := range outsideBrackets(text) {
		if strings.HasPrefix(text[offset:], separator) {
			found = offset
		}
	}
	return found
}

var nextEntry = regexp.MustCompile(`^, [\pL\pN_']+(\(\w+\))? : `)

func assumptions(gamma string) (entries []Assumption) {
	if gamma == "∅" {
		return nil
	}
	start := 0
	add := func(end int) {
		name, typ, _ := strings.Cut(gamma[start:end], " : ")
		entries, start = append(entries, Assumption{name, typ}), end+len(", ")
	}
	for _, offset := range outsideBrackets(gamma) {
		if nextEntry.MatchString(gamma[offset:]) {
			add(offset)
		}
	}
	add(len(gamma))
	return entries
}
