package machine

import (
	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// fullTank is the fuel that is spent between two visits to the budget.
const fullTank = 512

// assist handles the rare case of the next instruction. It either does the
// instruction's work, or removes what held it up so that it can run again.
func (m *machine) assist() {
	m.run.Budget.Spend(1 + fullTank - m.fuel)
	m.fuel = fullTank

	in := m.next
	x, y := in.x.in(m.stack, m.frame), in.y.in(m.stack, m.frame)
	top := m.frame + in.top
	switch in.op {
	case opBuild:
		m.makeRoom(len(in.arguments), top)
	case opEnter:
		m.assistCall()
	case opForce, opTailForce, opForceFor:
		m.assistForce(x, top)
	case opRoot:
		m.assistForce(m.roots[y.integer()], top)
	case opIf:
		switch {
		case m.carriesOnAround(x):
			m.next = in.thirdWay
		case m.Neutrals:
			m.stuck = NotACondition(in.source)
		default:
			m.stuck = illTyped(in.source)
		}
	case opStuck:
		m.stuck = m.stuckAt(in.source)
	case opSplit:
		m.stuck = illTyped(in.source)
	case opIfCompares:
		if m.operate(in.source, x, y, top); m.stack[top] != trueValue {
			m.next = in.target
		}
	default:
		m.operate(in.source, x, y, top)
	}
}

func (m *machine) carriesOnAround(v value) bool { return m.normalizing || v.isNeutral() }

func (m *machine) assistCall() {
	callee, top := m.stack[m.frame], m.frame+1
	switch {
	case callee.tag() == functionTag:
		s := m.shapes[callee.index()]
		m.makeRoom(s.size+s.arity, top)
		m.prepare(callee, top)
	case m.carriesOnAround(callee):
		m.makeRoom(2, top)
		m.next, m.frame = returnCode, m.frame-1
		m.stack[m.frame] = m.allocate(value(neutralAppTag), m.stack[m.frame+1], m.stack[m.frame])
	case !m.oneByOne:
		m.lostCaller = true
	case m.Neutrals:
		m.stuck = NotAFunction(m.run, m.caller.source, m.toLiteral(callee))
	default:
		m.stuck = illTyped(m.caller.source)
	}
}

func (m *machine) assistForce(thunk value, top int) {
	if m.heap[thunk.address()] != pending {
		m.run.Budget.Exceed(budget.Loop)
	}
	m.prepare(thunk, top+updateWords)
}

// prepare gives a function or a thunk its code, and its room on the stack.
func (m *machine) prepare(v value, top int) {
	if m.shapes[v.index()].room == notCompiled {
		m.compile(m.shapes[v.index()].procedure)
	}
	s := &m.shapes[v.index()]
	m.growStack(top + s.room)
	m.fuel += s.cost // however long its code is, it must be able to start
	m.run.Budget.Spend(s.cost)
}

func (m *machine) operate(operator *syntax.Node, x, y value, top int) {
	left, right := m.toLiteral(x), m.toLiteral(y)
	if left.Kind != right.Kind || left.Kind != syntax.Number && left.Kind != syntax.String {
		m.stuck = illTyped(operator)
		return
	}
	result, err := Operate(m.run.Budget, operator.Kind, left, right)
	if err != nil {
		m.stuck = &calculus.Stuck{At: operator, Message: err.Error()}
		return
	}
	m.stack[top] = m.fromLiteral(result)
	m.makeRoom(0, top+1)
	m.next = m.next.next
}

func (m *machine) stuckAt(t *syntax.Node) *calculus.Stuck {
	switch t.Kind {
	case syntax.Var, syntax.Global, syntax.Hole:
		return Missing(m.run, t)
	case syntax.Case:
		return NoBranch(t)
	}
	return illTyped(t)
}
