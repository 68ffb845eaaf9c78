id: file-never-closed
language: go
severity: error
message: $FILE is neither closed nor handed on. Defer $FILE.Close() once the error is checked.
note: A file stays open until the garbage collector finds it, and Windows cannot rename or remove it until then.
rule:
  all:
    - matches: opens-file
    - not: { matches: closed-or-handed-on }
    - matches: function-returns
    - not: { matches: in-command }
utils:
  opens-file:
    kind: short_var_declaration
    inside: { kind: statement_list }
    all:
      - has: { field: right, regex: ^os\.(Open|OpenFile|Create|CreateTemp)\( }
      - has: { field: left, has: { nthChild: 1, pattern: $FILE } }
  closed-or-handed-on:
    precedes:
      stopBy: end
      has: { stopBy: end, kind: identifier, pattern: $FILE, not: { matches: only-borrowed } }
  only-borrowed:
    any:
      - inside: { kind: selector_expression, not: { regex: \.(Close|Fd|SyscallConn)$ } }
      - inside:
          kind: argument_list
          inside:
            any:
              - has:
                  {
                    field: function,
                    regex: ^(io|ioutil)\.(ReadAll|ReadFull|Copy|CopyN|WriteString)$|^fmt\.F|^bufio\.NewScanner$,
                  }
              - { regex: '^\w+\.New(De|En)coder\(', inside: { kind: selector_expression } }
  function-returns:
    inside:
      stopBy: { any: [{ kind: function_declaration }, { kind: method_declaration }, { kind: func_literal }] }
      has: { field: result, regex: . }
  in-command:
    inside:
      {
        stopBy: end,
        kind: source_file,
        has: { kind: package_clause, regex: '\b(main|cmd|commands?)$|test(ing|utils?)?$|mock' },
      }
metadata:
  title: Close a file that is not handed on
  blindSpots:
    - It takes a file as handed on when it is passed to anything but a few functions of `io`, `fmt` and `bufio`, or a decoder.
    - It looks only in functions that have a result, and not in the packages of commands and of tests, which end soon after.
  resolve: { os: { module: os } }
  conforming:
    rule: { all: [{ matches: opens-file }, { matches: closed-or-handed-on }] }
  fixedIn:
    repo: syncthing/syncthing
    commit: f6fac3e949c882771b4b02ce3f586dd09b7555da
    path: lib/ur/memsize_linux.go
