package syntax

// Disco's cases and patterns.
//
//	branch ::= { t guard… | { t otherwise          guard ::= if t | when t = p
//	p ::= x | _ | () | true | false | n | (p, p) | inl p | inr p | S p | (p)

// successor is a name everywhere but in a pattern.
const successor = "S"

func discoCase(p *parser) *Node {
	first := p.tok
	if p.got(tCase); p.at(tLeftCase) {
		n := p.bracketed(tRightCase, discoCommaBranches, (*parser).salvage)
		n.start, n.end = first.start, p.end
		return n
	}
	faults, nested := p.faults, p.inBranch
	if nested {
		p.report(first.span(), "a case inside a branch of another needs parentheses", "")
	}
	p.inBranch = true
	p.awaited[tBranch]++
	var branches []*Node
	for p.at(tBranch) {
		if next := p.peek().kind; next == tBranch || afterCase.has(next) {
			branches = append(branches, p.leaf(EmptyBranch))
		} else {
			p.advance()
			branches = append(branches, discoBranch(p))
		}
		p.limitLength(len(branches))
	}
	p.awaited[tBranch]--
	p.inBranch = nested
	if len(branches) == 0 && !afterCase.has(p.tok.kind) {
		return p.missing("`{` and a branch")
	}
	n := p.node(Case, first.start, branches...)
	if p.faults > faults && (nested || !p.at(tEnd) && !p.isAwaited()) {
		return p.isolate(n)
	}
	return n
}

// afterCase holds the tokens that may follow the last branch.
var afterCase = setOf(tEnd, tRightParen, tRightCase, tComma, tIn, tColon, tStep, tSteps)

// discoCommaBranches parses the inside of {? t if c, t otherwise ?}.
func discoCommaBranches(p *parser) *Node {
	start := p.tok.start
	var branches []*Node
	p.awaited[tComma]++
	for more := !p.at(tRightCase); more; more = p.got(tComma) {
		branches = append(branches, discoBranch(p))
		p.limitLength(len(branches))
	}
	p.awaited[tComma]--
	return p.node(Case, start, branches...)
}

// discoBranch parses a result and its guards, and chains the guards before the result.
func discoBranch(p *parser) *Node {
	start := p.tok.start
	term := discoBranchPart(p, (*parser).term)
	result := p.node(Result, start, term)
	var guards []*Node
	for p.at(tIf) || p.at(tWhen) {
		guards = append(guards, discoGuard(p, start))
		p.limitLength(len(guards))
	}
	if len(guards) == 0 {
		p.got(tOtherwise)
	}
	if !p.at(tBranch) && !afterCase.has(p.tok.kind) {
		p.expectedWithHint("the next branch, or the end of the case", discoBranchHint(p))
		p.doubt(start)
		if last := len(guards) - 1; last >= 0 && guards[last].Kind == IfGuard {
			// With no { or comma between them, the condition has taken in the next result.
			p.loosen(guards[last].Kids[0])
		}
		p.skip()
	}
	for i := len(guards) - 1; i >= 0; i-- {
		guards[i].adopt(append(guards[i].Kids, result))
		result = guards[i]
	}
	return result
}

func discoBranchHint(p *parser) string {
	switch {
	case p.at(tOtherwise) || p.at(tIf) || p.at(tWhen):
		return "a branch has guards or `otherwise`, not both; a new branch starts with `{`"
	case p.at(tPlus) || p.at(tStar) || p.at(tMinus):
		return "arithmetic patterns" + outsideCore + "; `S k` matches k + 1"
	}
	return ""
}

// discoBranchPart parses a term of a branch, and recovers before the next guard.
func discoBranchPart(p *parser, parse production) *Node {
	const ends = 1<<tIf | 1<<tWhen | 1<<tOtherwise | 1<<tBranch
	n := parse(p)
	if (afterCase | ends).has(p.tok.kind) {
		return n
	}
	p.expected("a guard, the next branch, or the end of the case")
	p.awaited[tIf]++
	p.awaited[tWhen]++
	n = p.salvage(n)
	p.awaited[tIf]--
	p.awaited[tWhen]--
	return n
}

// discoGuard returns a guard that lacks its last kid, the rest of the branch.
func discoGuard(p *parser, branchStart int32) *Node {
	word := p.advance()
	if word.kind == tIf {
		return p.node(IfGuard, word.start, discoBranchPart(p, (*parser).term))
	}
	faults := p.faults
	term := p.ascribed()
	if !p.got(tEquals) && !p.got(tIs) {
		p.expectedWithHint("`=` and a pattern", "`when t = p` matches a pattern, and `if t` tests a condition")
		p.doubt(branchStart)
		return p.node(IfGuard, word.start, p.salvage(term))
	}
	pattern := discoPattern(p)
	if p.faults > faults || !p.at(tIf) && !p.at(tWhen) && !p.at(tBranch) && !afterCase.has(p.tok.kind) {
		term = p.isolate(term) // so that a doubtful pattern fits it
	}
	if p.faults > faults {
		p.doubt(branchStart)
	}
	return p.node(WhenGuard, word.start, term, pattern)
}

var (
	patternStarts = setOf(tName, tWildcard, tNumber, tConstant, tPrefix, tLeftParen)
	patternKinds  = map[Kind]Kind{True: TruePattern, False: FalsePattern, Left: LeftPattern, Right: RightPattern}
)

// discoPattern always returns a pattern: a _ stands for one with a fault.
func discoPattern(p *parser) *Node {
	switch {
	case p.atWord(successor):
		return p.prefixed(SuccPattern, discoPattern)
	case p.atBinder():
		return p.binder(Terms)
	case p.at(tNumber):
		if n := p.number(NumberPattern); n.Kind != Bad {
			return n
		}
	case p.at(tConstant):
		return p.leaf(patternKinds[p.tok.node])
	case p.at(tPrefix) && p.tok.node != Not:
		return p.prefixed(patternKinds[p.tok.node], discoPattern)
	case p.at(tLeftParen):
		return discoTuple(p, UnitPattern, PairPattern, discoEnclosedPattern, func(p *parser, _ *Node) *Node {
			p.awaited[tEquals]++
			p.skip()
			p.awaited[tEquals]--
			return p.noBinder(Terms)
		})
	case p.at(tMinus):
		p.expectedWithHint("a pattern", "negative patterns"+outsideCore+"; test the number with `if`")
	default:
		p.expected("a pattern")
	}
	return p.noBinder(Terms)
}

func discoEnclosedPattern(p *parser) *Node {
	n := p.nested(discoPattern)
	if p.tok.node.strength() >= additive {
		p.expectedWithHint("`)`", "arithmetic patterns"+outsideCore+"; `S k` matches k + 1")
	}
	return n
}
