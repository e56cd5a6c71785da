package syntax

import (
	"maps"
	"math/rand/v2"
	"testing"
)

func TestNamesIsASet(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	var pool []spacedName
	for letter := 'a'; letter <= 'p'; letter++ {
		pool = append(pool, spacedName{Terms, string(letter)}, spacedName{Types, string(letter)})
	}
	// Each set is made from earlier ones, which must stay as they were.
	sets, models := []Names{{}}, []map[spacedName]bool{{}}
	for range 2000 {
		a, b, name := random.IntN(len(sets)), random.IntN(len(sets)), pool[random.IntN(len(pool))]
		set, model := sets[a].union(sets[b]), maps.Clone(models[a])
		maps.Copy(model, models[b])
		if random.IntN(2) == 0 {
			set = set.without(name.space, name.name)
			delete(model, name)
		} else {
			set, model[name] = set.union(onlyName(name.space, name.name)), true
		}
		sets, models = append(sets, set), append(models, model)
	}
	for i, set := range sets {
		for _, name := range pool {
			if set.Len() != len(models[i]) || set.Has(name.space, name.name) != models[i][name] {
				t.Fatalf("set %d differs from %v, at %v", i, models[i], name)
			}
		}
	}
}

func TestADeepScopeFindsTheInnermostBinder(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 0))
	draw := func() *Node { return NewName(Binder, Space(random.IntN(2)), string(rune('a'+random.IntN(26)))) }
	var scope *Scope
	for range 10 * searchedBinders {
		scope = scope.extend([]*Node{draw()})
		for range 10 {
			name, want := draw(), scope
			for want != nil && (want.Binder.Name != name.Name || want.Binder.Space != name.Space) {
				want = want.Outer
			}
			if got := scope.find(name.Space, name.Name); got != want {
				t.Fatalf("at depth %d, %s is found at %v, not at %v", scope.depth, name.Name, got, want)
			}
		}
	}
}
