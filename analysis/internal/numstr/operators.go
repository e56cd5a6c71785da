package numstr

import (
	"strings"

	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An operator gathers the rules of plus, mult, cat or len, which all have the same shape.
type operator struct {
	name            string
	operand, result *simple
	condition       string // relates the literals and the result

	typing      *proof.Rule
	steps       []*proof.Rule // into each operand
	compute     *proof.Rule
	contexts    []*proof.Rule // into each operand
	instruction *proof.Rule
	congruence  *proof.Rule
	equation    *proof.Rule
}

// operatorOf returns nil if t is no operation.
func operatorOf(t *syntax.Node) *operator {
	switch t.Kind {
	case syntax.Add:
		return plus
	case syntax.Mul:
		return mult
	case syntax.Cat:
		return cat
	case syntax.Len:
		return length
	}
	return nil
}

var (
	plus = &operator{
		name: "plus", operand: num, result: num, condition: "%s + %s = %s", typing: rulePlus,
		steps: []*proof.Rule{rulePlus1, rulePlus2}, compute: rulePlusVal,
		contexts: []*proof.Rule{ruleCPlus1, ruleCPlus2}, instruction: ruleSPlusVal,
		congruence: ruleEPlus, equation: ruleEPlusVal,
	}
	mult = &operator{
		name: "mult", operand: num, result: num, condition: "%s × %s = %s", typing: ruleMult,
		steps: []*proof.Rule{ruleMult1, ruleMult2}, compute: ruleMultVal,
		contexts: []*proof.Rule{ruleCMult1, ruleCMult2}, instruction: ruleSMultVal,
		congruence: ruleEMult, equation: ruleEMultVal,
	}
	cat = &operator{
		name: "cat", operand: str, result: str, condition: "%s %s = %s", typing: ruleCat,
		steps: []*proof.Rule{ruleCat1, ruleCat2}, compute: ruleCatVal,
		contexts: []*proof.Rule{ruleCCat1, ruleCCat2}, instruction: ruleSCatVal,
		congruence: ruleECat, equation: ruleECatVal,
	}
	length = &operator{
		name: "len", operand: str, result: num, condition: "|%s| = %s", typing: ruleLength,
		steps: []*proof.Rule{ruleLength1}, compute: ruleLengthVal,
		contexts: []*proof.Rule{ruleCLength}, instruction: ruleSLengthVal,
		congruence: ruleELength1, equation: ruleELengthVal,
	}
)

func isLiteral(t *syntax.Node) bool { return t.Kind == syntax.Number || t.Kind == syntax.String }

// operate computes an operation on literals, and gives the side condition that says so.
func (e *evaluator) operate(t *syntax.Node) (*syntax.Node, []proof.Judgement) {
	operands := t.Map(e.Unfold).Kids
	result, _ := machine.Operate(e.Budget, t.Kind, operands...) // only a division can fail
	parts := make([]proof.Part, 0, len(operands)+1)
	for _, operand := range operands {
		parts = append(parts, contents{operand})
	}
	return result, []proof.Judgement{proof.Phrase(operatorOf(t).condition, append(parts, contents{result})...)}
}

// contents shows the n of num[n] or the s of str[s], and prints it only if it is shown.
type contents struct{ literal *syntax.Node }

func (c contents) Syntax() *syntax.Node {
	const longest = 200
	text := syntax.Printer{Language: syntax.NumStr, Limit: longest}.Print(c.literal)
	if len(text) >= longest {
		return c.literal
	}
	_, inside, _ := strings.Cut(strings.TrimSuffix(text, "]"), "[")
	return syntax.NewName(syntax.Var, syntax.Terms, inside)
}
