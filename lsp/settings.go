package lsp

import (
	"fmt"
	"slices"
	"time"

	"go.lsp.dev/protocol"

	"gentzen/analysis"
)

const settingsSection = "gentzen"

type settings struct {
	ruleNames analysis.RuleNames
	ascii     bool
	timeout   time.Duration
}

var defaultSettings = settings{ruleNames: analysis.RuleNamesLine, timeout: 10 * time.Second}

func (c settings) options() analysis.Options {
	return analysis.Options{ASCII: c.ascii, Timeout: c.timeout, PrintLimit: 10_000}
}

// with returns the settings as a JSON value amends them, and a complaint about
// each wrong one.
func (c settings) with(value any) (_ settings, complaints []string) {
	fields, _ := value.(map[string]any)
	if section, ok := fields[settingsSection].(map[string]any); ok {
		fields = section
	}
	accept := func(name string, ok bool, want string) bool {
		if !ok && fields[name] != nil {
			complaints = append(complaints, fmt.Sprintf("The setting gentzen.%s must be %s, not %s.", name, want, encode(fields[name])))
		}
		return ok
	}

	name, _ := fields["ruleNames"].(string)
	choices := []analysis.RuleNames{analysis.RuleNamesOff, analysis.RuleNamesLine, analysis.RuleNamesAll}
	if accept("ruleNames", slices.Contains(choices, analysis.RuleNames(name)), `"off", "line" or "all"`) {
		c.ruleNames = analysis.RuleNames(name)
	}
	if ascii, ok := fields["ascii"].(bool); accept("ascii", ok, "true or false") {
		c.ascii = ascii
	}
	if seconds, _ := fields["timeout"].(float64); accept("timeout", seconds > 0, "a positive number of seconds") {
		c.timeout = time.Duration(min(max(seconds, 1e-3), 1e6) * float64(time.Second))
	}
	return c, complaints
}

// configure applies settings at once. The caller holds s.mu.
func (s *server) configure(value any) {
	old := s.state.settings
	amended, complaints := old.with(value)
	for _, complaint := range complaints {
		s.showMessage(protocol.MessageTypeWarning, complaint)
	}
	if amended == old {
		return
	}
	s.update(func(next *state) { next.settings = amended })

	// Cached messages and results depend on the options, so all start afresh.
	if amended.options() != old.options() {
		s.workspace = analysis.NewWorkspace(amended.options())
		for path, doc := range s.state.documents {
			s.workspace.Open(path, doc.language, doc.content)
		}
		for path := range s.state.documents {
			s.startCheck(path)
		}
	}
	if len(s.state.documents) > 0 {
		s.refresh(protocol.MethodWorkspaceInlayHintRefresh, protocol.MethodWorkspaceCodeLensRefresh)
	}
}

type configurationParams struct {
	Settings any `json:"settings"`
}

func (s *server) didChangeConfiguration(params *configurationParams) {
	s.fetchSettings()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.configure(params.Settings)
}

// fetchSettings asks the client for its settings. Only the answer to the
// latest request counts.
func (s *server) fetchSettings() {
	if !s.client.configuration {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.lastFetch++
	number := s.lastFetch
	s.tasks.spawn("configuration", func() {
		params := &protocol.ConfigurationParams{Items: []protocol.ConfigurationItem{{Section: new(settingsSection)}}}
		var sections []any
		if !s.call(s.tasks.ctx, protocol.MethodWorkspaceConfiguration, params, &sections) || len(sections) == 0 {
			return
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		if number == s.lastFetch {
			s.configure(sections[0])
		}
	})
}
