package syntax

import (
	"math/rand/v2"
	"regexp"
	"strings"
)

// templates give, for each calculus, the ways to write each sort of phrase. $e
// is a term, $a an atom, $T a type, $k a kind, $p a pattern, $x and $X are names,
// and $i is an item. The first two of each sort are not recursive.
var templates = map[Language]map[byte][]string{
	STLC: {
		'i': {"$e", "$x = $e", "$x $x $x = $e", "$x : $T", "$x : $T = $e", "type $X = $T", "type $X", "#type $e", "#normalize $e",
			"#untyped", `import "a b.stlc"`, "#assert $e : $T", "#refute $e : _", "#assert $e ~> $e ⟶* $e ~>[RULE] $e",
			"#assert value $e", "#assert $x in FV( $e )", "#assert $x ∈ FV( $e )", "#assert $e =a= $e", "#assert $e ≡β $e"},
		'e': {"$x", "true", "$a $a", "$a $a $a $a", "λ$x . $e", `\$x $x . $e`, "lambda $x : $T . $e", "𝜆( $x $x : $T ) $x . $e",
			"if $e then $e else $e", "$a λ$x . $e", "$a"},
		'a': {"$x", "false", "?", "?hole", "( $e )", "( $e )", "(( $e ))"},
		'T': {"$X", "Bool", "( $T ) -> $T", "$X → $T", "( $T )"},
	},
	FOmega: {
		'i': {"$e", "$x = $e", "$x { $X } ( $x $x : $T ) : $T = $e", "$x : $T", "$x : $T = $e", "type $X $X ( $X : $k ) = $T",
			"type $X : $k", "type $X : $k = $T", "#kind $T", "#assert type $T : $k", "#assert type $T == $T",
			"#assert $e : $T : $T", "#assert $e ~>* $e", "#refute $e =b= $e"},
		'e': {"$x", "?", "$a $a", "$a [ $T ] $a", "λ( $x : $T ) ⇒ $e", `\{ $X $X : $k } ( $x $x : $T ) => $e`, "λ$x : $T . $e",
			"Λ$X . $e", `/\$X : $k . $e`, "$a"},
		'a': {"$x", "$x", "( $e )", "( $e : $T )"},
		'T': {"$X", "(->)", "( $T ) -> $T", "$X $X → $T", "∀$X ( $X : $k ) , $T", "forall $X : $k . $T", "λ$X . $T", "$X ( $T )"},
		'k': {"*", "★", "* -> $k", "( $k )→$k"},
	},
	Disco: {
		'i': {"$e", "$x = $e", "$x $x = $e", "g $p $p = $e", "g $p $p = $e\ng $p $p = $e", "$x : $T", "type $X = $T", "#assert $e",
			"#assert $e : $T", "#assert $e ~> $e ~>* $e", "#assert type $T <: $T", `#assert type $T = $T \/ $T`, "#refute Finite $T",
			"$x = $c", "$x = $x ↦ case $c", "#assert $c ~>* $a"},
		'e': {"$x", "12", "$a $a", "$x |-> $e", "$x -> $e", "$a + $a * $a - $a", "- $a", "- - $a", "$a ^ - $a", "3x^2", "1/2", "$a / $a mod $a",
			"$a == $a && $a ≤ $a or not $a", "¬$a ∧ $a /= $a", "$a | $a", "inl inr $a", "let $x = $e in $e", "let $x : $T = $e in $e", "$a", "2( $e )"},
		'a': {"$x", "()", "True", "( $e )", "( $e , $e , $e )", "( $e : $T )", "( $c )", "( case $c )", "{? $e if $e , $e when $e is $p ?}"},
		'c': {"{ 1", "{", "{ $e if $e { $e otherwise", "{ $e when $e = $p if $e { { $e"},
		'p': {"$x", "_", "0", "()", "true", "( $p , $p , $p )", "(inl $p )", "(S $p )"},
		'T': {"N", "ℤ", "$X", "𝟙 × $T", "Void + B * $T", "( $T ) -> $T", "Q⊎$T"},
	},
	NumStr: {
		'i': {"$e", "$x = $e", "$x : $T", "fun $x ( $x : $T ) : $T = $e", "#strategy lazy-let", "#assert $e == $e : $T",
			"#assert $e ↦ $e ↦* $e", "#assert value $e"},
		'e': {"$x", "num[ 3 ]", `"a\n-- λ ->"`, "str[ “é” ]", "plus( $e ; $e )", "times( $e , $e )", "len( $e )", "cat( $e ; $e )",
			"let( $e ; $x . $e )", "fun[ $T ; $T ]( $x . $e ; $x . $e )", "call[ $x ]( $e )"},
		'T': {"Num", "Str", "( $T )"},
	},
	Generic: {
		'i': {"$e", "$x = $e", "$x : $T = $e", "type $X = $T", "#assert type $X . $T", "#assert $e ~>[RULE] $e", "#assert $e : $T"},
		'e': {"$x", "triv", "nothing", "prod( $e ; $e )", "left( $e )", "lam[ $T ]( $x . $e )", "app( $e , $e )", "let( $e ; $x . $e )",
			"rec[ $T ]( $x . $e )", "match( $e ; prod( $x ; $x ) -> $e )", "match( $e ; right( $x ) → $e ; left( $x )->$e )",
			"map[ $X . $T ]( $x . $e ; $e )", "if( $e ; True ; $e )", "ifNothing[ $T ]( $e ; $e ; $x . $e )", "fst( just( $e ))"},
		'T': {"$X", "Unit", "Sum( $T ; $T )", "Arrow( $T , $T )", "Maybe( $T )"},
	},
}

