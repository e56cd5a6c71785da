package analysis

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
)

// cycleThrough describes the cycle that importing target from origin would
// close, or is empty. Every import on a cycle fails, so what is left has none
// whichever file is asked for first.
func (s *Snapshot) cycleThrough(origin, target string) string {
	origin, _ = s.spelling(origin)
	if s.groupOf(target) != s.knownGroup(origin) {
		return ""
	}
	reachedFrom := map[string]string{target: ""}
	for queue := []string{target}; queue[0] != origin; queue = queue[1:] {
		for _, edge := range s.importsOf(queue[0]) {
			if _, seen := reachedFrom[edge.path]; !seen && edge.found() {
				reachedFrom[edge.path] = queue[0]
				queue = append(queue, edge.path)
			}
		}
	}
	var names []string
	for path := origin; path != ""; path = reachedFrom[path] {
		names = append(names, filepath.Base(path))
	}
	slices.Reverse(names)
	return "import cycle: " + filepath.Base(origin) + " imports " + strings.Join(names, ", which imports ")
}

func (s *Snapshot) knownGroup(path string) string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.groups[path]
}

// groupOf returns the first path of the files that import this one and are
// imported by it, directly or not. It finds the groups of all that the file imports too.
func (s *Snapshot) groupOf(path string) string {
	if group := s.knownGroup(path); group != "" {
		return group
	}
	// A file whose group is known leads only to others such, and so closes no new cycle.
	paths, numbers := []string{path}, map[string]int{path: 0}
	var targets [][]int
	for i := 0; i < len(paths); i++ {
		targets = append(targets, nil)
		for _, edge := range s.importsOf(paths[i]) {
			if _, seen := numbers[edge.path]; !seen && edge.found() && s.knownGroup(edge.path) == "" {
				numbers[edge.path], paths = len(paths), append(paths, edge.path)
			}
			if number, ok := numbers[edge.path]; ok && edge.found() {
				targets[i] = append(targets[i], number)
			}
		}
	}
	groups := map[string]string{}
	eachComponent(len(paths), func(list []int, i int) []int { return append(list, targets[i]...) }, func(component []int, _ bool) {
		first := paths[slices.MinFunc(component, func(a, b int) int { return strings.Compare(paths[a], paths[b]) })]
		for _, i := range component {
			groups[paths[i]] = first
		}
	})
	s.mu.Lock()
	defer s.mu.Unlock()
	// If another request has found some meanwhile, this search saw only a part of their groups.
	maps.DeleteFunc(groups, func(path, _ string) bool { return s.groups[path] != "" })
	if s.groups == nil {
		s.groups = map[string]string{}
	}
	maps.Copy(s.groups, groups)
	return s.groups[path]
}
