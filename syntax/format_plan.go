package syntax

import (
	"cmp"
	"slices"
	"strings"
)

// A plan says, for each token of an item, what may stand before it.
type plan struct {
	g      *grammar
	text   string // of the file
	item   PlacedItem
	tokens []token
	gaps   []gap
	// partner holds for a bracket the index of its mate, and for any other token its own.
	partner []int
	// hang holds, for the first token of a λ or the like, how much of it
	// should fit for it to start on the line before its body.
	hang map[int]int
}

// A box is a run of tokens whose line breaks are indented alike.
type box struct {
	first, last int
	// aligned indents from the first token's column rather than from that of its line.
	aligned bool
	table   []row // of a case: where the guards of each branch start

	// These are set when the first token is written.
	base   int
	broken bool
	line   int
	tab    int // the column of the guards, or 0
}

// A row is a branch of a case, by the indices of its tokens.
type row struct{ first, guard, last int }

// A gap is the place before a token.
type gap struct {
	tight  bool // no space
	sticky bool // nor a line break, as in 3x

	// A gap with a box may break. It does when the box does not fit on its
	// line, or with until, when the tokens up to that one do not.
	box    *box
	indent int
	until  int
	always bool
	eager  bool // it also breaks if the rest of the box then fits, or the box has broken already
	tab    bool // a branch's guards follow

	opens    []*box
	comments []comment // that end their lines
	prefix   string    // the comments on the token's line, just before it

	// Where the token starts and ends if the item is on one line, and the last
	// token before the next place to break.
	flatStart, flatEnd, tail int
}

type comment struct {
	Span
	after   int // the end of what stands before it
	ownLine bool
}

func newPlan(g *grammar, text string, item PlacedItem, tokens []token) *plan {
	p := &plan{g: g, text: text, item: item, tokens: tokens, gaps: make([]gap, len(tokens)), hang: map[int]int{}}
	p.pairBrackets()
	for i := 1; i < len(tokens); i++ {
		if tokens[i-1].kind != tEnd && tokens[i].kind != tEnd {
			p.gaps[i].tight = p.isTight(i)
			p.findComments(i)
		}
	}
	p.arrange()
	p.measure()
	return p
}

func (p *plan) kind(i int) tokenKind { return p.tokens[i].kind }

func (p *plan) written(i int) string { return p.item.Text[p.tokens[i].start:p.tokens[i].end] }

func (p *plan) pairBrackets() {
	p.partner = make([]int, len(p.tokens))
	var open []int
	for i, t := range p.tokens {
		p.partner[i] = i
		if openers.has(t.kind) {
			open = append(open, i)
		} else if last := len(open) - 1; closers.has(t.kind) {
			p.partner[i], p.partner[open[last]], open = open[last], i, open[:last]
		}
	}
}

// outside lists the tokens from first to last that are in no bracket there. A bracket counts by its opener.
func (p *plan) outside(first, last int) []int {
	var indices []int
	for i := first; i <= last; i = max(p.partner[i], i) + 1 {
		indices = append(indices, i)
	}
	return indices
}

// find lists those of the tokens outside brackets that are of some kinds.
func (p *plan) find(first, last int, kinds tokenSet) []int {
	return slices.DeleteFunc(p.outside(first, last), func(i int) bool { return !kinds.has(p.kind(i)) })
}

// clauseEnd returns the last token of the clause that starts at first.
func (p *plan) clauseEnd(first int) int {
	return first + slices.IndexFunc(p.tokens[first:], func(t token) bool { return t.kind == tEnd }) - 1
}

// isTight reports whether no space stands before token i.
func (p *plan) isTight(i int) bool {
	before, formal := p.tokens[i-1], len(p.g.forms) > 0
	switch p.kind(i) {
	case tRightParen, tRightBracket, tRightBrace, tComma, tSemicolon, tDot:
		return true
	case tLeftBracket:
		return formal || before.kind == tStep || before.kind == tSteps
	case tLeftParen:
		named := before.kind == tName && i >= 2 && (p.kind(i-2) == tForm || p.kind(i-2) == tElementOf)
		if named || before.kind == tForm || before.kind == tTypeForm ||
			before.kind == tRightBracket && p.kind(p.partner[i-1]-1) == tForm {
			return true
		}
	}
	switch before.kind {
	case tLeftParen, tLeftBracket, tLeftBrace:
		return true
	case tDot:
		return formal
	}
	return before.clings(p.written(i-1)) || before.node == Pow || p.tokens[i].node == Pow
}

