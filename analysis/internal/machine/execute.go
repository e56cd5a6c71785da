package machine

import "math/bits"

// execute runs instructions until the next one needs assistance. It handles
// only the common case of each and calls nothing, so that Go keeps its
// variables in registers.
func (m *machine) execute() {
	var (
		stack, frame = m.stack, m.frame
		in           = m.next
		v            value // the function to apply, the thunk to force or the result to give
		top          int   // the end of the stack in use
		given        int   // the arguments known to lie below top
	)
dispatch:
	top = frame + in.top
	switch in.op {
	case opCall:
		stack[top] = in.back.at(frame)
		for i := range in.arguments {
			top++
			stack[top] = in.arguments[i].in(stack, frame)
		}
		v, top, given = in.x.in(stack, frame), top+1, len(in.arguments)
		goto apply
	case opCall1:
		stack[top] = in.back.at(frame)
		stack[top+1] = in.few[0].in(stack, frame)
		v, top, given = in.x.in(stack, frame), top+2, 1
		goto apply
	case opCall2:
		stack[top] = in.back.at(frame)
		stack[top+1] = in.few[0].in(stack, frame)
		stack[top+2] = in.few[1].in(stack, frame)
		v, top, given = in.x.in(stack, frame), top+3, 2
		goto apply
	case opCall3:
		stack[top] = in.back.at(frame)
		stack[top+1] = in.few[0].in(stack, frame)
		stack[top+2] = in.few[1].in(stack, frame)
		stack[top+3] = in.few[2].in(stack, frame)
		v, top, given = in.x.in(stack, frame), top+4, 3
		goto apply
	case opTailCall:
		v, given = in.x.in(stack, frame), len(in.arguments)
		for i := range in.arguments {
			stack[top+i] = in.arguments[i].in(stack, frame)
		}
		for i := range given {
			stack[frame+i] = stack[top+i]
		}
		top = frame + given
		goto apply
	case opTailCall1:
		v, top, given = in.x.in(stack, frame), frame+1, 1
		stack[frame] = in.few[0].in(stack, frame)
		goto apply
	case opTailCall2:
		v, top, given = in.x.in(stack, frame), frame+2, 2
		stack[frame], stack[frame+1] = in.few[0].in(stack, frame), in.few[1].in(stack, frame)
		goto apply
	case opTailCall3:
		v, top, given = in.x.in(stack, frame), frame+3, 3
		stack[frame], stack[frame+1], stack[frame+2] = in.few[0].in(stack, frame), in.few[1].in(stack, frame), in.few[2].in(stack, frame)
		goto apply
	case opEnter:
		v, top, given = stack[frame], frame, 1
		goto apply
	case opReturn:
		v, top = in.x.in(stack, frame), frame
		goto leave
	case opUpdate:
		v, top = stack[frame+1], frame
		m.heap[stack[frame].address()] = v
		goto leave

	case opMove:
		v = in.x.in(stack, frame)
	case opBuild:
		address := m.used
		if address+len(in.arguments) > m.limit {
			goto assist
		}
		m.used += len(in.arguments)
		for i := range in.arguments {
			m.heap[address+i] = in.arguments[i].in(stack, frame)
		}
		v = in.y.constant.at(address)
	case opSplit:
		pair := in.x.in(stack, frame)
		if pair.tag() != pairTag {
			goto assist
		}
		v, stack[top+1] = m.heap[pair.address()], m.heap[pair.address()+1]
	case opForce, opTailForce:
		if v = in.x.in(stack, frame); v.tag() == thunkTag {
			goto force
		}
	case opForceFor:
		f := in.y.in(stack, frame)
		if v = in.x.in(stack, frame); v.tag() == thunkTag && f.tag() == functionTag && m.shapes[f.index()].strict {
			goto force
		}
	case opRoot:
		if v = m.roots[in.y.constant.integer()]; v.tag() == thunkTag {
			goto force
		}
	case opInstantiate:
		v = in.x.in(stack, frame) | instantiated

	case opIf:
		if v = in.x.in(stack, frame); v == falseValue {
			goto fail
		} else if v != trueValue {
			goto assist
		}
		goto proceed
	case opIfSame:
		if in.x.in(stack, frame) != in.y.constant {
			goto fail
		}
		goto proceed
	case opIfCompares:
		if x, y := in.x.in(stack, frame), in.y.in(stack, frame); (x | y).tag() > constantTag {
			goto assist
		} else if !in.outcomes.hold(x, y) {
			goto fail
		}
		goto proceed
	case opIfSuccessor:
		if v = in.x.in(stack, frame); v == small(0) {
			goto fail
		} else if v.tag() != integerTag {
			goto assist
		}
		v -= small(1)
	case opIfInjected:
		if v = in.x.in(stack, frame); v.tag() != in.y.constant.tag() {
			goto fail
		}
		v = m.heap[v.address()]

	// Small integers have the tag 0, so they add and compare as they are.
	case opAdd:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if v = x + y; (x|y).tag() != integerTag || (v^x)&(v^y) < 0 {
			goto assist
		}
	case opSubtract:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if v = x - y; (x|y).tag() != integerTag || (x^y)&(x^v) < 0 {
			goto assist
		}
	case opMultiply:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if v = x * (y >> tagBits); (x|y).tag() != integerTag || magnitude(x)+magnitude(y) >= 63+tagBits {
			goto assist
		}
	case opDivide:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if (x|y).tag() != integerTag || y <= 0 || x%y != 0 {
			goto assist
		}
		v = x / y << tagBits
	case opModulo:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if (x|y).tag() != integerTag || y <= 0 {
			goto assist
		}
		if v = x % y; v < 0 {
			v += y
		}
	case opAnd:
		v = boolean(in.x.in(stack, frame) == trueValue && in.y.in(stack, frame) == trueValue)
	case opOr:
		v = boolean(in.x.in(stack, frame) == trueValue || in.y.in(stack, frame) == trueValue)
	case opCompare:
		x, y := in.x.in(stack, frame), in.y.in(stack, frame)
		if v = boolean(in.outcomes.hold(x, y)); (x | y).tag() > constantTag {
			goto assist
		}
	default:
		goto assist
	}

give: // v as the instruction's result
	stack[top] = v
proceed:
	in = in.next
	goto dispatch
fail:
	in = in.target
	goto dispatch

force: // the thunk v
	switch state := m.heap[v.address()]; {
	case state == pending:
		s := &m.shapes[v.index()]
		if m.fuel -= s.cost; m.fuel < 0 || top+updateWords+s.room > len(stack) {
			goto assist
		}
		if in.op == opTailForce && !s.recursive && stack[frame-1] == tagged(returnTag, updatePoint).at(frame+thunkSlot) {
			// Its value will be that of the thunk being evaluated, so one update serves both.
			m.heap[v.address()] = stack[frame+thunkSlot]
		} else {
			m.heap[v.address()] = running
			stack[top], stack[top+1], stack[top+2] = in.back.at(frame), v, tagged(returnTag, updatePoint).at(top+1)
			frame = top + updateWords
		}
		for i := 1; i < s.size; i++ {
			stack[frame+i-1] = m.heap[v.address()+i]
		}
		in = s.entry
		goto dispatch
	case state == running:
		goto assist
	default:
		if v = state; v.tag() == thunkTag {
			goto force
		}
		goto give
	}

leave: // with the result v, a frame that began at top
	if below := stack[top-1]; below.tag() == returnTag {
		stack[top-1] = v
		in, frame = m.returnPoints[below.index()], below.address()
		goto dispatch
	}
	given = 1

apply: // v to the arguments below top
	if v.tag() == functionTag {
		s := &m.shapes[v.index()]
		if given != s.arity {
			for arity := s.arity; given < arity; given++ {
				if stack[top-1-given].tag() == returnTag {
					goto wait
				}
			}
			given = s.arity
		}
		if m.fuel -= s.cost; m.fuel >= 0 && top+s.room <= len(stack) {
			in, frame = s.entry, top-given
			if s.size > 0 {
				stack[top] = m.heap[v.address()] // most have only one word
				for i := 1; i < s.size; i++ {
					stack[top+i] = m.heap[v.address()+i]
				}
			} else if in.op == opReturn { // a selector, such as a Church boolean
				v, top = in.x.in(stack, frame), frame
				goto leave
			}
			goto dispatch
		}
	}
	goto assistCall

wait: // for more arguments, by returning v with those that are given
	if address, size := m.used, m.shapes[v.index()].size; address+given+size <= m.limit {
		m.used += given + size
		top -= given
		for i := range given {
			m.heap[address+i] = stack[top+i]
		}
		for i := range size {
			m.heap[address+given+i] = m.heap[v.address()+i]
		}
		v = tagged(functionTag, v.index()+given).at(address)
		goto leave
	}

assistCall:
	stack[top] = v
	m.caller, in, frame = in, enterCode, top
assist:
	m.next, m.frame = in, frame
}

// magnitude is the number of bits in v, apart from its sign.
func magnitude(v value) int { return bits.Len64(uint64(v ^ v>>63)) }
