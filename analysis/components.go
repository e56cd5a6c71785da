package analysis

// eachComponent visits the strongly connected components of a graph, each after
// those that it points to. It is Tarjan's algorithm.
func eachComponent(size int, appendEdges func(edges []int, from int) []int, visit func(component []int, cyclic bool)) {
	search := componentSearch{appendEdges: appendEdges, visit: visit, number: make([]int32, size)}
	for node := range size {
		if search.number[node] == 0 {
			search.from(node)
		}
	}
}

type componentSearch struct {
	appendEdges func([]int, int) []int
	visit       func([]int, bool)
	number      []int32 // a node's place on the stack, from 1; 0 before and finished after
	stack       []int
	edges       []int // of the nodes being searched
}

const finished = 1<<31 - 1

// from returns the lowest place on the stack that node reaches.
func (s *componentSearch) from(node int) int32 {
	s.stack = append(s.stack, node)
	place := int32(len(s.stack))
	s.number[node] = place
	lowest := int32(finished)
	first := len(s.edges)
	s.edges = s.appendEdges(s.edges, node)
	for i := first; i < len(s.edges); i++ {
		if next := s.edges[i]; s.number[next] == 0 {
			lowest = min(lowest, s.from(next))
		} else {
			lowest = min(lowest, s.number[next])
		}
	}
	s.edges = s.edges[:first]
	if lowest < place {
		return lowest
	}
	component := s.stack[place-1:]
	s.visit(component, lowest == place)
	for _, member := range component {
		s.number[member] = finished
	}
	s.stack = s.stack[:place-1]
	return finished
}