func (p *plan) findComments(i int) {
	g, text := &p.gaps[i], p.item.Text
	s := scanner{g: p.g, text: text[:p.tokens[i].start], pos: int(p.tokens[i-1].end)}
	ended := 0 // the comments that a line end follows
	for {
		after := s.pos
		s.scan()
		ownLine := countLineEnds(text[after:s.tok.start]) > 0
		if ownLine {
			ended = len(g.comments)
		}
		if s.tok.kind == tEnd {
			break
		}
		g.comments = append(g.comments, comment{s.tok.span().Shift(p.item.Offset), after + p.item.Offset, ownLine})
	}
	var prefix strings.Builder
	for _, c := range g.comments[ended:] {
		prefix.WriteString(text[c.Start-p.item.Offset:c.End-p.item.Offset] + " ")
	}
	g.comments, g.prefix = g.comments[:ended], prefix.String()
}

func (g *gap) mustBreak() bool { return g.always || len(g.comments) > 0 }

// spaced reports whether the gap holds a space when it does not break.
func (g *gap) spaced() bool { return !g.tight || g.prefix != "" }

func (p *plan) measure() {
	column := 0
	for i := range p.gaps {
		g := &p.gaps[i]
		if g.mustBreak() || countLineEnds(g.prefix) > 0 {
			column += lineWidth + 1
		} else if g.spaced() {
			column++
		}
		g.flatStart = column
		column += displayWidth(g.prefix) + displayWidth(p.written(i))
		if g.flatEnd = column; p.isBeforeSemicolon(i) {
			g.flatEnd++
		}
	}
	for i := len(p.gaps) - 2; i >= 0; i-- {
		p.gaps[i].tail = p.gaps[i+1].tail
		if next := &p.gaps[i+1]; next.box != nil || next.mustBreak() || p.kind(i+1) == tEnd {
			p.gaps[i].tail = i
		}
	}
}

// isBeforeSemicolon reports whether token i is the last of a clause that a ; ends.
func (p *plan) isBeforeSemicolon(i int) bool {
	if p.kind(i) == tEnd || p.kind(i+1) != tEnd {
		return false
	}
	return strings.HasPrefix(strings.TrimLeft(p.text[p.item.Offset+int(p.tokens[i].end):], " \t"), ";")
}

// width is that of the tokens from first to last on one line, with those that cannot be parted from last.
func (p *plan) width(first, last int) int {
	return p.gaps[p.gaps[last].tail].flatEnd - p.gaps[first].flatStart
}

// extent returns the first and last tokens of a node, with its parentheses.
func (p *plan) extent(n *Node) (first, last int) {
	first, last = p.bareExtent(n)
	for n.Has(Parenthesized) && first > 0 && p.kind(first-1) == tLeftParen && p.partner[first-1] == last+1 {
		first, last = first-1, last+1
	}
	return first, last
}

func (p *plan) bareExtent(n *Node) (first, last int) {
	at := func(offset int32) int {
		i, _ := slices.BinarySearchFunc(p.tokens, offset, func(t token, offset int32) int { return cmp.Compare(t.start, offset) })
		return i
	}
	return at(n.start), at(n.end) - 1
}

func (p *plan) newBox(first, last int) *box {
	b := &box{first: first, last: last}
	p.gaps[first].opens = append(p.gaps[first].opens, b)
	return b
}

// breakWith lets the line break before token i when the box does not fit.
func (p *plan) breakWith(b *box, i, indent int) { p.breakUntil(b, i, indent, 0) }

// breakUntil lets the line break before token i when the tokens up to until do not fit.
func (p *plan) breakUntil(b *box, i, indent, until int) {
	if g := &p.gaps[i]; !g.sticky {
		g.box, g.indent, g.until = b, indent, until
	}
}

// fill puts as many of the parts that start at these tokens on a line as fit. The last ends at last.
func (p *plan) fill(b *box, starts []int, last, indent int) {
	for _, start := range slices.Backward(starts) {
		p.breakUntil(b, start, indent, last)
		last = start - 1
	}
}
