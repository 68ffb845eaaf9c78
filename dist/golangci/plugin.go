package linterminer

import (
	"github.com/golangci/plugin-module-register/register"
	"golang.org/x/tools/go/analysis"
)

func init() {
	register.Plugin(name, func(raw any) (register.LinterPlugin, error) {
		given, err := register.DecodeSettings[settings](raw)
		return plugin{&given}, err
	})
}

type plugin struct{ settings *settings }

func (plugin) GetLoadMode() string { return register.LoadModeSyntax }

// BuildAnalyzers checks the repository once, for all of its packages.
func (p plugin) BuildAnalyzers() ([]*analysis.Analyzer, error) {
	found, err := check(".")
	return []*analysis.Analyzer{
		newAnalyzer(p.settings, func([]string) (report, error) { return found, nil }),
		{
			Name: name + "_" + found.Digest,
			Doc:  "golangci-lint keys its cache by the names of the analyzers",
			Run:  func(*analysis.Pass) (any, error) { return nil, nil },
		},
	}, err
}
