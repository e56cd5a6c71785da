package syntax

// A parser turns the tokens of one item into trees. It is used again for each item.
type parser struct {
	g      *grammar
	text   string
	tokens []token
	item   *Item
	cursor

	// awaited counts, for each token, the constructs around here that need it next.
	// Recovery stops at such a token.
	awaited  [tokenKinds]int32
	calls    int  // productions that have not returned
	brackets int  // open around the current token
	inBranch bool // of a disco case, with no bracket in between

	parameters []parameter // a stack, for the binders whose body is being parsed
	resolver   resolver

	// Nodes and lists of kids are cut from slabs, of slabSize or just enough for the item.
	slabSize int
	nodes    []Node
	kids     []*Node
	room     *room
}

// A cursor is the part of a parser that backtracking restores.
type cursor struct {
	pos    int
	tok    token
	end    int32 // of the token before
	faults int   // in this clause, though only the first is reported
	// doubtFrom is the offset from which a name's binder may have been lost to an error.
	doubtFrom int32
}

const sharedSlabSize = 1024

func (p *parser) seek(pos int) { p.pos, p.tok = pos, p.tokens[pos] }

// advance takes the current token. It never passes the end of a clause.
func (p *parser) advance() token {
	taken := p.tok
	if taken.kind != tEnd {
		p.end = taken.end
		p.seek(p.pos + 1)
	}
	return taken
}

func (p *parser) at(kind tokenKind) bool { return p.tok.kind == kind }

func (p *parser) atBinder() bool { return p.at(tName) || p.at(tWildcard) }

func (p *parser) atWord(word string) bool { return p.at(tName) && p.written(p.tok) == word }

func (p *parser) atTerm() bool { return p.g.termStarts.has(p.tok.kind) }

// peek returns the token after the current one.
func (p *parser) peek() token {
	if p.at(tEnd) {
		return p.tok
	}
	return p.tokens[p.pos+1]
}

// previous returns the token before the current one, or a tEnd.
func (p *parser) previous() token {
	if p.pos == 0 {
		return token{}
	}
	return p.tokens[p.pos-1]
}

func (p *parser) written(t token) string { return p.text[t.start:t.end] }

// got takes the current token if it is of this kind.
func (p *parser) got(kind tokenKind) bool {
	if !p.at(kind) {
		return false
	}
	p.advance()
	return true
}

// want takes a token of this kind, or reports that what was expected.
func (p *parser) want(kind tokenKind, what string) bool {
	if p.got(kind) {
		return true
	}
	p.expected(what)
	return false
}

// gotAs is got for a token that plays another's part, as -> does that of ↦. It
// notes the part for the formatter.
func (p *parser) gotAs(kind tokenKind, part sign) bool {
	if p.at(kind) {
		p.tokens[p.pos].meaning = part.meaning
	}
	return p.got(kind) || p.got(part.kind)
}

// reserve makes room for an item. Both slabs are renewed together, between
// items, so that no slab points into another and keeps it alive.
func (p *parser) reserve(tokens int) {
	if needed := min(tokens, sharedSlabSize); len(p.nodes) < needed || len(p.kids) < 2*needed || p.slabSize == 0 {
		size := max(needed, p.slabSize)
		p.room.take(size * nodeBytes)
		p.nodes, p.kids = make([]Node, size), make([]*Node, size*3/2+needed/2)
	}
}

// spare is the size of a slab for an item that has used up its room.
func (p *parser) spare() int { return min(len(p.tokens)/4+4, sharedSlabSize) }

func (p *parser) allocate(kind Kind, start, end int32) *Node {
	if len(p.nodes) == 0 {
		p.room.take(p.spare() * nodeBytes)
		p.nodes = make([]Node, p.spare())
	}
	n := &p.nodes[0]
	p.nodes = p.nodes[1:]
	n.Kind, n.start, n.end = kind, start, end
	return n
}

func (p *parser) list(nodes []*Node) []*Node {
	if len(nodes) == 0 {
		return nil
	}
	if len(p.kids) < len(nodes) {
		p.kids = make([]*Node, len(nodes)+p.spare())
	}
	list := p.kids[:len(nodes):len(nodes)]
	p.kids = p.kids[len(nodes):]
	copy(list, nodes)
	return list
}

