package analysis

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"gentzen/syntax"
)

// ReadSource reads and decodes a source file. It refuses anything but a regular
// file, since a pipe or a device may never end. The error is a [*fs.PathError].
func ReadSource(path string) (string, syntax.Encoding, error) {
	data, err := readRegularFile(path)
	text, encoding := syntax.Decode(data)
	return text, encoding, err
}

func readRegularFile(path string) ([]byte, error) {
	refuse := func(err error) ([]byte, error) { return nil, &fs.PathError{Op: "read", Path: path, Err: err} }
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return refuse(errors.New("it is a folder"))
	case !info.Mode().IsRegular():
		return refuse(errors.New("it is not a regular file"))
	case info.Size() > syntax.MaxFileSize:
		return refuse(fmt.Errorf("it is larger than the limit of %d MiB", syntax.MaxFileSize>>20))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data := make([]byte, info.Size())
	read, err := io.ReadFull(file, data)
	if err != nil && !errors.Is(err, io.ErrUnexpectedEOF) && !errors.Is(err, io.EOF) {
		return nil, err
	}
	return data[:read], nil
}
