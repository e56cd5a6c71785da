package syntax

import (
	"math/big"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Printer turns terms, types and kinds into text that parses back to them.
type Printer struct {
	Language Language
	ASCII    bool
	Limit    int // in bytes, past which the text is cut with …; zero means none
}

// Print returns n on one line. A binder is renamed only if it would otherwise
// capture a top-level name.
func (p Printer) Print(n *Node) string {
	text, _ := p.PrintMarked(n, nil)
	return text
}

// PrintMarked also returns the span in the text of the node that path leads
// to, by the index of one kid after another. A path that runs into a name, as
// one through a definition does, ends there.
func (p Printer) PrintMarked(n *Node, path []int) (string, Span) {
	out := printing{Printer: p, notation: printNotations[p.Language], path: path}
	out.run(n)
	if len(out.capturing) > 0 {
		out.renaming = true
		out.run(n)
	}
	return string(out.text), out.mark
}

// A piece is literal text and then, if there is one, a node yet to be laid out.
type piece struct {
	text   string
	node   *Node
	need   level // the loosest form that may stand here without parentheses
	scope  *Scope
	depth  int  // 1 + how much of the path leads here; 0 if it does not
	joined bool // the node goes on with its parent's list of binders or components
	// endsAt, if not nil, is the span of a node's text, and is to end here.
	endsAt *Span
}

// A printedNode is all that a node's text depends on.
type printedNode struct {
	node   *Node
	need   level
	scope  *Scope
	joined bool
}

// A printing keeps its own stack, because a computed value may be of any height.
type printing struct {
	Printer
	notation *printNotation
	path     []int

	text    []byte
	mark    Span
	pending []piece
	cut     bool
	printed memo[printedNode, *Span] // lets a shared part be copied

	// The first run finds the binders that capture, and a second renames them.
	bound     map[spacedName]bool
	capturing map[*Node]bool
	marked    map[*Scope]bool // whose binder, and the outer ones of its name, are known to capture
	renaming  bool
	renamed   map[spacedName]string
	written   string
}

func (p *printing) run(root *Node) {
	p.written, p.text, p.cut = string(p.text), p.text[:0], false
	p.mark, p.printed = Span{-1, -1}, memo[printedNode, *Span]{}
	p.pending = append(p.pending[:0], piece{node: root, depth: 1})
	for len(p.pending) > 0 && !p.cut {
		next := p.pending[len(p.pending)-1]
		p.pending = p.pending[:len(p.pending)-1]
		p.write(next.text)
		switch {
		case next.endsAt != nil:
			next.endsAt.End = len(p.text)
		case next.node != nil && !p.copyEarlier(next):
			first := len(p.pending)
			p.expand(next)
			slices.Reverse(p.pending[first:])
		}
	}
	end := len(p.text)
	if p.cut {
		p.text = append(p.text, p.ellipsis()...)
	}
	if p.mark.Start < 0 || p.mark.Start > end {
		p.mark.Start = end
	}
	if p.mark.End < 0 || p.mark.End > end {
		p.mark.End = len(p.text)
	}
}

// copyEarlier writes a node that has been printed before in the same setting.
// Otherwise it arranges for the node's text to be remembered.
func (p *printing) copyEarlier(at piece) bool {
	const leastHeight = 4
	if at.node.height < leastHeight || at.depth > 0 || !forks(at.node) {
		return false
	}
	key := printedNode{at.node, at.need, at.scope, at.joined}
	if earlier, ok := p.printed.get(key); ok {
		p.write(string(p.text[earlier.Start:earlier.End]))
		return true
	}
	span := &Span{Start: len(p.text)}
	p.printed.put(key, span)
	p.add(piece{endsAt: span})
	return false
}

// expand writes a leaf, or adds the pieces of an inner node in order.
func (p *printing) expand(at piece) {
	form := p.notation.formOf(at.node, at.joined)
	parenthesized := form.level < at.need
	if parenthesized {
		p.write("(")
		at.need = loosest
	}
	marked := at.depth > 0 && (at.depth > len(p.path) || at.node.Kind == Global || p.path[at.depth-1] >= len(at.node.Kids))
	if marked {
		p.mark.Start, at.depth = len(p.text), 0
	}
	switch n := at.node; n.Kind {
	case Var, Global, Binder:
		p.write(p.nameOf(n, at.scope))
	case Case:
		p.add(piece{text: "case"})
		for i := range n.Kids {
			p.add(piece{text: " {"})
			if n.Kids[i].Kind != EmptyBranch {
				p.add(piece{text: " "}, p.kid(at, i, loosest))
			}
		}
	case IfGuard, WhenGuard, Result:
		p.addBranch(at)
	default:
		p.addSlots(at, form)
	}
	if marked {
		p.add(piece{endsAt: &p.mark})
	}
	if parenthesized {
		p.add(piece{text: ")"})
	}
}

func (p *printing) add(pieces ...piece) { p.pending = append(p.pending, pieces...) }

func (p *printing) kid(parent piece, index int, need level) piece {
	kid := piece{node: parent.node.Kids[index], need: need, scope: parent.scope}
	if need == trailing {
		kid.need = min(parent.need, binding)
	}
	for _, binder := range parent.node.bindersOver(index) {
		if p.bound == nil {
			p.bound = map[spacedName]bool{}
		}
		p.bound[spacedName{binder.Space, binder.Name}] = true
		kid.scope = new(Scope).enter(kid.scope, binder)
	}
	if parent.depth > 0 && p.path[parent.depth-1] == index {
		kid.depth = parent.depth + 1
	}
	return kid
}

// addSlots writes what it can at once, and leaves the rest pending.
func (p *printing) addSlots(at piece, form *printForm) {
	first := len(p.pending)
	for i := range form.slots {
		slot := &form.slots[i]
		next := piece{}
		if slot.kid >= 0 {
			next = p.kid(at, slot.kid, slot.need)
			next.joined = form.joinsLast && slot.kid == len(at.node.Kids)-1
		}
		if next.text = slot.unicode; p.ASCII {
			next.text = slot.ascii
		}
		switch atOnce := len(p.pending) == first; {
		case slot.kid == ownLiteral:
			p.write(next.text)
			p.writeLiteral(at.node)
		case atOnce && slot.kid == noKid:
			p.write(next.text)
		default:
			p.pending = append(p.pending, next)
		}
	}
}

// addBranch puts the result, which ends the chain of guards, before them.
func (p *printing) addBranch(at piece) {
	var guards []piece
	for at.node.Kind == IfGuard || at.node.Kind == WhenGuard {
		if at.node.Kind == IfGuard {
			guards = append(guards, piece{text: " if "}, p.kid(at, 0, binding))
		} else {
			guards = append(guards, piece{text: " when "}, p.kid(at, 0, binding), piece{text: " = "}, p.kid(at, 1, binding))
		}
		at = p.kid(at, len(at.node.Kids)-1, binding)
		if at.depth > len(p.path) {
			at.depth = 0
		}
	}
	if guards == nil {
		guards = []piece{{text: " otherwise"}}
	}
	if at.node.Kind == Result {
		at = p.kid(at, 0, binding)
	}
	p.add(at)
	p.add(guards...)
}

func (p *printing) nameOf(n *Node, scope *Scope) string {
	name := spacedName{n.Space, n.Name}
	switch {
	case n.Kind == Global && !p.renaming && p.bound[name]:
		for scope = scope.find(n.Space, n.Name); scope != nil && !p.marked[scope]; scope = scope.Outer.find(n.Space, n.Name) {
			if p.capturing == nil {
				p.capturing, p.marked, p.renamed = map[*Node]bool{}, map[*Scope]bool{}, map[spacedName]string{}
			}
			p.capturing[scope.Binder], p.marked[scope], p.renamed[name] = true, true, ""
		}
	case n.Kind != Global && p.renaming:
		fresh, affected := p.renamed[name]
		if !affected || !p.capturing[n] && !(n.Kind == Var && p.capturing[scope.Lookup(n.Space, n.Name)]) {
			break
		}
		if fresh == "" {
			fresh = Fresh(n.Name, func(candidate string) bool { return strings.Contains(p.written, candidate) })
			p.renamed[name] = fresh
			p.written += " " + fresh
		}
		return fresh
	}
	return n.Name
}

var stringEscapes = strings.NewReplacer(`"`, `\"`, `\`, `\\`, "\n", `\n`, "\t", `\t`)

func (p *printing) writeLiteral(n *Node) {
	switch n.Kind {
	case Number, NumberPattern:
		p.writeInteger(n.Value.Num())
		if !n.Value.IsInt() {
			p.write("/")
			p.writeInteger(n.Value.Denom())
		}
	case String:
		contents := n.Name
		if p.Limit > 0 && len(contents) > p.Limit {
			contents = contents[:p.Limit]
		}
		p.write(stringEscapes.Replace(contents))
	default:
		p.write(n.Name)
	}
}

// writeInteger spares itself the full conversion of a number that is far too long.
func (p *printing) writeInteger(n *big.Int) {
	const leading = 200
	digits := n.BitLen() * 30103 / 100000
	if p.Limit == 0 || digits < p.Limit+2*leading {
		p.write(n.String())
		return
	}
	const precision = leading * 8
	quotient := new(big.Float).SetPrec(precision).SetInt(n)
	power := new(big.Float).SetPrec(precision).SetInt64(10)
	for dropped := digits - leading; dropped > 0; dropped /= 2 {
		if dropped%2 == 1 {
			quotient.Quo(quotient, power)
		}
		power.Mul(power, power)
	}
	// Nudge it outwards, or rounding could turn 1000… into 999….
	quotient.Add(quotient, new(big.Float).SetMantExp(quotient, 100-precision))
	head, _ := quotient.Int(nil)
	p.write(head.String())
	p.cut = true
}

func (p *printing) ellipsis() string {
	if p.ASCII {
		return "..."
	}
	return "…"
}

func (p *printing) write(text string) {
	if p.cut {
		return
	}
	if room := p.Limit - len(p.text); p.Limit > 0 && len(text) > room {
		for room > 0 && !utf8.RuneStart(text[room]) {
			room--
		}
		text, p.cut = text[:room], true
	}
	p.text = append(p.text, text...)
}
