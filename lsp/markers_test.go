package lsp

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A marker test is a folder under testdata/markers, opened as a workspace. Its
// files hold their expectations in comments, which the server does not see:
//
//	not true  --@ hover "true" "true : Bool"
//
// A marker is about its line, or the last line before it that has any source.
// Its arguments are words or Go strings. The first is mostly a pattern that
// picks a piece of that line, narrowed by « and » if need be. An expected text
// that starts with ! must not occur. checks_test.go describes each marker.
// Every error and warning needs its diag marker.
type marker struct {
	*testing.T
	*buffer
	name   string
	args   []string
	line   int
	folder *markedFolder
}

type markedFolder struct {
	buffers map[string]*buffer // by URI, open or not
	markers []*marker
}

var markerArgument = regexp.MustCompile("\"(\\\\.|[^\"\\\\])*\"|`[^`]*`|\\S+")

func TestMarkers(t *testing.T) {
	folders, _ := filepath.Glob("../testdata/markers/*")
	if len(folders) == 0 {
		t.Fatal("there are no marker tests")
	}
	for _, folder := range folders {
		// The second client sees Windows line ends, and counts in bytes.
		for name, lineEnd := range map[string]string{"utf-16": "\n", "utf-8": "\r\n"} {
			t.Run(filepath.Base(folder)+"/"+name, func(t *testing.T) {
				root := t.TempDir()
				capabilities := strings.TrimSuffix(withEncoding(name), "}") + "," + strings.TrimPrefix(everything, "{")
				e := start(t, capabilities, object{"rootUri": fileURI(root)})
				openMarked(t, e, folder, root, lineEnd).check(t)
			})
		}
	}
}

// openMarked copies a folder's files without their markers, and opens those
// that have no marker "closed".
func openMarked(t *testing.T, e *editor, from, to, lineEnd string) *markedFolder {
	folder := &markedFolder{buffers: map[string]*buffer{}}
	paths, _ := filepath.Glob(filepath.Join(from, "*"))
	var opened []*buffer
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		b := &buffer{e: e, version: 1}
		lines, markers := parseMarkers(t, string(data))
		for _, m := range markers {
			m.buffer, m.folder = b, folder
		}
		b.plainText = plainText{strings.Join(lines, lineEnd), e.encoding}
		b.uri = save(t, to, filepath.Base(path), b.content)
		folder.buffers[b.uri] = b
		folder.markers = append(folder.markers, markers...)
		if !slices.ContainsFunc(markers, func(m *marker) bool { return m.name == "closed" }) {
			opened = append(opened, b)
		}
	}
	for _, b := range opened {
		e.open(b.uri, b.content)
		folder.markers = append(folder.markers, &marker{buffer: b, name: "diagnostics", folder: folder})
	}
	return folder
}

func parseMarkers(t *testing.T, text string) (lines []string, markers []*marker) {
	for line := range strings.SplitSeq(text, "\n") {
		parts := strings.Split(line, "--@")
		if source := strings.TrimRight(parts[0], " "); len(parts) == 1 || source != "" {
			lines = append(lines, source)
		}
		for _, part := range parts[1:] {
			words := markerArgument.FindAllString(part, -1)
			for i, word := range words {
				if unquoted, err := strconv.Unquote(word); err == nil {
					words[i] = unquoted
				}
			}
			if checks[words[0]] == nil {
				t.Fatalf("unknown marker in %s", line)
			}
			markers = append(markers, &marker{name: words[0], args: words[1:], line: max(len(lines)-1, 0)})
		}
	}
	return lines, markers
}

func (f *markedFolder) check(t *testing.T) {
	for _, m := range f.markers {
		t.Run(filepath.Base(m.uri)+":"+strconv.Itoa(m.line+1)+":"+m.name, func(t *testing.T) {
			outer := m.e.t
			m.T, m.e.t = t, t
			defer func() { m.e.t = outer }()
			checks[m.name](m)
		})
	}
}

// named returns the markers of one kind in the whole folder.
func (f *markedFolder) named(name string) []*marker {
	return slices.DeleteFunc(slices.Clone(f.markers), func(m *marker) bool { return m.name != name })
}

// pick returns the range of a pattern in the marker's line.
func (m *marker) pick(pattern string) textRange {
	return m.findFrom(m.offset(position{m.line, 0}), m.offset(position{m.line, len(m.content)}), pattern)
}

// here returns a request's parameters for the start of the first argument's piece.
func (m *marker) here(more ...any) object {
	return m.params(append(more, "position", m.pick(m.args[0]).Start)...)
}

// label returns the name that a loc marker gives to a location.
func (m *marker) label(l location) string {
	for _, loc := range m.folder.named("loc") {
		if loc.uri == l.URI && loc.pick(loc.args[0]) == l.Range {
			return loc.args[1]
		}
	}
	return filepath.Base(l.URI) + ":" + strconv.Itoa(l.Range.Start.Line+1) + ":" + strconv.Itoa(l.Range.Start.Character+1)
}

func (m *marker) wantParts(text string, parts []string) {
	m.Helper()
	text = strings.ReplaceAll(text, "\r\n", "\n")
	for _, part := range parts {
		if part, absent := strings.CutPrefix(part, "!"); strings.Contains(text, part) == absent {
			m.Errorf("%q should occur: %v, in\n%s", part, !absent, text)
		}
	}
}

func (m *marker) wantList(got, want []string) {
	m.Helper()
	if !slices.Equal(got, want) {
		m.Errorf("got %q, want %q", got, want)
	}
}

func (m *marker) wantSet(got, want []string) {
	m.Helper()
	m.wantList(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want)))
}
