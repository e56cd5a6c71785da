package analysis

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An updater checks one version of a file, reusing what it can of the one before.
type updater struct {
	*File
	ctx       context.Context
	previous  *File // an empty File if there is none
	duplicate map[int]bool
	typeWorld uint64
	current   *itemCheck // reused, as is uses
	uses      []use
	usedBy    []uint64 // by symbol, the unit that last looked it up
	unwatched int64    // the work since the last look at the heap
}

func (f *File) update(ctx context.Context, previous *File) error {
	if previous == nil || previous.calculus != f.calculus || previous.complete && previous.symbols.overgrown() {
		previous = &File{symbols: newSymbolTable(len(f.source.Items))}
	}
	f.symbols, f.closure = previous.symbols, importClosure(f.imports)
	up := &updater{File: f, ctx: ctx, previous: previous}
	patched, err := up.patch(up.adoptUnits())
	if err == nil && !patched {
		err = up.checkAll()
	}
	if err != nil {
		return err
	}
	f.hasErrors = len(f.notices) > 0 || slices.ContainsFunc(f.troubled, func(item int) bool {
		return slices.ContainsFunc(f.unitsOf(item), (*unit).hasErrors)
	})
	if f.symbols.needed == 0 {
		f.symbols.needed = f.symbols.count + 1
	}
	f.complete = true
	return nil
}

func (up *updater) checkAll() error {
	up.reserve.drawn = 0
	up.declareNames()
	up.unwatched += int64(len(up.names)) * workPerItem // the imported ones take memory too
	check := up.checkInOrder
	if up.calculus.Recursive {
		check = up.checkInAnyOrder
	}
	if err := check(); err != nil {
		return err
	}
	for i := range up.units {
		up.listItem(i)
	}
	return nil
}

// adoptUnits gives each item the unit that it had before, or a new one. It
// returns the range of the items that are not in their old places.
func (up *updater) adoptUnits() (first, end int) {
	items, old := up.source.Items, up.previous.units
	up.units = make([]*unit, len(items))
	if up.calculus.Recursive {
		up.headers = make([]*unit, len(items))
	}
	adopt := func(to, from, count int) {
		copy(up.units[to:to+count], old[from:])
		if up.headers != nil {
			copy(up.headers[to:to+count], up.previous.headers[from:])
		}
	}
	prefix, suffix := 0, 0
	if len(old) > 0 {
		oldItems, most := up.previous.source.Items, min(len(items), len(old))
		for prefix < most && items[prefix].Item == oldItems[prefix].Item {
			prefix++
		}
		for prefix+suffix < most && items[len(items)-1-suffix].Item == oldItems[len(old)-1-suffix].Item {
			suffix++
		}
		adopt(0, 0, prefix)
		adopt(len(items)-suffix, len(old)-suffix, suffix)
	}
	moved := map[*syntax.Item]int{}
	for i := prefix; i < len(old)-suffix; i++ {
		moved[old[i].item] = i
	}
	for i := prefix; i < len(items)-suffix; i++ {
		if from, ok := moved[items[i].Item]; ok {
			adopt(i, from, 1)
		} else {
			up.units[i] = up.newUnit(items[i].Item)
		}
	}
	return prefix, len(items) - suffix
}

// declareNames finds which item declares each name, and where directives take effect.
func (up *updater) declareNames() {
	up.layout = layout{names: make([]meaning, up.symbols.count), untypedFrom: len(up.units), failedImport: len(up.units)}
	if up.source.Refusal() != nil { // so its importers miss its names
		up.failedImport = 0
	}
	up.typeWorld = 0
	imports, entered := up.imports, map[*File]bool{}
	for i, u := range up.units {
		switch {
		case u.name != noSymbol:
			if !up.declare(i, u) {
				if up.duplicate == nil {
					up.duplicate = map[int]bool{}
				}
				up.duplicate[i] = true
			}
		case u.kind == syntax.Import:
			up.takeImport(imports[0], entered)
			imports = imports[1:]
		case u.kind == syntax.Untyped:
			up.untypedFrom = min(up.untypedFrom, i)
		case u.kind == syntax.SetStrategy && len(u.item.Errors) == 0:
			up.strategies = append(up.strategies, i)
		}
	}
	for _, from := range up.closure {
		for _, u := range from.units {
			if declaresType(u.kind) && u.declaration != nil {
				up.typeWorld = mix(up.typeWorld, u.declaration.id)
			}
		}
	}
	up.typeMarks = []typeMark{{-1, up.typeWorld}}
}

