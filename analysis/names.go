package analysis

import (
	"fmt"
	"path/filepath"
	"sync"
	"sync/atomic"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A symbol is a top-level name as a number. With symbols, finding that an item
// need not be checked again takes no hashing.
type symbol int32

const noSymbol symbol = -1

// A symbolTable numbers the names of all the versions of one file.
type symbolTable struct {
	mu      sync.RWMutex // an update adds names while queries of older versions read
	bySpace [3]map[string]symbol
	count   int
	// needed is the count after the first check. Typing adds a name at each key,
	// so a table that has grown far past it is replaced.
	needed int
}

func newSymbolTable(items int) *symbolTable {
	return &symbolTable{bySpace: [3]map[string]symbol{make(map[string]symbol, items), make(map[string]symbol, items/4), {}}}
}

func (t *symbolTable) find(space syntax.Space, name string) symbol {
	t.mu.RLock()
	defer t.mu.RUnlock()
	if s, ok := t.bySpace[space][name]; ok {
		return s
	}
	return noSymbol
}

// intern is for the one update that runs, so it may read without the lock.
func (t *symbolTable) intern(space syntax.Space, name string) symbol {
	s, ok := t.bySpace[space][name]
	if !ok {
		t.mu.Lock()
		defer t.mu.Unlock()
		s = symbol(t.count)
		t.bySpace[space][name] = s
		t.count++
	}
	return s
}

func (t *symbolTable) overgrown() bool { return t.count > 2*t.needed+4096 }

// A declaration is a calculus.Declaration with an identity. Users of a name are
// checked again exactly when its declaration is another one.
type declaration struct {
	calculus.Declaration
	id uint64
	// typeWorld sums up the type declarations before it, which give its Type its meaning.
	typeWorld uint64
}

var lastID atomic.Uint64

var (
	// unknown is what an error leaves of a name that has no signature.
	unknown = &declaration{Declaration: calculus.Declaration{Doubt: calculus.RestsOnError}}
	// notYet stands for a name that is declared, but not before its user.
	notYet = new(declaration)
)

// A meaning is what a name stands for in one file. Items are counted from 1
// here, so that the zero value is a name that nothing declares.
type meaning struct {
	declaration *declaration
	imported    *File // that declares it, if another; the next two are its items
	signature   int32
	definition  int32 // or the declaration of a type
	scopeAfter  int32 // the item of this file after which it is in scope
	spoiledFrom int32 // the item that made it clash with an imported name, or with its signature
	anyOrder    bool  // it is in scope everywhere
	clashing    bool  // its import clashed, so what it refers to is in doubt
}

func (m *meaning) declared() bool { return m.scopeAfter > 0 }

// item is the index of its definition, or else of its signature.
func (m *meaning) item() int {
	if m.definition > 0 {
		return int(m.definition) - 1
	}
	return int(m.signature) - 1
}

// firstItem is the index of the earlier of its signature and its definition.
func (m *meaning) firstItem() int {
	if m.signature > 0 {
		return min(int(m.signature)-1, m.item())
	}
	return m.item()
}

func (m *meaning) spoiledFor(item int) bool {
	return m.spoiledFrom > 0 && (m.anyOrder || item >= int(m.spoiledFrom))
}

var undeclared meaning

func (f *File) meaningOf(s symbol) *meaning {
	if s == noSymbol || int(s) >= len(f.names) {
		return &undeclared
	}
	return &f.names[s]
}

func (f *File) meaningOfName(name *syntax.Node) *meaning {
	return f.meaningOf(f.symbols.find(name.Space, name.Name))
}

// home is the file whose items a meaning counts.
func (f *File) home(m *meaning) *File {
	if m.imported != nil {
		return m.imported
	}
	return f
}

// resolve returns what an item sees of a name: nil if nothing declares it.
func (f *File) resolve(s symbol, item int) *declaration {
	switch m := f.meaningOf(s); {
	case !m.declared():
		return nil
	case !m.anyOrder && item < int(m.scopeAfter):
		return notYet
	case m.declaration == nil, m.spoiledFor(item):
		return unknown
	default:
		return m.declaration
	}
}

func inScope(d *declaration) bool { return d != nil && d != notYet }

// slot returns the meaning to fill in for a symbol.
func (f *File) slot(s symbol) *meaning {
	if missing := int(s) + 1 - len(f.names); missing > 0 {
		f.names = append(f.names, make([]meaning, missing)...)
	}
	return &f.names[s]
}

// declare enters the name of an item. It reports false if that is taken, and then the first declaration holds.
func (f *File) declare(index int, u *unit) bool {
	m, number := f.slot(u.name), int32(index+1)
	signs := u.kind == syntax.Signature || u.kind == syntax.Definition && u.hasType
	defines := u.kind != syntax.Signature
	anyOrder := f.calculus.Recursive && u.space != syntax.Types
	lateSignature := signs && m.definition > 0 && !anyOrder
	if m.imported != nil || signs && m.signature > 0 || defines && m.definition > 0 || lateSignature {
		f.reportDuplicate(index, m)
		// An assumption that was meant to get this definition is no more to be trusted than a clash.
		if (m.imported != nil || defines && m.definition == 0) && m.spoiledFrom == 0 {
			m.spoiledFrom = number
		}
		return false
	}
	if signs {
		m.signature = number
	}
	if defines {
		m.definition = number
	}
	m.scopeAfter, m.anyOrder = number, anyOrder
	return true
}

func (f *File) reportDuplicate(index int, m *meaning) {
	item := f.source.Items[index]
	if m.imported != nil {
		f.reportClash(int(m.scopeAfter)-1, item.Name.Name, "this file", f.locate(index, item.Name))
		return
	}
	earlier, message := m.item(), "`%s` is defined twice\nGive one of the two another name."
	switch {
	case item.Name.Space == syntax.Types:
		message = "the type `%s` is declared twice\nGive one of the two another name."
	case m.signature > 0 && (item.Kind == syntax.Signature || m.definition == 0):
		earlier, message = int(m.signature)-1, "`%s` has a signature already"
	case item.Kind == syntax.Signature:
		message = "`%s` is defined already\nA signature goes before its definition."
	case f.calculus.Recursive && item.Body.Kind == syntax.Lam && item.Body.Has(syntax.Sugared):
		message = "`%s` is defined twice\nThe clauses of one function must stand together, with no other item between them."
	}
	f.notices = append(f.notices, Diagnostic{
		Span: f.spanOf(index, item.Name), Severity: Error, Code: calculus.CodeDuplicate,
		Message: fmt.Sprintf(message, item.Name.Name),
		Related: []Related{{f.locate(earlier, f.source.Items[earlier].Name), "the first declaration"}},
	})
}

func (f *File) reportClash(importItem int, name, rival string, at Location) {
	item := f.source.Items[importItem]
	f.notices = append(f.notices, Diagnostic{
		Span: item.Span(), Severity: Error, Code: calculus.CodeDuplicate,
		Message: fmt.Sprintf("clash of names: this import brings in `%s`, which %s also declares", name, rival),
		Related: []Related{{at, "the other declaration"}},
	})
}

// declareImport enters every name that an import brings in. Entered holds the
// files whose names are all in already, with no clash.
func (f *File) declareImport(edge importEdge, entered map[*File]bool) {
	var brought []symbol
	clashed := false
	for _, from := range append(edge.file.Imports(), edge.file) {
		if entered[from] {
			continue
		}
		for i, u := range from.units {
			theirs := from.meaningOf(u.name)
			if !theirs.declared() || theirs.imported != nil || theirs.item() != i {
				continue
			}
			s := f.symbols.intern(u.space, u.item.Name.Name)
			switch m := f.slot(s); {
			case m.imported != nil && m.imported.path == from.path:
			case m.declared():
				if !clashed {
					f.reportRival(edge, m)
				}
				clashed, m.spoiledFrom = true, int32(edge.item+1)
			default:
				*m = meaning{
					declaration: from.resolve(u.name, len(from.units)), imported: from,
					signature: theirs.signature, definition: theirs.definition,
					scopeAfter: int32(edge.item + 1), anyOrder: theirs.anyOrder, clashing: theirs.spoiledFrom > 0,
				}
				brought = append(brought, s)
			}
		}
		entered[from] = !clashed
	}
	for _, s := range brought {
		f.names[s].clashing = f.names[s].clashing || clashed
	}
}

func (f *File) reportRival(edge importEdge, m *meaning) {
	rival, home := "this file", f.home(m)
	if home != f {
		rival = filepath.Base(home.path)
	}
	name := home.source.Items[m.item()].Name
	f.reportClash(edge.item, name.Name, rival, home.locate(m.item(), name))
}