// node returns a node that runs from start to the last token taken.
func (p *parser) node(kind Kind, start int32, kids ...*Node) *Node {
	n := p.allocate(kind, min(start, p.end), p.end)
	n.adopt(p.list(kids))
	if n.height > maxHeight {
		p.tooDeep()
	}
	if p.faults > 0 { // a missing first kid stands before start
		for _, kid := range kids {
			if kid != None && kid != impliedStar {
				n.start = min(n.start, kid.start)
			}
		}
	}
	return n
}

// sugar returns a node with no text of its own, at the place of another.
func (p *parser) sugar(kind Kind, place *Node, kids ...*Node) *Node {
	n := p.node(kind, place.start, kids...)
	n.start, n.end, n.Flags = place.start, place.end, Sugared
	return n
}

// leaf takes the current token as a node.
func (p *parser) leaf(kind Kind) *Node {
	t := p.advance()
	return p.allocate(kind, t.start, t.end)
}

func (p *parser) named(kind Kind, space Space) *Node {
	name := normalName(p.written(p.tok))
	n := p.leaf(kind)
	n.Space, n.Name = space, name
	return n
}

// use takes a name. It is a Global until the resolver finds its binder.
func (p *parser) use(space Space) *Node { return p.named(Global, space) }

// binder takes a name or _. In the place of anything else it gives a _.
func (p *parser) binder(space Space) *Node {
	if p.atBinder() {
		return p.named(Binder, space)
	}
	p.expectedName()
	p.doubt(p.end)
	if p.atReservedWord() && !p.isAwaited() || p.at(tNumber) {
		p.advance()
	}
	return p.noBinder(space)
}

// noBinder stands for a binder that is missing.
func (p *parser) noBinder(space Space) *Node {
	n := p.allocate(Binder, p.end, p.end)
	n.Space, n.Name, n.Flags = space, "_", Sugared
	return n
}

// nested runs a production that may lead back to its caller.
func (p *parser) nested(parse production) *Node {
	if p.calls++; p.calls > maxCalls {
		p.tooDeep()
	}
	n := parse(p)
	p.calls--
	return n
}

// term parses a term, short of an ascription.
func (p *parser) term() *Node { return p.nested(p.g.term) }

// ascribed parses a term and its ascriptions.
func (p *parser) ascribed() *Node {
	start := p.tok.start
	n := p.term()
	for p.g.ascriptions && p.got(tColon) {
		n = p.node(Ascribe, start, n, p.annotation())
	}
	return n
}

// typ parses a type that is part of another.
func (p *parser) typ() *Node { return p.nested(p.g.typ) }

// annotation parses a whole type.
func (p *parser) annotation() *Node { return p.allOrNothing(p.g.typ) }

// kindAnnotation parses a whole kind.
func (p *parser) kindAnnotation() *Node { return p.allOrNothing(p.g.kind) }

// parenthesized parses ( n ).
func (p *parser) parenthesized(inner production, recover recovery) *Node {
	n := p.bracketed(tRightParen, inner, recover)
	if n.Kind != Bad {
		n.Flags |= Parenthesized
	}
	return n
}

var closerNames = map[tokenKind]string{tRightParen: "`)`", tRightBracket: "`]`", tRightBrace: "`}`", tRightCase: "`?}`"}

// bracketed parses what stands between the current token and its closer.
func (p *parser) bracketed(closer tokenKind, inner production, recover recovery) *Node {
	if p.brackets++; p.brackets > nestingLimit {
		p.tooDeep()
	}
	inBranch := p.inBranch
	p.inBranch = false
	p.advance()
	n := p.before(closer, "", inner, recover)
	p.inBranch = inBranch
	p.brackets--
	return n
}

// before parses a construct and then takes the token that must follow it, which
// messages call what.
func (p *parser) before(next tokenKind, what string, parse production, recover recovery) *Node {
	p.awaited[next]++
	n := parse(p)
	if !p.at(next) {
		if closers.has(next) {
			p.expectedCloser(closerNames[next])
		} else {
			p.expected(what)
		}
		n = recover(p, n)
	}
	p.awaited[next]--
	p.got(next)
	return n
}

// rightChain parses operands that an infix token joins to the right, as in A → B → C.
func (p *parser) rightChain(kind Kind, infix tokenKind, operand, rest production) *Node {
	start := p.tok.start
	n := operand(p)
	if !p.got(infix) {
		return n
	}
	return p.node(kind, start, n, p.nested(rest))
}
