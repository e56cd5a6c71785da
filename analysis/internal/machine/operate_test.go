package machine

import (
	"context"
	"errors"
	"math/big"
	"testing"
	"time"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

func number(text string) *syntax.Node {
	x, _ := new(big.Rat).SetString(text)
	return &syntax.Node{Kind: syntax.Number, Value: x}
}

func text(s string) *syntax.Node { return &syntax.Node{Kind: syntax.String, Name: s} }

func withBudget(work func(*budget.Budget)) error {
	return budget.Run(context.Background(), budget.Limits{Time: time.Minute}, work)
}

func TestOperate(t *testing.T) {
	const vastAndOdd = "100000000000000000000000000000001"
	for _, c := range []struct {
		op         syntax.Kind
		x, y, want *syntax.Node // want is nil for a division by zero
	}{
		{syntax.Add, number("1/6"), number("1/3"), number("1/2")},
		{syntax.Div, number("6"), number("-4"), number("-3/2")},
		{syntax.Div, number("1"), number("0"), nil},
		{syntax.Mod, number("-7"), number("3"), number("2")},
		{syntax.Mod, number("7"), number("-3"), number("-2")},
		{syntax.Mod, number("-6"), number("-3"), number("0")},
		{syntax.Mod, number("1"), number("0"), nil},
		{syntax.Pow, number("0"), number("0"), number("1")},
		{syntax.Pow, number("-2/3"), number("-3"), number("-27/8")},
		{syntax.Pow, number("-1"), number(vastAndOdd), number("-1")},
		{syntax.Pow, number("0"), number(vastAndOdd), number("0")},
		{syntax.Pow, number("0"), number("-1"), nil},
		{syntax.Divides, number("-7"), number("42"), truth(true)},
		{syntax.Divides, number("0"), number("42"), truth(false)},
		{syntax.Divides, number("0"), number("0"), truth(true)},
		{syntax.Less, truth(false), truth(true), truth(true)},
		{syntax.GreaterEqual, number("1/3"), number("1/2"), truth(false)},
		{syntax.Cat, text("hé"), text("𝔹"), text("hé𝔹")},
		{syntax.Len, text("hé𝔹"), text("hé𝔹"), number("3")},
	} {
		var got *syntax.Node
		var failure error
		if err := withBudget(func(b *budget.Budget) { got, failure = Operate(b, c.op, c.x, c.y) }); err != nil {
			t.Fatal(err)
		}
		if (failure != nil) != (c.want == nil) || failure == nil && !syntax.AlphaEquivalent(got, c.want, nil) {
			t.Errorf("operator %d on %s and %s gives %s, %v; want %s", c.op, show(c.x), show(c.y), show(got), failure, show(c.want))
		}
	}
}

func TestOperateRefusesWhatWouldOutlastTheBudget(t *testing.T) {
	for exponent, want := range map[string]budget.Resource{"387420489": budget.Time, "1e400": budget.Memory} {
		err := withBudget(func(b *budget.Budget) { _, _ = Operate(b, syntax.Pow, number("9"), number(exponent)) })
		if exceeded, ok := errors.AsType[*budget.Exceeded](err); !ok || exceeded.Resource != want {
			t.Errorf("9^%s: got %v, want resource %d to run out", exponent, err, want)
		}
	}
}

func TestSmallIntegersAgreeWithOperate(t *testing.T) {
	var operands []*syntax.Node
	for _, n := range []int64{0, 1, 2, 7, 1 << 29, 1<<30 - 1, 1 << 30, maxSmall / 2, maxSmall, maxSmall + 1, maxSmall + 2} {
		operands = append(operands, numeral(n), numeral(-n))
	}
	err := withBudget(func(b *budget.Budget) {
		for _, op := range []syntax.Kind{syntax.Add, syntax.Sub, syntax.Mul, syntax.Div, syntax.Mod, syntax.Equal, syntax.Less} {
			for _, x := range operands {
				for _, y := range operands {
					want, failure := Operate(b, op, x, y)
					got, stuck := Evaluate(newRun(b), syntax.New(op, x, y), Options{})
					if (stuck != nil) != (failure != nil) || stuck == nil && !syntax.AlphaEquivalent(got, want, nil) {
						t.Errorf("operator %d on %s and %s gives %s, want %s", op, show(x), show(y), show(got), show(want))
					}
				}
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}
