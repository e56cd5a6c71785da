package analysis

import (
	"slices"
	"sort"
	"strings"
	"sync"
	"sync/atomic"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A File is one version of a source file, checked. Its items are known by their
// index in [File.Syntax]. It is safe for concurrent use.
type File struct {
	path     string
	options  Options
	calculus *calculus.Calculus
	source   *syntax.File
	imports  []importEdge
	closure  []*File
	complete bool
	reserve  reserve

	symbols *symbolTable
	units   []*unit // by item
	// headers has, where terms may be recursive, a unit for the signature
	// inside each definition that has one: users need it before the body.
	headers []*unit
	layout
	lists

	notices   []Diagnostic // faults of the file as a whole, such as a name defined twice
	hasErrors bool

	reachMu   sync.Mutex // guards reaches
	reaches   []reach    // by item, as far as they are known
	linesOnce sync.Once
	lines     []int // the offset at which each starts, but the first
	firstOnce sync.Once
	first     Diagnostic // of its static errors
	twinsOnce sync.Once
	twins     map[int]int // for an answer, how many earlier ones have its text, if any

	longResults atomic.Int64 // their bytes so far

	definitionsOnce sync.Once
	definitions     []int // the first few, which readings try

	censusOnce sync.Once
	census     census
}

// A layout is what a file's declarations and directives come to. An edit inside
// a body leaves it as it is.
type layout struct {
	names        []meaning // by symbol
	typeMarks    []typeMark
	anyUnsigned  bool  // where terms may be recursive: a definition has no signature
	untypedFrom  int   // the first item under #untyped
	failedImport int   // the first import that left names unknown
	strategies   []int // the #strategy items
}

// lists spare a query from looking at every item.
type lists struct {
	troubled   []int // the items that have findings
	answers    []int // the items that have results
	assertions []int // the items whose verdict needs evaluation
}

// Path is the path that the file was asked for by.
func (f *File) Path() string { return f.path }

// Language is the file's calculus.
func (f *File) Language() syntax.Language { return f.source.Language }

// Text is the file's whole text.
func (f *File) Text() string { return f.source.Text }

// Syntax is the file as items.
func (f *File) Syntax() *syntax.File { return f.source }

// ItemAt returns the item that contains offset, or ends at it.
func (f *File) ItemAt(offset int) (int, bool) {
	i := f.lastItemFrom(offset)
	return max(i, 0), i >= 0 && f.source.Items[i].Span().Contains(offset)
}

// lastItemFrom returns the last item that starts at or before offset, or -1.
func (f *File) lastItemFrom(offset int) int {
	return sort.Search(len(f.source.Items), func(i int) bool { return f.source.Items[i].Offset > offset }) - 1
}

// itemsIn returns the range of the items that touch a span.
func (f *File) itemsIn(span Span) (first, end int) {
	first, inside := f.ItemAt(span.Start)
	if !inside {
		first = f.lastItemFrom(span.Start) + 1
	}
	return first, max(first, f.lastItemFrom(span.End)+1)
}

func (f *File) hasItem(item int) bool { return 0 <= item && item < len(f.units) }

// spanOf places a node of an item in the file.
func (f *File) spanOf(item int, n *syntax.Node) Span {
	return n.Span().Shift(f.source.Items[item].Offset)
}

func (f *File) locate(item int, n *syntax.Node) Location { return Location{f.path, f.spanOf(item, n)} }

func (f *File) printer(limit int) syntax.Printer {
	return syntax.Printer{Language: f.Language(), ASCII: f.options.ASCII, Limit: min(limit, f.options.PrintLimit)}
}

// Bytes of a tree that is printed in a message, a hover and a hint.
const (
	messageLimit = 240
	hoverLimit   = 1000
	hintLimit    = 80
)

func (f *File) wording() calculus.Wording { return calculus.Wording{Printer: f.printer(messageLimit)} }

func (f *File) strategyAt(item int) syntax.Strategy {
	i, _ := slices.BinarySearch(f.strategies, item)
	if i == 0 {
		return syntax.Eager
	}
	return f.source.Items[f.strategies[i-1]].Strategy
}

// lineOf counts from 1. A line ends at LF, CR LF or CR.
func (f *File) lineOf(offset int) int {
	f.linesOnce.Do(func() {
		text := f.Text()
		for i := range len(text) {
			if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
				f.lines = append(f.lines, i+1)
			}
		}
	})
	return sort.SearchInts(f.lines, offset+1) + 1
}

// lineEnd is the offset at which the line around offset ends, before its line break.
func (f *File) lineEnd(offset int) int {
	if i := strings.IndexAny(f.Text()[offset:], "\r\n"); i >= 0 {
		return offset + i
	}
	return len(f.Text())
}

func (f *File) lineStart(offset int) int { return strings.LastIndexAny(f.Text()[:offset], "\r\n") + 1 }
