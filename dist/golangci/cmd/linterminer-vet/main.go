// The linterminer-vet command is for `go vet -vettool`.
package main

import (
	"crypto/sha256"
	"fmt"
	"log"
	"os"
	"slices"

	"golang.org/x/tools/go/analysis/unitchecker"

	linterminer "linter-miner.local/golangci"
)

func main() {
	log.SetFlags(0)
	if !slices.Contains(os.Args, "-V=full") {
		unitchecker.Main(linterminer.Analyzer)
	}
	// go vet keys its cache by this answer, which must therefore change with the findings too.
	fmt.Printf("linterminer-vet version devel buildID=%x\n",
		sha256.Sum256(append(must(os.ReadFile(must(os.Executable()))), must(linterminer.VetKey())...)))
}

func must[Value any](value Value, err error) Value {
	if err != nil {
		log.Fatal(err)
	}
	return value
}
