# What stock linters report in Go. docs/reference/developing.md explains the keys.

# Deprecations
- in: { golangci: staticcheck/SA1019 }
  names: >-
    io/ioutil strings.Title bytes.Title math/rand.Seed math/rand.Read os.SEEK_* reflect.PtrTo
    reflect.SliceHeader reflect.StringHeader runtime.GOROOT go/ast.Object go/parser.ParseDir crypto/dsa
    crypto/elliptic.Marshal crypto/elliptic.Unmarshal crypto/x509.*PEMBlock crypto/x509.ParseCRL
    crypto/cipher.NewCFB* crypto/cipher.NewOFB crypto/tls.VersionSSL30 net/http.CloseNotifier
    archive/tar.TypeRegA .BuildNameToCertificate .PreferServerCipherSuites .Temporary
    golang.org/x/net/context golang.org/x/crypto/ssh/terminal golang.org/x/crypto/openpgp
    github.com/golang/protobuf google.golang.org/grpc.Dial google.golang.org/grpc.DialContext
    google.golang.org/grpc.WithInsecure google.golang.org/grpc.WithBlock google.golang.org/grpc.Errorf
    google.golang.org/grpc.Code k8s.io/utils/pointer path/filepath.HasPrefix
- in: { golangci: staticcheck/SA1019 }
  declared: '//\s*Deprecated:.*\n(?:[ \t]*//.*\n)*[ \t]*(?:func (?:\([^)]*\) )?|type |var |const |package )?(\w+)'
  example: "// Deprecated: use New.\nfunc Old() {}"

# Errors
- in: { golangci: errcheck gosec/G104 }
  rule:
    kind: call_expression
    inside: { any: [{ kind: expression_statement }, { kind: defer_statement }, { kind: go_statement }] }
    not: { regex: '^fmt\.Print' }
  fixed: '\b(\w*[eE]rr\w*|_)\s*:?=\s*[\w.]+\('
  keepsCalls: true
  example: "func f() { file.Sync() }"
- in: { golangci: errorlint/comparison err113 }
  rule: { kind: binary_expression, regex: '^\w*[eE]rr\w* [!=]= [\w.]+$', not: { regex: 'nil$|io\.EOF$' } }
  fixed: 'errors\.Is\('
  example: "var gone = err == ErrGone"
- in: { golangci: errorlint/asserts }
  rule: { any: [{ kind: type_assertion_expression }, { kind: type_switch_statement }] }
  fixed: 'errors\.As(Type\[.*\])?\('
  example: "var e, ok = err.(*PathError)"
- in: { golangci: errorlint/errorf }
  names: fmt.Errorf
  rule: { kind: call_expression, regex: "%[vs]", not: { regex: "%w" } }
  fixed: "%w"
  example: 'var e = fmt.Errorf("open: %v", err)'
- in: { golangci: forcetypeassert errcheck/check-type-assertions }
  rule: { kind: type_assertion_expression, not: { inside: { inside: { regex: '^(var )?\w+, \w+ :?=' } } } }
  fixed: ', \w+ :?= .*\.\('
  example: "var s = v.(string)"
- in: { golangci: revive/errorf staticcheck/S1028 }
  rule: { kind: call_expression, regex: '^errors\.New\(fmt\.Sprintf\(' }
  fixed: 'fmt\.Errorf\('
  example: 'var e = errors.New(fmt.Sprintf("%d", n))'
- in: { golangci: perfsprint/errorf revive/use-errors-new revive/unnecessary-format }
  rule: { kind: call_expression, regex: '^fmt\.Errorf\(\s*("([^"%\\]|\\.)*"|`[^`%]*`),?\s*\)$' }
  advises: 'errors\.New\('
  example: 'var e = fmt.Errorf("gone")'
- in: { golangci: govet/printf }
  rule:
    {
      kind: call_expression,
      regex: '^[\w.]*\.(Errorf|Printf|Sprintf|Fatalf|Panicf|Logf|Infof|Debugf|Warnf|Warningf|Skipf)\([\w.]+(\(\))?\)$',
    }
  fixed: '"%[sv]"|\.(New|Error|Print|Fatal|Panic|Log|Info|Debug|Warn|Warning|Skip)\('
  example: "var e = fmt.Errorf(message)"
