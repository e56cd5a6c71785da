package main

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"sort"
	"strings"

	"gentzen/analysis"
	"gentzen/syntax"
)

// A session is what has been declared at the prompt. It is checked as one file,
// made of the entries' texts, so the prompt knows just what a file does.
type session struct {
	workspace *analysis.Workspace
	language  syntax.Language
	entries   []entry
	current   *draft                // the entries, checked; nil until there are some
	failing   map[*syntax.Item]bool // the entries with an error
}

func newSession(workspace *analysis.Workspace, language syntax.Language) *session {
	return &session{workspace: workspace, language: language}
}

// An entry is an item, and the input or the file that it came from.
type entry struct {
	syntax.PlacedItem
	origin *document
}

func entriesOf(origin *document, items []syntax.PlacedItem) []entry {
	var entries []entry
	for _, item := range items {
		entries = append(entries, entry{item, origin})
	}
	return entries
}

func (e entry) isDeclaration() bool {
	return e.Name != nil || e.Kind == syntax.Import || e.Kind == syntax.SetStrategy || e.Kind == syntax.Untyped
}

// text is the item as it stands in the session, which lies in the current folder.
func (e entry) text() string {
	if e.Kind != syntax.Import {
		return e.Text
	}
	path := e.Body.Name
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(e.origin.name), path)
	}
	return `import "` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(filepath.ToSlash(path)) + `"`
}

func setOf(entries []entry) map[*syntax.Item]bool {
	set := map[*syntax.Item]bool{}
	for _, e := range entries {
		set[e.Item] = true
	}
	return set
}

func without(entries, unwanted []entry) []entry {
	set := setOf(unwanted)
	return slices.DeleteFunc(slices.Clone(entries), func(e entry) bool { return set[e.Item] })
}

// A declaredName tells a term from a type of the same spelling.
type declaredName struct {
	space syntax.Space
	text  string
}

func nameOf(n *syntax.Node) declaredName { return declaredName{n.Space, n.Name} }

// replace adds declarations in place of those with the same names. A signature
// stays for a definition that brings none. The users of a replaced name move
// behind it, since a name may have to be declared before it is used.
func replace(entries, added []entry) []entry {
	replaced, retyped, imported := map[declaredName]bool{}, map[declaredName]bool{}, map[string]bool{}
	for _, e := range added {
		if e.Name != nil {
			replaced[nameOf(e.Name)] = true
			retyped[nameOf(e.Name)] = retyped[nameOf(e.Name)] || e.Type != nil
		} else if e.Kind == syntax.Import {
			imported[e.text()] = true
		}
	}

	var before, after []entry
	moved := map[declaredName]bool{}
	changes := func(use *syntax.Node) bool { return replaced[nameOf(use)] || moved[nameOf(use)] }
	for _, e := range entries {
		switch {
		case e.Name == nil:
			before = append(before, e)
			delete(imported, e.text())
		case replaced[nameOf(e.Name)]:
			if e.Kind == syntax.Signature && !retyped[nameOf(e.Name)] {
				before = append(before, e)
			}
		case changes(e.Name) || slices.ContainsFunc(e.Globals, changes):
			moved[nameOf(e.Name)] = true
			after = append(after, e)
		default:
			before = append(before, e)
		}
	}
	added = slices.DeleteFunc(slices.Clone(added), func(e entry) bool { return e.Kind == syntax.Import && !imported[e.text()] })
	return slices.Concat(before, added, after)
}

// A draft is a list of entries, checked as one file.
type draft struct {
	*checked
	entries []entry
	offsets map[*syntax.Item]int // of the entries in the file
}

func (s *session) check(ctx context.Context, entries []entry) (*draft, error) {
	d := &draft{entries: entries, offsets: map[*syntax.Item]int{}}
	var text strings.Builder
	for _, e := range entries {
		d.offsets[e.Item] = text.Len()
		text.WriteString(e.text() + ";\n")
	}
	path, err := filepath.Abs(inputName)
	if err != nil {
		return nil, err
	}
	whole := &source{document: &document{name: inputName, text: text.String()}, path: path, language: s.language}
	if d.checked, err = check(ctx, s.workspace, whole); err != nil {
		return nil, err
	}
	if refusal := d.Syntax().Refusal(); refusal != nil {
		reason, _, _ := strings.Cut(refusal.Message, "\n")
		return nil, errors.New("the input is not taken: " + reason)
	}
	return d, nil
}

// checkWith checks the session and one more entry, and returns that one's item.
func (s *session) checkWith(ctx context.Context, e entry) (d *draft, item int, err error) {
	if d, err = s.check(ctx, replace(s.entries, []entry{e})); err == nil {
		item, _ = d.ItemAt(d.offsets[e.Item])
	}
	return d, item, err
}

func (d *draft) entryAt(offset int) entry {
	next := sort.Search(len(d.entries), func(i int) bool { return d.offsets[d.entries[i].Item] > offset })
	return d.entries[next-1]
}

// locate leads from the draft back to where an entry came from.
func (d *draft) locate(at analysis.Location) place {
	if at.Path != d.Path() {
		return d.checked.locate(at)
	}
	e := d.entryAt(at.Span.Start)
	if e.Kind == syntax.Import { // its text has been rewritten
		return place{e.origin, e.Span()}
	}
	return place{e.origin, at.Span.Shift(e.Offset - d.offsets[e.Item])}
}

func (d *draft) failing() map[*syntax.Item]bool {
	failing := map[*syntax.Item]bool{}
	for _, diagnostic := range d.Diagnostics() {
		if diagnostic.Severity == analysis.Error {
			failing[d.entryAt(diagnostic.Span.Start).Item] = true
		}
	}
	return failing
}

// names lists what the session and its imports declare.
func (s *session) names() []string {
	if s.current == nil {
		return nil
	}
	var names []string
	for _, file := range append([]*analysis.File{s.current.File}, s.current.Imports()...) {
		for _, item := range file.Syntax().Items {
			if item.Name != nil {
				names = append(names, item.Name.Name)
			}
		}
	}
	return names
}
