package machine

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Missing is the error of needing the value of a hole or of an assumed name.
func Missing(run *calculus.Run, t *syntax.Node) *calculus.Stuck {
	message := "evaluation needs the value of %s, which is assumed and has no definition"
	if t.Kind == syntax.Hole {
		message = "evaluation needs the value of the hole %s"
	}
	return &calculus.Stuck{At: t, Message: run.Sprintf(message, t), Undecided: true}
}

// NoBranch is the error of a case whose branches all fail.
func NoBranch(t *syntax.Node) *calculus.Stuck {
	return &calculus.Stuck{At: t, Message: "no branch of this case applies"}
}

// NotAFunction is the error of an untyped application whose function is a boolean.
func NotAFunction(run *calculus.Run, app, function *syntax.Node) *calculus.Stuck {
	return &calculus.Stuck{At: app, Message: run.Sprintf("%s is applied to an argument, but is not a function", function)}
}

// NotACondition is the error of an untyped if whose condition is a function.
func NotACondition(t *syntax.Node) *calculus.Stuck {
	return &calculus.Stuck{At: t, Message: "the condition of this `if` is a function, not `true` or `false`"}
}

// illTyped is the error of a term that the checker let pass because a hole fits everything.
func illTyped(t *syntax.Node) *calculus.Stuck {
	return &calculus.Stuck{At: t, Message: "evaluation needs a type that a hole leaves unknown", Undecided: true}
}