- in: { golangci: govet/unusedresult staticcheck/SA4017 }
  names: fmt.Errorf fmt.Sprint fmt.Sprintf errors.New
  rule: { kind: call_expression, inside: { kind: expression_statement } }
  example: 'func f() { fmt.Errorf("gone") }'
- in: { golangci: revive/deep-exit }
  names: log.Fatal* os.Exit
  fixed: '\breturn\b.*\b([eE]rr\w*|Errorf)\b'
- in: { golangci: gocritic/returnAfterHttpError }
  rule:
    kind: expression_statement
    regex: '^http\.Error\('
    not: { precedes: { kind: return_statement, stopBy: end } }
  fixed: '\breturn\b'
  keepsCalls: true
  example: "func f() { if bad { http.Error(w, text, 500) } }"

# Resources and contexts
- in: { golangci: bodyclose }
  rule: &unclosed
    any: [{ kind: short_var_declaration }, { kind: assignment_statement }]
    regex: '^\w+, \w+ :?='
    not: { precedes: { stopBy: end, regex: '\.Close\b' } }
  fixed: '\.Body\.Close\('
  keepsCalls: true
  example: "func f() { resp, err := client.Do(req) }"
- in: { golangci: sqlclosecheck }
  names: .Query .QueryContext .Prepare .PrepareContext
  rule: *unclosed
  fixed: '\.Close\('
  example: "func f() { rows, err := db.Query(q) }"
- in: { golangci: rowserrcheck }
  names: .Query .QueryContext
  rule: { kind: short_var_declaration, not: { precedes: { stopBy: end, regex: '\.Err\(\)' } } }
  fixed: '\.Err\(\)'
  example: "func f() { rows, err := db.Query(q) }"
- in: { golangci: govet/lostcancel }
  names: context.WithCancel context.WithTimeout context.WithDeadline
  rule: { kind: short_var_declaration, regex: '^\w+, _ :=' }
  example: "func f() { ctx, _ := context.WithCancel(parent) }"
- in: { golangci: noctx }
  names: >-
    net/http.Get net/http.Head net/http.Post net/http.PostForm net/http.NewRequest
    net/http/httptest.NewRequest net.Dial net.DialTimeout net.Listen net.ListenPacket net.Lookup* crypto/tls.Dial
    os/exec.Command
  advises: 'Context\(|\(ctx\b'
- in: { golangci: staticcheck/SA1029 revive/context-keys-type }
  names: context.WithValue
  rule: { kind: call_expression, regex: '^\w+\.WithValue\([^,]+, "' }
  example: 'var c = context.WithValue(ctx, "user", u)'
- in: { golangci: govet/sigchanyzer staticcheck/SA1017 }
  rule: { kind: call_expression, regex: '^make\(chan os\.Signal\)' }
  example: "var c = make(chan os.Signal)"
