// Prints what go/types says of the receiver of each method call in the module at the working folder, as JSON lines.
// Dependencies are not fetched, so a type that comes from one is left out.
package main

import (
	"encoding/json"
	"errors"
	"go/ast"
	"go/build"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode/utf16"
)

type name struct {
	Name string `json:"name"`
	Path string `json:"path,omitempty"`
}

var (
	files    = token.NewFileSet()
	standard = importer.ForCompiler(files, "source", nil)
	packages = map[string]*types.Package{}
	module   string
)

type sources struct{}

func (sources) Import(path string) (*types.Package, error) {
	if rest, ok := strings.CutPrefix(path+"/", module+"/"); ok {
		return check(filepath.Clean(rest)), nil
	}
	if strings.Contains(strings.Split(path, "/")[0], ".") {
		return nil, errors.New("not fetched")
	}
	return standard.Import(path)
}

func check(folder string) *types.Package {
	if known, ok := packages[folder]; ok {
		return known
	}
	var parsed []*ast.File
	listed, _ := build.ImportDir(folder, 0)
	for _, base := range listed.GoFiles {
		file, _ := parser.ParseFile(files, filepath.Join(folder, base), nil, 0)
		parsed = append(parsed, file)
	}
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}}
	config := types.Config{Importer: sources{}, Error: func(error) {}}
	packages[folder], _ = config.Check(filepath.Join(module, folder), files, parsed, info)
	for _, file := range parsed {
		report(file, info)
	}
	return packages[folder]
}

func report(file *ast.File, info *types.Info) {
	path := files.File(file.Pos()).Name()
	text, _ := os.ReadFile(path)
	offset := func(place token.Pos) int {
		return len(utf16.Encode([]rune(string(text[:files.Position(place).Offset]))))
	}
	for node := range ast.Preorder(file) {
		call, isCall := node.(*ast.CallExpr)
		if !isCall {
			continue
		}
		callee, isMethod := call.Fun.(*ast.SelectorExpr)
		if !isMethod || !info.Types[callee.X].IsValue() {
			continue
		}
		own := types.Unalias(info.Types[callee.X].Type)
		if pointer, ok := own.(*types.Pointer); ok {
			own = types.Unalias(pointer.Elem())
		}
		var found name
		if named, ok := own.(*types.Named); ok {
			found.Name = named.Obj().Name()
			if from := named.Obj().Pkg(); from != nil && strings.HasPrefix(from.Path(), module) {
				found.Path = files.Position(named.Obj().Pos()).Filename
			}
		} else if own == types.Typ[types.Invalid] {
			continue
		}
		json.NewEncoder(os.Stdout).Encode(map[string]any{
			"path": path, "start": offset(callee.X.Pos()), "end": offset(callee.X.End()), "types": [][]name{{found}},
		})
	}
}

func main() {
	manifest, _ := os.ReadFile("go.mod")
	module = string(regexp.MustCompile(`(?m)^module (\S+)`).FindSubmatch(manifest)[1])
	filepath.WalkDir(".", func(path string, entry fs.DirEntry, _ error) error {
		if entry.Name() == "testdata" {
			return fs.SkipDir
		}
		if entry.IsDir() {
			check(path)
		}
		return nil
	})
}
