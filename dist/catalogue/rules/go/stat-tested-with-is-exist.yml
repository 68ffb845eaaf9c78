id: stat-tested-with-is-exist
language: go
severity: error
message: Stat returns no error for a file that exists, so this is never true. Test err == nil.
note: "`os.IsExist` is for the error of making a file, so after `os.Stat` a file that is there is taken to be missing."
rule:
  all:
    - matches: tests-is-exist
    - matches: after-stat
utils:
  tests-is-exist:
    regex: '^(if (.*; )?|return )(os\.IsExist\(err\)|errors\.Is\(err, \w+\.ErrExist\))( \{|$)'
    any: [{ kind: if_statement }, { kind: return_statement }]
  after-stat:
    any:
      [
        { has: { field: initializer, matches: stat } },
        { follows: { matches: stat }, not: { regex: "^if .*; " } },
      ]
  stat: { regex: '^\w+, err :?= os\.(Stat|Lstat)\(' }
metadata:
  title: Test that a file exists with `err == nil`
  blindSpots:
    - It sees only a test that follows the call at once.
  resolve: { os: { module: os } }
  fixedIn:
    repo: kahing/goofys
    commit: b667ee474bb7dc321eb0e069842053373fb2f615
    path: internal/cgroup.go
