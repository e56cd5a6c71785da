package syntax

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
)

const cases = 150

// forEachCase runs a property on so many seeds in each calculus, up to the first that fails.
func forEachCase(t *testing.T, property func(*testing.T, generator)) {
	for _, language := range Languages() {
		t.Run(string(language), func(t *testing.T) {
			for seed := 0; seed < cases && !t.Failed(); seed++ {
				property(t, newGenerator(language, seed))
			}
		})
	}
}

func TestGeneratedSourceParses(t *testing.T) {
	forEachCase(t, func(t *testing.T, g generator) {
		f := Parse(g.language, g.file())
		checkWellFormed(t, f)
		for _, item := range f.Items {
			if len(item.Errors) > 0 && !strings.Contains(item.Errors[0].Message, "this clause") {
				t.Errorf("%s\nin %q", item.Errors[0].Message, item.Text)
			}
		}
	})
}

func TestReparseEqualsParse(t *testing.T) {
	forEachCase(t, func(t *testing.T, g generator) {
		f := Parse(g.language, g.file()+g.file())
		for range 8 {
			f = checkReparse(t, f, g.edit(f.Text))
		}
	})
}

func TestParsingByHalvesChangesNothing(t *testing.T) {
	forEachCase(t, func(t *testing.T, g generator) {
		text := g.edit(g.edit(g.file() + g.file()))
		if got, want := parseHalves(grammarOf(g.language), text), Parse(g.language, text).Items; !reflect.DeepEqual(got, want) {
			t.Errorf("the halves of %q differ from the whole", text)
		}
	})
}

func TestFormatKeepsWhatMatters(t *testing.T) {
	forEachCase(t, func(t *testing.T, g generator) {
		f := Parse(g.language, g.file())
		checkFormat(t, f)
		if !f.splitsAlike(f.format()) {
			t.Errorf("formatting moves the end of an item in %q", f.Text)
		}
		for line := range strings.Lines(toLineFeeds.Replace(f.Format(AsWritten))) {
			if displayWidth(line) > lineWidth+1 && !strings.Contains(line, "note") && !hasErrors(f) {
				t.Errorf("too long: %s", line)
			}
		}
		checkFormat(t, Parse(g.language, g.edit(g.edit(f.Text))))
	})
	for _, s := range samples(t) {
		checkFormat(t, Parse(s.language, s.text))
	}
}

func TestPrintedTreesParseBack(t *testing.T) {
	forEachCase(t, func(t *testing.T, g generator) {
		for _, item := range Parse(g.language, g.file()).Items {
			prefix := map[ItemKind]string{Evaluate: "#type ", Definition: "#type ", TypeDefinition: "type T = "}[item.Kind]
			if prefix == "" || len(item.Errors) > 0 || item.Name != nil && item.Name.Space == Functions {
				continue
			}
			for _, ascii := range []bool{false, true} {
				printed := Printer{Language: g.language, ASCII: ascii}.Print(item.Body)
				again := Parse(g.language, prefix+printed).Items[0]
				if len(again.Errors) > 0 || !AlphaEquivalent(item.Body, again.Body, nil) {
					t.Errorf("%q prints as %q, which parses as %s %v", item.Text, printed, outline(again.Body), again.Errors)
				}
			}
		}
	})
}

func hasErrors(f *File) bool {
	return slices.ContainsFunc(f.Items, func(item PlacedItem) bool { return len(item.Errors) > 0 })
}

func checkReparse(t *testing.T, f *File, text string) *File {
	t.Helper()
	got, want := f.Reparse(text), Parse(f.Language, text)
	if len(got.Items)+len(want.Items) > 0 && !reflect.DeepEqual(got, want) {
		t.Errorf("from %q\nto %q\nReparse gives %s\nParse gives %s", f.Text, text, outlineFile(got), outlineFile(want))
	}
	checkWellFormed(t, got)
	return got
}

func checkFormat(t *testing.T, f *File) {
	t.Helper()
	for name, change := range map[string]func(*File) string{
		"Format":  func(f *File) string { return f.Format(AsWritten) },
		"Unicode": func(f *File) string { return f.Respell(Unicode) },
		"ASCII":   func(f *File) string { return f.Respell(ASCII) },
	} {
		changed := Parse(f.Language, change(f))
		if got, want := outlineFile(changed), outlineFile(f); got != want {
			t.Errorf("%s turns %q\ninto %q\ngot  %s\nwant %s", name, f.Text, changed.Text, got, want)
		}
		if got, want := commentsAndStrings(changed), commentsAndStrings(f); !slices.Equal(got, want) {
			t.Errorf("%s of %q\nhas %q\nwant %q", name, f.Text, got, want)
		}
		if again := change(changed); again != changed.Text {
			t.Errorf("%s of %q\nis   %q\nthen %q", name, f.Text, changed.Text, again)
		}
	}
}

func commentsAndStrings(f *File) (texts []string) {
	for _, token := range Tokens(f.Language, f.Text) {
		if token.Class == CommentToken || token.Class == StringToken {
			texts = append(texts, strings.TrimRightFunc(f.Text[token.Span.Start:token.Span.End], isBlank))
		}
	}
	return texts
}

