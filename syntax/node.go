// Package syntax turns text into trees and back, for all five calculi.
//
// A file is split into items, and each item is parsed alone, with offsets that
// are relative to it. One tree type serves every calculus. Sugar is expanded
// while parsing, and one rule gives all scopes: a binder or a pattern binds in
// the first kid after it that is neither, as x does in Harper's let(e; x.e).
// Trees never change once built, so they share subtrees freely.
package syntax

import (
	"math/big"
	"slices"
)

// A Span is a half-open range of byte offsets.
type Span struct{ Start, End int }

// Shift moves the span right by offset.
func (s Span) Shift(offset int) Span { return Span{s.Start + offset, s.End + offset} }

// Contains reports whether offset is inside the span or at its end, where a
// cursor stands after typing it.
func (s Span) Contains(offset int) bool { return s.Start <= offset && offset <= s.End }

// Covers reports whether all of inner is inside the span.
func (s Span) Covers(inner Span) bool { return s.Start <= inner.Start && inner.End <= s.End }

// Len is the number of bytes in the span.
func (s Span) Len() int { return s.End - s.Start }

// A Space is a namespace. Names in different spaces never clash.
type Space uint8

// The namespaces. Only numstr has Functions.
const (
	Terms Space = iota
	Types
	Functions
)

// Flags say how a node was written, or how it is to be evaluated.
type Flags uint16

const (
	// Parenthesized marks a node written in parentheses. Its span leaves them out.
	Parenthesized Flags = 1 << iota
	// Sugared marks a node with no text of its own, such as the λ of f x = t.
	Sugared
	// ResultType marks the Ascribe that stands for the T of f (x : A) : T = t.
	ResultType
	// Lazy marks a Lam, App, Let, Pair, Left or Right that leaves its argument
	// or its parts unevaluated. A checker sets it; the parser never does.
	Lazy
)

// A Node is a term, pattern, type, kind or judgement. Build one with [New] or
// [NewName], and do not change it once another node holds it.
type Node struct {
	Kind   Kind
	Space  Space // of a Var, Global or Binder
	Flags  Flags
	height int32
	start  int32
	end    int32
	Name   string   // a name in normal form C, or the contents of a String
	Kids   []*Node  // never nil ones: see Absent
	Value  *big.Rat // of a Number or NumberPattern
}

// None is the node of kind Absent.
var None = &Node{Kind: Absent}

// New returns a node that has no place in the source.
func New(kind Kind, kids ...*Node) *Node {
	n := &Node{Kind: kind}
	n.adopt(kids)
	return n
}

// NewName returns a Var, Global or Binder.
func NewName(kind Kind, space Space, name string) *Node {
	return &Node{Kind: kind, Space: space, Name: name}
}

func (n *Node) adopt(kids []*Node) {
	n.Kids, n.height = kids, 0
	for _, kid := range kids {
		n.height = max(n.height, kid.height+1)
	}
}

// Span is the node's place in its item. It is empty if the node has none.
func (n *Node) Span() Span { return Span{int(n.start), int(n.end)} }

// Height is the length of the longest path down from n. It lets a recursive
// function refuse a tree before the stack overflows.
func (n *Node) Height() int { return int(n.height) }

// Has reports whether the flag is set.
func (n *Node) Has(flag Flags) bool { return n.Flags&flag != 0 }

// At returns a copy of n that stands at span.
func (n *Node) At(span Span) *Node {
	copied := *n
	copied.start, copied.end = int32(span.Start), int32(span.End)
	return &copied
}

// WithKids returns a copy of n that has these kids.
func (n *Node) WithKids(kids ...*Node) *Node {
	copied := *n
	copied.adopt(kids)
	return &copied
}

// With returns n with one kid replaced.
func (n *Node) With(index int, kid *Node) *Node {
	if n.Kids[index] == kid {
		return n
	}
	kids := slices.Clone(n.Kids)
	kids[index] = kid
	return n.WithKids(kids...)
}

// Map returns n with f applied to each kid, or n itself if none changes.
func (n *Node) Map(f func(*Node) *Node) *Node {
	var kids []*Node
	for i, kid := range n.Kids {
		mapped := f(kid)
		if mapped != kid && kids == nil {
			kids = slices.Clone(n.Kids)
		}
		if kids != nil {
			kids[i] = mapped
		}
	}
	if kids == nil {
		return n
	}
	return n.WithKids(kids...)
}
