package fomega

// A memo keeps a walk over a graph from costing as much as one over its tree.
// Most walks are short, so the first entries need no allocation.
type memo[K comparable, V any] struct {
	count  int
	keys   [12]K
	values [12]V
	rest   map[K]V
}

func (m *memo[K, V]) get(key K) (V, bool) {
	for i, known := range m.keys[:m.count] {
		if known == key {
			return m.values[i], true
		}
	}
	if m.rest == nil {
		return *new(V), false
	}
	value, ok := m.rest[key]
	return value, ok
}

func (m *memo[K, V]) put(key K, value V) {
	if m.count < len(m.keys) {
		m.keys[m.count], m.values[m.count] = key, value
		m.count++
		return
	}
	if m.rest == nil {
		m.rest = map[K]V{}
	}
	m.rest[key] = value
}
