package analysis

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"gentzen/syntax"
)

// An Edit replaces a span of a file.
type Edit struct {
	Location
	Text string
}

var errNoName = errors.New("there is no name here to rename")

// PrepareRename returns the span of the name at an offset.
func (f *File) PrepareRename(offset int) (Span, error) {
	at, ok := f.nameAt(offset)
	if !ok {
		return Span{}, errNoName
	}
	return at.location().Span, nil
}

// Rename returns the edits that rename the name at an offset, in the files that
// [File.References] searches. It refuses a name that would change the meaning,
// with an error that says where.
func (f *File) Rename(offset int, name string, others []*File) ([]Edit, error) {
	at, ok := f.nameAt(offset)
	if !ok {
		return nil, errNoName
	}
	r := renaming{entity: at.entity(), to: norm.NFC.String(strings.TrimSpace(name)), afterwards: map[*syntax.Scope]*syntax.Node{}}
	if !syntax.IsName(f.Language(), r.to) {
		return nil, fmt.Errorf("`%s` is not a name in %s", name, f.Language())
	}
	if r.to != r.name {
		if err := r.conflict(others); err != nil {
			return nil, err
		}
	}
	var edits []Edit
	for _, reference := range r.references(others) {
		edits = append(edits, Edit{reference.Location, r.to})
	}
	for _, file := range r.files(others) {
		if err := r.misreading(file, edits); err != nil {
			return nil, err
		}
	}
	return edits, nil
}

type renaming struct {
	entity
	to         string
	afterwards map[*syntax.Scope]*syntax.Node // see binderAfterwards
}

// where words a place for a message.
func (f *File) where(item int, n *syntax.Node) string {
	start := f.spanOf(item, n).Start
	column := len([]rune(f.Text()[f.lineStart(start):start])) + 1
	return fmt.Sprintf("%s:%d:%d", filepath.Base(f.path), f.lineOf(start), column)
}

func (r renaming) conflict(others []*File) (err error) {
	if r.binder == nil && r.home == "" && r.space == syntax.Types && capitalised(r.name) != capitalised(r.to) {
		return fmt.Errorf("`%s` and `%s` would not be the same sort of type: a capital makes a base type, and a small letter a type variable", r.name, r.to)
	}
	if r.binder == nil {
		for _, f := range r.files(others) {
			if m := f.meaningOf(f.symbols.find(r.space, r.to)); m.declared() {
				home := f.home(m)
				return fmt.Errorf("`%s` is declared already, at %s", r.to, home.where(m.firstItem(), home.units[m.firstItem()].item.Name))
			}
		}
	}
	r.eachNamed(others, []string{r.name, r.to}, func(o occurrence) {
		if err == nil && o.node.Space == r.space && o.node.Kind != syntax.Binder {
			err = r.capture(o)
		}
	})
	if err == nil && r.binder != nil {
		err = r.repeatedInPattern()
	}
	return err
}

// capture says whether a use would refer to something else afterwards.
func (r renaming) capture(use occurrence) error {
	here := func() string { return use.file.where(use.item, use.node) }
	renamed := r.is(use)
	if !renamed && use.node.Name != r.to {
		return nil
	}
	switch binder := r.binderAfterwards(use.scope); {
	case binder == r.binder && !renamed:
		return fmt.Errorf("the new name would capture the `%s` at %s", r.to, here())
	case binder != r.binder && renamed:
		return fmt.Errorf("the `%s` at %s would be captured by the `%s` that is bound at %s", r.name, here(), r.to, use.file.where(use.item, binder))
	}
	return nil
}

// binderAfterwards is the innermost binder in a scope that would have the new name, or nil.
func (r renaming) binderAfterwards(scope *syntax.Scope) *syntax.Node {
	if scope == nil {
		return nil
	}
	binder, known := r.afterwards[scope]
	if !known {
		binder = scope.Binder
		if binder != r.binder && (binder.Space != r.space || binder.Name != r.to || binder.Has(syntax.Sugared)) {
			binder = r.binderAfterwards(scope.Outer)
		}
		r.afterwards[scope] = binder
	}
	return binder
}

// repeatedInPattern refuses a name that the binder's own pattern binds already.
func (r renaming) repeatedInPattern() (err error) {
	walkItem(r.file.units[r.items[0]].item, func(n *syntax.Node, _ *syntax.Scope) bool {
		var together []*syntax.Node
		for _, kid := range n.Kids {
			if kid.IsPattern() {
				together = append(together, syntax.Binders(kid)...)
				continue
			}
			rival := slices.IndexFunc(together, func(b *syntax.Node) bool { return b.Name == r.to && !b.Has(syntax.Sugared) })
			if rival >= 0 && slices.Contains(together, r.binder) {
				err = fmt.Errorf("the same pattern binds `%s` already, at %s", r.to, r.file.where(r.items[0], together[rival]))
			}
			together = nil
		}
		return !n.IsPattern()
	})
	return err
}

// misreading parses the edited text, for what scope alone does not show: a word
// that is special in its place, or a line that moves out of its item.
func (r renaming) misreading(f *File, edits []Edit) error {
	after := f.source.Reparse(f.edited(edits))
	view := func(n *syntax.Node) *syntax.Node {
		if n.Kind == syntax.Global && n.Space == r.space && n.Name == r.name && r.binder == nil {
			return syntax.NewName(syntax.Global, r.space, r.to)
		}
		return n
	}
	same := func(a, b *syntax.Node) bool {
		return a == b || a != nil && b != nil && syntax.AlphaEquivalent(a, b, view)
	}
	for i, before := range f.source.Items {
		if i < len(after.Items) {
			now := after.Items[i]
			if now.Kind == before.Kind && len(now.Errors) == len(before.Errors) && same(before.Type, now.Type) && same(before.Body, now.Body) {
				continue
			}
		}
		return fmt.Errorf("with the name `%s`, line %d of %s would be read differently", r.to, f.lineOf(before.Offset), filepath.Base(f.path))
	}
	return nil
}

// edited returns the file's text after those of the edits that are its own. They are in order.
func (f *File) edited(edits []Edit) string {
	var text strings.Builder
	done := 0
	for _, edit := range edits {
		if edit.Path == f.path {
			text.WriteString(f.Text()[done:edit.Span.Start])
			text.WriteString(edit.Text)
			done = edit.Span.End
		}
	}
	text.WriteString(f.Text()[done:])
	return text.String()
}
