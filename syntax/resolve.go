package syntax

import "slices"

type spacedName struct {
	space Space
	name  string
}

// A resolver tells the names that an item binds from those that it does not.
// It changes nodes in place, before anything else can see them.
type resolver struct {
	// The binders in scope. The first few are searched, and the rest counted in a map.
	bound   []*Node
	counts  map[spacedName]int
	globals []*Node
	hasHole bool
	crowded bool // more names are in scope at once than may nest
	// annotation is that of the last λ, which the next shares in λ(x y : T).
	annotation *Node
	// seen holds every name bound anywhere in an item with an error, and is otherwise nil.
	seen map[spacedName]bool
}

const searchedBinders = 24

// resolve turns the item's bound names into Var, and fills Globals and HasHole.
func (p *parser) resolve() {
	r, item := &p.resolver, p.item
	r.globals, r.hasHole, r.crowded, r.annotation, r.seen = r.globals[:0], false, false, nil, nil
	if len(item.Errors) > 0 {
		r.seen = map[spacedName]bool{}
		if item.Name != nil && !p.g.clauses { // an unfinished definition may have swallowed a line that uses it
			r.seen[spacedName{item.Name.Space, item.Name.Name}] = true
		}
	}
	if item.Type != nil {
		r.visit(item.Type)
		if item.Type.Has(Sugared) { // a numstr function, whose λ shares the domain
			r.annotation = item.Type.Kids[0]
		}
	}
	if item.Body != nil {
		r.visit(item.Body)
	}
	if r.crowded { // by wide patterns. A walk along a scope costs its length, and may recurse.
		p.abandon()
		p.resolve()
		return
	}
	if r.seen != nil {
		r.dropDoubtful(p.doubtFrom)
	}
	item.Globals, item.HasHole = p.list(r.globals), r.hasHole
}

// dropDoubtful makes a Bad of each name that may be unbound only because of the syntax error.
func (r *resolver) dropDoubtful(from int32) {
	if slices.ContainsFunc(r.globals, func(n *Node) bool { return slices.Contains(foreignKeywords, n.Name) }) {
		from = 0
	}
	r.globals = slices.DeleteFunc(r.globals, func(n *Node) bool {
		if n.start >= from || r.seen[spacedName{n.Space, n.Name}] {
			n.Kind, n.Space, n.Name = Bad, Terms, ""
		}
		return n.Kind == Bad
	})
}

func (r *resolver) visit(n *Node) {
	kids := n.Kids
	switch n.Kind {
	case Global:
		if r.isBound(n) {
			n.Kind = Var
		} else {
			r.globals = append(r.globals, n)
		}
		return
	case Hole:
		r.hasHole = true
	case Lam:
		if kids[0] == r.annotation {
			kids = kids[1:]
		}
		r.annotation = n.Kids[0]
	}
	outer := len(r.bound)
	for _, kid := range kids {
		if kid.IsPattern() {
			r.bind(kid)
			continue
		}
		r.visit(kid)
		for len(r.bound) > outer {
			r.unbind()
		}
	}
}

func (r *resolver) bind(pattern *Node) {
	for _, kid := range pattern.Kids {
		r.bind(kid)
	}
	if pattern.Kind != Binder {
		return
	}
	key := spacedName{pattern.Space, pattern.Name}
	if r.seen != nil {
		r.seen[key] = true
	}
	if r.bound = append(r.bound, pattern); len(r.bound) > searchedBinders {
		if r.counts == nil {
			r.counts = map[spacedName]int{}
		}
		r.counts[key]++
		r.crowded = r.crowded || len(r.bound) > mostInScope
	}
}

func (r *resolver) unbind() {
	last := len(r.bound) - 1
	if last >= searchedBinders {
		r.counts[spacedName{r.bound[last].Space, r.bound[last].Name}]--
	}
	r.bound = r.bound[:last]
}

func (r *resolver) isBound(n *Node) bool {
	for _, binder := range r.bound[:min(len(r.bound), searchedBinders)] {
		if binder.Space == n.Space && binder.Name == n.Name {
			return true
		}
	}
	return len(r.bound) > searchedBinders && r.counts[spacedName{n.Space, n.Name}] > 0
}
