id: stat-error-half-checked
language: go
severity: error
message: $INFO is also nil after other errors, such as a denied permission, and its use below then panics. Handle those too.
note: "`os.Stat` fails for more reasons than a missing file, and returns no information for any of them."
rule:
  all:
    - matches: stat
    - matches: checks-only-absence
utils:
  stat:
    kind: short_var_declaration
    all:
      - has: { field: right, regex: ^os\.(Stat|Lstat)\( }
      - has: { field: left, regex: ", err$", has: { nthChild: 1, pattern: $INFO } }
  checks-only-absence:
    precedes:
      kind: if_statement
      all:
        - has:
            {
              field: condition,
              regex: '^(err != nil && )?(os\.IsNotExist\(err\)|errors\.Is\(err, \w+\.ErrNotExist\))$',
            }
        - not: { has: { field: alternative, regex: \berr\b } }
        - any:
            - has: { field: alternative, matches: uses-info }
            - precedes:
                { matches: uses-info, not: { regex: '\berr\b|nil \{|nil &&' }, stopBy: { regex: \berr\b } }
  uses-info:
    has: { stopBy: end, kind: selector_expression, has: { field: operand, pattern: $INFO } }
metadata:
  title: Handle every error of `os.Stat`
  blindSpots:
    - It sees only a check that follows the call at once.
  resolve: { os: { module: os } }
  conforming:
    rule: { all: [{ matches: stat }, { not: { matches: checks-only-absence } }] }
  fixedIn:
    repo: restic/restic
    commit: d6fd4ae26f2898d6848837619ca8b14dc9731ff8
    path: cmd/restic/cmd_mount.go
