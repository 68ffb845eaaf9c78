# A linter → the sets that it is in: `standard`, `fast`, and the presets of version 1.
bodyclose: bugs performance
contextcheck: bugs
copyloopvar: fast style
depguard: fast style import module
err113: style error goerr113
errcheck: standard bugs error
errorlint: bugs error
forbidigo: fast style
forcetypeassert: style
gocritic: style metalinter
gofumpt: fast format formatter
gomodguard: fast style import module
gosec: bugs
gosimple: standard style megacheck
govet: standard bugs metalinter
intrange: style
makezero: bugs style
nilerr: bugs
nilnesserr: bugs
noctx: bugs performance
nosprintfhostport: fast style
perfsprint: performance
revive: style metalinter
rowserrcheck: bugs sql
sqlclosecheck: bugs sql
staticcheck: standard bugs metalinter megacheck
usestdlibvars: fast style

# A check → `optional` if its linter leaves it off, its tags, the exclusion presets that hide it,
# and `go-test` if `go test` runs it.
errcheck/check-type-assertions: optional
gocritic/equalFold: optional performance experimental
gocritic/httpNoBody: optional style experimental
gocritic/octalLiteral: optional style experimental opinionated
gocritic/returnAfterHttpError: optional diagnostic experimental
gocritic/wrapperFunc: style
gosec/G104: legacy
govet/printf: go-test
perfsprint/errorf: error-format
perfsprint/strconcat: string-format
revive/deep-exit: optional
revive/unnecessary-format: optional
revive/use-any: optional
revive/use-errors-new: optional
revive/use-slices-sort: optional
usestdlibvars/time-layout: optional
