package syntax

// A splitter groups a file's tokens into items. It needs nothing from one item
// to split the next, so it can start at any item.
type splitter struct {
	scanner
	// The current item. Its tokens count from its start, and each of its clauses
	// ends in a tEnd.
	span   Span
	tokens []token
	room   *room
}

func newSplitter(g *grammar, text string, offset int) *splitter {
	s := &splitter{scanner: newScanner(g, text, offset)}
	s.next()
	s.skipSemicolons()
	return s
}

func (s *splitter) done() bool { return s.tok.kind == tEnd }

// offset is where the next item starts.
func (s *splitter) offset() int { return int(s.tok.start) }

// split reads the next item.
func (s *splitter) split() {
	s.span.Start, s.tokens = s.offset(), s.tokens[:0]
	name := s.written()
	s.clause()
	if !s.g.clauses || s.tokens[0].kind != tName || !headOf(s.tokens).isClause() {
		return
	}
	name = normalName(name)
	for s.tok.kind == tName && normalName(s.written()) == name && s.headAhead(s.column()).isClause() {
		s.clause()
	}
}

func (s *splitter) clause() {
	column, base := s.column(), int32(s.span.Start)
	state := progress{}
	for {
		state.read(s)
		if len(s.tokens)+1 >= cap(s.tokens) {
			s.growTokens()
		}
		s.tokens = append(s.tokens, token{s.tok.meaning, s.tok.start - base, s.tok.end - base})
		s.span.End = int(s.tok.end)
		s.next()
		if s.endsBefore(column, &state) {
			break
		}
	}
	end := int32(s.span.Len())
	s.tokens = append(s.tokens, token{start: end, end: end})
	s.skipSemicolons()
}

// growTokens doubles their room. Append alone would copy a huge item five times over.
func (s *splitter) growTokens() {
	size := len(s.tokens) + 2 + min(len(s.tokens)+16, len(s.text)-s.offset())
	s.room.borrow(size * tokenBytes)
	s.tokens = append(make([]token, 0, size), s.tokens...)
}

func (s *splitter) skipSemicolons() {
	for s.tok.kind == tSemicolon {
		s.next()
	}
}

// endsBefore reports whether the item that started in column ends before the current token.
func (s *splitter) endsBefore(column int, state *progress) bool {
	switch kind := s.tok.kind; {
	case kind == tEnd:
		return true
	case kind == tSemicolon:
		return state.brackets == 0
	case kind == tOpenComment:
		return !state.unfinished()
	case !s.startsLine || s.column() > column:
		return false
	case state.unfinished():
		return s.startsDeclaration(column)
	case kind == tBranch:
		return !state.inCase
	case kind == tName:
		return !s.atElementOf()
	default:
		return (s.g.termStarts | itemStarts).has(kind)
	}
}

// itemStarts begin an item, if only a faulty one, in every calculus.
var itemStarts = leaves | malformed | setOf(tDirective, tType, tImport, tTypeForm, tLambda, tBigLambda, tForall)

// atElementOf reports whether the current name is the in of x in FV(t).
func (s *splitter) atElementOf() bool {
	if s.written() != "in" || !s.g.uses.has(tElementOf) {
		return false
	}
	ahead := s.scanner
	ahead.next()
	return ahead.written() == "FV"
}

// atAssertedElementOf reports whether the current name is the in of #assert x in,
// which needs more just as ∈ does.
func (s *splitter) atAssertedElementOf() bool {
	if len(s.tokens) != 2 || s.tokens[0].kind != tDirective || s.written() != "in" || !s.g.uses.has(tElementOf) {
		return false
	}
	directive := s.text[s.span.Start:][:s.tokens[0].end]
	return s.tokens[1].kind == tName && (directive == directiveNames[Assert] || directive == directiveNames[Refute])
}

