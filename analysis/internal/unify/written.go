package unify

import (
	"unicode"
	"unicode/utf8"

	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A declared type is what the Declaration of a type name holds.
type declared struct{ name *Type }

func (d declared) Kind() *syntax.Node { return nil }

func (d declared) Syntax() *syntax.Node {
	if d.name.expansion != nil {
		return d.name.expansion.tree
	}
	return d.name.tree
}

// DeclareType implements [calculus.Checker].
func (u *Unifier) DeclareType(item *syntax.Item) calculus.DeclaredType {
	if item.Kind == syntax.AbstractType {
		return declared{named(item.Name.Name, nil)}
	}
	expansion := u.Read(item.Body, nil)
	for _, name := range item.Globals {
		if u.written[name.Name] != nil {
			u.Report(calculus.Problem{
				Code: "scope", At: name, Naming: true,
				Message: u.Sprintf("the type variable %s is free in an abbreviation\n"+
					"An abbreviation stands for one type. A name that starts with a capital would be a base type.", name),
			})
			break
		}
	}
	return declared{named(item.Name.Name, expansion)}
}

// Type implements [calculus.Checker].
func (u *Unifier) Type(written *syntax.Node) calculus.Type { return u.Read(written, nil) }

// Read returns the type that is written. A bound type variable, such as the X
// of a type operator, stands for bound.
func (u *Unifier) Read(written *syntax.Node, bound *Type) *Type {
	switch written.Kind {
	case syntax.Bad, syntax.UnknownType, syntax.Absent:
		return Unknown
	case syntax.Var:
		if bound == nil {
			return u.rigidNamed(written.Name)
		}
		return bound
	case syntax.Global:
		return u.readName(written)
	}
	args := make([]*Type, len(written.Kids))
	for i, kid := range written.Kids {
		args[i] = u.Read(kid, bound)
	}
	return New(written.Kind, args...)
}

func (u *Unifier) readName(name *syntax.Node) *Type {
	declaration := u.Lookup(syntax.Types, name.Name)
	first, _ := utf8.DecodeRuneInString(name.Name)
	switch {
	case declaration != nil && declaration.Type == nil:
		return Unknown
	case declaration != nil:
		return declaration.Type.(declared).name
	case !unicode.IsUpper(first):
		return u.rigidNamed(name.Name)
	case u.DeclaredLater(name):
		u.ReportUnbound(name, nil)
		return Unknown
	}
	return named(name.Name, nil)
}

// Fits implements [calculus.Checker].
func (u *Unifier) Fits(have, want calculus.Type) bool {
	found := Of(have)
	if found.frozen() && !u.isWritten(found) {
		found, _ = u.Instantiate(have)
	}
	fits := u.Unify(Of(want), found) == nil
	u.undo()
	return fits
}

// isWritten reports whether t has one of this item's own rigid variables, which
// a local name's type may have and a scheme does not.
func (u *Unifier) isWritten(t *Type) bool {
	for t.generic && t.kind != syntax.Var {
		for _, arg := range t.args {
			if arg.generic {
				t = arg
				break
			}
		}
	}
	return u.written[t.name] == t
}

// Expose implements [calculus.Checker].
func (u *Unifier) Expose(t calculus.Type) *syntax.Node { return Of(t).Unfolded().Syntax() }
