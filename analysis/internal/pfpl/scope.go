package pfpl

import (
	"slices"

	"gentzen/analysis/internal/calculus"
)

// CheckScope runs a full check, but keeps only the faults of scope that it
// finds, and no derivation.
func CheckScope(s *calculus.Session, check func()) {
	recorder, before := s.Proof, len(s.Problems)
	s.Proof = nil
	check()
	s.Proof = recorder
	naming := slices.DeleteFunc(s.Problems[before:], func(p calculus.Problem) bool { return !p.Naming })
	s.Problems = s.Problems[:before+len(naming)]
}
