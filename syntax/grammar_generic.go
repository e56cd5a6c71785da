package syntax

// Sums, products and generic programming.
var genericGrammar = grammar{
	language: Generic,
	words: map[string]meaning{
		"triv": {tConstant, Unit}, "True": {tConstant, True}, "False": {tConstant, False}, "nothing": {tConstant, Nothing},
		"Void": {tTypeConstant, VoidType}, "Unit": {tTypeConstant, UnitType}, "Bool": {tTypeConstant, BoolType},
	},
	signs: []sign{
		{arrowSign.meaning, "→", "->", "", arrowSign.commands, "the result of a branch follows"},
		harperStepSign, harperStepsSign,
	},
	forms: []form{
		newForm(tForm, Pair, "prod(e; e)"),
		newForm(tForm, Left, "left(e)"),
		newForm(tForm, Right, "right(e)"),
		newForm(tForm, Abort, "abort(e)"),
		newForm(tForm, Lam, "lam[T](x.e)"),
		newForm(tForm, App, "app(e; e)"),
		newForm(tForm, Let, "let(e; x.e)"),
		newForm(tForm, Rec, "rec[T](r.e)"),
		newForm(tForm, MatchSum, "match(e; left(x) → e; right(y) → e)").parsedBy(genericMatch),
		newForm(tForm, Map, "map[X.T](x.e; e)"),
		newForm(tForm, Fst, "fst(e)"),
		newForm(tForm, Snd, "snd(e)"),
		newForm(tForm, If, "if(e; e; e)"),
		newForm(tForm, Just, "just(e)"),
		newForm(tForm, IfNothing, "ifNothing[T](e; e; x.e)"),
		newForm(tTypeForm, Sum, "Sum(T; T)"),
		newForm(tTypeForm, Product, "Prod(T; T)"),
		newForm(tTypeForm, Arrow, "Arrow(T; T)"),
		newForm(tTypeForm, MaybeType, "Maybe(T)"),
	},
	directives: []ItemKind{SetStrategy},
	strategies: []Strategy{Eager, LazyLet},
	termStarts: setOf(tName, tHole, tConstant, tForm, tLeftParen),
	uses:       setOf(tDot, tComma),
	term:       (*parser).formTerm,
	typ:        (*parser).formType,
	judgement:  genericJudgement,
	definition: func(p *parser) *Node { return p.plainDefinition("a function is written `f = lam[T](x.e)`") },
	hint:       genericHint,
}

var matchPairForm = newForm(tForm, MatchPair, "match(e; prod(x; y) → e)")

// genericMatch parses both forms of match. Its second argument tells which it is.
func genericMatch(p *parser) *Node {
	r := formReader{parser: p, form: p.g.formOf(p.tok.meaning), word: p.advance()}
	if !r.open(r.form.parts[0]) {
		return r.finish(Bad)
	}
	r.slot("e")
	more := r.separator(r.form.parts[0], 1)
	if more && p.tok.meaning == (meaning{tForm, Pair}) {
		r.form = &matchPairForm
		genericBranch(&r, more, Pair, "`prod(x; y)`")
		r.close(formPart{tLeftParen, tRightParen, []string{"e", "branch"}})
		return r.finish(MatchPair)
	}
	part, sides := r.form.parts[0], [2]Kind{Left, Right}
	names := map[Kind]string{Left: "`left(x)`", Right: "`right(y)`"}
	if p.tok.node == Right {
		sides = [2]Kind{Right, Left}
		genericBranch(&r, more, Right, "")
	} else {
		genericBranch(&r, more, Left, "`left(x)`, `right(y)` or `prod(x; y)`")
	}
	genericBranch(&r, more && r.separator(part, 2), sides[1], names[sides[1]])
	r.close(part)
	if sides[0] == Right {
		k := &r.kids
		k[1], k[2], k[3], k[4] = k[3], k[4], k[1], k[2]
	}
	return r.finish(MatchSum)
}

// genericBranch parses left(x) → e, right(y) → e or prod(x; y) → e, if it is present.
func genericBranch(r *formReader, present bool, constructor Kind, what string) {
	if !present {
		r.emptySlot("x.e")
		return
	}
	want := func(found bool, what string) bool {
		if found {
			r.advance()
		} else {
			r.expected(what)
		}
		return found
	}
	ok := want(r.tok.meaning == meaning{tForm, constructor}, what) && want(r.at(tLeftParen), "`(`")
	opened := ok
	binder := func() {
		if ok && r.atBinder() {
			r.add(r.binder(Terms))
			return
		}
		if r.atReservedWord() && r.peek().kind != tLeftParen {
			r.expectedName()
		}
		ok = want(false, "a name")
		r.add(r.noBinder(Terms))
	}
	if binder(); constructor == Pair {
		ok = ok && want(r.atSeparator(), "`;`")
		binder()
	}
	if ok = ok && want(r.at(tRightParen), "`)`"); ok {
		if !want(r.at(tArrow), "`→`") && setOf(tDot, tFatArrow, tStep).has(r.tok.kind) {
			r.advance()
		}
		r.slot("e")
		return
	}
	for opened && !r.at(tEnd) && !r.at(tArrow) && !r.got(tRightParen) {
		r.skipOne()
	}
	r.add(r.discard(r.gap()))
}

func genericJudgement(p *parser) *Node {
	if !p.at(tType) {
		return p.termJudgement(func(p *parser, start int32, first *Node) *Node {
			return p.unfinishedJudgement(start, first, "`:`, `~>` or `~>*`")
		})
	}
	start := p.advance().start
	x := p.binder(Types)
	p.want(tDot, "`.`")
	return p.node(IsOperator, start, x, p.annotation())
}

func genericHint(p *parser) string {
	switch p.tok.kind {
	case tLambda, tFatArrow:
		return "a function is written `lam[T](x.e)`"
	case tArrow, tPlus, tStar:
		return "types are written `Arrow(T; T)`, `Sum(T; T)` and `Prod(T; T)`"
	case tNumber, tString:
		return "generic has no numbers or strings"
	case tTypeConstant, tTypeForm:
		return "this is a type; an abbreviation for one is written `type Name = T`"
	case tRightParen:
		if p.previous().kind == tLeftParen {
			return "the value of `Unit` is written `triv`"
		}
	case tName, tConstant, tForm, tLeftParen, tLeftBracket:
		if p.previous().kind == tName {
			return "a function is applied by `app(f; e)`"
		}
	}
	return ""
}
