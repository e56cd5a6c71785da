package syntax

import "fmt"

const (
	// nestingLimit leaves room for a small term inside MaxNesting levels.
	nestingLimit = MaxNesting + 10
	// maxHeight bounds a tree while it is built. Sugar can double its levels.
	maxHeight = 2*nestingLimit + 10
	// mostInScope bounds the names around a term. Sugar can double these too.
	mostInScope = maxHeight
	// maxCalls bounds the parser's recursion, which brackets deepen as well as nodes.
	maxCalls = 4 * nestingLimit
	// maxDigits bounds a numeral, since reading one takes more than linear time.
	maxDigits = 1_000_000
)

// tooDeepSignal is the panic that abandons an item which nests too deeply.
type tooDeepSignal struct{}

func (p *parser) tooDeep() { panic(tooDeepSignal{}) }

// limitLength refuses a flat list, of links or branches, that rules would nest too deeply.
func (p *parser) limitLength(length int) {
	if length > nestingLimit {
		p.tooDeep()
	}
}

func (p *parser) limitNesting(n *Node) {
	if n != nil && nestsDeeperThan(n, nestingLimit) {
		p.tooDeep()
	}
}

// nestsDeeperThan counts only the levels that the author wrote.
func nestsDeeperThan(n *Node, levels int) bool {
	if n.Height() <= levels {
		return false
	}
	if n.Kind != Result && !(n.Has(Sugared) && (n.Kind == Ascribe || n.Kind == WhenGuard)) {
		levels--
	}
	for _, kid := range n.Kids {
		if nestsDeeperThan(kid, levels) {
			return true
		}
	}
	return levels < 0
}

// abandon leaves of the item only what it declares, and one error.
func (p *parser) abandon() {
	item := p.item
	place := p.tok
	if p.at(tEnd) {
		place = p.previous()
	}
	item.Errors = []Error{{Span: place.span(), Message: withHint(
		fmt.Sprintf("this item nests more than %d,%03d levels deep, which is the limit", MaxNesting/1000, MaxNesting%1000),
		"long chains of arguments, operators and binders count too; split it into smaller definitions")}}
	whole := p.allocate(Bad, 0, int32(len(p.text)))
	if item.Kind == Signature || item.Kind == AbstractType || item.Type != nil && nestsDeeperThan(item.Type, nestingLimit) {
		item.Type = whole
	}
	if item.Kind != Signature && item.Kind != AbstractType {
		item.Body = whole
	}
	p.awaited, p.calls, p.brackets, p.inBranch = [tokenKinds]int32{}, 0, 0, false
	p.parameters = p.parameters[:0]
}
