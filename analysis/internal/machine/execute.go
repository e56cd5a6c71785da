package machine

import "math/bits"

// execute runs instructions until one needs assistance, and leaves the pc at it.
// It handles only the common case of each and calls nothing, so that Go keeps
// its variables in registers.
func (m *machine) execute() {
	var (
		code, stack = m.code, m.stack
		pc, frame   = m.pc, m.frame
		v           value // the function to apply, the thunk to force or the result to return
		top         int   // the end of the stack in use
		given       int   // the arguments known to lie below top
	)
	for {
		in := &code[pc]
		pc++
		top = frame + int(in.top)
		switch in.op {
		case opBuild:
			address := m.used
			if address+len(in.args) > m.limit {
				goto assist
			}
			for i, arg := range in.args {
				m.heap[address+i] = arg.in(stack, frame)
			}
			m.used += len(in.args)
			stack[top] = in.y.at(address)

		case opCall:
			stack[top] = returnTo(pc, frame)
			top++
			for _, arg := range in.args {
				stack[top] = arg.in(stack, frame)
				top++
			}
			v, given = in.x.in(stack, frame), len(in.args)
			goto apply
		case opTailCall:
			for i, arg := range in.args {
				stack[top+i] = arg.in(stack, frame)
			}
			v, given = in.x.in(stack, frame), len(in.args)
			for i := range given {
				stack[frame+i] = stack[top+i]
			}
			top = frame + given
			goto apply
		case opTailCall1:
			v = in.x.in(stack, frame)
			stack[frame] = in.args[0].in(stack, frame)
			top, given = frame+1, 1
			goto apply
		case opTailCall2:
			v = in.x.in(stack, frame)
			second, first := in.args[0].in(stack, frame), in.args[1].in(stack, frame)
			stack[frame], stack[frame+1] = second, first
			top, given = frame+2, 2
			goto apply
		case opTailCall3:
			v = in.x.in(stack, frame)
			third, second, first := in.args[0].in(stack, frame), in.args[1].in(stack, frame), in.args[2].in(stack, frame)
			stack[frame], stack[frame+1], stack[frame+2] = third, second, first
			top, given = frame+3, 3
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
		case opJump:
			stack[top] = in.x.in(stack, frame)
			pc = int(in.target)

		case opForce:
			v = in.x.in(stack, frame)
			goto force
		case opForceFor:
			v = in.x.in(stack, frame)
			if f := in.y.in(stack, frame); f.tag() == functionTag && m.shapes[f.index()].strict {
				goto force
			}
			stack[top] = v
		case opRoot:
			v = m.roots[in.target]
			goto force
		case opInstantiate:
			stack[top] = in.x.in(stack, frame) | instantiated

		case opIf:
			if condition := in.x.in(stack, frame); condition == falseValue {
				pc = int(in.target)
			} else if condition != trueValue {
				goto assist
			}
		case opIfEqual:
			if in.x.in(stack, frame) != in.y {
				pc = int(in.target)
			}
		case opIfOther:
			if in.x.in(stack, frame) == in.y {
				pc = int(in.target)
			}
		case opIfTagged:
			if injection := in.x.in(stack, frame); injection.tag() == in.y.tag() {
				stack[top] = m.heap[injection.address()]
			} else {
				pc = int(in.target)
			}
		case opSplit:
			pair := in.x.in(stack, frame)
			if pair.tag() != pairTag {
				goto assist
			}
			stack[top], stack[top+1] = m.heap[pair.address()], m.heap[pair.address()+1]

		// Small integers have the tag 0, so they add and compare as they are.
		case opAdd:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			sum := x + y
			if (x|y).tag() != integerTag || (sum^x)&(sum^y) < 0 {
				goto assist
			}
			stack[top] = sum
		case opSubtract:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			difference := x - y
			if (x|y).tag() != integerTag || (x^y)&(x^difference) < 0 {
				goto assist
			}
			stack[top] = difference
		case opMultiply:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			if (x|y).tag() != integerTag || magnitude(x)+magnitude(y) >= 63+tagBits {
				goto assist
			}
			stack[top] = x * (y >> tagBits)
		case opDivide:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			if (x|y).tag() != integerTag || y <= 0 || x%y != 0 {
				goto assist
			}
			stack[top] = x / y << tagBits
		case opModulo:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			if (x|y).tag() != integerTag || y <= 0 {
				goto assist
			}
			if x %= y; x < 0 {
				x += y
			}
			stack[top] = x
		case opCompare:
			x, y := in.x.in(stack, frame), in.y.in(stack, frame)
			if (x | y).tag() > constantTag {
				goto assist
			}
			stack[top] = boolean(in.target&outcome(x, y) != 0)
		case opAnd:
			stack[top] = boolean(in.x.in(stack, frame) == trueValue && in.y.in(stack, frame) == trueValue)
		case opOr:
			stack[top] = boolean(in.x.in(stack, frame) == trueValue || in.y.in(stack, frame) == trueValue)

		default:
			goto assist
		}
		continue

	force: // v, into the slot top
		if v.tag() == thunkTag {
			address := v.address()
			if state := m.heap[address]; state == pending {
				s := &m.shapes[v.index()]
				if m.fuel < 0 || top+updateWords+s.room > len(stack) {
					goto assist
				}
				m.fuel -= s.cost
				m.heap[address] = running
				stack[top], stack[top+1], stack[top+2] = returnTo(pc, frame), v, returnTo(updatePC, top+1)
				pc, frame = s.pc, top+updateWords
				for i, captured := range m.heap[address+1 : address+s.size] {
					stack[frame+i] = captured
				}
				continue
			} else if v = state; v == running {
				goto assist
			}
		}
		stack[top] = v
		continue

	leave: // with the result v, a frame that began at top
		if below := stack[top-1]; below.tag() == returnTag {
			stack[top-1] = v
			pc, frame = below.index(), below.address()
			continue
		}
		given = 1

	apply: // v to the arguments below top
		if v.tag() == functionTag {
			s := &m.shapes[v.index()]
			for given < s.arity && stack[top-1-given].tag() != returnTag {
				given++
			}
			if given >= s.arity {
				if m.fuel >= 0 && top+s.room <= len(stack) {
					m.fuel -= s.cost
					for i := range s.size {
						stack[top+i] = m.heap[v.address()+i]
					}
					pc, frame = s.pc, top-s.arity
					continue
				}
			} else if address := m.used; address+given+s.size <= m.limit {
				top -= given
				for i := range given {
					m.heap[address+i] = stack[top+i]
				}
				for i := range s.size {
					m.heap[address+given+i] = m.heap[v.address()+i]
				}
				m.used += given + s.size
				v = tagged(functionTag, v.index()+given).at(address)
				goto leave
			}
		}
		stack[top] = v
		m.caller, m.pc, m.frame = pc-1, enterPC, top
		return
	}
assist:
	m.pc, m.frame = pc-1, frame
}

// magnitude is the number of bits in v, apart from its sign.
func magnitude(v value) int { return bits.Len64(uint64(v ^ v>>63)) }

// The outcomes of a comparison, as bits.
const (
	less int32 = 1 << iota
	equal
	greater
)

func outcome(x, y value) int32 {
	result := greater
	if x == y {
		result = equal
	}
	if x < y {
		result = less
	}
	return result
}
