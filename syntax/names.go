package syntax

import (
	"cmp"
	"hash/maphash"
	"strings"
)

// Names is a set of names. Its zero value is empty.
type Names struct{ root *nameTree }

// The sets of a node and its kids are nearly the same, so they share their
// parts. A nameTree is a search tree that never changes. It stays shallow
// because a name with a greater hash stands nearer the root.
type nameTree struct {
	spacedName
	hash        uint64
	size        int
	left, right Names
	scope       *Scope // that the name starts, if the set is the index of a Scope
}

var nameSeed = maphash.MakeSeed()

func (n spacedName) compare(other spacedName) int {
	return cmp.Or(strings.Compare(n.name, other.name), cmp.Compare(n.space, other.space))
}

func onlyName(space Space, name string) Names {
	return Names{&nameTree{spacedName: spacedName{space, name}, hash: maphash.String(nameSeed, name) + uint64(space), size: 1}}
}

// Has reports whether the name is in the set.
func (s Names) Has(space Space, name string) bool { return s.find(spacedName{space, name}) != nil }

func (s Names) find(key spacedName) *nameTree {
	for s.root != nil {
		switch key.compare(s.root.spacedName) {
		case 0:
			return s.root
		case -1:
			s = s.root.left
		default:
			s = s.root.right
		}
	}
	return nil
}

// Len is the number of names in the set.
func (s Names) Len() int {
	if s.root == nil {
		return 0
	}
	return s.root.size
}

// between returns the set of s's root, with these names before and after it.
func (s Names) between(left, right Names) Names {
	if left == s.root.left && right == s.root.right {
		return s
	}
	return Names{&nameTree{s.root.spacedName, s.root.hash, left.Len() + 1 + right.Len(), left, right, s.root.scope}}
}

// split returns the names that come before key, and those that come after.
func (s Names) split(key spacedName) (before, after Names) {
	if s.root == nil {
		return s, s
	}
	switch key.compare(s.root.spacedName) {
	case 0:
		return s.root.left, s.root.right
	case -1:
		before, after = s.root.left.split(key)
		return before, s.between(after, s.root.right)
	}
	before, after = s.root.right.split(key)
	return s.between(s.root.left, before), after
}

func (s Names) without(space Space, name string) Names {
	if !s.Has(space, name) {
		return s
	}
	before, after := s.split(spacedName{space, name})
	return before.union(after)
}

// withScope adds the name that a scope binds, in place of any outer one.
func (s Names) withScope(scope *Scope) Names {
	added := onlyName(scope.Binder.Space, scope.Binder.Name)
	added.root.scope = scope
	return s.without(scope.Binder.Space, scope.Binder.Name).union(added)
}

func (s Names) union(other Names) Names {
	switch {
	case other.root == nil || s == other:
		return s
	case s.root == nil || other.root.hash > s.root.hash:
		return other.union(s)
	}
	before, after := other.split(s.root.spacedName)
	return s.between(s.root.left.union(before), s.root.right.union(after))
}
