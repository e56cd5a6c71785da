package calculustest

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"gentzen/analysis"
	"gentzen/syntax"
)

// EditsAgree edits a text at random, and after each edit holds every answer to
// that of a workspace that never saw the earlier versions.
func EditsAgree(t *rapid.T, language syntax.Language, text string) {
	original := text
	edited := analysis.NewWorkspace(analysis.Options{})
	answersOf(t, edited, language, text, nil)
	for range rapid.IntRange(1, 5).Draw(t, "edits") {
		if text = edit(t, language, text); rapid.IntRange(0, 9).Draw(t, "undo") == 0 {
			text = original
		}
		places := rapid.SliceOfN(rapid.IntRange(0, len(text)), 3, 3).Draw(t, "places")
		fresh := answersOf(t, analysis.NewWorkspace(analysis.Options{}), language, text, places)
		if diff := cmp.Diff(fresh, answersOf(t, edited, language, text, places)); diff != "" {
			t.Fatalf("after editing to\n%s\n(-fresh +incremental)\n%s", text, diff)
		}
	}
}

// edit mostly keeps the text parsable, since that is where the cache is tempted.
func edit(t *rapid.T, language syntax.Language, text string) string {
	tokens := slices.DeleteFunc(syntax.Tokens(language, text), func(token syntax.Token) bool { return token.Class == syntax.CommentToken })
	items := syntax.Parse(language, text).Items
	if len(items) == 0 || len(tokens) == 0 {
		return text + "\nx = x"
	}
	item := items[rapid.IntRange(0, len(items)-1).Draw(t, "item")]
	other := items[rapid.IntRange(0, len(items)-1).Draw(t, "other item")]
	token := tokens[rapid.IntRange(0, len(tokens)-1).Draw(t, "token")]
	replace := func(span syntax.Span, with string) string { return text[:span.Start] + with + text[span.End:] }
	switch rapid.IntRange(0, 6).Draw(t, "kind of edit") {
	case 0:
		return replace(item.Span(), "")
	case 1:
		return replace(syntax.Span{Start: item.Offset, End: item.Offset}, other.Text+"\n")
	case 2:
		if item.Body != nil && other.Body != nil {
			body := other.Body.Span()
			return replace(item.Body.Span().Shift(item.Offset), other.Text[body.Start:body.End])
		}
	case 3, 4:
		alike := slices.DeleteFunc(tokens, func(candidate syntax.Token) bool { return candidate.Class != token.Class })
		with := alike[rapid.IntRange(0, len(alike)-1).Draw(t, "replacement")].Span
		return replace(token.Span, text[with.Start:with.End])
	case 5:
		return replace(token.Span, rapid.SampledFrom([]string{"", "?", "(", ")", "\n", ";", "{- ", "\n#untyped\n", "\n#strategy lazy-let\n"}).Draw(t, "text"))
	}
	return replace(token.Span, " "+text[token.Span.Start:token.Span.End])
}

type answers struct {
	Diagnostics []analysis.Diagnostic
	Results     []analysis.Result
	Hints       []string
	Hovers      []*analysis.Hover
}

// answersOf evaluates only under the quick budget, since an edit may make a term diverge.
func answersOf(t Failer, workspace *analysis.Workspace, language syntax.Language, text string, places []int) (all answers) {
	defer func() {
		if cause := recover(); cause != nil {
			panic(fmt.Sprintf("%v, on\n%s", cause, text))
		}
	}()
	ctx := context.Background()
	workspace.Open("edited", language, text)
	f, err := workspace.Snapshot().File(ctx, "edited")
	if err != nil {
		t.Fatalf("%v", err)
	}
	for _, answer := range f.Answers() {
		result, _ := f.Peek(ctx, answer.Item)
		all.Results = append(all.Results, result)
	}
	all.Diagnostics = f.Diagnostics()
	for _, d := range all.Diagnostics {
		if d.Code == "internal" {
			t.Fatalf("%s, on\n%s", d.Message, text)
		}
	}
	for _, hint := range f.Hints(ctx, syntax.Span{End: len(text)}, analysis.RuleNamesLine) {
		all.Hints = append(all.Hints, text[strings.LastIndex(text[:hint.Offset], "\n")+1:hint.Offset]+hint.Label)
	}
	for _, place := range places {
		hover, _ := f.Hover(ctx, place)
		all.Hovers = append(all.Hovers, hover)
	}
	return all
}
