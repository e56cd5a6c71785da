package fomega

// A memo keeps a walk over a graph from costing as much as one over its tree.
// Most walks are short, so the first entries need no allocation.
type memo[K comparable, V any] struct {
	count  int
	keys   [8]K
	values [8]V
	all    map[K]V // once there are more
}

func (m *memo[K, V]) get(key K) (V, bool) {
	if m.all != nil {
		value, ok := m.all[key]
		return value, ok
	}
	for i := m.count - 1; i >= 0; i-- {
		if m.keys[i] == key {
			return m.values[i], true
		}
	}
	return *new(V), false
}

func (m *memo[K, V]) put(key K, value V) {
	if m.count < len(m.keys) {
		m.keys[m.count], m.values[m.count] = key, value
		m.count++
		return
	}
	if m.all == nil {
		m.all = map[K]V{}
		for i, key := range m.keys {
			m.all[key] = m.values[i]
		}
	}
	m.all[key] = value
}
