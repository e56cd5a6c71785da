package main

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

// usage is what one command took. The memory is its peak resident set, in bytes.
type usage struct {
	time   time.Duration
	memory int64
	output string
}

// write saves a workload, and returns its path.
func (b *bench) write(w workload) (string, error) {
	path, err := filepath.Abs(filepath.Join(b.dir, w.file))
	if err != nil {
		return "", err
	}
	file, err := os.Create(path)
	if err != nil {
		return "", err
	}
	buffered := bufio.NewWriter(file)
	w.writeTo(buffered)
	return path, errors.Join(buffered.Flush(), file.Close())
}

// timeCommand runs a program on a workload, from its start to its exit.
func (b *bench) timeCommand(ctx context.Context, w workload, program string, args ...string) (usage, error) {
	path, err := b.write(w)
	if err != nil {
		return usage{}, err
	}
	command := exec.CommandContext(ctx, program, append(args, path)...)
	var output bytes.Buffer
	command.Stdout, command.Stderr = &output, &output
	start := time.Now()
	if err := command.Run(); err != nil {
		return usage{output: output.String()}, fmt.Errorf("%s: %w\n%.2000s", command, err, &output)
	}
	return usage{time.Since(start), peakMemory(command.ProcessState), output.String()}, nil
}

// fastest repeats a measurement. What disturbs one only ever slows it down.
func (b *bench) fastest(measure func() (usage, error)) (best usage, err error) {
	for run := range b.runs {
		u, err := measure()
		if err != nil {
			return u, err
		}
		if run == 0 || u.time < best.time {
			best = u
		}
	}
	return best, nil
}

// runGentzen fails if the workload has an error, or an assertion that does not hold.
func (b *bench) runGentzen(w workload, args ...string) (usage, error) {
	return b.fastest(func() (usage, error) { return b.timeCommand(context.Background(), w, b.gentzen, args...) })
}

func (b *bench) runCoq(ctx context.Context, w workload) (usage, error) {
	return b.timeCommand(ctx, w, b.coqc, "-impredicative-set", "-noglob")
}

var coqTiming = regexp.MustCompile(`Finished transaction in ([0-9.]+) secs`)

// timeInCoq is the time of the one command that the workload marks with Time,
// as Coq reports it: Coq's start and the other commands are left out.
func (b *bench) timeInCoq(ctx context.Context, w workload) (usage, error) {
	u, err := b.runCoq(ctx, w)
	if err != nil {
		return u, err
	}
	match := coqTiming.FindStringSubmatch(u.output)
	if match == nil {
		return u, fmt.Errorf("%s: Coq printed no time:\n%.2000s", w.file, u.output)
	}
	u.time, err = time.ParseDuration(match[1] + "s")
	return u, err
}

// coqAttempt describes how Coq fares on a workload that may be too much for it.
func (b *bench) coqAttempt(w workload) (string, error) {
	const patience = 5 * time.Second
	if w.file == "" {
		return "", nil
	}
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	switch u, err := b.timeInCoq(ctx, w); {
	case ctx.Err() != nil:
		return fmt.Sprintf("Coq: over %v", patience), nil
	case strings.Contains(u.output, "Stack overflow"):
		return "Coq: stack overflow", nil
	case u.time == 0:
		return "Coq under 1 ms", err
	default:
		return "Coq " + milliseconds(u.time).String(), err
	}
}
