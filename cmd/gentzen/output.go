package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"os"
	"strconv"
	"strings"

	"golang.org/x/term"

	"gentzen/analysis"
)

// An output is standard output or standard error. It keeps the first error of a
// write for Flush. A closed pipe needs no care: Go then ends the program quietly.
type output struct {
	*bufio.Writer
	file  *os.File
	color bool
	after *output // is flushed before each write, so that a terminal shows both in order
}

func newOutput(file *os.File) *output {
	color := isTerminal(file) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
	return &output{Writer: bufio.NewWriter(file), file: file, color: color}
}

func isTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func (o *output) printf(format string, args ...any) {
	if o.after != nil {
		o.after.Flush()
	}
	fmt.Fprintf(o, format, args...)
}

// object writes a line of JSON.
func (o *output) object(row any) {
	var line strings.Builder
	encoder := json.NewEncoder(&line)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(row) // strings and numbers always encode
	o.printf("%s", line.String())
}

// width returns the columns of the terminal, or of $COLUMNS, or 0 if neither is known.
func (o *output) width() int {
	if columns, _, err := term.GetSize(int(o.file.Fd())); err == nil {
		return columns
	}
	columns, _ := strconv.Atoi(os.Getenv("COLUMNS"))
	return max(columns, 0)
}

// A style is the parameter of an ANSI escape sequence.
type style string

const (
	bold   style = "1"
	faint  style = "2"
	red    style = "1;31"
	green  style = "32"
	yellow style = "1;33"
	cyan   style = "36"
)

// paint makes a line printable, and colours it if the output has colours.
func (o *output) paint(s style, line string) string {
	if !o.color {
		return printable(line)
	}
	return "\x1b[" + string(s) + "m" + printable(line) + "\x1b[0m"
}

// printable keeps a file's text from controlling the terminal. Newlines stay.
func printable(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i], _ = analysis.Printable(strings.ReplaceAll(line, "\t", "    "))
	}
	return strings.Join(lines, "\n")
}
