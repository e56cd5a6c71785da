package calculus

import (
	"fmt"
	"slices"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Scope gives the top-level names that one item can see.
type Scope interface {
	// Lookup returns nil for a name that is not in scope.
	Lookup(space syntax.Space, name string) *Declaration
}

// A Session is what a Checker needs to check one item.
type Session struct {
	Scope
	Wording
	Budget *budget.Budget
	// Proof is nil unless a derivation is wanted.
	Proof *proof.Recorder
	// Declarative asks for the declarative rules, where a calculus has two systems.
	Declarative bool
	// Elaborating says that Core will be called, so its choices must be kept.
	Elaborating bool
	// Defining says that the Core is a definition's, and so stands in for each use.
	Defining bool
	// HasHole says that the item has one, whose type is worth working out.
	HasHole bool
	// DeclaredLater reports whether a name that is not in scope is declared by
	// this item or one further on.
	DeclaredLater func(name *syntax.Node) bool
	// TypeNameTaken reports whether a type name is in scope. Unlike Lookup, it is no use of the name.
	TypeNameTaken func(name string) bool
	// Judging says that a type to check against is a judgement's, and no signature.
	Judging bool

	Problems []Problem
}

// Codes of errors that no rule names.
const (
	CodeSyntax    = "syntax"
	CodeDuplicate = "duplicate"
	CodeSignature = "signature"
	CodeAssert    = "assert"
)

// A Problem is an error that a Checker found.
type Problem struct {
	Rule    *proof.Rule  // that does not apply; its name is the code
	Code    string       // if Rule is nil
	In      *syntax.Node // the subject of the rule that does not apply
	At      *syntax.Node // the smallest piece at fault
	Wanted  proof.Part   // if not nil, the type that the premise about At should have had
	Message string
	Related []Related
	// Naming marks a fault of scope. It is an error even where a type error is
	// not: under #refute and #untyped.
	Naming bool
	// Unbound marks At as a name that is not in scope. The analysis then adds
	// the nearest name, or says where the name is declared.
	Unbound bool
}

// Related points to another piece of the item that explains a Problem.
type Related struct {
	At      *syntax.Node
	Message string
}

// Report adds a problem, and marks the derivation. Call it after the premise
// at fault is recorded, and before the rule is concluded.
func (s *Session) Report(p Problem) {
	if p.Rule != nil {
		p.Code = p.Rule.Name
	}
	s.Proof.Fail(p.In, p.Rule, p.Message)
	if p.Wanted != nil {
		s.Proof.Want(p.At, p.Wanted)
	}
	s.Problems = append(s.Problems, p)
	s.Budget.Spend(len(p.Message))
}

// Sprintf is [Wording.Sprintf]. Printing the start of f a b … z takes a walk down
// to f, so in an item with many errors it leaves such a tall tree out.
func (s *Session) Sprintf(format string, args ...any) string {
	const manyProblems, tall = 100, 500
	if len(s.Problems) >= manyProblems {
		args = slices.Clone(args)
		for i, arg := range args {
			if n, ok := arg.(*syntax.Node); ok && n.Height() > tall {
				args[i] = proof.Ellipsis
			}
		}
	}
	return s.Wording.Sprintf(format, args...)
}

// Claim words who asks for a type, in "t has type A, but … type B".
func (s *Session) Claim() string {
	if s.Judging {
		return "the judgement gives it"
	}
	return "is declared to have"
}

// Quietly calls check and forgets the problems that it finds, even if the budget
// ends it. It reports whether there were none.
func (s *Session) Quietly(check func()) bool {
	before := len(s.Problems)
	defer func() { s.Problems = s.Problems[:before] }()
	check()
	return len(s.Problems) == before
}

// ReportUnbound reports a Global that is not in scope. The rule is the
// calculus's variable rule for that space, or nil if it has none.
func (s *Session) ReportUnbound(name *syntax.Node, rule *proof.Rule) {
	noun := [...]string{syntax.Terms: "", syntax.Types: "the type ", syntax.Functions: "the function "}[name.Space]
	s.Report(Problem{
		Rule: rule, Code: "scope", In: name, At: name, Naming: true, Unbound: true,
		Message: s.Sprintf("%s%s is not in scope", noun, name),
	})
}

// Wording prints the trees in a message.
type Wording struct{ Printer syntax.Printer }

// Sprintf formats a message. Each *syntax.Node and Type among the arguments is
// printed between backquotes, and cut if it is long.
func (w Wording) Sprintf(format string, args ...any) string {
	printed := make([]any, len(args))
	for i, arg := range args {
		if typ, ok := arg.(Type); ok {
			arg = proof.Opening(typ, w.Printer)
		}
		if node, ok := arg.(*syntax.Node); ok {
			arg = "`" + w.Printer.Print(node) + "`"
		}
		printed[i] = arg
	}
	return fmt.Sprintf(format, printed...)
}
