// Command gentzen-bench measures gentzen against its speed targets, and against
// Coq on the same programs. It writes the workloads, drives the real binary,
// checks the answers and prints one table. See docs/performance.md.
package main

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"text/tabwriter"
)

// A group is a set of rows that can be measured alone.
type group struct {
	name    string
	measure func(*bench) error
}

// A child's peak memory is never reported as less than its parent's, so the
// group that holds large files in memory comes last.
var groups = []group{
	{"start", (*bench).measureStart},
	{"check", (*bench).measureCheck},
	{"growth", (*bench).measureGrowth},
	{"run", (*bench).measureRuns},
	{"types", (*bench).measureTypes},
	{"edit", (*bench).measureEdits},
}

// A bench is one run of the benchmarks.
type bench struct {
	gentzen, coqc string
	dir           string
	runs          int
	table         io.Writer
}

func main() {
	b := &bench{}
	flag.StringVar(&b.gentzen, "gentzen", "", "the `binary` to measure (default: build it from this module)")
	flag.StringVar(&b.coqc, "coqc", "coqc", "Coq's `compiler`")
	flag.StringVar(&b.dir, "keep", "", "write the workloads to this `folder`, and keep them")
	flag.IntVar(&b.runs, "runs", 5, "how often to time each command; the fastest counts")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: gentzen-bench [flags] [start|check|growth|run|types|edit]...")
		flag.PrintDefaults()
	}
	flag.Parse()
	chosen, err := choose(flag.Args())
	if err == nil && b.runs < 1 {
		err = errors.New("-runs must be at least 1")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "gentzen-bench:", err)
		flag.Usage()
		os.Exit(2)
	}
	if err := b.measure(chosen); err != nil {
		fmt.Fprintln(os.Stderr, "gentzen-bench:", err)
		os.Exit(1)
	}
}

func choose(names []string) ([]group, error) {
	for _, name := range names {
		if !slices.ContainsFunc(groups, func(g group) bool { return g.name == name }) {
			return nil, fmt.Errorf("there is no group %q", name)
		}
	}
	return slices.DeleteFunc(slices.Clone(groups), func(g group) bool {
		return len(names) > 0 && !slices.Contains(names, g.name)
	}), nil
}

func (b *bench) measure(chosen []group) error {
	if _, err := exec.LookPath(b.coqc); err != nil {
		return fmt.Errorf("install Coq, or name its compiler with -coqc: %w", err)
	}
	scratch, err := os.MkdirTemp("", "gentzen-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if b.dir == "" {
		b.dir = scratch
	}
	if err := os.MkdirAll(b.dir, 0o777); err != nil {
		return err
	}
	if b.gentzen == "" {
		b.gentzen = filepath.Join(scratch, "gentzen.exe")
		build := exec.Command("go", "build", "-o", b.gentzen, "gentzen/cmd/gentzen")
		build.Env = append(os.Environ(), "CGO_ENABLED=0") // as in the VS Code extension
		if output, err := build.CombinedOutput(); err != nil {
			return fmt.Errorf("building gentzen: %w\n%s", err, output)
		}
	}

	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	defer table.Flush()
	b.table = table
	fmt.Fprintln(table, "Work\tgentzen\tCompared with\tRatio\tTarget\t")
	var failures []error
	for _, g := range chosen {
		fmt.Fprintln(os.Stderr, "measuring", g.name)
		if err := g.measure(b); err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", g.name, err))
		}
	}
	return errors.Join(failures...)
}
