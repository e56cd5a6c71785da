package machine

import (
	"cmp"
	"errors"
	"math/big"
	"strings"
	"unicode/utf8"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

var errDivisionByZero = errors.New("division by zero")

// Operate applies an operator, from Neg to GreaterEqual, to literals of the
// types that it takes. Its only error is a division by zero. A result too large
// for the budget is refused before it is computed.
func Operate(b *budget.Budget, op syntax.Kind, operands ...*syntax.Node) (*syntax.Node, error) {
	x, y := operands[0], operands[len(operands)-1]
	switch op {
	case syntax.Not:
		return truth(x.Kind == syntax.False), nil
	case syntax.And:
		return truth(x.Kind == syntax.True && y.Kind == syntax.True), nil
	case syntax.Or:
		return truth(x.Kind == syntax.True || y.Kind == syntax.True), nil
	case syntax.Len:
		b.Spend(len(x.Name) / bytesPerStep)
		return numeral(int64(utf8.RuneCountInString(x.Name))), nil
	case syntax.Cat:
		b.Reserve(copiesOfResult * int64(len(x.Name)+len(y.Name)))
		return &syntax.Node{Kind: syntax.String, Name: x.Name + y.Name}, nil
	case syntax.Divides:
		if x.Value.Sign() == 0 {
			return truth(y.Value.Sign() == 0), nil
		}
		return truth(modulo(b, y.Value, x.Value).Sign() == 0), nil
	}
	if isComparison(op) {
		return truth(outcomesOf(op).hold(value(compareLiterals(b, x, y)), 0)), nil
	}
	result, err := calculate(b, op, x.Value, y.Value)
	if err != nil {
		return nil, err
	}
	return &syntax.Node{Kind: syntax.Number, Value: result}, nil
}

func truth(holds bool) *syntax.Node {
	if holds {
		return syntax.New(syntax.True)
	}
	return syntax.New(syntax.False)
}

func numeral(n int64) *syntax.Node {
	return &syntax.Node{Kind: syntax.Number, Value: new(big.Rat).SetInt64(n)}
}

func isComparison(op syntax.Kind) bool { return syntax.Equal <= op && op <= syntax.GreaterEqual }

func compareLiterals(b *budget.Budget, x, y *syntax.Node) int {
	switch {
	case x.Kind == syntax.String:
		b.Spend(len(x.Name) / bytesPerStep)
		return strings.Compare(x.Name, y.Name)
	case x.Kind != syntax.Number:
		return cmp.Compare(y.Kind, x.Kind) // False is the greater kind, and the lesser value
	case x.Value.IsInt() && y.Value.IsInt():
		b.Spend(min(bitsOf(x.Value), bitsOf(y.Value)) / 8 / bytesPerStep)
		return x.Value.Num().Cmp(y.Value.Num())
	}
	afford(b, productCost(wordsOf(x.Value), wordsOf(y.Value)))
	return x.Value.Cmp(y.Value)
}

func calculate(b *budget.Budget, op syntax.Kind, x, y *big.Rat) (*big.Rat, error) {
	z := new(big.Rat)
	switch {
	case op == syntax.Neg:
		reserveNumber(b, wordsOf(x), 0)
		return z.Neg(x), nil
	case op == syntax.Pow:
		return power(b, x, y.Num())
	case (op == syntax.Div || op == syntax.Mod) && y.Sign() == 0:
		return nil, errDivisionByZero
	case op == syntax.Mod:
		return modulo(b, x, y), nil
	case op != syntax.Div && x.IsInt() && y.IsInt():
		return calculateIntegers(b, op, x, y), nil
	}
	reserveNumber(b, wordsOf(x)+wordsOf(y), fractionCost(op, x, y))
	switch op {
	case syntax.Add:
		return z.Add(x, y), nil
	case syntax.Sub:
		return z.Sub(x, y), nil
	case syntax.Mul:
		return z.Mul(x, y), nil
	}
	return z.Quo(x, y), nil
}

// calculateIntegers spares integers the work of putting a fraction in lowest terms.
func calculateIntegers(b *budget.Budget, op syntax.Kind, x, y *big.Rat) *big.Rat {
	z := new(big.Rat)
	if op == syntax.Mul {
		reserveNumber(b, wordsOf(x)+wordsOf(y), productCost(wordsOf(x), wordsOf(y)))
		z.Num().Mul(x.Num(), y.Num())
		return z
	}
	reserveNumber(b, max(wordsOf(x), wordsOf(y)), 0)
	if op == syntax.Add {
		z.Num().Add(x.Num(), y.Num())
	} else {
		z.Num().Sub(x.Num(), y.Num())
	}
	return z
}

// modulo divides integers, and gives the remainder the sign of the divisor.
func modulo(b *budget.Budget, x, y *big.Rat) *big.Rat {
	reserveNumber(b, min(wordsOf(x), wordsOf(y)), quotientCost(wordsOf(x), wordsOf(y)))
	z := new(big.Rat)
	if rest := z.Num().Rem(x.Num(), y.Num()); rest.Sign() == -y.Sign() {
		rest.Add(rest, y.Num())
	}
	return z
}

func power(b *budget.Budget, x *big.Rat, exponent *big.Int) (*big.Rat, error) {
	if exponent.Sign() < 0 {
		if x.Sign() == 0 {
			return nil, errDivisionByZero
		}
		x, exponent = new(big.Rat).Inv(x), new(big.Int).Neg(exponent)
	}
	words := powerWords(x.Num(), exponent) + powerWords(x.Denom(), exponent)
	reserveNumber(b, words, productCost(words, words))
	// Powers of coprime numbers are coprime, so the result is in lowest terms.
	z := new(big.Rat).SetInt64(1)
	raise(z.Num(), x.Num(), exponent)
	raise(z.Denom(), x.Denom(), exponent)
	return z, nil
}

// raise sets z to a power. Of a vast exponent of -1, only the parity counts.
func raise(z, base, exponent *big.Int) {
	if base.BitLen() == 1 {
		exponent = big.NewInt(int64(exponent.Bit(0)))
	}
	z.Exp(base, exponent, nil)
}