- in: { golangci: nosprintfhostport govet/hostport }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("(\w+://)?%[sv]:%[dsv]' }
  fixed: 'JoinHostPort\('
  example: 'var a = fmt.Sprintf("http://%s:%d", host, port)'

# Security
- { in: { golangci: gosec/G401 gosec/G501 }, names: crypto/md5 }
- { in: { golangci: gosec/G401 gosec/G505 }, names: crypto/sha1 }
- { in: { golangci: gosec/G405 }, names: crypto/des crypto/rc4 }
- { in: { golangci: gosec/G404 }, names: math/rand, fixed: "crypto/rand" }
- { in: { golangci: gosec/G114 }, names: net/http.ListenAndServe* net/http.Serve net/http.ServeTLS }
- { in: { golangci: gosec/G106 }, names: golang.org/x/crypto/ssh.InsecureIgnoreHostKey }
- in: { golangci: gosec/G402 }
  rule: { kind: keyed_element, regex: '^InsecureSkipVerify:\s*true' }
  example: "var c = tls.Config{InsecureSkipVerify: true}"
- in: { golangci: gosec/G112 }
  rule: { kind: composite_literal, regex: '^http\.Server\{', not: { regex: "Read(Header)?Timeout" } }
  fixed: "Read(Header)?Timeout"
  example: "var s = http.Server{Addr: addr}"
- in: { golangci: gosec/G306 }
  names: os.WriteFile
  rule: { kind: call_expression, regex: '0o?[0-7]([1-7][0-7]|0[1-7])\)$' }
  fixed: "0o?[46]00"
  example: "var e = os.WriteFile(p, b, 0o644)"
- in: { golangci: gosec/G124 }
  rule: { kind: composite_literal, regex: '^http\.Cookie\{', not: { regex: "HttpOnly:" } }
  fixed: "HttpOnly:"
  example: "var c = http.Cookie{Name: name}"
- in: { golangci: gosec/G124 }
  rule: { kind: composite_literal, regex: '^http\.Cookie\{', not: { regex: "Secure:" } }
  fixed: "Secure:"
  example: "var c = http.Cookie{Name: name}"
- in: { golangci: gosec/G124 }
  rule: { kind: composite_literal, regex: '^http\.Cookie\{', not: { regex: "SameSite:" } }
  fixed: "SameSite:"
  example: "var c = http.Cookie{Name: name}"
- in: { golangci: gosec/G110 }
  names: compress/gzip.NewReader compress/zlib.NewReader compress/flate.NewReader
  rule:
    kind: call_expression
    inside: { kind: block, stopBy: end, regex: 'io\.Copy\(', not: { regex: LimitReader } }
  fixed: "CopyN|LimitReader"
  example: "func f() { z, _ := gzip.NewReader(r); io.Copy(w, z) }"
- in: { golangci: gosec/G303 }
  rule: { kind: call_expression, regex: '^(os|ioutil)\.(Create|WriteFile)\([^,]*os\.TempDir\(\)' }
  fixed: "MkdirTemp|CreateTemp|TempFile"
  example: 'var f, e = os.Create(os.TempDir() + "/a")'

# Modernisations and simplifications
- in: { golangci: modernize/any revive/use-any }
  rule: { kind: interface_type, regex: '^interface\s*\{\s*\}$' }
  advises: '\bany\b'
  example: "var v interface{}"
- { in: { golangci: modernize/slicessort }, names: sort.Slice, fixed: 'slices\.Sort\(' }
- {
    in: { golangci: revive/use-slices-sort },
    names: sort.Slice* sort.Strings sort.Ints sort.Sort,
    advises: 'slices\.Sort',
  }
- { in: { golangci: modernize/reflecttypefor }, names: reflect.TypeOf, fixed: 'TypeFor\[' }
- { in: { golangci: modernize/stringsseq }, names: strings.Split strings.Fields bytes.Split, fixed: 'Seq\(' }
- {
    in: { golangci: modernize/stringscutprefix },
    names: strings.HasPrefix strings.TrimPrefix,
    fixed: 'CutPrefix\(',
  }
- {
    in: { golangci: modernize/stringscut },
    names: strings.Index strings.IndexByte bytes.Index,
    fixed: '\.Cut\(',
  }
- {
    in: { golangci: modernize/atomictypes },
    names: sync/atomic.*Int* sync/atomic.*Uint*,
    fixed: '\.(Add|Load|Store)\(',
  }
- { in: { golangci: modernize/waitgroupgo }, names: .Add .Done, fixed: '\w\.Go\(' }
- { in: { golangci: exptostd }, names: golang.org/x/exp/slices golang.org/x/exp/maps }
- in: { golangci: modernize/fmtappendf }
  rule:
    {
      regex: '^\[\]byte\(fmt\.Sprint',
      any: [{ kind: type_conversion_expression }, { kind: call_expression }],
    }
  fixed: 'fmt\.Append'
  example: 'var b = []byte(fmt.Sprintf("%d", n))'
- in: { golangci: intrange modernize/rangeint }
  rule: { kind: for_clause, regex: ':= 0;.*\+\+$' }
  fixed: '\brange\b'
  example: "func f() { for i := 0; i < n; i++ {} }"
- in: { golangci: copyloopvar modernize/forvar }
  rule:
    {
      kind: short_var_declaration,
      all: [{ has: { field: left, has: { pattern: $V } } }, { has: { field: right, has: { pattern: $V } } }],
    }
  example: "func f() { for _, v := range all { v := v } }"
- in: { golangci: staticcheck/QF1004 gocritic/wrapperFunc }
  rule: { kind: call_expression, regex: '(?s)^(strings|bytes)\.Replace\(.*, -1\)$' }
  fixed: 'ReplaceAll\('
  example: "var s = strings.Replace(s, a, b, -1)"
- in: { golangci: staticcheck/S1012 }
  rule: { kind: call_expression, regex: '^time\.Now\(\)\.Sub\(' }
  fixed: 'time\.Since\('
  example: "var d = time.Now().Sub(start)"
- in: { golangci: staticcheck/S1024 }
  rule: { kind: call_expression, regex: '\.Sub\(time\.Now\(\)\)$' }
  fixed: 'time\.Until\('
  example: "var d = end.Sub(time.Now())"
- in: { golangci: staticcheck/S1003 }
  rule: { kind: binary_expression, regex: '^(strings|bytes)\.Index\w*\(.*\) ([!=]= -1|> -1|>= 0|< 0)$' }
  fixed: '\.Contains'
  example: "var b = strings.Index(s, t) != -1"
- in: { golangci: staticcheck/S1004 }
  rule: { kind: binary_expression, regex: '^bytes\.Compare\(.*\) [!=]= 0$' }
  fixed: 'bytes\.Equal\('
  example: "var b = bytes.Compare(s, t) == 0"
- in: { golangci: staticcheck/S1002 }
  rule: { kind: binary_expression, regex: "[!=]= (true|false)$" }
  example: "var b = ok == true"
- in: { golangci: staticcheck/S1039 }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf?\("[^"%]*"\)$' }
  example: 'var s = fmt.Sprintf("done")'
- in: { golangci: staticcheck/QF1012 }
  rule: { kind: call_expression, regex: '^[\w.]+\.Write(String\(|\(\[\]byte\()fmt\.Sprint' }
  fixed: 'fmt\.Fprint'
  example: 'func f() { b.WriteString(fmt.Sprintf("%d", n)) }'
- in: { golangci: staticcheck/SA6005 gocritic/equalFold }
  rule: { kind: binary_expression, regex: '^strings\.To(Lower|Upper)\(.*\) [!=]= strings\.To(Lower|Upper)\(' }
  fixed: 'EqualFold\('
  example: "var b = strings.ToLower(s) == strings.ToLower(t)"
- in: { golangci: perfsprint/integer-format }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("%[dv]",' }
  fixed: 'strconv\.'
  example: 'var s = fmt.Sprintf("%d", n)'
- in: { golangci: usestdlibvars }
  rule:
    {
      any: [{ kind: interpreted_string_literal }, { kind: int_literal }],
      regex: '^("(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|CONNECT|TRACE)"|[1-5]\d\d)$',
    }
  fixed: 'http\.(Method|Status)[A-Z]'
  example: 'var r, e = http.NewRequest("GET", u, nil)'

# Formats
- in: { golangci: revive/unnecessary-format }
  rule:
    {
      kind: call_expression,
      regex: '^[\w.]+\.(Fprintf\([^,]+, |(Print|Sprint|Fatal|Panic|Log|Skip)f\()"([^"%\\]|\\.)*"\)$',
    }
  advises: '\.(Fprint|Print|Sprint|Fatal|Panic|Log|Skip)(ln)?\('
  example: 'func f() { fmt.Fprintf(w, "done") }'
- in: { golangci: govet/printf }
  rule: { kind: call_expression, regex: '^fmt\.Fprintf\([^,]+, [\w.]+(\(\))?\)$' }
  fixed: '"%[sv]"|\.Fprint(ln)?\('
  example: "func f() { fmt.Fprintf(w, text) }"
- in: { golangci: staticcheck/S1038 }
  rule:
    { kind: call_expression, regex: '^[\w.]+\.(Fprint(ln)?\([^,]+, |(Print|Sprint)(ln)?\()fmt\.Sprintf\(' }
  fixed: '\.(Fp|P|Sp)rintf\('
  example: 'func f() { fmt.Println(fmt.Sprintf("%d", n)) }'
- in: { golangci: staticcheck/S1025 perfsprint/string-format }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("%s", [\w.]+\)$' }
  fixed: '\.String\(\)|\bstring\('
  example: 'var s = fmt.Sprintf("%s", a)'
- in: { golangci: perfsprint/strconcat }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("([^"%]+%s|%s[^"%]+)", [\w.]+\)$' }
  fixed: '" ?\+|\+ ?"'
  example: 'var s = fmt.Sprintf("a%s", b)'
- in: { golangci: perfsprint/hex-format }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("%x",' }
  fixed: 'hex\.EncodeToString'
  example: 'var s = fmt.Sprintf("%x", b)'
- in: { golangci: perfsprint/bool-format }
  rule: { kind: call_expression, regex: '^fmt\.Sprintf\("%t",' }
  fixed: "FormatBool"
  example: 'var s = fmt.Sprintf("%t", b)'
- in: { golangci: gofumpt gocritic/octalLiteral }
  rule: { kind: int_literal, regex: "^0[0-7]{3,}$" }
  fixed: '\b0o[0-7]+'
  keepsCalls: true
  example: "var mode = 0644"

# Newer functions and constants
- in: { golangci: modernize/newexpr }
  names: k8s.io/utils/ptr.To github.com/samber/lo.ToPtr
  advises: '\bnew\('
- in: { golangci: modernize/testingcontext usetesting }
  names: context.Background context.TODO context.WithCancel
  fixed: '\b[tb]\.Context\(\)'
- in: { golangci: usetesting }
  names: os.MkdirTemp os.Chdir
  fixed: '\b[tb]\.(TempDir|Chdir)\('
- in: { golangci: modernize/minmax }
  rule: { kind: if_statement, regex: '^if [\w.]+ [<>]=? [\w.]+ \{\s*[\w.]+ = [\w.]+\s*\}' }
  fixed: '= (min|max)\('
  example: "func f() { if a > b { a = b } }"
- in: { golangci: modernize/mapsloop }
  rule: { kind: for_statement, regex: '^for \w+, \w+ := range .*\{\s*[\w.]+\[\w+\] = \w+\s*\}$' }
  fixed: 'maps\.(Copy|Clone)\('
  example: "func f() { for k, v := range a { b[k] = v } }"
- in: { golangci: staticcheck/S1032 }
  rule: { kind: call_expression, regex: '^sort\.Sort\(sort\.(String|Int|Float64)Slice\(' }
  advises: 'sort\.(Strings|Ints|Float64s)\(|slices\.Sort\('
  example: "func f() { sort.Sort(sort.StringSlice(a)) }"
- in: { golangci: staticcheck/SA1015 }
  names: time.Tick
  fixed: 'NewTicker\('
- in: { golangci: staticcheck/S1030 }
  rule: { kind: call_expression, regex: '^string\([\w.]+\.Bytes\(\)\)$' }
  fixed: '\.String\(\)'
  example: "var s = string(b.Bytes())"
- in: { golangci: staticcheck/QF1009 }
  rule: { kind: binary_expression, regex: '[!=]= \(?time\.Time\{\}' }
  fixed: '\.(Equal|IsZero)\('
  example: "var b = t == time.Time{}"
- in: { golangci: staticcheck/ST1005 revive/error-strings }
  rule: { kind: call_expression, regex: '^(errors\.New|fmt\.Errorf)\("[A-Z][a-z]+ ' }
  fixed: '(errors\.New|fmt\.Errorf)\("[a-z]'
  keepsCalls: true
  example: 'var e = errors.New("Not found")'
- in: { golangci: staticcheck/SA1012 }
  rule: { kind: call_expression, regex: '^[\w.]+Context\(nil[,)]' }
  fixed: 'context\.(TODO|Background)\(|\(ctx\b'
  example: "var e = db.PingContext(nil)"
- in: { golangci: gocritic/httpNoBody }
  rule: { kind: call_expression, regex: '^http\.NewRequest\w*\(.*, nil\)$' }
  fixed: 'http\.NoBody'
  example: "var r, e = http.NewRequest(m, u, nil)"
- in: { golangci: usestdlibvars/time-layout }
  rule: { kind: interpreted_string_literal, regex: '^"(2006-01-02|15:04:05)' }
  fixed: 'time\.(Date(Only|Time)|TimeOnly|RFC)'
  example: 'var s = t.Format("2006-01-02")'
- in: { golangci: noctx }
  names: .Exec .Query .QueryRow .Prepare .Ping .Begin
  fixed: '\.((Exec|Query|QueryRow|Prepare|Ping)Context|BeginTx)\('
