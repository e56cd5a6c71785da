package syntax

import "slices"

// The house style: where each construct breaks, and how far its parts are indented.

func (p *plan) arrange() {
	if len(p.g.forms) > 0 {
		p.arrangeForms()
	}
	for _, n := range []*Node{p.item.Type, p.item.Body} {
		if n != nil {
			p.arrangeNode(n)
		}
	}
	for first := 0; first < len(p.tokens); {
		last := p.clauseEnd(first)
		if p.item.Kind == Definition || p.item.Kind == TypeDefinition {
			p.arrangeHead(first, last)
		}
		first = last + 2
	}
	if p.item.Kind == SetStrategy {
		p.gaps[1].sticky = true
	}
}

// arrangeHead lays out name parameters : T = body.
func (p *plan) arrangeHead(first, last int) {
	b := p.newBox(first, last)
	equals := p.find(first, last, setOf(tEquals))[0]
	head := p.outside(first+1, equals-1)
	if colon := slices.IndexFunc(head, func(i int) bool { return p.kind(i) == tColon }); colon >= 0 {
		head = head[:colon+1]
	}
	if p.kind(first) == tType || p.kind(first) == tForm || p.kind(first+1) == tColon {
		head = head[1:]
	}
	p.fill(b, slices.DeleteFunc(head, func(i int) bool { return p.gaps[i].tight }), equals, 4)
	p.breakBeforeBody(b, equals+1, last, 2)
	p.gaps[equals+1].eager = true
}

// breakBeforeBody moves a body that does not fit to the next line, unless it can hang from this one.
func (p *plan) breakBeforeBody(b *box, first, last, indent int) {
	if until, hangs := p.hang[first]; hangs {
		last = until
	}
	p.breakUntil(b, first, indent, last)
}

func (p *plan) arrangeNode(n *Node) {
	kids := n.Kids
	switch {
	case len(kids) == 0:
	case n.Has(Sugared) || n.Kind == Result || n.Kind == IfGuard || n.Kind == WhenGuard:
		if n.Kind == Lam && n.Kids[2].Kind == Lam && n.Kids[2].Kids[0] == n.Kids[0] {
			kids = kids[1:] // the next parameter shares the annotation
		}
	case n.Kind >= HasType:
		p.arrangeJudgement(n)
	case len(p.g.forms) > 0:
		return
	case isAbstraction(n):
		kids = p.arrangeAbstraction(n)
	case n.Kind == App || n.Kind == TypeApp || n.Kind == OperatorApp:
		kids = p.arrangeSpine(n)
	case n.Kind == If:
		kids = p.arrangeIf(n)
	case n.Kind == Let:
		kids = p.arrangeLet(n)
	case n.Kind == Case:
		p.arrangeCase(n)
	case n.Kind == Pair || n.Kind == PairPattern:
		p.arrangeTuple(n)
	case n.Kind == Neg:
		first, _ := p.bareExtent(n)
		p.gaps[first+1].tight = p.kind(first+1) != tMinus // -- would start a comment
	case len(kids) == 2 && n.Kind != Pow && n.Kind != StepLink:
		kids = p.arrangeOperators(n)
	}
	for _, kid := range kids {
		p.arrangeNode(kid)
	}
}

func isAbstraction(n *Node) bool {
	return n.Kind == Lam || n.Kind == TypeLam || n.Kind == Forall || n.Kind == OperatorLam
}

// Each of the following lays out a whole chain of its construct, and returns the nodes that are left.

// arrangeAbstraction keeps λx. λy. together, and indents the body under it.
func (p *plan) arrangeAbstraction(n *Node) (rest []*Node) {
	b := p.newBox(p.bareExtent(n))
	var starts []int
	body := n
	for ; isAbstraction(body) && (body == n || !body.Has(Parenthesized)); body = body.Kids[2] {
		first, _ := p.bareExtent(body)
		if annotation := body.Kids[0]; len(rest) == 0 || rest[len(rest)-1] != annotation {
			rest = append(rest, annotation)
			starts = append(starts, first)
		} else if annotation == None {
			starts = append(starts, first)
		}
	}
	first, _ := p.extent(body)
	p.fill(b, starts[1:], first-1, 4)
	p.hang[b.first] = first - 1
	if p.kind(first) == tCase {
		p.hang[b.first] = first
		p.breakUntil(b, first, 2, first)
	} else {
		p.breakWith(b, first, 2)
	}
	return append(rest, body)
}

