package lsp

import (
	"bytes"
	"context"
	"slices"
	"time"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

// verdictInterval is how often a check looks for new verdicts while it decides assertions.
const verdictInterval = 50 * time.Millisecond

// maxFaded bounds the unused variables that are sent after each edit.
const maxFaded = 300

var diagnosticSource = protocol.NewOptional("gentzen")

// A check publishes the diagnostics of one version of a document. It is
// cancelled under s.mu and publishes under s.mu, so no diagnostics leave once
// the server knows that they are old.
type check struct {
	ctx    context.Context
	cancel context.CancelFunc
	path   string

	// Guarded by s.mu:
	file      *analysis.File // nil until the document's imports are known
	missed    []string       // the other files that changed before then
	published []byte
}

// startCheck replaces the check of an open document. The caller holds s.mu.
func (s *server) startCheck(path string) {
	if old := s.checks[path]; old != nil {
		old.cancel()
	}
	c := &check{path: path}
	c.ctx, c.cancel = context.WithCancel(s.tasks.ctx)
	s.checks[path] = c
	v := s.viewLocked()
	s.tasks.spawn("diagnostics", func() {
		err := s.tasks.guard("checking this file", func() error { return s.runCheck(c, v) })
		if err != nil {
			// Silence would leave old diagnostics standing, or pass the file as correct.
			s.publish(c, v.documents[path], []protocol.Diagnostic{{
				Severity: protocol.DiagnosticSeverityError,
				Source:   diagnosticSource,
				Message:  protocol.String(err.Error()),
			}})
		}
	})
}

// stopChecking clears the diagnostics of a closed document. The caller holds s.mu.
func (s *server) stopChecking(path string, doc *document) {
	s.checks[path].cancel()
	delete(s.checks, path)
	s.notify(protocol.MethodTextDocumentPublishDiagnostics, &protocol.PublishDiagnosticsParams{URI: doc.uri, Diagnostics: []protocol.Diagnostic{}})
}

// recheckUsers checks again each document that imports a changed file. The
// caller holds s.mu.
func (s *server) recheckUsers(changed ...string) {
	var users []string
	for path, c := range s.checks {
		switch {
		case len(changed) == 1 && changed[0] == path:
		case c.file == nil:
			c.miss(changed)
		case slices.ContainsFunc(changed, c.file.DependsOn):
			users = append(users, path)
		}
	}
	s.recheck(users...)
}

func (c *check) miss(changed []string) {
	for _, path := range changed {
		if !slices.Contains(c.missed, path) {
			c.missed = append(c.missed, path)
		}
	}
}

// recheck checks documents whose own text has not changed, so that the client
// would not ask about them unprompted. The caller holds s.mu.
func (s *server) recheck(paths ...string) {
	for _, path := range paths {
		s.startCheck(path)
	}
	if len(paths) > 0 {
		s.refresh(s.client.refreshes...)
	}
}

func (s *server) runCheck(c *check, v *view) error {
	if c.ctx.Err() != nil {
		return nil
	}
	f, err := v.open(c.ctx, c.path)
	if err != nil {
		return err
	}
	s.recordImports(c, f.File)
	decided := f.DecideQuickly(c.ctx)
	s.publish(c, f.document, f.diagnostics(c.ctx))
	if !decided {
		s.decide(c, f)
	}
	return nil
}

// recordImports starts over if one of the file's imports changed while it was checked.
func (s *server) recordImports(c *check, f *analysis.File) {
	s.mu.Lock()
	defer s.mu.Unlock()
	c.file = f
	if c.ctx.Err() == nil && slices.ContainsFunc(c.missed, f.DependsOn) {
		s.recheck(c.path)
	}
}

// decide settles the remaining assertions, and publishes verdicts as they arrive.
func (s *server) decide(c *check, f *file) {
	select {
	case s.deciding <- struct{}{}:
	case <-c.ctx.Done():
		return
	}
	done := make(chan struct{})
	s.tasks.spawn("deciding assertions", func() {
		defer close(done)
		defer func() { <-s.deciding }()
		_ = f.Decide(c.ctx) // it fails only if the check is cancelled
	})
	for finished := false; !finished && c.ctx.Err() == nil; {
		finished = waitAtMost(verdictInterval, done)
		s.publish(c, f.document, f.diagnostics(c.ctx))
	}
	if c.ctx.Err() == nil {
		s.refresh(protocol.MethodWorkspaceCodeLensRefresh)
	}
}

// publish sends diagnostics, unless they are old or have been sent.
func (s *server) publish(c *check, doc *document, diagnostics []protocol.Diagnostic) {
	params := encode(&protocol.PublishDiagnosticsParams{URI: doc.uri, Version: protocol.NewOptional(doc.version), Diagnostics: diagnostics})
	s.mu.Lock()
	defer s.mu.Unlock()
	if c.ctx.Err() == nil && !bytes.Equal(params, c.published) {
		c.published = params
		s.notify(protocol.MethodTextDocumentPublishDiagnostics, params)
	}
}

func (f *file) diagnostics(ctx context.Context) []protocol.Diagnostic {
	if ctx.Err() != nil {
		return nil
	}
	all := convert(f.Diagnostics(), func(d analysis.Diagnostic) protocol.Diagnostic { return f.diagnostic(ctx, d) })
	if f.client.unnecessaryTag {
		all = append(all, convert(f.Unused(maxFaded), f.faded)...)
	}
	return all
}

// faded is a diagnostic that editors show by dimming the text.
func (f *file) faded(binder analysis.Span) protocol.Diagnostic {
	return protocol.Diagnostic{
		Range:    f.rangeOf(binder),
		Severity: protocol.DiagnosticSeverityHint,
		Code:     protocol.String("unused"),
		Source:   diagnosticSource,
		Message:  protocol.String("`" + f.content[binder.Start:binder.End] + "` is not used"),
		Tags:     protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary),
	}
}

func (f *file) diagnostic(ctx context.Context, d analysis.Diagnostic) protocol.Diagnostic {
	converted := protocol.Diagnostic{
		Range:    f.rangeOf(d.Span),
		Severity: protocol.DiagnosticSeverityError,
		Code:     protocol.String(d.Code),
		Source:   diagnosticSource,
		Message:  protocol.String(d.Message),
	}
	if d.Severity == analysis.Warning {
		converted.Severity = protocol.DiagnosticSeverityWarning
	}
	if f.client.relatedInformation {
		converted.RelatedInformation = convert(d.Related, func(r analysis.Related) protocol.DiagnosticRelatedInformation {
			return protocol.DiagnosticRelatedInformation{Location: f.location(ctx, r.Location), Message: r.Message}
		})
	}
	return converted
}
