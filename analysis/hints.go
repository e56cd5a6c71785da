package analysis

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Hints returns the inferred types of the definitions in a span, and the names
// of the rules that type its terms, in the order of the text. Of a very long
// span it gives only the first 100,000 or so.
func (f *File) Hints(ctx context.Context, span Span, names RuleNames) []Hint {
	span = Span{Start: min(max(span.Start, 0), len(f.Text())), End: min(max(span.End, 0), len(f.Text()))}
	// A line's hint stands at its end, and is about a term that may start before the span.
	first, end := f.itemsIn(Span{Start: f.lineStart(span.Start), End: span.End})
	h := hinting{file: f, span: span, rules: map[*proof.Rule]*Rule{}, lineEnd: -1}
	for item := first; item < end && ctx.Err() == nil && len(h.hints) < mostHints(); item++ {
		h.addInferredType(item)
		if names != RuleNamesOff && hasTerm(f.units[item].kind) {
			_ = f.recheck(item).recordUnprinted(ctx, func(roots []*proof.Node) { h.addRuleNames(item, roots, names) }) // past the budget there are none
		}
	}
	slices.SortStableFunc(h.hints, func(a, b Hint) int { return cmp.Compare(a.Offset, b.Offset) })
	return h.hints
}

// mostHints leaves room for a client to be sent each with its rule.
func mostHints() int { return int(budget.MostMemory() / 10_000) }

func hasTerm(kind syntax.ItemKind) bool { return kind == syntax.Definition || hasAnswer(kind) }

type hinting struct {
	file    *File
	span    Span
	hints   []Hint
	rules   map[*proof.Rule]*Rule
	lineEnd int // of the last line that has its hint
}

func (h *hinting) add(offset int, label string, rule *proof.Rule) {
	if !h.span.Contains(offset) || len(h.hints) >= mostHints() {
		return
	}
	if rule != nil && h.rules[rule] == nil {
		h.rules[rule] = describeRule(h.file.Language(), rule)
	}
	h.hints = append(h.hints, Hint{offset, label, h.rules[rule]})
}

// addInferredType puts the type after the name. Before parameters it would
// read as nonsense, so then it goes at the end of the line.
func (h *hinting) addInferredType(item int) {
	f := h.file
	typ, placed := f.inferredType(item), f.source.Items[item]
	if typ == nil {
		return
	}
	if head, _ := headOf(placed.Body); head != nil { // with a result type, all of it is written
		return
	}
	label, nameEnd := ": "+proof.PrintType(f.printer(hintLimit), typ), placed.Name.Span().End
	if strings.HasPrefix(strings.TrimSpace(placed.Text[nameEnd:]), "=") {
		h.add(placed.Offset+nameEnd, label, nil)
	} else if lineEnd := strings.IndexAny(placed.Text, "\r\n"); lineEnd >= 0 {
		h.add(placed.Offset+lineEnd, placed.Name.Name+" "+label, nil)
	} else {
		h.add(placed.Span().End, placed.Name.Name+" "+label, nil)
	}
}

// inferredType is the type of a definition that has no signature, or nil.
func (f *File) inferredType(item int) calculus.Type {
	u := f.units[item]
	if u.kind != syntax.Definition || u.hasType || u.inputs.signature != nil || u.item.Name == nil || u.doubt > calculus.RestsOnHole {
		return nil
	}
	return u.typ
}

// A ruledTerm is a term and the rule that types it.
type ruledTerm struct {
	term  *syntax.Node
	rule  *proof.Rule
	depth int // among terms
}

// ruledTerms lists the terms of a derivation, each before its parts.
func ruledTerms(terms []ruledTerm, nodes []*proof.Node, depth int) []ruledTerm {
	for _, n := range nodes {
		inner := depth
		if n.Subject != nil && n.Subject.IsTerm() && n.Rule != nil && n.Subject.Span().Len() > 0 {
			if last := len(terms) - 1; last >= 0 && terms[last].term == n.Subject {
				terms[last].rule = n.Rule // the rule that infers says more than the one that checks
			} else {
				terms, inner = append(terms, ruledTerm{n.Subject, n.Rule, depth}), depth+1
			}
		}
		terms = ruledTerms(terms, n.Built(), inner)
	}
	return terms
}

func (h *hinting) addRuleNames(item int, roots []*proof.Node, names RuleNames) {
	terms := ruledTerms(nil, roots, 0)
	terms = slices.DeleteFunc(terms, func(t ruledTerm) bool { return t.term.Has(syntax.Sugared) && len(t.term.Kids) == 0 })
	if names == RuleNamesAll {
		for _, t := range slices.Backward(terms) { // of terms that end together, the inner first
			h.add(h.file.spanOf(item, t.term).End, t.rule.Name, t.rule)
		}
		return
	}
	start := func(t ruledTerm) int { return h.file.spanOf(item, t.term).Start }
	slices.SortStableFunc(terms, func(a, b ruledTerm) int { return cmp.Compare(start(a), start(b)) })
	for i := 0; i < len(terms); {
		outermost := terms[i]
		if start(outermost) <= h.lineEnd {
			i++
			continue
		}
		h.lineEnd = h.file.lineEnd(start(outermost))
		for ; i < len(terms) && start(terms[i]) <= h.lineEnd; i++ {
			if terms[i].depth < outermost.depth {
				outermost = terms[i]
			}
		}
		h.add(h.lineEnd, outermost.rule.Name, outermost.rule)
	}
}