var (
	termNames = []string{"x", "y", "f", "x′", "é", "e\u0301", "変数", "aRatherLongName", "arg1"}
	typeNames = []string{"a", "A", "α₁", "Colour"}
	// blanks may stand for any space in an item.
	blanks      = []string{"  ", "\t", "\n      ", "\u00A0", " {- note -} ", " -- note\n      ", "\n-- note\n\n      ", " {- two\n      lines -} "}
	separators  = []string{"\n", "\n", "\n\n\n", ";\n", "    -- note\n", "\n-- doc\n", "\n{- a {- nested -}\n comment -}\n"}
	placeholder = regexp.MustCompile(`\$.| `)
)

// A generator writes well-formed source at random.
type generator struct {
	*rand.Rand
	language Language
}

func newGenerator(language Language, seed int) generator {
	return generator{rand.New(rand.NewPCG(uint64(seed), 0)), language}
}

func (g generator) pick(choices []string) string { return choices[g.IntN(len(choices))] }

func (g generator) phrase(sort byte, depth int) string {
	choices := templates[g.language][sort]
	switch {
	case sort == 'x':
		return g.pick(termNames)
	case sort == 'X':
		return g.pick(typeNames)
	case depth <= 0:
		choices = choices[:2]
	}
	template := g.pick(choices)
	if strings.Contains(template, `"`) || strings.HasPrefix(template, "#strategy") {
		return template
	}
	return placeholder.ReplaceAllStringFunc(template, func(match string) string {
		switch {
		case match != " ":
			return g.phrase(match[1], depth-1)
		case g.IntN(40) == 0:
			return g.pick(blanks)
		}
		return " "
	})
}

func (g generator) file() string {
	var text strings.Builder
	for range 1 + g.IntN(6) {
		text.WriteString(g.phrase('i', 1+g.IntN(6)) + g.pick(separators))
	}
	return strings.ReplaceAll(text.String(), "\n", g.pick([]string{"\n", "\n", "\r\n", "\r"}))
}

var fragments = strings.Split("\n|\n|\n  | |(|)|[|]|{|}|{- | -}|--|;|; |=|:|,|.|\"|λ|x|g |type |#assert |#|@|\xe9|if |in |let |when |~>|->|?", "|")

// edit makes a change such as a key press or a cut does.
func (g generator) edit(text string) string {
	start := g.IntN(len(text) + 1)
	end := min(start+[]int{0, 0, 1, 3, 30}[g.IntN(5)], len(text))
	inserted := ""
	switch g.IntN(8) {
	case 0:
		inserted = "\n" + g.phrase('i', 2) + "\n"
	case 1, 2, 3, 4:
		inserted = g.pick(fragments)
	}
	return text[:start] + inserted + text[end:]
}