func (up *updater) takeImport(edge importEdge, entered map[*File]bool) {
	report := func(message string, related ...Related) {
		up.notices = append(up.notices, Diagnostic{up.source.Items[edge.item].Span(), Error, codeImport, message, related})
	}
	if edge.file == nil || edge.file.failedImport < len(edge.file.units) {
		up.failedImport = min(up.failedImport, edge.item)
	}
	if edge.file == nil {
		if edge.failure != "" {
			report(edge.failure)
		}
		return
	}
	up.declareImport(edge, entered)
	if edge.file.hasErrors {
		first := edge.file.firstError()
		report(fmt.Sprintf("%s has errors, and what uses their declarations is not run\nOn its line %d: %s",
			filepath.Base(edge.path), edge.file.lineOf(first.Span.Start), first.Message),
			Related{Location{edge.path, first.Span}, "the first error"})
	}
}

func (up *updater) checkInOrder() error {
	for i := range up.units {
		if err := up.enter(&up.units[i], i, false); err != nil {
			return err
		}
	}
	return nil
}

// checkInAnyOrder checks types and signatures, then each definition after those
// that it uses, and then the rest.
func (up *updater) checkInAnyOrder() (err error) {
	refresh := func(slot **unit, i int, cyclic bool) {
		if err == nil {
			err = up.enter(slot, i, cyclic)
		}
	}
	for i, u := range up.units {
		switch {
		case u.kind == syntax.Signature || declaresType(u.kind):
			refresh(&up.units[i], i, false)
		case up.addHeader(i):
			refresh(&up.headers[i], i, false)
		case u.kind == syntax.Definition && up.meaningOf(u.name).signature == 0:
			up.anyUnsigned = true
		}
	}
	unsigned := func(i int) bool {
		u := up.units[i]
		return u.kind == syntax.Definition && u.name != noSymbol && !up.duplicate[i] && up.meaningOf(u.name).signature == 0
	}
	if up.anyUnsigned {
		eachComponent(len(up.units), up.appendMentioned, func(component []int, cyclic bool) {
			for _, i := range component {
				if unsigned(i) {
					refresh(&up.units[i], i, cyclic)
				}
			}
		})
	}
	for i, u := range up.units {
		if u.kind != syntax.Signature && !declaresType(u.kind) && !unsigned(i) {
			refresh(&up.units[i], i, false)
		}
	}
	return err
}

// addHeader reports whether an item needs a header, and sees that it has one.
func (up *updater) addHeader(index int) bool {
	u := up.units[index]
	needed := up.headers != nil && u.kind == syntax.Definition && u.hasType
	if needed && up.headers[index] == nil {
		up.headers[index] = up.newUnit(&syntax.Item{Kind: syntax.Signature, Name: u.item.Name, Type: u.item.Type})
	}
	return needed
}

// appendMentioned appends the definitions in this file that an item names.
func (up *updater) appendMentioned(items []int, item int) []int {
	for _, s := range up.units[item].mentions {
		if m := up.meaningOf(s); m.imported == nil && m.definition > 0 {
			items = append(items, m.item())
		}
	}
	return items
}

// enter brings a unit of an item up to date, and gives its name a declaration.
func (up *updater) enter(slot **unit, index int, cyclic bool) error {
	if err := up.refresh(slot, index, cyclic); err != nil {
		return err
	}
	if u := *slot; u.name != noSymbol && !u.inputs.duplicate {
		up.names[u.name].declaration = u.declaration
		if declaresType(u.kind) {
			up.typeWorld = mix(up.typeWorld, u.declaration.id)
			up.typeMarks = append(up.typeMarks, typeMark{index, up.typeWorld})
		}
	}
	return nil
}

