package lsp

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
	"gentzen/syntax"
)

const (
	defaultPage = 100
	maxPage     = 10_000
)

// The results of gentzen.derivation and gentzen.steps.
type (
	explanation struct {
		Calculus   syntax.Language `json:"calculus"`
		Version    int32           `json:"version"`
		Item       string          `json:"item"`
		Range      protocol.Range  `json:"range"`
		Source     string          `json:"source"`
		Text       string          `json:"text,omitzero"`
		More       bool            `json:"more,omitzero"`
		Derivation *derivationJSON `json:"derivation,omitzero"`
		Trace      *traceJSON      `json:"trace,omitzero"`
	}
	derivationJSON struct {
		Root           *treeJSON `json:"root,omitzero"`
		Legend         string    `json:"legend,omitzero"`
		Note           string    `json:"note,omitzero"`
		HasDeclarative bool      `json:"hasDeclarative,omitzero"`
	}
	treeJSON struct {
		Rule       string          `json:"rule"`
		Judgement  string          `json:"judgement"`
		Brief      string          `json:"brief"`
		Premises   []*treeJSON     `json:"premises"`
		Conditions []string        `json:"conditions,omitempty"`
		Range      *protocol.Range `json:"range,omitzero"`
		Error      string          `json:"error,omitzero"`
		Unmet      string          `json:"unmet,omitzero"`
		Cut        bool            `json:"cut,omitzero"`
	}
	traceJSON struct {
		Start  string          `json:"start"`
		Steps  []stepJSON      `json:"steps"`
		Ending analysis.Ending `json:"ending"`
		Note   string          `json:"note"`
	}
	stepJSON struct {
		Number     int       `json:"number"`
		From       splitTerm `json:"from"`
		Term       string    `json:"term"`
		Rules      []string  `json:"rules"`
		Derivation *treeJSON `json:"derivation,omitzero"`
	}
	splitTerm struct {
		Before string `json:"before"`
		Redex  string `json:"redex"`
		After  string `json:"after"`
	}
)

func derivation(ctx context.Context, f *file, target analysis.Target, arg *argument) (any, error) {
	d, err := f.Derive(ctx, target, analysis.DeriveOptions{Declarative: arg.Declarative})
	if err != nil {
		return nil, err
	}
	result := f.explanation(target, d.Span, d.Source)
	result.Text = f.render(ctx, arg, fmt.Sprint("derivation-line-", d.Line), func(options analysis.RenderOptions) string {
		return analysis.RenderDerivations([]*analysis.Derivation{d}, options)
	})
	if arg.Format == jsonFormat {
		result.Derivation = &derivationJSON{Root: f.tree(d.Root), Legend: d.Legend, Note: d.Note, HasDeclarative: d.HasDeclarative}
	}
	return result, nil
}

func steps(ctx context.Context, f *file, target analysis.Target, arg *argument) (any, error) {
	page := analysis.TraceOptions{Skip: arg.Skip, Steps: min(cmp.Or(arg.Steps, defaultPage), maxPage), Derive: arg.Derive}
	t, err := f.Trace(ctx, target, page)
	if err != nil {
		return nil, err
	}
	result := f.explanation(target, t.Span, t.Source)
	result.More = t.Ending == "more"
	result.Text = f.render(ctx, arg, fmt.Sprint("steps-line-", t.Line), func(options analysis.RenderOptions) string {
		return analysis.RenderTraces([]*analysis.Trace{t}, options)
	})
	if arg.Format == jsonFormat {
		result.Trace = f.trace(t)
	}
	return result, nil
}

func (f *file) explanation(target analysis.Target, span analysis.Span, source string) *explanation {
	return &explanation{
		Calculus: f.language, Version: f.version, Item: f.Anchor(target.Item),
		Range: f.rangeOf(span), Source: shorten(source, 1000),
	}
}

// render draws an answer in the format that the argument asks for, and shows
// it if it asks for that. JSON has no text, and is not for showing.
func (f *file) render(ctx context.Context, arg *argument, name string, draw func(analysis.RenderOptions) string) string {
	if arg.Format == jsonFormat {
		return ""
	}
	text := draw(analysis.RenderOptions{
		Format: arg.Format, Language: f.language, Title: filepath.Base(f.Path()),
		Width: arg.Width, ASCII: f.settings.ascii, Fragment: arg.Fragment,
	})
	if arg.Show {
		f.server.show(ctx, name, arg.Format, text)
	}
	return text
}

func (f *file) tree(t *analysis.Tree) *treeJSON {
	if t == nil {
		return nil
	}
	node := &treeJSON{
		Rule: t.Rule, Judgement: t.Judgement, Brief: cmp.Or(t.Brief, t.Judgement), Premises: convert(t.Premises, f.tree),
		Conditions: t.Conditions, Error: t.Error, Unmet: t.Unmet, Cut: t.Cut,
	}
	if t.Span.Start < t.Span.End {
		node.Range = new(f.rangeOf(t.Span))
	}
	return node
}

func (f *file) trace(t *analysis.Trace) *traceJSON {
	term := t.Start
	steps := convert(t.Steps, func(step analysis.Step) stepJSON {
		// A term that is cut for its length may end before its redex does.
		start, end := min(step.Redex.Start, len(term)), min(step.Redex.End, len(term))
		from := splitTerm{term[:start], term[start:end], term[end:]}
		term = step.Term
		return stepJSON{step.Number, from, step.Term, step.Rules, f.tree(step.Derivation)}
	})
	return &traceJSON{t.Start, steps, t.Ending, t.Note}
}
