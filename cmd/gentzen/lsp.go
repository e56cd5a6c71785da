package main

import (
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
	"go.uber.org/zap"
	"go.uber.org/zap/zapcore"

	"gentzen/lsp"
)

func (a *app) lspCommand() *cobra.Command {
	var logPath string
	var verbose bool
	command := &cobra.Command{
		Use:   "lsp",
		Short: "Serve the Language Server Protocol",
		Long: `Lsp is the command that an editor starts. It speaks the Language Server Protocol
on standard input and output, and logs to standard error.`,
		Args: cobra.NoArgs,
		Run: func(command *cobra.Command, _ []string) {
			logFile := os.Stderr
			if logPath != "" {
				var err error
				if logFile, err = os.OpenFile(logPath, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600); err != nil {
					a.complain(fmt.Errorf("%s: cannot write the log: %w", logPath, cause(err)))
					return
				}
				defer logFile.Close()
			}
			// The server must get to clean up, however the editor ends it.
			signal.Ignore(syscall.SIGPIPE)
			ctx, stop := signal.NotifyContext(command.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
			defer stop()
			a.raise(lsp.Serve(ctx, watchedInput{os.Stdin, &a.pacer}, os.Stdout, newLogger(logFile, verbose), version))
		},
	}
	command.Flags().Bool("stdio", false, "use standard input and output, as is done anyway")
	command.Flags().StringVar(&logPath, "log", "", "append the log to `FILE`")
	command.Flags().BoolVar(&verbose, "verbose", false, "log more, for debugging")
	return command
}

func newLogger(file *os.File, verbose bool) *zap.Logger {
	level := zap.InfoLevel
	if verbose {
		level = zap.DebugLevel
	}
	encoder := zapcore.NewConsoleEncoder(zap.NewDevelopmentEncoderConfig())
	return zap.New(zapcore.NewCore(encoder, zapcore.Lock(file), level))
}
