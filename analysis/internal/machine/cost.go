package machine

import (
	"math"
	"math/big"
	"time"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// An operation of math/big cannot be interrupted, so its cost is estimated
// first. Sizes are in 64-bit words and costs in nanoseconds. Both are floats,
// since those of 9^9^9^9 fit no integer.

const (
	bytesPerStep       = 64
	nanosecondsPerStep = 10
	// copiesOfResult leaves room for an operation's scratch space, and to print its result.
	copiesOfResult = 4
)

func bitsOf(x *big.Rat) int {
	if x.IsInt() {
		return x.Num().BitLen()
	}
	return x.Num().BitLen() + x.Denom().BitLen()
}

func wordsOf(x *big.Rat) float64 { return float64(bitsOf(x))/64 + 1 }

// powerWords is the size of a power.
func powerWords(base, exponent *big.Int) float64 {
	if base.BitLen() <= 1 {
		return 1
	}
	bits := float64(base.BitLen())
	if base.IsInt64() {
		bits = math.Log2(math.Abs(float64(base.Int64())))
	}
	times, _ := exponent.Float64()
	return bits * times / 64
}

// productCost follows Karatsuba's method.
func productCost(x, y float64) float64 {
	const schoolbookWords = 64
	long, short := max(x, y), min(x, y)
	if short < schoolbookWords {
		return long * short
	}
	return 6 * long * math.Pow(short, math.Log2(3)-1)
}

func quotientCost(x, y float64) float64 { return 3 * productCost(max(x-y, 1), y) }

// fractionCost is that of an operation on fractions, most of which goes into
// Euclid's algorithm on the result. That is quadratic in its smaller half.
func fractionCost(op syntax.Kind, x, y *big.Rat) float64 {
	words := func(n *big.Int) float64 { return float64(n.BitLen())/64 + 1 }
	a, b, c, d := words(x.Num()), words(x.Denom()), words(y.Num()), words(y.Denom())
	above, below := max(a+d, c+b), b+d
	switch op {
	case syntax.Mul:
		above = a + c
	case syntax.Div:
		above, below = a+d, b+c
	}
	smaller := min(above, below)
	return 4*productCost(above, below) + productCost(a, c) + 8*smaller*smaller
}

// reserveNumber asks leave to compute a number. There must be time to print it too.
func reserveNumber(b *budget.Budget, words, cost float64) {
	const smallWords = 32
	if words < smallWords && cost < smallWords*smallWords {
		b.Spend(int(words))
		return
	}
	b.Reserve(int64(min(8*copiesOfResult*words, 2*budget.MaxMemory)))
	afford(b, cost)
	requireTime(b, cost+2*productCost(words, words))
}

// afford spends the cost of work, and refuses it if it would outlast the budget.
func afford(b *budget.Budget, cost float64) {
	b.Spend(int(min(cost/nanosecondsPerStep, math.MaxInt32)))
	requireTime(b, cost)
}

func requireTime(b *budget.Budget, cost float64) {
	if cost > float64(time.Millisecond) {
		b.Afford(time.Duration(min(cost, math.MaxInt64/2)))
	}
}
