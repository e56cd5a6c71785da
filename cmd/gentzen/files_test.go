package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"gentzen/analysis"
)

// onFile runs gentzen on a file with these contents, in a folder of its own.
func onFile(t *testing.T, name, contents string, args ...string) (output string, status int) {
	t.Helper()
	command := exec.Command("gentzen", append(args, name)...)
	command.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(command.Dir, name), []byte(contents), 0o644); err != nil {
		t.Fatal(err)
	}
	combined, err := command.CombinedOutput()
	if err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return string(bytes.ReplaceAll(combined, []byte(name), []byte("FILE"))), command.ProcessState.ExitCode()
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const clean = "-- Café\nnégé : 𝔹 → 𝔹\nnégé b =\n  not b\nnégé true\n\n3 - 5\nnégé 1\n"
	utf16 := func(order unicode.Endianness) string {
		text, err := unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(clean)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	want, _ := onFile(t, "a.disco", clean, "run", "--json")
	for _, part := range []string{`"line":5,"status":"ok","value":"false"`, `"line":7,"status":"ok","value":"-2"`, `"line":8,"col":6,`} {
		if !strings.Contains(want, part) {
			t.Fatalf("no %s in\n%s", part, want)
		}
	}
	for name, contents := range map[string]string{
		"bom.disco":        "\uFEFF" + clean,
		"utf16le.disco":    utf16(unicode.LittleEndian),
		"utf16be.disco":    utf16(unicode.BigEndian),
		"crlf.disco":       strings.ReplaceAll(clean, "\n", "\r\n"),
		"cr.disco":         strings.ReplaceAll(clean, "\n", "\r"),
		"mixed.disco":      strings.Replace(strings.Replace(clean, "\n", "\r\n", 1), "𝔹\n", "𝔹\r", 1),
		"tabs.disco":       strings.ReplaceAll(clean, "  ", "\t"),
		"unended.disco":    strings.TrimSuffix(clean, "\n"),
		"indented.disco":   "  " + strings.Replace(clean, "\n", "\n  ", 6),
		"UPPER.DISCO":      clean,
		"decomposed.disco": strings.Replace(clean, "négé", norm.NFD.String("négé"), 2),
		"pasted.disco":     strings.Replace(clean, "3 - 5", "3\u00A0−\u200B 5", 1),
		"pages.disco":      strings.Replace(clean, "3 - 5", "\f3 - 5", 1),
		"latin1.disco":     strings.Replace(clean, "Café", "Caf\xe9", 1),
		"a b+c:1.disco":    clean,
	} {
		got, status := onFile(t, name, contents, "run", "--json")
		if diff := cmp.Diff(want, got); diff != "" || status != statusErrorInFile {
			t.Errorf("%s has status %d (-clean +got):\n%s", name, status, diff)
		}
	}
}

func TestHostileFiles(t *testing.T) {
	for _, test := range []struct {
		name, contents, want string
		status               int
	}{
		{"empty", "", "", 0},
		{"a legacy code page", "caf\xe9 = 1\n", "UTF-8", 1},
		{"a stray character", "1 + \x1b[2J\n", "U+001B", 1},
		{"binary", strings.Repeat("\x7fELF\x02\x01\x00\x00\x03\xfe\x9b\xff", 500), "FILE:1:1: error[", 1},
		{"one huge line", strings.Repeat("1 + 1; ", 20_000) + "1 + true; " + strings.Repeat("2; ", 20_000), "FILE:1:140005: ", 1},
		{"too large", strings.Repeat(" ", 16<<20+1), "FILE: it is larger than the limit of 16 MiB", 2},
	} {
		got, status := onFile(t, "a.disco", test.contents, "check")
		if status != test.status || !strings.Contains(got, test.want) || len(got) > 4000 || got != printable(got) {
			t.Errorf("%s: status %d, want %d with %q in a short plain text:\n%.500q", test.name, status, test.status, test.want, got)
		}
	}
}

func TestRunCountsTheDiagnosticsPastTheCap(t *testing.T) {
	got, _ := onFile(t, "a.disco", strings.Repeat("#assert 1 == 2\n", 1500), "run")
	if shown := strings.Count(got, "error[assert]"); shown < 999 || shown > 1000 || strings.Count(got, " 501 more ") != 1 {
		t.Errorf("%d errors are shown, and the output ends with:\n%s", shown, got[max(len(got)-300, 0):])
	}
}

func TestCheckOfALongFileDoesNotCollect(t *testing.T) {
	t.Setenv("GOGC", "")
	t.Setenv("GODEBUG", "gctrace=1")
	var source strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&source, "twice%d {a} (f : a → a) (x : a) : a = f (f x)\n", i)
	}
	// The one forced collection is of the empty heap, before the check.
	got, status := onFile(t, "a.fomega", source.String(), "check")
	if status != 0 || strings.Count(got, "\n") != 1 || !strings.HasSuffix(got, "(forced)\n") {
		t.Errorf("status %d, with these collections:\n%s", status, got)
	}
}

func TestExcerpt(t *testing.T) {
	long := strings.Repeat("x", 1000)
	for _, test := range []struct{ marked, line, underline string }{
		{"a\r\nb «cd» e\rf", "b cd e", "  ^^"},
		{"\ta\t«b\tc»", "    a   b   c", "        ^^^^^"},
		{"真 e\u0301 «偽𝔹»", "真 e\u0301 偽𝔹", "     ^^^"},
		{"\x1b[1m\xff«\x07»", "␛[1m�␇", "     ^"},
		{"«a\nb»", "a", "^"},
		{"ab«»", "ab", "  ^"},
		{long + "«y»" + long, "…" + long[:60] + "y" + long[:60] + "…", strings.Repeat(" ", 61) + "^"},
		{"«" + long + "» y", long[:120] + "…", strings.Repeat("^", 121)},
	} {
		before, rest, _ := strings.Cut(test.marked, "«")
		within, after, _ := strings.Cut(rest, "»")
		at := place{&document{text: before + within + after}, analysis.Span{Start: len(before), End: len(before + within)}}
		line, skip, length := at.excerpt("…")
		if underline := strings.Repeat(" ", skip) + strings.Repeat("^", length); line != test.line || underline != test.underline {
			t.Errorf("%.40q gives\n%s\n%s\nwant\n%s\n%s", test.marked, line, underline, test.line, test.underline)
		}
	}
}
