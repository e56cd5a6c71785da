package disco

// Subtyping.
var (
	subRefl = rule("SUB_REFL", "Every type is a subtype of itself.",
		subtypeOf.Of("T", "T"))
	subTrans = rule("SUB_TRANS", "A subtype of a subtype is a subtype.",
		subtypeOf.Of("T₁", "T₃"), subtypeOf.Of("T₁", "T₂"), subtypeOf.Of("T₂", "T₃"))
	subExFalso = rule("SUB_EX_FALSO", "The empty type has no values, so it is a subtype of every type.",
		subtypeOf.Of("𝟘", "T"))
	subNZ = rule("SUB_N_Z", "Every natural number is an integer.",
		subtypeOf.Of("ℕ", "ℤ"))
	subZQ = rule("SUB_Z_Q", "Every integer is a rational number.",
		subtypeOf.Of("ℤ", "ℚ"))
	subFunty = rule("SUB_FUNTY", "A function may stand for another if it accepts at least as much and returns no more.",
		subtypeOf.Of("T₁ → T₂", "T₁' → T₂'"), subtypeOf.Of("T₁'", "T₁"), subtypeOf.Of("T₂", "T₂'"))
	subProd = rule("SUB_PROD", "Products are subtypes component by component.",
		subtypeOf.Of("T₁ × T₂", "T₁' × T₂'"), subtypeOf.Of("T₁", "T₁'"), subtypeOf.Of("T₂", "T₂'"))
	subSum = rule("SUB_SUM", "Sums are subtypes side by side.",
		subtypeOf.Of("T₁ ⊎ T₂", "T₁' ⊎ T₂'"), subtypeOf.Of("T₁", "T₁'"), subtypeOf.Of("T₂", "T₂'"))
)

// Least upper bounds.
var (
	lubSubL = rule("LUB_SUBL", "If the left type contains the right one, it is their least upper bound.",
		lubOf.Of("T₁", "T₁", "T₂"), subtypeOf.Of("T₂", "T₁"))
	lubSubR = rule("LUB_SUBR", "If the right type contains the left one, it is their least upper bound.",
		lubOf.Of("T₂", "T₁", "T₂"), subtypeOf.Of("T₁", "T₂"))
	lubFunty = rule("LUB_FUNTY", "Function types with the same domain are joined by joining their results.",
		lubOf.Of("T₁ → T₂₁", "T₁ → T₂₂", "T₁ → T₂₃"), lubOf.Of("T₂₁", "T₂₂", "T₂₃"))
	lubProd = rule("LUB_PROD", "Products are joined component by component.",
		lubOf.Of("T₁₁ × T₂₁", "T₁₂ × T₂₂", "T₁₃ × T₂₃"), lubOf.Of("T₁₁", "T₁₂", "T₁₃"), lubOf.Of("T₂₁", "T₂₂", "T₂₃"))
	lubSum = rule("LUB_SUM", "Sums are joined side by side.",
		lubOf.Of("T₁₁ ⊎ T₂₁", "T₁₂ ⊎ T₂₂", "T₁₃ ⊎ T₂₃"), lubOf.Of("T₁₁", "T₁₂", "T₁₃"), lubOf.Of("T₂₁", "T₂₂", "T₂₃"))
)

// Finite types.
var (
	finVoid = rule("FIN_VOID", "The empty type has no values.", isFinite.Of("𝟘"))
	finUnit = rule("FIN_UNIT", "The unit type has one value.", isFinite.Of("𝟙"))
	finBool = rule("FIN_BOOL", "There are two booleans.", isFinite.Of("𝔹"))
	finProd = rule("FIN_PROD", "A product of finite types is finite.",
		isFinite.Of("T₁ × T₂"), isFinite.Of("T₁"), isFinite.Of("T₂"))
	finSum = rule("FIN_SUM", "A sum of finite types is finite.",
		isFinite.Of("T₁ ⊎ T₂"), isFinite.Of("T₁"), isFinite.Of("T₂"))
	finFunty = rule("FIN_FUNTY", "There are finitely many functions between finite types.",
		isFinite.Of("T₁ → T₂"), isFinite.Of("T₁"), isFinite.Of("T₂"))
)

// Decidable equality.
var (
	decVoid = rule("DEC_VOID", "The empty type has no values to tell apart.", isDecidable.Of("𝟘"))
	decUnit = rule("DEC_UNIT", "The one unit value equals itself.", isDecidable.Of("𝟙"))
	decBool = rule("DEC_BOOL", "Booleans can be tested for equality.", isDecidable.Of("𝔹"))
	decN    = rule("DEC_N", "Natural numbers can be tested for equality.", isDecidable.Of("ℕ"))
	decZ    = rule("DEC_Z", "Integers can be tested for equality.", isDecidable.Of("ℤ"))
	decQ    = rule("DEC_Q", "Rational numbers are exact, so they can be tested for equality.", isDecidable.Of("ℚ"))
	decProd = rule("DEC_PROD", "Pairs are equal if both their components are.",
		isDecidable.Of("T₁ × T₂"), isDecidable.Of("T₁"), isDecidable.Of("T₂"))
	decSum = rule("DEC_SUM", "Injections are equal if they are on the same side and hold equal values.",
		isDecidable.Of("T₁ ⊎ T₂"), isDecidable.Of("T₁"), isDecidable.Of("T₂"))
	decFunty = rule("DEC_FUNTY", "Functions on a finite domain are compared by trying every argument.",
		isDecidable.Of("T₁ → T₂"), isFinite.Of("T₁"), isDecidable.Of("T₂"))
)

// Ordered types.
var (
	ordVoid = rule("ORD_VOID", "The empty type has no values to order.", isOrdered.Of("𝟘"))
	ordUnit = rule("ORD_UNIT", "The one unit value is not less than itself.", isOrdered.Of("𝟙"))
	ordBool = rule("ORD_BOOL", "Booleans are ordered, with false before true.", isOrdered.Of("𝔹"))
	ordN    = rule("ORD_N", "Natural numbers have their usual order.", isOrdered.Of("ℕ"))
	ordZ    = rule("ORD_Z", "Integers have their usual order.", isOrdered.Of("ℤ"))
	ordQ    = rule("ORD_Q", "Rational numbers have their usual order.", isOrdered.Of("ℚ"))
	ordProd = rule("ORD_PROD", "Pairs are ordered by their first components, and then by their second.",
		isOrdered.Of("T₁ × T₂"), isOrdered.Of("T₁"), isOrdered.Of("T₂"))
	ordSum = rule("ORD_SUM", "Every inl comes before every inr, and on one side the contents decide.",
		isOrdered.Of("T₁ ⊎ T₂"), isOrdered.Of("T₁"), isOrdered.Of("T₂"))
	ordFunty = rule("ORD_FUNTY", "Functions on a finite domain are ordered by the least argument on which they differ.",
		isOrdered.Of("T₁ → T₂"), isFinite.Of("T₁"), isOrdered.Of("T₁"), isOrdered.Of("T₂"))
)
