package analysis

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gentzen/syntax"
)

// In a form such as lam[T](x.e), each word of one letter is for the user to fill in.
var placeholder = regexp.MustCompile(`\b[A-Za-z]\b`)

var (
	termSlot    = regexp.MustCompile(`\be\b`)
	otherBranch = strings.NewReplacer("right(", "left(") // a sum's branches come in either order
)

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

// Numbered tells slots with the same text apart, as in plus(e₁; e₂), for an
// editor that finds a slot by its text.
func (h FormHelp) Numbered() FormHelp {
	texts := map[string]bool{}
	for _, slot := range h.Slots {
		texts[h.Form[slot.Start:slot.End]] = true
	}
	if len(texts) == len(h.Slots) {
		return h
	}
	for i, slot := range slices.Backward(h.Slots) {
		h.Form = h.Form[:slot.End] + string('₁'+rune(i)) + h.Form[slot.End:]
	}
	h.Slots = slotsOf(h.Form)
	return h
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
	open := openBrackets(text, tokens)
	for i := len(open) - 1; i >= 0; i-- {
		if forms := syntax.Forms(f.Language(), open[i].word); forms != nil {
			return helpFor(forms, open[i].slot)
		}
	}
	return nil
}

// openBrackets lists the brackets that a text leaves open, outermost first.
func openBrackets(text string, tokens []syntax.Token) (open []openBracket) {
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
	return open
}

// formEndings lists ways to finish the bracket forms that a text leaves open,
// the innermost alone first and at most the given number of them.
func formEndings(language syntax.Language, text string, most int) (all []string) {
	const mostWays = 4
	open := openBrackets(text, syntax.Tokens(language, text))
	endings := []string{""}
	for i := len(open) - 1; i >= max(len(open)-most, 0); i-- {
		var longer []string
		for _, help := range helpFor(syntax.Forms(language, open[i].word), open[i].slot) {
			rest := termSlot.ReplaceAllString(help.Form[help.Slots[help.Active].End:], "?")
			for _, ending := range endings {
				longer = append(longer, ending+rest)
				if swapped := otherBranch.Replace(rest); swapped != rest {
					longer = append(longer, ending+swapped)
				}
			}
		}
		endings = longer[:min(len(longer), mostWays)]
		all = append(all, endings...)
	}
	return all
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
