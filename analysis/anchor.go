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
