package analysis

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"gentzen/syntax"
)

// An entity is what a name refers to. It is one of three things.
type entity struct {
	space syntax.Space
	name  string

	binder *syntax.Node // a bound variable
	home   string       // a top-level name: the path of the file that declares it
	// Neither: a name that nothing declares, such as a rigid type variable.

	file  *File // where it was found
	items []int // of file, that it is confined to; nil if it spans files
}

// A Reference is one occurrence of a name.
type Reference struct {
	Location
	Declares bool
}

// An occurrence is a name in an item.
type occurrence struct {
	file  *File
	item  int
	node  *syntax.Node
	scope *syntax.Scope
}

func (o occurrence) location() Location { return o.file.locate(o.item, o.node) }

func isName(n *syntax.Node) bool {
	return (n.Kind == syntax.Var || n.Kind == syntax.Global || n.Kind == syntax.Binder) && !n.Has(syntax.Sugared) && n.Name != "_"
}

// eachName visits the names that are written in an item.
func (f *File) eachName(item int, visit func(occurrence)) {
	eachNode(f.units[item].item, func(n *syntax.Node, scope *syntax.Scope) {
		if isName(n) {
			visit(occurrence{f, item, n, scope})
		}
	})
}

// nameAt finds the name that contains an offset, or ends at it.
func (f *File) nameAt(offset int) (found occurrence, ok bool) {
	if item, inside := f.ItemAt(offset); inside {
		f.eachName(item, func(o occurrence) {
			if span := f.spanOf(item, o.node); span.Contains(offset) && (!ok || offset < span.End) {
				found, ok = o, true
			}
		})
	}
	return found, ok
}

func (o occurrence) isTopLevelBinder() bool {
	return declares(o.file.units[o.item].item, o.node)
}

// declares reports whether n is the name that an item declares, in any of its clauses.
func declares(item *syntax.Item, n *syntax.Node) bool {
	i, found := slices.BinarySearchFunc(item.Clauses, n.Span(), startsAt)
	return n == item.Name || found && item.Clauses[i] == n
}

func startsAt(n *syntax.Node, span Span) int { return compareStarts(n.Span(), span) }

// binder returns the Binder of a bound variable, and nil for any other name.
func (o occurrence) binder() *syntax.Node {
	switch {
	case o.node.Kind == syntax.Var:
		return o.scope.Lookup(o.node.Space, o.node.Name)
	case o.node.Kind == syntax.Binder && !o.isTopLevelBinder():
		return o.node
	}
	return nil
}

// meaning is that of a name that is not bound. A use before the declaration
// counts, unless it is a type variable that happens to have the same name.
func (o occurrence) meaning() *meaning {
	m := o.file.meaningOfName(o.node)
	if o.node.Kind == syntax.Global && o.node.Space == syntax.Types && o.item < int(m.scopeAfter) && !capitalised(o.node.Name) {
		return &undeclared
	}
	return m
}

func capitalised(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}

func (o occurrence) entity() entity {
	e := entity{space: o.node.Space, name: o.node.Name, binder: o.binder(), file: o.file}
	switch m := o.meaning(); {
	case e.binder != nil:
		e.items = []int{o.item}
	case m.declared():
		e.home = o.file.home(m).path
	case e.space != syntax.Types || !capitalised(e.name):
		e.items = o.file.declarationItems(o.item)
	}
	return e
}

// declarationItems lists an item together with its signature or its definition.
func (f *File) declarationItems(item int) []int {
	m := f.meaningOf(f.units[item].name)
	if m.imported == nil && m.signature > 0 && m.definition > 0 && (item == int(m.signature)-1 || item == m.item()) {
		return slices.Compact([]int{m.firstItem(), max(int(m.signature)-1, m.item())})
	}
	return []int{item}
}

func (e entity) is(o occurrence) bool {
	if o.node.Name != e.name || o.node.Space != e.space {
		return false
	}
	other := o.entity()
	return other.binder == e.binder && other.home == e.home
}

// files lists those that can mention the entity, among its own, what that
// imports, and others.
func (e entity) files(others []*File) []*File {
	files := []*File{e.file}
	if e.items != nil {
		return files
	}
	imports := func(f *File, path string) bool {
		return f.path == path || slices.ContainsFunc(f.closure, func(imported *File) bool { return imported.path == path })
	}
	for _, other := range slices.Concat(e.file.closure, others) {
		related := imports(other, e.home) || e.home == "" && (imports(other, e.file.path) || imports(e.file, other.path))
		if related && !slices.ContainsFunc(files, func(f *File) bool { return f.path == other.path }) {
			files = append(files, other)
		}
	}
	return files
}

// eachNamed visits the names in the items where the entity may occur, skipping
// those items that have no top-level name among the ones given.
func (e entity) eachNamed(others []*File, names []string, visit func(occurrence)) {
	for _, item := range e.items {
		e.file.eachName(item, visit)
	}
	if e.items != nil {
		return
	}
	named := func(n *syntax.Node) bool { return n != nil && n.Space == e.space && slices.Contains(names, n.Name) }
	for _, f := range e.files(others) {
		for item, u := range f.units {
			if named(u.item.Name) || slices.ContainsFunc(u.item.Globals, named) {
				f.eachName(item, visit)
			}
		}
	}
}

func (e entity) references(others []*File) []Reference {
	var references []Reference
	e.eachNamed(others, []string{e.name}, func(o occurrence) {
		if e.is(o) {
			references = append(references, Reference{o.location(), o.node.Kind == syntax.Binder})
		}
	})
	slices.SortFunc(references, func(a, b Reference) int {
		return cmp.Or(cmp.Compare(a.Path, b.Path), cmp.Compare(a.Span.Start, b.Span.Start))
	})
	return slices.Compact(references) // binders may share one annotation
}

// References finds the occurrences of the name at an offset: in this file, in
// those it imports, and in those of the others that can see the name.
func (f *File) References(offset int, others []*File) []Reference {
	if at, ok := f.nameAt(offset); ok {
		return at.entity().references(others)
	}
	return nil
}

// IsShared reports whether other files may mention the name at an offset.
func (f *File) IsShared(offset int) bool {
	at, ok := f.nameAt(offset)
	return ok && at.entity().items == nil
}

// Definition finds where the name at an offset is bound or defined. On an
// import it gives the start of the file.
func (f *File) Definition(offset int) (Location, bool) {
	for _, link := range f.Links() {
		if link.Span.Contains(offset) {
			return Location{Path: link.Path}, true
		}
	}
	at, ok := f.nameAt(offset)
	if !ok {
		return Location{}, false
	}
	switch e, m := at.entity(), at.meaning(); {
	case e.binder != nil:
		return f.locate(at.item, e.binder), true
	case m.declared():
		home := f.home(m)
		return home.locate(m.item(), home.units[m.item()].item.Name), true
	case e.space == syntax.Types && !f.units[at.item].broken:
		return e.references(nil)[0].Location, true // its first mention brings it in
	}
	return Location{}, false
}