// refresh checks a unit of an item, unless nothing that it depends on has changed.
func (up *updater) refresh(slot **unit, index int, cyclic bool) error {
	u := *slot
	in := inputs{
		untyped:     index > up.untypedFrom,
		duplicate:   up.duplicate != nil && up.duplicate[index],
		cyclic:      cyclic,
		lacksImport: index > up.failedImport || up.calculus.Recursive && up.failedImport < len(up.units),
	}
	if signature := up.signatureOf(u, index, in.duplicate); signature != nil {
		in.signature, in.signatureType = signature.declaration, signature.typ
	}
	share := up.reserve.share()
	if !u.checked || !u.inputs.equal(in) || !u.draw.holdsUnder(share) || !up.stillSees(u, index) {
		if u.checked {
			u = &unit{outline: u.outline}
		}
		u.inputs = in
		if err := up.check(u, index, share); err != nil {
			return err
		}
		*slot = u
	}
	up.reserve.drawn += int64(u.draw.steps)
	return nil
}

// signatureOf returns the unit that gives a definition its type, if that is another.
func (f *File) signatureOf(u *unit, index int, duplicate bool) *unit {
	switch m := f.meaningOf(u.name); {
	case u.kind != syntax.Definition:
		return nil
	case u.hasType && f.headers != nil:
		return f.headers[index]
	case u.hasType || m.signature == 0 || m.imported != nil:
		return nil
	case f.units[m.signature-1].kind == syntax.Signature:
		return f.units[m.signature-1]
	case duplicate && f.headers != nil:
		return f.headers[m.signature-1]
	}
	return nil
}

func (f *File) stillSees(u *unit, index int) bool {
	for _, use := range u.uses {
		if f.resolve(use.symbol, index) != use.saw {
			return false
		}
	}
	return true
}

// declarationFor returns the declaration that a name had before if the new one
// is no different, which spares its users.
func (up *updater) declarationFor(u *unit, fresh calculus.Declaration) *declaration {
	old := up.previous.meaningOf(u.name).declaration
	// A definition is held to what is left of a faulty signature, which its declaration does not show.
	faultySignature := fresh.Type == nil && u.kind == syntax.Signature
	if old != nil && !faultySignature && old.typeWorld == up.typeWorld && old.Doubt == fresh.Doubt && old.Untypable == fresh.Untypable &&
		up.spelledAlike(old.Type, fresh.Type) {
		return old
	}
	return &declaration{fresh, lastID.Add(1), up.typeWorld}
}

// spelledAlike compares the names of binders and abbreviations too, since users' messages show them.
func (up *updater) spelledAlike(a, b calculus.Type) bool {
	if a == nil || b == nil {
		return a == nil && b == nil
	}
	printer := syntax.Printer{Language: up.Language(), Limit: 1 << 14}
	spell := func(t calculus.Type) string {
		text := proof.PrintType(printer, t)
		if declared, ok := t.(calculus.DeclaredType); ok && declared.Kind() != nil {
			text += " : " + printer.Print(declared.Kind())
		}
		return text
	}
	text := spell(a)
	return len(text) < printer.Limit && text == spell(b)
}

func (up *updater) listItem(i int) {
	u := up.units[i]
	if len(u.findings) > 0 || up.headers != nil && up.headers[i] != nil && len(up.headers[i].findings) > 0 {
		up.troubled = insertInOrder(up.troubled, i)
	}
	if hasAnswer(u.kind) {
		up.answers = insertInOrder(up.answers, i)
		if isAssertion(u.kind) && u.verdict == nil && !u.broken {
			up.assertions = insertInOrder(up.assertions, i)
		}
	}
}

// unitsOf returns an item's unit, after its header if it has one.
func (f *File) unitsOf(item int) []*unit {
	if f.headers != nil && f.headers[item] != nil {
		return []*unit{f.headers[item], f.units[item]}
	}
	return f.units[item : item+1]
}
