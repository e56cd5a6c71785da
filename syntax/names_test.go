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
