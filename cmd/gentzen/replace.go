package main

import (
	"errors"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
)

// replaceFile gives a file new contents, all at once or not at all. A link stays
// a link, and the file keeps its permissions and, where allowed, its owner.
func replaceFile(name string, data []byte) error {
	target, err := filepath.EvalSymlinks(name)
	if err != nil {
		return err
	}
	// A rename would replace even a file that is protected from writing.
	old, err := os.OpenFile(target, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	info, err := old.Stat()
	if err := errors.Join(err, old.Close()); err != nil {
		return err
	}

	defer holdInterrupts()()
	draft, err := os.CreateTemp(filepath.Dir(target), ".gentzen-*")
	if err != nil {
		return err
	}
	copyOwner(draft, info)
	_, err = draft.Write(data)
	if err = errors.Join(err, draft.Chmod(info.Mode()), draft.Sync(), draft.Close()); err == nil {
		err = os.Rename(draft.Name(), target)
	}
	if err != nil {
		os.Remove(draft.Name())
	}
	return err
}

// holdInterrupts puts off Ctrl-C until release is called, so that no draft is left behind.
func holdInterrupts() (release func()) {
	held := make(chan os.Signal, 1)
	signal.Notify(held, os.Interrupt, syscall.SIGTERM)
	return func() {
		signal.Stop(held)
		if len(held) > 0 {
			os.Exit(statusInterrupted)
		}
	}
}
