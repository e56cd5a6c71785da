package analysis

import (
	"fmt"
	"regexp"
	"strings"

	"gentzen/syntax"
)

// In a form such as lam[T](x.e), each word of one letter is for the user to fill in.
var placeholder = regexp.MustCompile(`\b[A-Za-z]\b`)

func snippetOf(form string) string {
	stops := 0
	return placeholder.ReplaceAllStringFunc(form, func(letter string) string {
		stops++
		return fmt.Sprintf("${%d:%s}", stops, letter)
	})
}

// A FormHelp shows a bracket form, and which of its slots the cursor is in.
type FormHelp struct {
	Form   string // such as lam[T](x.e)
	Slots  []Span // in Form
	Active int
}

// An openBracket is one that a scan has not seen the end of.
type openBracket struct {
	word string // of the form that it belongs to
	slot int    // counted over all of that form's brackets
}

// FormHelp describes the innermost bracket form around an offset. A word with
// several forms gives those that have as many slots as were typed.
func (f *File) FormHelp(offset int) []FormHelp {
	text, tokens := f.tokensUpTo(min(max(offset, 0), len(f.Text())), "")
	var open []openBracket
	var next openBracket // what a bracket here would go on with
	for _, token := range tokens {
		if token.Class == syntax.CommentToken {
			continue
		}
		opening, last := next, len(open)-1
		next = openBracket{}
		switch spelled := text[token.Span.Start:token.Span.End]; {
		case token.Class == syntax.KeywordToken:
			next.word = spelled
		case spelled == "(" || spelled == "[":
			open = append(open, opening)
		case last < 0:
		case spelled == ";" || spelled == ",":
			open[last].slot++
		case spelled == "]":
			next = openBracket{open[last].word, open[last].slot + 1}
			fallthrough
		case spelled == ")":
			open = open[:last]
		}
	}
	for i := len(open) - 1; i >= 0; i-- {
		if forms := syntax.Forms(f.Language(), open[i].word); forms != nil {
			return helpFor(forms, open[i].slot)
		}
	}
	return nil
}

func helpFor(forms []string, slot int) []FormHelp {
	var all, fitting []FormHelp
	for _, form := range forms {
		help := FormHelp{Form: form, Slots: slotsOf(form)}
		help.Active = min(slot, len(help.Slots)-1)
		if all = append(all, help); slot < len(help.Slots) {
			fitting = append(fitting, help)
		}
	}
	if fitting == nil {
		return all
	}
	return fitting
}

func slotsOf(form string) []Span {
	var slots []Span
	depth, start := 0, 0
	for i, r := range form {
		if depth == 1 && strings.ContainsRune(";])", r) {
			slots = append(slots, Span{Start: start, End: i})
			start = i + len("; ")
		}
		switch r {
		case '(', '[':
			if depth++; depth == 1 {
				start = i + 1
			}
		case ')', ']':
			depth--
		}
	}
	return slots
}