// arrangeSpine fills lines with arguments.
func (p *plan) arrangeSpine(n *Node) (rest []*Node) {
	b := p.newBox(p.bareExtent(n))
	var starts []int
	head := n
	for ; (head.Kind == App || head.Kind == TypeApp || head.Kind == OperatorApp) && (head == n || !head.Has(Parenthesized)); head = head.Kids[0] {
		_, last := p.extent(head.Kids[0])
		if p.g.clauses { // disco writes products as 3x
			p.keepTogether(last + 1)
		}
		starts, rest = append(starts, last+1), append(rest, head.Kids[1])
	}
	slices.Reverse(starts)
	p.fill(b, starts, b.last, 2)
	return append(rest, head)
}

// keepTogether leaves token i touching the one before, if the author did.
func (p *plan) keepTogether(i int) {
	if p.tokens[i-1].end == p.tokens[i].start {
		p.gaps[i].tight, p.gaps[i].sticky = true, true
	}
}

// arrangeOperators breaks before the operators of one strength.
func (p *plan) arrangeOperators(n *Node) (rest []*Node) {
	b := p.newBox(p.bareExtent(n))
	var operators []int
	var flatten func(m *Node)
	flatten = func(m *Node) {
		alike := m.Kind == n.Kind || n.Kind.strength() != notInfix && m.Kind.strength() == n.Kind.strength()
		if m != n && (!alike || m.Has(Parenthesized)) {
			rest = append(rest, m)
			return
		}
		flatten(m.Kids[0])
		_, last := p.extent(m.Kids[0])
		operators = append(operators, last+1)
		if m.Kind == Div && p.kind(last) == tNumber && p.kind(last+2) == tNumber &&
			p.tokens[last].end == p.tokens[last+1].start && p.tokens[last+1].end == p.tokens[last+2].start {
			p.keepTogether(last + 1) // a fraction
			p.keepTogether(last + 2)
		}
		flatten(m.Kids[1])
	}
	flatten(n)
	p.fill(b, operators, b.last, 2)
	return rest
}

// arrangeIf puts then and else on lines of their own, or in a chain each else.
func (p *plan) arrangeIf(n *Node) (rest []*Node) {
	b := p.newBox(p.bareExtent(n))
	chained := func(m *Node) bool { return m.Kind == If && !m.Has(Parenthesized) }
	m := n
	for ; m == n || chained(m); m = m.Kids[2] {
		first, last := p.extent(m.Kids[1])
		if chained(n.Kids[2]) {
			p.breakUntil(b, first-1, 2, last)
			p.breakWith(b, last+1, 0)
		} else {
			p.breakWith(b, first-1, 2)
			p.breakWith(b, last+1, 2)
		}
		rest = append(rest, m.Kids[:2]...)
	}
	return append(rest, m)
}

// arrangeLet gives each binding of a chain, and the body, a line.
func (p *plan) arrangeLet(n *Node) (rest []*Node) {
	b := p.newBox(p.bareExtent(n))
	b.aligned = true
	m := n
	for ; m == n || m.Kind == Let && !m.Has(Parenthesized); m = m.Kids[2] {
		bound := m.Kids[0]
		if rest = append(rest, bound); bound.Has(Sugared) {
			bound = bound.Kids[0]
		}
		first, last := p.extent(bound)
		p.breakUntil(b, first, 2, last)
		p.breakWith(b, last+2, 0)
	}
	return append(rest, m)
}

func (p *plan) arrangeTuple(n *Node) {
	b := p.newBox(p.bareExtent(n))
	b.aligned = true
	starts := p.find(b.first+1, b.last-1, setOf(tComma))
	for i := range starts {
		starts[i]++
	}
	p.fill(b, starts, b.last, 1)
}

