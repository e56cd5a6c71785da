package fomega

// A pair is two types to compare.
type pair struct{ a, b *typ }

// identical reports whether two types differ only in bound names and in which
// abbreviations are unfolded. It evaluates nothing, and a hash answers most
// of the time.
func (r reducer) identical(a, b *typ) bool {
	return a == b || a.hash == b.hash && r.alike(a, b, true)
}

// sameAsWritten reports whether two types differ only in bound names.
func (r reducer) sameAsWritten(a, b *typ) bool { return r.alike(a, b, false) }

func (r reducer) alike(a, b *typ, unfold bool) bool {
	var seen memo[pair, struct{}]
	goals := append(make([]pair, 0, 16), pair{a, b})
	for len(goals) > 0 {
		r.budget.Spend(1)
		goal := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		a, b := goal.a, goal.b
		switch {
		case a == b:
		case a.hash != b.hash:
			return false
		case a.form == abbreviationForm && sameConstructor(a, b):
		case unfold && a.form == abbreviationForm:
			goals = append(goals, pair{a.left, b})
		case unfold && b.form == abbreviationForm:
			goals = append(goals, pair{a, b.left})
		case !sameConstructor(a, b):
			return false
		case a.binds():
			goals = append(goals, pair{a.left, b.left})
		case a.left == nil:
		case a.left == b.left:
			goals = append(goals, pair{a.right, b.right})
		default:
			if _, ok := seen.get(goal); !ok {
				seen.put(goal, struct{}{})
				goals = append(goals, pair{a.right, b.right}, pair{a.left, b.left})
			}
		}
	}
	return true
}

// sameConstructor compares all of two types but their parts.
func sameConstructor(a, b *typ) bool {
	if a.form != b.form {
		return false
	}
	switch a.form {
	case boundForm:
		return a.reach == b.reach
	case freeForm: // EQ_VAR
		return a.level == b.level
	case abstractForm, abbreviationForm: // EQ_ABSTYPE
		return a.binder.Name == b.binder.Name
	case forallForm, operatorForm:
		return sameKind(a.kind, b.kind)
	}
	return true
}

// equivalent decides τ₁ ≡ τ₂.
func (r reducer) equivalent(a, b *typ) bool {
	if r.identical(a, b) { // EQ_REFL
		return true
	}
	c := comparison{reducer: r, patience: patience}
	return c.holds(a, b, false)
}

// plainlyEquivalent reports whether a little evaluation shows that τ₁ ≡ τ₂.
func (r reducer) plainlyEquivalent(a, b *typ) bool {
	c := comparison{reducer: r, patience: patience}
	return c.holds(a, b, true)
}

// plainlyDifferent reports whether a little evaluation shows that τ₁ ≢ τ₂.
func (r reducer) plainlyDifferent(a, b *typ) bool {
	c := comparison{reducer: r, patience: patience}
	return !c.holds(a, b, true) && c.patience >= 0
}

// A comparison evaluates two types side by side, from the outside in, and only
// as far as they differ.
type comparison struct {
	reducer
	patience int // the steps left for shortcuts, which may come to nothing
}

const patience = 2000

// holds keeps its goals on a stack of its own, because a normal form may be
// millions of levels deep. If it is only a shortcut, it gives up when patience ends.
func (c *comparison) holds(a, b *typ, shortcut bool) bool {
	var seen memo[[2]uint32, pair]
	goals := append(make([]pair, 0, 8), pair{a, b})
	left, right := spine{arguments: make([]*typ, 0, 8)}, spine{arguments: make([]*typ, 0, 8)}
nextGoal:
	for len(goals) > 0 {
		goal := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		hashes := [2]uint32{goal.a.hash, goal.b.hash}
		if earlier, ok := seen.get(hashes); ok && c.identical(earlier.a, goal.a) && c.identical(earlier.b, goal.b) {
			continue
		}
		if len(goals) > 0 { // or else all later goals are parts of this one
			seen.put(hashes, goal)
		}

		left.arguments, right.arguments = left.arguments[:0], right.arguments[:0]
		left, right = left.with(goal.a), right.with(goal.b)
		for {
			c.budget.Spend(1)
			if shortcut {
				if c.patience--; c.patience < 0 {
					return false
				}
			}
			if left.head == unknown || right.head == unknown || c.agreeFolded(left, right) {
				continue nextGoal
			}
			first, second := left.urgency(), right.urgency()
			if first == 0 && second == 0 {
				break
			}
			if first >= second {
				left = c.step(left)
			}
			if second >= first {
				right = c.step(right)
			}
		}

		a, b := left.head, right.head
		if !sameConstructor(a, b) || len(left.arguments) != len(right.arguments) {
			return false
		}
		for i, argument := range left.arguments { // EQ_APP
			goals = c.demand(goals, argument, right.arguments[i])
		}
		switch {
		case a.form == arrowForm: // EQ_APP, twice
			goals = c.demand(c.demand(goals, a.right, b.right), a.left, b.left)
		case a.binds() && !c.identical(a, b): // EQ_FORALL, EQ_ABS
			variable := freeVariable(max(a.level, b.level)+1, a.binder)
			goals = c.demand(goals, c.instantiate(a.left, variable), c.instantiate(b.left, variable))
		}
	}
	return true
}

// demand adds a goal, unless EQ_REFL meets it or it is the next already, as in τ → τ.
func (c *comparison) demand(goals []pair, a, b *typ) []pair {
	if c.identical(a, b) || len(goals) > 0 && goals[len(goals)-1] == (pair{a, b}) {
		return goals
	}
	return append(goals, pair{a, b})
}

// agreeFolded tries EQ_APP on two uses of one abbreviation. Failing proves
// nothing, since the abbreviation may ignore an argument.
func (c *comparison) agreeFolded(left, right spine) bool {
	if left.head.form != abbreviationForm || right.head.form != abbreviationForm ||
		len(left.arguments) != len(right.arguments) || !c.identical(left.head, right.head) {
		return false
	}
	for i, a := range left.arguments {
		if b := right.arguments[i]; !c.identical(a, b) && (c.patience <= 0 || !c.holds(a, b, true)) {
			return false
		}
	}
	return true
}
