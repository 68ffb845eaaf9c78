package linterminer

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// report is what `linter-miner export findings` prints.
type report struct {
	Digest string
	Files  []file
}

// file holds one file's findings, and their fixes as one change. Offsets count bytes.
type file struct {
	Location string
	Findings []struct {
		Start, End              int
		Rule, Severity, Message string
		IsFixable               bool
	}
	Edits []struct {
		Start, End int
		Text       string
	}
}

// exporter is the program that wrote this module. Only the machine where it did has local.go, which sets it.
var exporter []string

// command finds linter-miner for a folder. A repository's own installation comes before the machine's.
func command(dir string) ([]string, error) {
	if named := os.Getenv("LINTER_MINER"); named != "" {
		return []string{named}, nil
	}
	for below := ""; dir != below; below, dir = dir, filepath.Dir(dir) {
		if path, err := exec.LookPath(filepath.Join(dir, "node_modules", ".bin", "linter-miner")); err == nil {
			return []string{path}, nil
		}
	}
	if path, err := exec.LookPath("linter-miner"); err == nil {
		return []string{path}, nil
	}
	if exporter == nil {
		return nil, errors.New("linter-miner was not found: install it, or set LINTER_MINER to its path")
	}
	return exporter, nil
}

// check returns the new findings in these files, or without any in the whole repository around dir.
func check(dir string, paths ...string) (found report, err error) {
	if dir, err = filepath.Abs(dir); err != nil {
		return found, err
	}
	program, err := command(dir)
	if err != nil {
		return found, err
	}
	cmd := exec.Command(program[0], slices.Concat(program[1:], []string{"export", "findings", "--"}, paths)...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = dir, &stderr
	output, err := cmd.Output()
	if err != nil {
		return found, fmt.Errorf("linter-miner cannot check (%w): %s", err, bytes.TrimSpace(stderr.Bytes()))
	}
	if err := json.Unmarshal(output, &found); err != nil {
		return found, fmt.Errorf("%s does not answer as linter-miner does: %w", program[0], err)
	}
	return found, nil
}

// VetKey says when go vet may reuse its results for the repository around the current folder.
func VetKey() (string, error) {
	found, err := check(".")
	for _, each := range found.Files {
		for _, finding := range each.Findings {
			// go vet remembers a package as clean once it has passed over it as a mere import of another.
			if finding.Severity == "error" {
				return rand.Text(), err
			}
		}
	}
	return found.Digest, err
}
