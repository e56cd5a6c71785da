package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"gentzen/analysis"
	"gentzen/syntax"
)

const (
	stdinArgument = "-"
	stdinName     = "<stdin>"
)

// A source is a file that has been read.
type source struct {
	*document
	path     string // absolute; standard input counts as a file of the current folder
	language syntax.Language
	encoding syntax.Encoding
}

// sources reads the files that the arguments name, each once. One that cannot
// be read is reported, and the others follow.
func (a *app) sources(arguments []string) iter.Seq[*source] {
	return func(yield func(*source) bool) {
		seen := map[string]bool{}
		for _, argument := range arguments {
			for _, name := range a.expand(argument) {
				if seen[filepath.Clean(name)] {
					continue
				}
				seen[filepath.Clean(name)] = true
				if info, err := os.Stat(name); err == nil && info.Size() <= syntax.MaxFileSize {
					a.pacer.reserve(int(info.Size()))
				}
				if s, err := read(name, a.lang); err != nil {
					a.complain(err)
				} else if !yield(s) {
					return
				}
			}
		}
	}
}

// expand returns the source files below a folder, or else the argument itself.
// It passes over hidden names, such as .git and editors' lock files, and does
// not follow links to folders.
func (a *app) expand(argument string) []string {
	if info, err := os.Stat(argument); argument == stdinArgument || err != nil || !info.IsDir() {
		return []string{argument}
	}
	var names []string
	root := argument + string(filepath.Separator) // so that the argument itself may be a link
	_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		_, isSource := syntax.LanguageOf(name)
		switch {
		case err != nil:
			a.complain(fmt.Errorf("%s: %w", name, cause(err)))
		case name != root && strings.HasPrefix(entry.Name(), "."):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case isSource && !entry.IsDir():
			names = append(names, name)
		}
		return nil
	})
	if len(names) == 0 {
		a.notify("%s: no file in this folder ends in %s", argument, languageList("."))
	}
	return names
}

// read reads a file or standard input. The fallback serves if the name picks no calculus.
func read(name string, fallback syntax.Language) (*source, error) {
	readText := func() (string, syntax.Encoding, error) { return analysis.ReadSource(name) }
	if name == stdinArgument {
		if fallback == "" {
			return nil, fmt.Errorf("standard input needs --lang with %s", languageList(""))
		}
		name, readText = stdinName, readStdin
	}
	text, encoding, err := readText()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, cause(err))
	}
	language, ok := syntax.LanguageOf(name)
	if !ok {
		language = fallback
	}
	if language == "" {
		return nil, fmt.Errorf("%s: the name picks no calculus: end it in %s, or give --lang", name, languageList("."))
	}
	path, err := filepath.Abs(name)
	return &source{&document{name: name, text: text}, path, language, encoding}, err
}

func readStdin() (text string, encoding syntax.Encoding, err error) {
	data, err := io.ReadAll(io.LimitReader(os.Stdin, syntax.MaxFileSize+1))
	if err == nil && len(data) > syntax.MaxFileSize {
		err = fmt.Errorf("it is larger than the limit of %d MiB", syntax.MaxFileSize>>20)
	}
	text, encoding = syntax.Decode(data)
	return text, encoding, err
}

// cause drops the operation and the path from a file's error.
func cause(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// A checked source has been parsed and checked.
type checked struct {
	*analysis.File
	source  *source
	imports map[string]*document // by path, as messages come to need them
}

func check(ctx context.Context, workspace *analysis.Workspace, s *source) (*checked, error) {
	workspace.Open(s.path, s.language, s.text)
	file, err := workspace.Snapshot().File(ctx, s.path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", s.name, cause(err))
	}
	return &checked{file, s, map[string]*document{}}, nil
}

// eachChecked checks the files that the arguments name, and calls visit with each.
func (a *app) eachChecked(ctx context.Context, arguments []string, visit func(*checked) error) {
	workspace := a.newWorkspace()
	for s := range a.sources(arguments) {
		a.pacer.reserve(len(s.text)) // the size of standard input is known only now
		file, err := check(ctx, workspace, s)
		if err == nil {
			err = visit(file)
		}
		if err != nil {
			a.complain(err)
		}
		workspace.Close(s.path)
		a.stdout.Flush()
	}
}

// locate finds a location in the file or in one that it imports.
func (c *checked) locate(at analysis.Location) place {
	if at.Path == c.source.path {
		return place{c.source.document, at.Span}
	}
	if c.imports[at.Path] == nil {
		c.imports[at.Path] = c.imported(at.Path)
	}
	return place{c.imports[at.Path], at.Span}
}

// imported names a file as the user named the one that imports it.
func (c *checked) imported(path string) *document {
	d := &document{name: path}
	if relative, err := filepath.Rel(filepath.Dir(c.source.path), path); err == nil {
		d.name = filepath.Join(filepath.Dir(c.source.name), relative)
	}
	for _, file := range c.Imports() {
		if file.Path() == path {
			d.text = file.Text()
		}
	}
	return d
}
