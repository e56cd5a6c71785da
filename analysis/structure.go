package analysis

import (
	"cmp"
	"slices"
	"strings"

	"gentzen/syntax"
)

// A Symbol is a top-level declaration.
type Symbol struct {
	Name     string
	Class    NameClass // TopLevelName, AssumedName, FunctionName or TypeName
	Detail   string    // its type as written, if it is
	Span     Span      // of the item, with a signature just before it
	NameSpan Span
}

// Symbols lists the declarations of a file. It only parses, so it suits a search of many files.
func (s *Snapshot) Symbols(path string) (text string, symbols []Symbol, err error) {
	parsed, err := s.parse(path)
	if err != nil {
		return "", nil, err
	}
	printer := syntax.Printer{Language: parsed.Language, ASCII: s.workspace.options.ASCII, Limit: hintLimit}
	defined, signatures := map[string]bool{}, map[string]*syntax.Node{}
	for _, item := range parsed.Items {
		switch {
		case item.Name == nil || item.Name.Space != syntax.Terms:
		case item.Kind == syntax.Definition:
			defined[item.Name.Name] = true
		default:
			signatures[item.Name.Name] = item.Type
		}
	}
	for i, item := range parsed.Items {
		if item.Name == nil || !isName(item.Name) || item.Kind == syntax.Signature && defined[item.Name.Name] {
			continue
		}
		symbol := Symbol{
			Name: item.Name.Name, Class: classOfDeclared(item.Name.Space, item.Kind != syntax.Signature),
			Span: item.Span(), NameSpan: item.Name.Span().Shift(item.Offset),
		}
		written := item.Type
		if written == nil && item.Name.Space == syntax.Terms {
			written = signatures[symbol.Name]
		}
		if written != nil {
			symbol.Detail = printer.Print(written)
		}
		if i > 0 && item.Type == nil && written != nil && parsed.Items[i-1].Type == written {
			symbol.Span.Start = parsed.Items[i-1].Offset
		}
		symbols = append(symbols, symbol)
	}
	return parsed.Text, symbols, nil
}

// A Link is the path in an import, and the file that it leads to.
type Link struct {
	Span Span
	Path string
}

// Links lists the imports that succeed.
func (f *File) Links() []Link {
	var links []Link
	for _, edge := range f.imports {
		if edge.file != nil {
			links = append(links, Link{f.spanOf(edge.item, f.units[edge.item].item.Body), edge.path})
		}
	}
	return links
}

// A Fold is a span of several lines that an editor may hide.
type Fold struct {
	Span Span
	Kind string // "comment", "imports", or empty for code
}

// Folds lists the items, terms, runs of comments and runs of imports that span
// lines. They are in order, and no two start on one line.
func (f *File) Folds() []Fold {
	var folds []Fold
	add := func(span Span, kind string) {
		if last := len(folds) - 1; kind != "" && last >= 0 && folds[last].Kind == kind && f.lineOf(span.Start) <= f.lineOf(folds[last].Span.End)+1 {
			folds[last].Span.End = span.End
		} else if kind != "" || f.lineOf(span.Start) < f.lineOf(span.End) {
			folds = append(folds, Fold{span, kind})
		}
	}
	for _, token := range syntax.Tokens(f.Language(), f.Text()) {
		if start := token.Span.Start; token.Class == syntax.CommentToken && f.startsLine(start) {
			add(token.Span, "comment")
		}
	}
	for i, item := range f.source.Items {
		if item.Kind == syntax.Import {
			add(item.Span(), "imports")
		} else if strings.ContainsAny(item.Text, "\r\n") {
			add(item.Span(), "")
			walkItem(item.Item, func(n *syntax.Node, _ *syntax.Scope) bool {
				add(f.spanOf(i, n), "")
				return true
			})
		}
	}
	folds = slices.DeleteFunc(folds, func(fold Fold) bool { return f.lineOf(fold.Span.Start) == f.lineOf(fold.Span.End) })
	slices.SortStableFunc(folds, func(a, b Fold) int {
		return cmp.Or(cmp.Compare(f.lineOf(a.Span.Start), f.lineOf(b.Span.Start)), cmp.Compare(b.Span.End, a.Span.End))
	})
	return slices.CompactFunc(folds, func(a, b Fold) bool { return f.lineOf(a.Span.Start) == f.lineOf(b.Span.Start) })
}

// startsLine reports whether only blanks stand before an offset on its line.
func (f *File) startsLine(offset int) bool {
	before := strings.TrimRight(f.Text()[:offset], " \t\uFEFF")
	return before == "" || strings.HasSuffix(before, "\n") || strings.HasSuffix(before, "\r")
}

// Selections lists the pieces of source around an offset, from the smallest to
// the whole file. Each covers the one before.
func (f *File) Selections(offset int) []Span {
	around := []Span{{End: len(f.Text())}}
	if item, ok := f.ItemAt(offset); ok {
		around = append(around, f.source.Items[item].Span())
		eachNode(f.units[item].item, func(n *syntax.Node, _ *syntax.Scope) {
			if span := f.spanOf(item, n); span.Contains(offset) && span.Len() > 0 && !n.Has(syntax.Sugared) {
				around = append(around, span)
				if n.Has(syntax.Parenthesized) {
					around = append(around, f.withParentheses(span))
				}
			}
		})
	}
	slices.SortStableFunc(around, func(a, b Span) int { return cmp.Or(cmp.Compare(a.Len(), b.Len()), cmp.Compare(b.Start, a.Start)) })
	nested := around[:1]
	for _, span := range around[1:] {
		if last := nested[len(nested)-1]; span != last && span.Covers(last) {
			nested = append(nested, span)
		}
	}
	return nested
}

// withParentheses widens a span to the parentheses around it, if only blanks lie between.
func (f *File) withParentheses(span Span) Span {
	const blanks = " \t\r\n"
	before, after := strings.TrimRight(f.Text()[:span.Start], blanks), strings.TrimLeft(f.Text()[span.End:], blanks)
	if strings.HasSuffix(before, "(") && strings.HasPrefix(after, ")") {
		return Span{Start: len(before) - 1, End: len(f.Text()) - len(after) + 1}
	}
	return span
}