// shapes gives the sort of each kid: e for a term, T a type or kind, p a pattern, g a guard, and . anything.
var shapes = func() map[Kind]string {
	shapes := map[Kind]string{}
	for shape, kinds := range map[string][]Kind{
		"e": {Left, Right, Fst, Snd, Abort, Just, Neg, Not, Len, Result, IsValue, IsTrue},
		"ee": {App, Pair, Add, Sub, Mul, Div, Mod, Pow, Cat, And, Or, Divides, Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual,
			FreeIn, AlphaEqual, BetaEqual},
		"T":  {MaybeType, IsFinite, IsDecidable, IsOrdered},
		"TT": {Arrow, Product, Sum, OperatorApp, KindArrow, HasKind, TypesEqual, IsSubtype},
		"p":  {LeftPattern, RightPattern, SuccPattern}, "pp": {PairPattern},
		"Tpe": {Lam, TypeLam, Rec}, "TpT": {Forall, OperatorLam}, "eT": {TypeApp, Ascribe, HasType}, "epe": {Let}, "eee": {If},
		"Teepe": {IfNothing}, "eppe": {MatchPair}, "epepe": {MatchSum}, "pTpee": {Map}, "TTpepe": {Fun}, ".e": {Call, StepLink, StepsLink},
		"eg": {IfGuard}, "epg": {WhenGuard}, "pT": {IsOperator}, "eeT": {TermsEqual}, "TTT": {IsLub},
	} {
		for _, kind := range kinds {
			shapes[kind] = shape
		}
	}
	return shapes
}()

func shapeOf(n *Node) string {
	switch n.Kind {
	case Bad:
		return strings.Repeat("e", len(n.Kids))
	case Case:
		return strings.Repeat("g", len(n.Kids))
	case Chain:
		return "e" + strings.Repeat(".", max(len(n.Kids)-1, 1))
	}
	return shapes[n.Kind]
}

func hasSort(n *Node, sort byte) bool {
	switch sort {
	case 'e':
		return n.IsTerm() || n.Kind == Bad
	case 'T':
		return n.IsType() || n.Kind == Bad || n.Kind == Absent
	case 'p':
		return n.IsPattern()
	case 'g':
		return IfGuard <= n.Kind && n.Kind <= EmptyBranch
	}
	return true
}

// checkWellFormed checks what the other packages rely on, whatever the text.
func checkWellFormed(t *testing.T, f *File) {
	t.Helper()
	end := 0
	for _, item := range f.Items {
		if item.Offset < end || f.Text[item.Offset:item.Span().End] != item.Text {
			t.Errorf("item %q is misplaced in %q", item.Text, f.Text)
		}
		end = item.Span().End
		if problem := problemOf(item.Item); problem != "" {
			t.Errorf("%s\nin %q\nparsed as %s", problem, item.Text, outlineItem(item.Item))
		}
	}
}

func problemOf(item *Item) (problem string) {
	whole := Span{0, len(item.Text)}
	if len(item.Errors) > 1+len(item.Clauses) || item.Kind == InvalidItem && len(item.Errors) == 0 {
		return "wrong number of errors"
	}
	for _, e := range item.Errors {
		if !whole.Covers(e.Span) || e.Span.Len() < 0 || strings.Contains(e.Message, "%!") {
			return fmt.Sprint("bad error ", e)
		}
	}
	declares := Definition <= item.Kind && item.Kind <= AbstractType
	bodiless := item.Kind == InvalidItem || item.Kind == Signature || item.Kind == AbstractType || item.Kind >= SetStrategy
	if declares != (item.Name != nil) || bodiless != (item.Body == nil) || item.Kind == Signature && item.Type == nil {
		return "wrong fields"
	}
	globals := map[*Node]bool{}
	for _, root := range []*Node{item.Type, item.Body} {
		if root == nil {
			continue
		}
		Walk(root, func(n *Node, scope *Scope) bool {
			switch {
			case !whole.Covers(n.Span()) || n.Span().Len() < 0:
				problem = "span outside the item"
			case n.Kind == Bad && len(item.Errors) == 0:
				problem = "Bad without an error"
			case n.isUse() && (n.Kind == Var) != (scope.Lookup(n.Space, n.Name) != nil):
				problem = "wrong binding of " + n.Name
			case n.Kind == Global:
				globals[n] = true
			default:
				problem += problemOfKids(n)
			}
			return problem == ""
		})
	}
	if problem == "" && len(globals) != len(item.Globals) {
		return "wrong Globals"
	}
	return problem
}

func problemOfKids(n *Node) string {
	shape := shapeOf(n)
	if len(shape) != len(n.Kids) || n.Height() != New(n.Kind, n.Kids...).Height() {
		return "wrong kids or height of " + outline(n)
	}
	for i, kid := range n.Kids {
		if !hasSort(kid, shape[i]) {
			return "wrong sort of kid in " + outline(n)
		}
		if kid != None && kid != impliedStar && n.Kind != IfGuard && n.Kind != WhenGuard && !n.Span().Covers(kid.Span()) {
			return fmt.Sprint(outline(n), n.Span(), " does not cover ", outline(kid), kid.Span())
		}
	}
	return ""
}
