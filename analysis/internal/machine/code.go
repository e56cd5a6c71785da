package machine

import (
	"math"

	"gentzen/syntax"
)

// The stack grows upwards. A call leaves on it
//
//	return word | last argument … first argument | captured values | temporaries
//
// and the callee's frame starts at the last argument that it takes. Its result
// takes the place of the return word. Each instruction puts its result in the
// next free slot, so every slot below that one holds a value for the collector.

type opcode uint8

const (
	// Calls apply x to the arguments, which are listed last first. Those of one,
	// two and three arguments have their own opcodes, after the general one.
	opCall opcode = iota
	opCall1
	opCall2
	opCall3
	opTailCall // a call in place of this frame
	opTailCall1
	opTailCall2
	opTailCall3

	opReturn      // return x
	opMove        // give x
	opBuild       // give an object like y, whose words are the arguments
	opSplit       // give both parts of the pair x
	opForce       // give x, evaluated if it is a thunk
	opTailForce   // the same, where the next instruction returns it
	opForceFor    // give x, evaluated only if the function y needs that
	opRoot        // give the value of the root numbered y
	opInstantiate // give x, marked as instantiated

	// A test that fails goes to its target.
	opIf          // x is true; if it is neutral, go to the instruction's third way
	opIfSame      // x is the word y
	opIfCompares  // x and y have one of the outcomes
	opIfSuccessor // x is not 0; give its predecessor
	opIfInjected  // x has the tag of y; give what it holds

	opAdd
	opSubtract
	opMultiply
	opDivide
	opModulo
	opAnd
	opOr
	opCompare // give whether x and y have one of the outcomes
	opOperate // apply any other operator, the source's, to x and y

	opStuck  // stop at the source
	opEnter  // apply slot 0 to the arguments below the frame
	opUpdate // give the thunk in slot 0 the value in slot 1, and return that
	opHalt
)

type instruction struct {
	op           opcode
	outcomes     outcome
	top          int // the number of slots in use before it
	next, target *instruction
	back         value // the return word for going on at next, as yet with no frame
	x, y         operand
	few          [3]operand // the first of the arguments
	arguments    []operand
	thirdWay     *instruction
	source       *syntax.Node
}

// An operand is a slot of the frame, or a constant with no object.
type operand struct {
	slot     int
	constant value
}

// noSlot is beyond any stack, so one test both finds a constant and checks an index.
const noSlot = math.MaxInt32

func slot(index int) operand   { return operand{slot: index} }
func constant(v value) operand { return operand{noSlot, v} }

func (o *operand) in(stack []value, frame int) value {
	if i := uint(frame + o.slot); i < uint(len(stack)) {
		return stack[i]
	}
	return o.constant
}

// The return points that every program has.
const (
	haltPoint = iota
	updatePoint
	forcedPoint
)

// The code that belongs to no term.
var (
	haltCode   = &instruction{op: opHalt}
	updateCode = &instruction{op: opUpdate, top: 2}
	enterCode  = &instruction{op: opEnter, top: 1}
	returnCode = &instruction{op: opReturn, top: 1, x: slot(0)}
	forcedCode = &instruction{op: opReturn, top: 2, x: slot(1)}
	forceCode  = &instruction{op: opForce, top: 1, x: slot(0), next: forcedCode, back: tagged(returnTag, forcedPoint)}
)

// A thunk is evaluated above a return word, itself, and a return word to updateCode.
const (
	updateWords = 3
	thunkSlot   = -2
)

// A set of the outcomes of a comparison.
type outcome uint8

const (
	less outcome = 1 << iota
	equal
	greater
)

// outcomesOf returns the outcomes for which a comparison holds.
func outcomesOf(comparison syntax.Kind) outcome {
	return [...]outcome{equal, less | greater, less, less | equal, greater, greater | equal}[comparison-syntax.Equal]
}

func (o outcome) hold(x, y value) bool {
	got := greater
	if x == y {
		got = equal
	}
	if x < y {
		got = less
	}
	return o&got != 0
}
