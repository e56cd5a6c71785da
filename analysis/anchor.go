package analysis

import (
	"cmp"
	"hash/fnv"
	"strconv"
	"strings"
)

// Anchor names an item by its text, so that [File.Find] finds it in a later
// version of the file. Terms with equal text are told apart by their order.
func (f *File) Anchor(item int) string {
	f.twinsOnce.Do(func() {
		f.twins = map[int]int{}
		seen := make(map[string]int, len(f.answers))
		for _, i := range f.answers {
			text := f.source.Items[i].Text
			if seen[text]++; seen[text] > 1 {
				f.twins[i] = seen[text] - 1
			}
		}
	})
	return fingerprint(f.source.Items[item].Text) + "." + strconv.Itoa(f.twins[item])
}

func fingerprint(text string) string {
	hash := fnv.New64a()
	hash.Write([]byte(text))
	return strconv.Itoa(len(text)) + "-" + strconv.FormatUint(hash.Sum64(), 36)
}

// Find returns the item that an anchor names. It fails if the item was edited or removed.
func (f *File) Find(anchor string) (int, bool) {
	wanted, place, _ := strings.Cut(anchor, ".")
	size, _, _ := strings.Cut(wanted, "-")
	length, sizeErr := strconv.Atoi(size)
	twins, placeErr := strconv.Atoi(place)
	if cmp.Or(sizeErr, placeErr) != nil {
		return 0, false
	}
	found := -1
	for i, item := range f.source.Items {
		if len(item.Text) == length && fingerprint(item.Text) == wanted {
			if found = i; twins == 0 {
				break
			}
			twins--
		}
	}
	return max(found, 0), found >= 0
}

// neighbours are the items before and after one. A declaration counts by its
// name, so that it stays the same neighbour while its body is edited.
type neighbours [2]string

func (f *File) neighboursOf(item int) (around neighbours) {
	for side, i := range [...]int{item - 1, item + 1} {
		if i < 0 || i == len(f.source.Items) {
			continue
		}
		around[side] = f.source.Items[i].Text
		if name := f.source.Items[i].Name; name != nil {
			around[side] = name.Name + " ="
		}
	}
	return around
}

func (n neighbours) fingerprint() string { return fingerprint(n[0] + "\x00" + n[1]) }

// A census counts the items that have results, by text and by neighbours.
type census struct {
	texts  map[string]int
	places map[neighbours]int
}

// Place says where an item with a result stands, so that [File.Follow] finds it
// after an edit of its own text. It is empty if another stands in a like place.
func (f *File) Place(item int) string {
	f.censusOnce.Do(func() {
		f.census = census{map[string]int{}, map[neighbours]int{}}
		for _, i := range f.answers {
			f.census.texts[f.source.Items[i].Text]++
			f.census.places[f.neighboursOf(i)]++
		}
	})
	around := f.neighboursOf(item)
	if !hasAnswer(f.source.Items[item].Kind) || f.census.places[around] != 1 {
		return ""
	}
	return around.fingerprint() + "." + strconv.Itoa(f.census.texts[f.source.Items[item].Text])
}

// Follow is like [File.Find], but takes the one item between the same neighbours
// for the anchor's own, unless the anchor's text has only moved.
func (f *File) Follow(anchor, place string) (int, bool) {
	around, count, _ := strings.Cut(place, ".")
	copies, err := strconv.Atoi(count)
	if err != nil {
		return f.Find(anchor)
	}
	text, _, _ := strings.Cut(anchor, ".")
	hasText := func(item int) bool { return fingerprint(f.source.Items[item].Text) == text }
	var there []int
	for _, i := range f.answers {
		if f.neighboursOf(i).fingerprint() == around {
			there = append(there, i)
		}
		if hasText(i) {
			copies--
		}
	}
	if len(there) == 1 && (copies > 0 || hasText(there[0])) {
		return there[0], true
	}
	return f.Find(anchor)
}
