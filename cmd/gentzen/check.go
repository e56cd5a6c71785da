package main

import "github.com/spf13/cobra"

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check PATH...",
		Short: "Report errors and decide assertions",
		Long: `Check reports the errors and warnings of files, and decides each #assert and
#refute. It does not evaluate bare terms. It searches folders for source files,
and prints nothing if all is well.`,
		Example: `  gentzen check church.fomega
  gentzen check --json --timeout 2s homework/
  echo '#assert true : Bool' | gentzen check --lang stlc -`,
		Args: needPaths,
		Run: func(command *cobra.Command, paths []string) {
			a.eachChecked(command.Context(), paths, func(file *checked) error {
				err := file.Decide(command.Context())
				a.reportAll(a.stdout, file)
				return err
			})
		},
	}
	a.addJSONFlag(command)
	a.addLangFlag(command)
	a.addWorkspaceFlags(command)
	return command
}
