package syntax

import (
	"fmt"
	"strings"
)

var kindNames = func() map[Kind]string {
	names := map[Kind]string{}
	for first, list := range map[Kind]string{
		Absent: "- Bad Var Global",
		Hole: "Hole Lam App TypeLam TypeApp Ascribe Let Rec If True False Unit Number String Pair Left Right Fst Snd Abort Nothing " +
			"Just IfNothing MatchPair MatchSum Map Fun Call Case Neg Not Len Add Sub Mul Div Mod Pow Cat And Or Divides " +
			"Equal NotEqual Less LessEqual Greater GreaterEqual",
		IfGuard: "IfGuard WhenGuard Result EmptyBranch",
		Binder:  "Binder UnitPattern TruePattern FalsePattern NumberPattern PairPattern LeftPattern RightPattern SuccPattern",
		Arrow:   "Arrow Product Sum Maybe 𝟘 𝟙 𝔹 ℕ ℤ ℚ Num Str Forall OperatorLam OperatorApp (→) Unknown * KindArrow",
		HasType: "HasType Chain Step Steps RuleName IsValue IsTrue FreeIn AlphaEqual BetaEqual HasKind TypesEqual IsOperator " +
			"TermsEqual IsSubtype IsLub IsFinite IsDecidable IsOrdered",
	} {
		for i, name := range strings.Fields(list) {
			names[first+Kind(i)] = name
		}
	}
	return names
}()

// outline writes a tree as an S-expression, with a $ before each Global.
func outline(n *Node) string {
	switch n.Kind {
	case Var, Binder, RuleName:
		return n.Name
	case Global:
		return "$" + n.Name
	case Hole:
		return "?" + n.Name
	case String:
		return fmt.Sprintf("%q", n.Name)
	case Number, NumberPattern:
		return n.Value.RatString()
	}
	parts := []string{kindNames[n.Kind]}
	for _, kid := range n.Kids {
		parts = append(parts, outline(kid))
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func outlineItem(item *Item) string {
	var parts []string
	if name, ok := directiveNames[item.Kind]; ok {
		parts = append(parts, name)
	}
	switch item.Kind {
	case TypeDefinition, AbstractType:
		parts = append(parts, "type")
	case Import:
		parts = append(parts, "import")
	case SetStrategy:
		parts = append(parts, strategyNames[item.Strategy])
	case InvalidItem:
		parts = append(parts, "invalid")
	}
	if item.Name != nil {
		parts = append(parts, item.Name.Name)
	}
	if item.Type != nil {
		parts = append(parts, ":", outline(item.Type))
	}
	if item.Body != nil && item.Name != nil {
		parts = append(parts, "=")
	}
	if item.Body != nil {
		parts = append(parts, outline(item.Body))
	}
	return strings.Join(parts, " ") + strings.Repeat("!", len(item.Errors))
}

// outlineFile separates items by a semicolon, and marks each error with a !.
func outlineFile(f *File) string {
	var items []string
	for _, item := range f.Items {
		items = append(items, outlineItem(item.Item))
	}
	return strings.Join(items, "; ")
}
