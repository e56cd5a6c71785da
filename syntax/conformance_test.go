package syntax

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A sample is a source file of the project.
type sample struct {
	name     string
	language Language
	text     string
}

func samples(t testing.TB) []sample {
	t.Helper()
	paths, err := filepath.Glob("../testdata/*/*")
	if err != nil {
		t.Fatal(err)
	}
	var all []sample
	for _, path := range paths {
		if language, ok := LanguageOf(path); ok {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text, _ := Decode(data)
			all = append(all, sample{filepath.ToSlash(path), language, text})
		}
	}
	if len(all) == 0 {
		t.Fatal("no source files under testdata")
	}
	return all
}

func TestConformanceFilesHaveJustTheMarkedSyntaxErrors(t *testing.T) {
	for _, s := range samples(t) {
		if !strings.Contains(s.name, "/conformance/") {
			continue
		}
		lines := strings.Split(s.text, "\n")
		var faulty []int
		for _, item := range Parse(s.language, s.text).Items {
			for _, e := range item.Errors {
				line := strings.Count(s.text[:item.Offset+e.Span.Start], "\n")
				faulty = append(faulty, line)
				if !strings.HasSuffix(lines[line], "-- error: syntax") && !strings.HasSuffix(lines[line], "-- error") {
					t.Errorf("%s:%d: %s", s.name, line+1, e.Message)
				}
			}
		}
		for i, line := range lines {
			if strings.HasSuffix(line, "-- error: syntax") && !slices.Contains(faulty, i) {
				t.Errorf("%s:%d: no syntax error", s.name, i+1)
			}
		}
	}
}
