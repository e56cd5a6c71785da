package disco_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis"
)

func TestMachineAgreesWithStepper(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t, false)
		text := prelude + g.synthesising(g.shape(2), 3)
		file := accept(t, text)
		trace := traceLast(t, file)
		if trace.Ending == "more" {
			return
		}
		result := runLast(t, file)
		last := trace.Start
		if len(trace.Steps) > 0 {
			last = trace.Steps[len(trace.Steps)-1].Term
		}
		if (result.Status == analysis.OK) != (trace.Ending == "value") {
			t.Fatalf("%s\n%+v\n%s", text, result, trace.Note)
		}
		if result.Status == analysis.OK {
			accept(t, fmt.Sprintf("%s#assert %s ~>* %s", prelude, text[len(prelude):], last))
		}
	})
}

// Evaluation drops ascriptions, so only a term that needs none can be checked again.
func TestStepsPreserveTypesUpToSubtyping(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t, true)
		s := g.shape(2)
		text := prelude + g.synthesising(s, 3)
		for _, step := range traceLast(t, accept(t, text)).Steps {
			text += fmt.Sprintf("\n#assert %s : %s", step.Term, s)
		}
		accept(t, text)
	})
}
