package analysis

import (
	"cmp"
	"context"
	"errors"
	"strings"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// DeriveOptions say which derivation is wanted.
type DeriveOptions struct {
	Declarative bool // disco's TY_* rules, rather than the checker's
	MaxNodes    int  // past which the tree is cut; 2000 by default
}

func boundsFor(maxNodes int) proof.Bounds {
	return proof.Bounds{Nodes: cmp.Or(maxNodes, 2000), Depth: 200, Bytes: mostPageBytes() / 2}
}

// Derive returns the derivation behind an answer: of its judgement for an
// assertion, of ≡β for #normalize, and otherwise of a type or a kind. A
// derivation that fails is shown as far as it goes.
func (f *File) Derive(ctx context.Context, target Target, options DeriveOptions) (*Derivation, error) {
	if !f.hasItem(target.Item) {
		return nil, ErrNothingToShow
	}
	subterm, u := f.subtermOf(target), f.units[target.Item]
	d := &deriving{file: f, index: target.Item, options: options}
	d.Span, d.Line, d.Source = f.describeTarget(target.Item, subterm)
	evaluated := u.kind == syntax.Normalize || isAssertion(u.kind) && u.verdict == nil
	var err error
	if evaluated && subterm == nil && !f.reachOf(target.Item).broken {
		err = f.evaluate(ctx, target.Item, f.fullBudget(), d.fromEvaluation)
	} else {
		c := f.recheck(target.Item)
		c.Declarative = options.Declarative
		err = c.record(ctx, func(roots []*proof.Node) { d.fromCheck(c, roots, subterm) })
	}
	if exceeded, ok := errors.AsType[*budget.Exceeded](err); ok {
		d.Note = "The derivation was given up: " + exceeded.Error() + "."
	} else if err != nil {
		return nil, err
	}
	if d.Root == nil && d.Note == "" {
		return nil, ErrNothingToShow
	}
	return &d.Derivation, nil
}

type deriving struct {
	Derivation
	file    *File
	index   int
	options DeriveOptions
}

func (d *deriving) fromCheck(c *itemCheck, roots []*proof.Node, subterm *syntax.Node) {
	subject := cmp.Or(subterm, c.item.Body, c.item.Type)
	if subterm == nil && isAssertion(c.item.Kind) && len(subject.Kids) > 0 {
		subject = subject.Kids[0]
	}
	var root *proof.Node
	if subterm == nil && c.verdict != nil {
		root = c.verdict.Proof
	}
	if root == nil && subject != nil {
		// The last root is the item's, unless it is a judgement with several terms.
		if about := derivationsOf(roots, subject); about != nil && (subterm != nil || isAssertion(c.item.Kind) && c.verdict == nil) {
			root = about[0]
		} else if subterm == nil && len(roots) > 0 {
			root = roots[len(roots)-1]
		}
	}
	if len(c.item.Errors) > 0 {
		d.Note = "The item has a syntax error: " + c.item.Errors[0].Message
	}
	if subterm == nil && c.verdict != nil && !c.withheld {
		d.noteVerdict(*c.verdict)
	}
	if root == nil {
		return
	}
	d.build(root, c.assumed(), c.Budget)
	d.HasDeclarative = d.file.calculus.HasDeclarative && root.Subject != nil
	if subterm != nil || hasError(d.Root) {
		return
	}
	// What fails is no rule: the type found is not the one that was written.
	if c.verdict != nil && !c.verdict.Holds {
		d.fail(c.verdict.Why)
	} else if len(c.Problems) > 0 && c.Problems[0].Rule == nil {
		d.fail(c.Problems[0].Message)
	}
}

// fail marks a derivation of something that does not hold. If its tree is sound,
// it shows what holds instead, and the claim goes under it with no rule.
func (d *deriving) fail(why string) {
	if blamed := needsUnmet(d.Root); blamed != nil {
		blamed.Error = why
		return
	}
	claim := d.Root.Unmet
	if claim == "" {
		claim = d.writtenClaim()
	}
	d.Root = &Tree{Judgement: claim, Brief: claim, Premises: []*Tree{d.Root}, Error: why}
}

// writtenClaim is the item's body on one line, in the spelling of all output.
func (d *deriving) writtenClaim() string {
	language, spelling := d.file.Language(), syntax.Unicode
	if d.file.options.ASCII {
		spelling = syntax.ASCII
	}
	respelled := syntax.Parse(language, d.file.units[d.index].item.Text).Respell(spelling)
	item := syntax.Parse(language, respelled).Items[0].Item
	body := spanIn(item, item.Body)
	var claim strings.Builder
	end := body.Start
	for _, token := range syntax.Tokens(language, item.Text) {
		if token.Class == syntax.CommentToken || !body.Covers(token.Span) {
			continue
		}
		if token.Span.Start > end {
			claim.WriteByte(' ')
		}
		claim.WriteString(item.Text[token.Span.Start:token.Span.End])
		end = token.Span.End
	}
	return claim.String()
}

// needsUnmet returns the first node with a premise that cannot be met, or a root that has no rule.
func needsUnmet(tree *Tree) *Tree {
	if tree.Rule == "" {
		return tree
	}
	for _, premise := range tree.Premises {
		if premise.Unmet != "" {
			return tree
		}
		if blamed := needsUnmet(premise); blamed != nil && premise.Rule != "" {
			return blamed
		}
	}
	return nil
}

func hasError(tree *Tree) bool {
	for _, premise := range tree.Premises {
		if hasError(premise) {
			return true
		}
	}
	return tree.Error != ""
}

// derivationsOf lists the recorded nodes about a piece of the source, outermost first.
func derivationsOf(roots []*proof.Node, subject *syntax.Node) (about []*proof.Node) {
	eachBuilt(roots, func(n *proof.Node, _ int) {
		if n.Subject != nil && samePiece(n.Subject, subject) {
			about = append(about, n)
		}
	})
	return about
}

// samePiece does not compare pointers, since a checker may show a renamed copy of the source.
func samePiece(a, b *syntax.Node) bool {
	return a == b || a.Kind == b.Kind && a.Span() == b.Span() && a.Height() == b.Height() && a.Span().Len() > 0
}

func (d *deriving) fromEvaluation(e *evaluation) {
	e.Explaining = true
	var verdict calculus.Verdict
	if normalizer, ok := e.Evaluator.(calculus.Normalizer); ok && e.file.units[e.index].kind == syntax.Normalize {
		normal := normalizer.Normalize(e.core())
		e.mustBeWalkable(normal)
		verdict = e.Decide(syntax.New(syntax.BetaEqual, e.core(), normal))
	} else {
		verdict = e.decide()
	}
	d.noteVerdict(verdict)
	if verdict.Proof == nil {
		return
	}
	d.build(verdict.Proof, e.assumptions(), e.Budget)
	if !verdict.Holds && !verdict.Undecided && !hasError(d.Root) {
		d.fail(verdict.Why)
	}
}

// assumptions lists the assumed names that an evaluation's item reaches, for a judgement that shows Γ.
func (e *evaluation) assumptions() (assumed *proof.Context) {
	if e.core().Kind != syntax.TermsEqual {
		return nil
	}
	seen := map[symbol]bool{}
	var collect func(*syntax.Node)
	collect = func(n *syntax.Node) {
		e.Budget.Enter()
		defer e.Budget.Leave()
		if n.Kind == syntax.Global && n.Space != syntax.Types {
			name := e.file.symbols.find(n.Space, n.Name)
			if seen[name] {
				return
			}
			seen[name] = true
			if found := e.Lookup(n.Space, n.Name); found != nil && found.Type != nil {
				assumed = assumed.Extend(n, found.Type)
			}
			if definition := e.Definition(n.Space, n.Name); definition != nil {
				collect(definition)
			}
		}
		for _, kid := range n.Kids {
			collect(kid)
		}
	}
	collect(e.core())
	return assumed
}

func (d *deriving) noteVerdict(verdict calculus.Verdict) {
	switch {
	case verdict.Undecided:
		d.Note = "The judgement is undecided: " + verdict.Why
	case !verdict.Holds && verdict.Proof == nil && verdict.Why != "":
		d.Note = "The judgement does not hold: " + verdict.Why
	}
}

func (d *deriving) build(root *proof.Node, assumed *proof.Context, b *budget.Budget) {
	printer := proof.NewPrinter(d.file.printer(judgementLimit), assumed)
	d.Legend, d.Root = printer.Legend(), new(Tree)
	printer.Build(d.Root, root, d.file.source.Items[d.index].Offset, boundsFor(d.options.MaxNodes), b)
}

// judgementLimit cuts each part of a judgement in a derivation.
const judgementLimit = 10_000
