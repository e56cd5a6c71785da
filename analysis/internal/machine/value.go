package machine

import (
	"math/big"

	"gentzen/syntax"
)

// A value is one word. A small integer is its upper 60 bits. Any other has
//
//	index (32 bits) | address (27) | instantiated (1) | tag (4)
//
// The value says how many words it has at its address in the heap, so objects
// need no header, and a function that captures nothing needs no object.
type value int64

type tag uint8

const (
	integerTag  tag = iota
	constantTag     // the index says which
	boxTag          // a large number or a string; the index is into boxes
	atomTag         // a name with no value, or a hole; the index is into atoms

	// These have words in the heap.
	functionTag   // the index is into shapes; the arguments so far, then what it captures
	thunkTag      // the index is into shapes; its state, then what it captures
	pairTag       // the index is its flags, as is that of an injection
	leftTag       // the injected value
	rightTag      // the injected value
	neutralAppTag // function, argument
	neutralIfTag  // condition, then two thunks

	// These are no values of a program.
	returnTag // on the stack: the index is into returnPoints, and the address is the caller's frame
	movedTag  // in the heap, while it is collected: the address is the object's new one
)

const (
	tagBits      = 4
	tagMask      = 1<<tagBits - 1
	addressShift = tagBits + 1
	indexShift   = 32
	addressMask  = 1<<indexShift - 1<<addressShift

	// instantiated marks a value whose outer λ{α} are no longer those of its source.
	instantiated value = 1 << tagBits

	maxSmall = 1<<(63-tagBits) - 1
)

// The constants, with false before true so that words compare as values do.
const (
	falseValue value = iota<<indexShift | value(constantTag)
	trueValue
	unitValue

	// The state of a thunk is one of these, its value, or another thunk with the same value.
	pending
	running
)

func tagged(t tag, index int) value { return value(index)<<indexShift | value(t) }
func small(n int64) value           { return value(n) << tagBits }

func boolean(holds bool) value {
	if holds {
		return trueValue
	}
	return falseValue
}

func (v value) tag() tag       { return tag(v & tagMask) }
func (v value) index() int     { return int(v >> indexShift) }
func (v value) address() int   { return int(uint32(v) >> addressShift) }
func (v value) integer() int64 { return int64(v >> tagBits) }

// at gives an address to a value that has none.
func (v value) at(address int) value { return v | value(address)<<addressShift }

func (v value) movedTo(address int) value { return (v &^ addressMask).at(address) }

func (v value) isNeutral() bool {
	return v.tag() == atomTag || v.tag() == neutralAppTag || v.tag() == neutralIfTag
}

// size is the number of words that v has in the heap.
func (m *machine) size(v value) int {
	switch v.tag() {
	case functionTag, thunkTag:
		return m.shapes[v.index()].size
	case leftTag, rightTag:
		return 1
	case pairTag, neutralAppTag:
		return 2
	case neutralIfTag:
		return 3
	}
	return 0
}

// words returns v's object, which stays in place until the next collection.
func (m *machine) words(v value) []value { return m.heap[v.address():][:m.size(v)] }

// immediate returns the value of a literal, if it fits in a word.
func immediate(literal *syntax.Node) (value, bool) {
	switch literal.Kind {
	case syntax.False:
		return falseValue, true
	case syntax.True:
		return trueValue, true
	case syntax.Unit:
		return unitValue, true
	case syntax.Number:
		return smallNumber(literal.Value)
	}
	return 0, false
}

func smallNumber(x *big.Rat) (value, bool) {
	if !x.IsInt() || !x.Num().IsInt64() {
		return 0, false
	}
	n := x.Num().Int64()
	return small(n), small(n).integer() == n
}

// fromLiteral boxes only what does not fit in a word, so that a small integer
// has one representation.
func (m *machine) fromLiteral(literal *syntax.Node) value {
	if v, ok := immediate(literal); ok {
		return v
	}
	const overhead = 32
	m.limit -= overhead + len(literal.Name)/8 // a box brings the next collection nearer
	if literal.Kind == syntax.Number {
		m.limit -= bitsOf(literal.Value) / 64
	}
	m.boxes = append(m.boxes, literal)
	return tagged(boxTag, len(m.boxes)-1)
}

func (m *machine) toLiteral(v value) *syntax.Node {
	switch {
	case v.tag() == integerTag:
		return numeral(v.integer())
	case v.tag() == boxTag:
		return m.boxes[v.index()]
	case v == unitValue:
		return syntax.New(syntax.Unit)
	}
	return truth(v == trueValue)
}
