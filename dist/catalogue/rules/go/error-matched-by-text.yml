id: error-matched-by-text
language: go
severity: warning
message: The standard library has a value for this error. Test for it with errors.Is, not by its text.
note: A test of an error's text fails silently when the error is wrapped, or when another system words it differently.
rule:
  all:
    - any: [{ matches: searches-text }, { matches: compares-text }, { matches: switches-on-text }]
    - matches: text-of-standard-error
    - not: { matches: fallback }
    - not: { matches: after-typed-test }
    - not: { matches: knows-its-system }
utils:
  text-of-standard-error:
    any:
      - has: { stopBy: end, matches: standard-text }
      - has: { regex: ^"(context canceled|context deadline exceeded|http:.request body too large)"$ }
      - inside: { has: { kind: expression_case, has: { field: value, has: { matches: standard-text } } } }
  standard-text:
    kind: interpreted_string_literal
    regex: ^"([\w ]+:\s)?(no such file( or directory)?|file exists|permission denied|directory not empty|no space left( on device)?|address already in use|connection refused|connection reset( by peer)?|broken pipe)"$
  fallback:
    inside:
      stopBy: { kind: statement_list }
      kind: binary_expression
      regex: \bIs\w*\(|[=!]= \w+\.(Err\w+|E[A-Z]+|Canceled|DeadlineExceeded)\b
  knows-its-system:
    inside:
      stopBy: end
      any:
        - { kind: source_file, has: { kind: comment, regex: "^//go:build " } }
        - {
            kind: source_file,
            has: { kind: import_declaration, regex: 'x/sys/unix"|"os/exec"|/(ssh|sftp|grpc|docker)\b' },
          }
        - {
            kind: block,
            regex: "(?i)windows|cannot find the|forcibly closed by|actively refused|access is denied",
          }
  searches-text:
    kind: call_expression
    all:
      - has: { field: function, regex: ^strings\.(Contains|HasPrefix|HasSuffix|EqualFold)$ }
      - has:
          field: arguments
          has:
            nthChild: 1
            any:
              - matches: error-text
              - { regex: ^strings\.ToLower\(, has: { field: arguments, has: { matches: error-text } } }
  error-text:
    pattern: $ERROR.Error()
  compares-text:
    kind: binary_expression
    all:
      - has: { matches: error-text }
      - has: { field: operator, regex: ^(==|!=)$ }
      - has: { any: [{ kind: interpreted_string_literal }, { kind: raw_string_literal }], regex: ^... }
  switches-on-text: { matches: error-text, inside: { kind: expression_switch_statement, field: value } }
  after-typed-test:
    inside:
      stopBy: { any: [{ kind: function_declaration }, { kind: method_declaration }] }
      follows: { stopBy: end, kind: if_statement, regex: 'errors\.Is\([\w.]+, syscall\.E[A-Z]+\)' }
metadata:
  title: Tell errors apart with `errors.Is` or `errors.As`, not by their text
  blindSpots:
    - It does not see text that is first kept in a variable.
    - It knows only the texts of common errors of `os`, `net`, `syscall` and `context`.
    - It leaves alone code that is for one system, that also knows the words of Windows, or that imports a way to run other programs, whose errors are only text.
    - It leaves `"EOF"` alone, which readers return unwrapped.
    - It takes a test of the text for a fallback once the function has tested for any `syscall` error by value.
  resolve: { strings: { module: strings } }
  conforming:
    rule: { kind: call_expression, has: { field: function, regex: ^errors\.(Is|As|AsType)$ } }
  fixedIn:
    repo: caddyserver/caddy
    commit: 8c3dd3de709040d72bd98a756a044c453d7e871e
    path: modules/caddyhttp/requestbody/requestbody.go
