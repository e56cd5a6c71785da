package syntax

// A Kind is the form of a node. The comment on each lists its kids. Calculi
// share a kind wherever they share an idea: Left is disco's inl and generic's left.
type Kind uint8

// Forms that can stand anywhere.
const (
	Absent Kind = iota // an annotation that was left out
	Bad                // what could not be parsed; the kids are the terms saved from it
	Var                // a name that a Binder binds
	Global             // any other name; in an evaluated term, kids are the types it is used at
)

// Terms.
const (
	Hole    Kind = iota + 10 // Name is the part after the ?
	Lam                      // type or Absent, x, body
	App                      // function, argument; in disco's source, any juxtaposition
	TypeLam                  // kind, α, body
	TypeApp                  // term, type
	Ascribe                  // term, type
	Let                      // bound term, x, body
	Rec                      // type, r, body
	If                       // condition, then, else
	True
	False
	Unit
	Number // in source a natural number; when evaluated, any rational
	String
	Pair  // first, second
	Left  // term
	Right // term
	Fst   // term
	Snd   // term
	Abort // term
	Nothing
	Just      // term
	IfNothing // element type, term, default, x, body
	MatchPair // term, x, y, body
	MatchSum  // term, x, left body, y, right body, in whichever order written
	Map       // X, type, x, body, mapped term
	Fun       // parameter type, result type, x, body, f, scope
	Call      // f, argument
	Case      // any number of branches
	Neg       // term
	Not       // term
	Len       // term
	Add       // left, right, as have all that follow
	Sub
	Mul
	Div
	Mod
	Pow
	Cat
	And
	Or
	Divides
	// The comparisons. A checker adds a third kid: the type at which they work.
	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
)

// A branch of a Case is a chain of guards that ends in its result, so that each
// pattern binds in what follows it. A guard's span is that of the guard alone.
const (
	IfGuard     Kind = iota + 70 // condition, rest of the branch
	WhenGuard                    // term, pattern, rest of the branch
	Result                       // term
	EmptyBranch                  // a { with nothing after it
)

// Patterns.
const (
	Binder Kind = iota + 80 // binds Name, unless that is "_"
	UnitPattern
	TruePattern
	FalsePattern
	NumberPattern
	PairPattern  // first, second
	LeftPattern  // pattern
	RightPattern // pattern
	SuccPattern  // pattern
)

// Types and kinds.
const (
	Arrow     Kind = iota + 100 // domain, range
	Product                     // first, second
	Sum                         // left, right
	MaybeType                   // element
	VoidType
	UnitType
	BoolType
	NatType
	IntType
	RatType
	NumType
	StrType
	Forall      // kind, α, body
	OperatorLam // kind, α, body
	OperatorApp // operator, argument
	ArrowOperator
	UnknownType // the type of what has an error; never parsed, and printed as ?
	Star
	KindArrow // domain, range
)

// Judgements, and the parts of a chain of steps.
const (
	HasType   Kind = iota + 130 // term, type or Absent for _
	Chain                       // term, then one or more links
	StepLink                    // RuleName or Absent, term
	StepsLink                   // RuleName or Absent, term
	RuleName
	IsValue     // term
	IsTrue      // term
	FreeIn      // name, term
	AlphaEqual  // term, term
	BetaEqual   // term, term
	HasKind     // type, kind
	TypesEqual  // type, type
	IsOperator  // X, type
	TermsEqual  // term, term, type
	IsSubtype   // type, type
	IsLub       // the lub, type, type
	IsFinite    // type
	IsDecidable // type
	IsOrdered   // type
)

// IsPattern reports whether n is a Binder or a pattern.
func (n *Node) IsPattern() bool { return Binder <= n.Kind && n.Kind <= SuccPattern }

// IsType reports whether n is a type or a kind.
func (n *Node) IsType() bool {
	return Arrow <= n.Kind && n.Kind <= KindArrow || n.isUse() && n.Space == Types
}

// IsTerm reports whether n is a term.
func (n *Node) IsTerm() bool {
	return Hole <= n.Kind && n.Kind <= GreaterEqual || n.isUse() && n.Space == Terms
}

func (n *Node) isUse() bool { return n.Kind == Var || n.Kind == Global }