// arrangeCase gives each branch a line, and lines up their guards.
func (p *plan) arrangeCase(n *Node) {
	first, last := p.bareExtent(n)
	start, separators := first, setOf(tBranch)
	if p.kind(start) == tCase {
		start++
	}
	var starts []int
	if p.kind(start) == tLeftCase {
		start, last = start+1, last-1
		starts = []int{start}
		for _, comma := range p.find(start, last, setOf(tComma)) {
			starts = append(starts, comma+1)
		}
	} else {
		starts = p.find(start, last, separators)
	}
	if p.kind(first) == tCase && p.kind(start) == tBranch && p.kind(start-1) == tCase {
		p.hang[first] = first
		p.breakWith(p.newBox(first, last), start, 2)
	}
	b := p.newBox(start, last)
	b.aligned = true
	for i, branch := range n.Kids {
		r := row{first: starts[i], last: last}
		if i+1 < len(starts) {
			r.last = starts[i+1] - 1
		}
		if i > 0 {
			p.breakWith(b, r.first, 0)
			p.gaps[r.first].always = true
		}
		p.arrangeGuards(b, branch, r)
	}
}

func (p *plan) arrangeGuards(b *box, branch *Node, r row) {
	var guards []int
	for ; branch.Kind == IfGuard || branch.Kind == WhenGuard; branch = branch.Kids[len(branch.Kids)-1] {
		first, _ := p.bareExtent(branch)
		guards = append(guards, first)
	}
	if _, last := p.bareExtent(branch); guards == nil && p.kind(last+1) == tOtherwise {
		guards = []int{last + 1}
	}
	if r.guard = r.last + 1; guards != nil {
		p.fill(b, guards, r.last, 4)
		r.guard, p.gaps[guards[0]].tab = guards[0], true
	}
	b.table = append(b.table, r)
}

// arrangeJudgement breaks before each relation. A chain of several links always does.
func (p *plan) arrangeJudgement(n *Node) {
	if n.Kind == StepLink || n.Kind == StepsLink || n.Kind == FreeIn || n.Kind == IsOperator {
		return
	}
	b := p.newBox(0, len(p.tokens)-2)
	for _, kid := range n.Kids[:len(n.Kids)-1] {
		_, last := p.extent(kid)
		p.breakWith(b, last+1, 4)
		p.gaps[last+1].always = n.Kind == Chain && len(n.Kids) > 2
	}
}

// arrangeForms lays out every form of Harper's notation, which its brackets alone describe.
func (p *plan) arrangeForms() {
	for word := len(p.tokens) - 2; word >= 0; word-- {
		open := word + 1
		if p.kind(open) == tLeftBracket {
			open = p.partner[open] + 1
		}
		if (p.kind(word) == tForm || p.kind(word) == tTypeForm) && p.kind(open) == tLeftParen {
			if closer := p.partner[open]; p.kind(closer+1) != tArrow { // not the pattern of a branch
				p.arrangeForm(word, open, closer)
			}
		}
	}
}

func (p *plan) arrangeForm(word, open, closer int) {
	b := p.newBox(word, closer)
	isLet := p.tokens[word].node == Let
	first := open + 1
	for _, end := range append(p.find(first, closer-1, setOf(tSemicolon, tComma)), closer) {
		binder := p.find(first, end-1, setOf(tDot, tArrow))
		switch {
		case first == open+1 && len(binder) > 0:
			p.hang[word] = binder[0]
		case first == open+1:
			p.breakUntil(b, first, 2, end)
		case isLet:
			p.breakUntil(b, first, 2, binder[0])
		default:
			p.breakWith(b, first, 2)
		}
		switch {
		case len(binder) == 0:
		case isLet && p.tokens[binder[0]+1].node == Let:
			p.breakWith(b, binder[0]+1, 0)
		case isLet || first == open+1:
			p.breakBeforeBody(b, binder[0]+1, end, 2)
		default:
			p.breakBeforeBody(b, binder[0]+1, end, 4)
		}
		first = end + 1
	}
}
