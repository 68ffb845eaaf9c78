id: format-verb-unfilled
language: go
severity: error
message: Nothing fills this verb. Pass its value, and use %v, not %w, outside fmt.Errorf.
note: A verb with no value is printed as `%s` or `%!s(MISSING)`, and a logger prints `%w` as `%!w(…)`, so the message is garbled where the reason should be.
rule:
  any: [{ matches: verb-without-value }, { matches: wrapping-in-log }]
utils:
  verb-without-value:
    kind: call_expression
    all:
      - has: { field: function, regex: '^errors\.New$|\.(Errorf|Fatalf|Warnf|Infof|Debugf)$' }
      - has: { field: arguments, regex: '^\("[^"%]*[ :=(\[]%[svdqw]\b[^"%]*"\)$' }
  wrapping-in-log:
    kind: call_expression
    inside: { kind: expression_statement }
    all:
      - has:
          {
            field: function,
            regex: '(log|Log)[\w.()]*\.(Errorf|Fatalf|Warnf|Warningf|Infof|Debugf|Printf|Msgf)$',
          }
      - has: { field: arguments, regex: '^\("[^"]*[^%]%w\b' }
metadata:
  title: Give every verb of a format a value that it can print
  minor: true
  blindSpots:
    - It sees only a format that is a literal, and does not count the values of one that has some.
    - It knows a logger only by `log` in its name.
  fixedIn:
    repo: restic/restic
    commit: 16849d53618b2d7ee633c0664f46484c45ed5803
    path: internal/archiver/archiver.go
