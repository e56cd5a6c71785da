package main

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"time"
)

// The sizes of the long files, in lines.
const (
	long   = 10_000
	longer = 100_000
)

func (b *bench) measureStart() error {
	path, err := b.write(smallFile)
	if err != nil {
		return err
	}
	best, err := b.fastest(func() (u usage, err error) {
		start := time.Now()
		e, err := b.startEditor()
		if err != nil {
			return u, err
		}
		e.open(path, smallFile.text())
		u.time = time.Since(start)
		u.memory, err = e.close()
		return u, err
	})
	if err != nil {
		return err
	}
	b.reportLimit("start to first diagnostics", milliseconds(best.time), milliseconds(20*time.Millisecond), "")
	b.reportLimit("  memory", megabytes(best.memory), megabytes(30e6), "")
	return nil
}

func (b *bench) measureCheck() error {
	ours, err := b.runGentzen(longFomega.of(long), "check")
	if err != nil {
		return err
	}
	coq, err := b.fastest(func() (usage, error) { return b.runCoq(context.Background(), longCoq.of(long)) })
	if err != nil {
		return err
	}
	b.reportRatio(fmt.Sprintf("check %d lines of Fω", long), milliseconds(ours.time), "coqc", milliseconds(coq.time), 1.0/50)
	b.reportLimit("  memory", megabytes(ours.memory), megabytes(150e6), "coqc "+megabytes(coq.memory).String())
	return nil
}

func (b *bench) measureGrowth() error {
	for _, file := range longFiles {
		tenth, err := b.runGentzen(file.of(long), "check")
		if err != nil {
			return err
		}
		whole, err := b.runGentzen(file.of(longer), "check")
		if err != nil {
			return err
		}
		b.reportRatio(fmt.Sprintf("check %d lines of %s", longer, file.extension), milliseconds(whole.time), "a tenth", milliseconds(tenth.time), 12)
		b.reportRatio("  memory", megabytes(whole.memory), "a tenth", megabytes(tenth.memory), 12)
	}
	return nil
}

// measureRuns holds gentzen's whole process against Coq's evaluation alone.
func (b *bench) measureRuns() error {
	product := 1.0
	for _, p := range programs {
		ours, err := b.runGentzen(p.ours, "run", "--json")
		if err != nil {
			return err
		}
		coq, err := b.fastest(func() (usage, error) { return b.timeInCoq(context.Background(), p.coq) })
		if err != nil {
			return err
		}
		if err := p.checkAnswers(ours.output, coq.output); err != nil {
			return err
		}
		b.reportRatio("run: "+p.name, milliseconds(ours.time), "vm_compute", milliseconds(coq.time), 2)
		product *= float64(ours.time) / float64(coq.time)
	}
	mean := math.Pow(product, 1/float64(len(programs)))
	b.row("  geometric mean", "", "", formatRatio(mean), "≤ 1", mean <= 1)
	return nil
}

func (p program) checkAnswers(ours, coq string) error {
	var result struct{ Value, Reading string }
	if err := json.Unmarshal([]byte(ours), &result); err != nil {
		return fmt.Errorf("%s: %w", p.ours.file, err)
	}
	if result.Value != p.answer && result.Reading != p.answer {
		return fmt.Errorf("%s: want %s, but gentzen gives %s", p.name, p.answer, ours)
	}
	if !strings.Contains(coq, "= "+p.coqAnswer+"\n") {
		return fmt.Errorf("%s: want %s, but Coq gives %s", p.name, p.coqAnswer, coq)
	}
	return nil
}

func (b *bench) measureTypes() error {
	for _, h := range hugeTypes {
		ours, err := b.fastest(func() (usage, error) { return b.openAndHover(h.ours, h.hoverAt) })
		if err != nil {
			return err
		}
		// The server may decide assertions after its first diagnostics, and check waits for them.
		checked, err := b.runGentzen(h.ours, "check")
		if err != nil {
			return err
		}
		coq, err := b.coqAttempt(h.coq)
		if err != nil {
			return err
		}
		b.reportLimit(h.name, milliseconds(max(ours.time, checked.time)), milliseconds(h.limit), coq)
	}
	return nil
}

func (b *bench) openAndHover(w workload, marker string) (usage, error) {
	path, err := b.write(w)
	if err != nil {
		return usage{}, err
	}
	e, err := b.startEditor()
	if err != nil {
		return usage{}, err
	}
	took := e.open(path, w.text()) + e.ask("hover", object{"position": positionOf(w.text(), marker)})
	_, err = e.close()
	return usage{time: took}, err
}

func (b *bench) measureEdits() error {
	for _, lines := range []int{long, longer} {
		cold, err := b.runGentzen(longFomega.of(lines), "check")
		if err != nil {
			return err
		}
		times, err := b.editSession(lines)
		if err != nil {
			return err
		}
		diagnostics := milliseconds(percentile95(times["diagnostics"]))
		b.reportRatio(fmt.Sprintf("edit to diagnostics, %d lines, p95", lines), diagnostics, "cold check", milliseconds(cold.time), 1.0/20)
		for _, method := range []string{"hover", "inlayHint", "codeLens"} {
			b.reportRatio("  then "+method, milliseconds(percentile95(times[method])), "diagnostics", diagnostics, 1)
		}
	}
	return nil
}

// editSession breaks and mends definitions all over a long file. After each
// edit it asks for what an editor would show.
func (b *bench) editSession(lines int) (map[string][]time.Duration, error) {
	const places, screen = 100, 50
	w := longFomega.of(lines)
	path, err := b.write(w)
	if err != nil {
		return nil, err
	}
	e, err := b.startEditor()
	if err != nil {
		return nil, err
	}
	text := w.text()
	e.open(path, text)
	first, period := positionOf(text, editedText), strings.Count(longFomega.block, "\n")
	times, random := map[string][]time.Duration{}, rand.New(rand.NewPCG(1, 2))
	record := func(name string, took time.Duration) { times[name] = append(times[name], took) }
	source := strings.Split(text, "\n")
	for range places {
		at := position{Line: first.Line + period*random.IntN(lines/period)}
		at.Character = strings.Index(source[at.Line], editedText)
		top := max(at.Line-screen/2, 0)
		for _, wantErrors := range []int{1, 0} {
			record("diagnostics", e.overtype(at, [...]string{editedText[:1], mistake}[wantErrors], wantErrors))
			record("hover", e.ask("hover", object{"position": at}))
			record("inlayHint", e.ask("inlayHint", object{"range": between(position{Line: top}, position{Line: top + screen})}))
			record("codeLens", e.ask("codeLens", object{}))
		}
	}
	_, err = e.close()
	return times, err
}
