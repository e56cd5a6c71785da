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
