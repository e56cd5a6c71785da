package editors_test

import (
	"encoding/json"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"gentzen/syntax"
)

// The editors highlight exactly the words that each calculus reserves.
func TestHighlightedWordsAreTheReservedOnes(t *testing.T) {
	data, err := os.ReadFile("nvim/words.json")
	if err != nil {
		t.Fatal(err)
	}
	var table map[syntax.Language]map[string]string
	if err := json.Unmarshal(data, &table); err != nil {
		t.Fatal(err)
	}
	for _, language := range syntax.Languages() {
		var highlighted []string
		for _, words := range table[language] {
			highlighted = append(highlighted, strings.Fields(words)...)
		}
		// To the scanner, ℕ and its kin are symbols.
		highlighted = slices.DeleteFunc(highlighted, func(word string) bool { return word[0] >= utf8.RuneSelf })
		slices.Sort(highlighted)
		reserved := slices.Sorted(slices.Values(syntax.Keywords(language)))
		if diff := cmp.Diff(reserved, highlighted); diff != "" {
			t.Errorf("%s (-reserved +highlighted):\n%s", language, diff)
		}
	}
}
