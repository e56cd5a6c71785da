package lsp

import (
	"errors"
	"maps"
	"os"
	"slices"
	"syscall"
	"time"

	"go.lsp.dev/protocol"
	"go.uber.org/zap"

	"gentzen/syntax"
)

type initializeParams struct {
	ProcessID    int      `json:"processId"`
	RootURI      string   `json:"rootUri"`
	Folders      []folder `json:"workspaceFolders"`
	Capabilities any      `json:"capabilities"`
	Options      any      `json:"initializationOptions"`
}

func (s *server) initialize(data []byte) (*protocol.InitializeResult, error) {
	params, err := decode[initializeParams](data)
	if err != nil {
		return nil, err
	}
	s.client = capabilities{params.Capabilities}.client()
	if len(params.Folders) == 0 && params.RootURI != "" {
		params.Folders = []folder{{params.RootURI}}
	}
	s.changeFolders(params.Folders, nil)
	if params.ProcessID > 0 {
		go s.watchProcess(params.ProcessID)
	}

	s.mu.Lock()
	defer s.mu.Unlock()
	s.configure(params.Options)
	s.phase = serving
	s.log.Debug("initialized", zap.String("encoding", string(s.client.encoding)))
	return &protocol.InitializeResult{
		Capabilities: s.capabilities(),
		ServerInfo:   protocol.ServerInfo{Name: "gentzen", Version: protocol.NewOptional(s.version)},
	}, nil
}

func (s *server) capabilities() protocol.ServerCapabilities {
	const yes = protocol.Boolean(true)
	offered := protocol.ServerCapabilities{
		PositionEncoding: s.client.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes,
		},
		HoverProvider:              yes,
		InlayHintProvider:          yes,
		CodeLensProvider:           &protocol.CodeLensOptions{ResolveProvider: new(true)},
		CodeActionProvider:         yes,
		DocumentFormattingProvider: yes,
		DefinitionProvider:         yes,
		ReferencesProvider:         yes,
		DocumentHighlightProvider:  yes,
		RenameProvider:             yes,
		DocumentSymbolProvider:     yes,
		WorkspaceSymbolProvider:    yes,
		FoldingRangeProvider:       yes,
		SelectionRangeProvider:     yes,
		DocumentLinkProvider:       &protocol.DocumentLinkOptions{},
		CompletionProvider:         &protocol.CompletionOptions{TriggerCharacters: []string{`\`, "#", "["}},
		SignatureHelpProvider:      &protocol.SignatureHelpOptions{TriggerCharacters: []string{"(", "[", ";", ","}},
		SemanticTokensProvider:     &protocol.SemanticTokensOptions{Legend: tokenLegend, Range: yes, Full: yes},
		ExecuteCommandProvider: protocol.ExecuteCommandOptions{
			Commands:                slices.Sorted(maps.Keys(commands)),
			WorkDoneProgressOptions: protocol.WorkDoneProgressOptions{WorkDoneProgress: new(true)},
		},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
	}
	if s.client.resolvesTooltips {
		offered.InlayHintProvider = &protocol.InlayHintOptions{ResolveProvider: new(true)}
	}
	if s.client.prepareRename {
		offered.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.client.actionLiterals {
		offered.CodeActionProvider = &protocol.CodeActionOptions{ResolveProvider: new(s.client.resolvesEdits)}
	}
	return offered
}

func (s *server) initialized(*any) {
	var wanted []protocol.Registration
	register := func(method string, options any) {
		wanted = append(wanted, protocol.Registration{ID: method, Method: method, RegisterOptions: encode(options)})
	}
	if s.client.watchFiles {
		register(protocol.MethodWorkspaceDidChangeWatchedFiles, sourceWatchers())
	}
	if s.client.registerConfiguration {
		register(protocol.MethodWorkspaceDidChangeConfiguration, map[string]string{"section": settingsSection})
	}
	if len(wanted) > 0 {
		s.tasks.spawn("registration", func() {
			s.call(s.tasks.ctx, protocol.MethodClientRegisterCapability, &protocol.RegistrationParams{Registrations: wanted}, nil)
		})
	}
	s.fetchSettings()
}

// sourceWatchers asks for news of each calculus's files, in any letter case.
func sourceWatchers() *protocol.DidChangeWatchedFilesRegistrationOptions {
	var options protocol.DidChangeWatchedFilesRegistrationOptions
	for _, language := range syntax.Languages() {
		pattern := "**/*."
		for _, letter := range []byte(language) {
			pattern += string([]byte{'[', letter, letter - 'a' + 'A', ']'})
		}
		options.Watchers = append(options.Watchers, protocol.FileSystemWatcher{GlobPattern: protocol.Pattern(pattern)})
	}
	return &options
}

func (s *server) shutdown() {
	s.tasks.finish()
	s.mu.Lock()
	defer s.mu.Unlock()
	s.phase = shutDown
}

// watchProcess ends the server once the client's process is gone, which does
// not close the input if another process has inherited it.
func (s *server) watchProcess(pid int) {
	for !waitAtMost(500*time.Millisecond, s.exiting) {
		if !isRunning(pid) {
			s.log.Info("the client's process is gone", zap.Int("pid", pid))
			s.exit()
		}
	}
}

func isRunning(pid int) bool {
	process, err := os.FindProcess(pid) // on Windows this is the test, and elsewhere the signal is
	if err != nil {
		return errors.Is(err, os.ErrPermission)
	}
	defer process.Release()
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone)
}