// startsDeclaration reports whether a directive, an import or a declaration starts here.
func (s *splitter) startsDeclaration(column int) bool {
	switch s.tok.kind {
	case tDirective, tImport, tType:
		return true
	case tName, tWildcard:
		h := s.headAhead(column)
		return h.signature || h.defines()
	case tForm:
		ahead := s.scanner
		ahead.next()
		return s.tok.node == Fun && ahead.tok.kind == tName
	}
	return false
}

// headAhead reads the head that starts at the current token, without moving.
func (s *splitter) headAhead(column int) head {
	var h head
	ahead := s.scanner
	for {
		ahead.next()
		kind := ahead.tok.kind
		leavesItem := ahead.startsLine && ahead.column() <= column && kind != tEquals && (kind != tColon || h.parameters > 0)
		if leavesItem || !h.read(kind) {
			return h
		}
	}
}

// A head recognises what follows the name in a declaration: a colon, or
// parameters, perhaps a result type, and an equals sign.
type head struct {
	signature  bool
	parameters int
	brackets   int
	inType     bool
	equals     bool
	enclosed   bool // the = stood in brackets, which counts only if they are never closed
}

func headOf(tokens []token) head {
	var h head
	for i := 1; h.read(tokens[i].kind); {
		i++
	}
	return h
}

func (h head) defines() bool { return h.equals || h.enclosed && h.brackets > 0 }

func (h head) isClause() bool { return h.defines() && h.parameters > 0 }

var parameterTokens = leaves | setOf(tPrefix, tStray)

// read takes the next token, and reports whether the head may go on.
func (h *head) read(kind tokenKind) bool {
	switch {
	case kind == tEnd || kind == tLet || kind == tWhen:
		return false
	case openers.has(kind):
		h.parameters++
		h.brackets++
	case h.brackets > 0:
		if closers.has(kind) {
			h.brackets--
		}
		h.enclosed = h.brackets > 0 && (h.enclosed || kind == tEquals)
	case kind == tEquals:
		h.equals = true
		return false
	case kind == tColon:
		h.signature, h.inType = h.parameters == 0, true
		return !h.signature
	case h.inType:
		return kind != tSemicolon && !closers.has(kind)
	default:
		h.parameters++
		return parameterTokens.has(kind)
	}
	return true
}

// progress tracks whether the item so far could be whole.
type progress struct {
	brackets  int
	needsMore bool
	// moreAfterBracket says that the open [ is that of ~>[RULE] or lam[T].
	moreAfterBracket bool
	inCase           bool
	lets, caseLets   int // the lets that await their in: now, and when the case opened
}

func (p *progress) unfinished() bool { return p.brackets > 0 || p.needsMore }

// read takes the splitter's current token.
func (p *progress) read(s *splitter) {
	kind := s.tok.kind
	switch {
	case openers.has(kind):
		if p.brackets == 0 {
			p.moreAfterBracket = kind == tLeftBracket && p.needsMore && s.tokens[len(s.tokens)-1].awaitsSecondPart()
		}
		p.brackets++
	case p.brackets > 0:
		if closers.has(kind) {
			p.brackets--
		}
		p.needsMore = p.moreAfterBracket
	default:
		p.needsMore = !s.g.finishers.has(kind) && (kind != tDirective || s.written() != "#untyped") || s.atAssertedElementOf()
		p.followCase(kind)
	}
}

func (t token) awaitsSecondPart() bool {
	return t.kind == tStep || t.kind == tSteps || t.kind == tForm && t.node != Number && t.node != String
}

func (p *progress) followCase(kind tokenKind) {
	switch kind {
	case tCase, tBranch:
		if !p.inCase {
			p.inCase, p.caseLets = true, p.lets
		}
	case tLet:
		p.lets++
	case tIn:
		p.lets--
		p.inCase = p.inCase && p.lets >= p.caseLets
	case tColon, tStep, tSteps:
		p.inCase = p.inCase && p.lets > p.caseLets
	}
}
