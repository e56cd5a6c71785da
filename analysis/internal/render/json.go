package render

import (
	"encoding/json"
	"strings"

	"gentzen/analysis/internal/proof"
)

// JSON renders one object a line.
type JSON struct{}

type jsonTree struct {
	Line       int         `json:"line,omitempty"`
	Rule       string      `json:"rule"`
	Judgement  string      `json:"judgement"`
	Conditions []string    `json:"conditions,omitempty"`
	Error      string      `json:"error,omitempty"`
	Unmet      string      `json:"unmet,omitempty"`
	Cut        bool        `json:"cut,omitempty"`
	Note       string      `json:"note,omitempty"`
	Premises   []*jsonTree `json:"premises"`
}

type jsonStep struct {
	Line       int          `json:"line"`
	Step       int          `json:"step"`
	Start      string       `json:"start,omitempty"`
	Redex      string       `json:"redex"`
	Term       string       `json:"term"`
	Rules      []string     `json:"rules"`
	Ending     proof.Ending `json:"ending,omitempty"`
	Note       string       `json:"note,omitempty"`
	Derivation *jsonTree    `json:"derivation,omitempty"`
}

func newJSONTree(tree *proof.Tree) *jsonTree {
	if tree == nil {
		return nil
	}
	node := &jsonTree{
		Rule: tree.Rule, Judgement: tree.Judgement, Conditions: tree.Conditions,
		Error: tree.Error, Unmet: tree.Unmet, Cut: tree.Cut, Premises: []*jsonTree{},
	}
	for _, premise := range tree.Premises {
		node.Premises = append(node.Premises, newJSONTree(premise))
	}
	return node
}

// Derivations writes a line for each derivation that has a tree.
func (JSON) Derivations(derivations []*proof.Derivation) string {
	var roots []*jsonTree
	for _, d := range derivations {
		if root := newJSONTree(d.Root); root != nil {
			root.Line, root.Note = d.Line, d.Note
			roots = append(roots, root)
		}
	}
	return jsonLines(roots...)
}

// Traces writes a line for each step. The first of a trace also has the term
// that it starts from, and the last has the ending.
func (JSON) Traces(traces []*proof.Trace) string {
	var steps []jsonStep
	for _, trace := range traces {
		for i, term := range markedTerms(trace)[:len(trace.Steps)] {
			step := jsonStep{
				Line: trace.Line, Step: term.step.Number, Redex: term.text[term.redex.Start:term.redex.End],
				Term: term.step.Term, Rules: append([]string{}, term.step.Rules...),
				Derivation: newJSONTree(term.step.Derivation),
			}
			if i == 0 {
				step.Start = trace.Start
			}
			if i == len(trace.Steps)-1 {
				step.Ending, step.Note = trace.Ending, trace.Note
			}
			steps = append(steps, step)
		}
	}
	return jsonLines(steps...)
}

// Tree writes one line.
func (JSON) Tree(tree *proof.Tree) string { return jsonLines(newJSONTree(tree)) }

func jsonLines[T any](objects ...T) string {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	for _, object := range objects {
		_ = encoder.Encode(object) // strings and numbers always encode
	}
	return out.String()
}
