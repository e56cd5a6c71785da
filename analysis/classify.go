package analysis

import (
	"cmp"
	"slices"
	"strings"

	"gentzen/syntax"
)

// A NameClass says what sort of thing a name stands for.
type NameClass string

// The classes of names.
const (
	BoundName    NameClass = "bound"
	TopLevelName NameClass = "top-level"
	AssumedName  NameClass = "assumed"
	FunctionName NameClass = "function" // of numstr, local or not
	TypeVariable NameClass = "type variable"
	TypeName     NameClass = "type"
)

// A ClassifiedName is one occurrence of a name.
type ClassifiedName struct {
	Span     Span
	Class    NameClass
	Declares bool
	Unused   bool // a binder whose variable does not occur
}

// Names classifies the names that touch a span, in order. One that is not in scope is left out.
func (f *File) Names(span Span) []ClassifiedName {
	var names []ClassifiedName
	first, end := f.itemsIn(span)
	for item := first; item < end; item++ {
		unused := f.units[item].unusedBinders()
		f.eachName(item, func(o occurrence) {
			at := f.spanOf(item, o.node)
			if class := o.class(); class != "" && at.End >= span.Start && at.Start <= span.End {
				_, isUnused := slices.BinarySearchFunc(unused, o.node.Span(), compareStarts)
				names = append(names, ClassifiedName{at, class, o.node.Kind == syntax.Binder, isUnused})
			}
		})
	}
	slices.SortStableFunc(names, func(a, b ClassifiedName) int { return compareStarts(a.Span, b.Span) })
	return slices.CompactFunc(names, func(a, b ClassifiedName) bool { return a.Span.Start == b.Span.Start })
}

func compareStarts(a, b Span) int { return cmp.Compare(a.Start, b.Start) }

func (o occurrence) class() NameClass {
	n := o.node
	if n.Kind == syntax.Var || n.Kind == syntax.Binder && !o.isTopLevelBinder() {
		return classOfBound(n.Space)
	}
	switch m := o.meaning(); {
	case m.declared():
		return classOfDeclared(n.Space, m.definition > 0)
	case n.Space != syntax.Types || o.file.units[o.item].isUnbound(n):
		return ""
	case capitalised(n.Name):
		return TypeName
	}
	return TypeVariable
}

func (u *unit) isUnbound(name *syntax.Node) bool {
	return slices.ContainsFunc(u.findings[:min(len(u.findings), mostDiagnostics)], func(found finding) bool {
		return found.unbound != nil && found.unbound.Span() == name.Span()
	})
}

func classOfBound(space syntax.Space) NameClass {
	return [...]NameClass{syntax.Terms: BoundName, syntax.Types: TypeVariable, syntax.Functions: FunctionName}[space]
}

func classOfDeclared(space syntax.Space, defined bool) NameClass {
	if space == syntax.Terms && !defined {
		return AssumedName
	}
	return [...]NameClass{syntax.Terms: TopLevelName, syntax.Types: TypeName, syntax.Functions: FunctionName}[space]
}

// Unused lists, up to a limit, the binders whose variables do not occur.
func (f *File) Unused(limit int) []Span {
	var spans []Span
	for item := 0; item < len(f.units) && len(spans) < limit; item++ {
		for _, span := range f.units[item].unusedBinders() {
			spans = append(spans, span.Shift(f.source.Items[item].Offset))
		}
	}
	return spans[:min(len(spans), limit)]
}

// unusedBinders are in order. An item with a syntax error or a hole has none,
// since its uses may be yet to come.
func (u *unit) unusedBinders() []Span {
	if known := u.unused.Load(); known != nil {
		return *known
	}
	used := map[*syntax.Node]bool{}
	var binders []*syntax.Node
	walkItem(u.item, func(n *syntax.Node, scope *syntax.Scope) bool {
		if n.Kind == syntax.Var {
			used[scope.Lookup(n.Space, n.Name)] = true
		} else if n.Kind == syntax.Binder && isName(n) && !strings.HasPrefix(n.Name, "_") {
			binders = append(binders, n)
		}
		return len(u.item.Errors) == 0 && !u.item.HasHole
	})
	var spans []Span
	for _, binder := range binders {
		if !used[binder] {
			spans = append(spans, binder.Span())
		}
	}
	slices.SortFunc(spans, compareStarts)
	spans = slices.Compact(spans)
	u.unused.Store(&spans)
	return spans
}
