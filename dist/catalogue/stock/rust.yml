# What rustc and Clippy report. docs/reference/developing.md explains the keys.

# Deprecations
- in: { rustc: deprecated }
  names: >-
    try std.mem.uninitialized std.thread.sleep_ms std.sync.ONCE_INIT std.sync.atomic.ATOMIC_*
    std.sync.atomic.spin_loop_hint std.ascii.AsciiExt std.panic.PanicInfo .compare_and_swap .trim_left
    .trim_right .trim_left_matches .trim_right_matches
- in: { rustc: deprecated }
  declared: '#\[deprecated\b[^\]]*\](?:\s*(?:#\[.*|//.*))*\s*(?:pub(?:\(\w+\))? )?(?:(?:const|async|unsafe|fn|struct|enum|trait|type|static|mod|macro_rules!) )*(\w+)'
  example: "#[deprecated(note = \"use new\")]\npub fn old() {}"

# Results and futures
- in: { rustc: unused_must_use }
  rule:
    {
      kind: call_expression,
      inside: { kind: expression_statement },
      not: { regex: '\.(unwrap|expect|ok)\([^)]*\)$' },
    }
  fixed: '\)\?;|\)\.(await|unwrap\(|expect\(|ok\(\);)|\blet (_ =|Err\()'
  keepsCalls: true
  example: "fn f() { file.flush(); }"
- { in: { clippy: unwrap_used }, names: .unwrap }
- { in: { clippy: expect_used }, names: .expect }

# Likely bugs
- in: { clippy: unused_io_amount }
  rule:
    kind: expression_statement
    regex: '(?s)\.(read|write)\(.+\)(\.await)?(\?|\.unwrap\(\)|\.expect\(.*\));$'
  fixed: '\.(write_all|read_exact)\('
  example: "fn f() { a.write(b)?; }"
- in: { clippy: suspicious_open_options }
  rule:
    kind: call_expression
    regex: '(?s)\.create\(true\).*\.open\('
    not: { regex: '\.(truncate|append|create_new)\(' }
  fixed: '\.(truncate|append)\('
  example: "fn f() { OpenOptions::new().create(true).open(a); }"
- in: { clippy: lines_filter_map_ok }
  rule: { any: [{ pattern: $_.lines().flatten() }, { pattern: $_.lines().filter_map($_) }] }
  fixed: '\.map_while\('
  example: "fn f() { a.lines().flatten(); }"
- in: { clippy: unchecked_time_subtraction }
  rule: { kind: binary_expression, regex: '^[\w:]*Instant::now\(\) - ' }
  fixed: '\.checked_sub\('
  example: "fn f() { Instant::now() - a; }"
- in: { clippy: cast_abs_to_unsigned }
  rule: { kind: type_cast_expression, regex: '\.abs\(\) as u\w+$' }
  fixed: '\.unsigned_abs\('
  example: "fn f() { a.abs() as u32; }"

# Bans
- { in: { clippy: print_stdout }, names: print println }
- { in: { clippy: print_stderr }, names: eprint eprintln }
- { in: { clippy: dbg_macro }, names: dbg }
- { in: { clippy: todo }, names: todo }
- { in: { clippy: unimplemented }, names: unimplemented }
- { in: { clippy: panic }, names: panic }
- { in: { clippy: exit }, names: std.process.exit }
- { in: { clippy: mem_forget }, names: std.mem.forget }

# Style
- in: { clippy: legacy_numeric_constants }
  names: "*.max_value *.min_value std.u*.MAX std.i*.MAX std.i*.MIN std.f*.EPSILON"
  fixed: '(?<!::)\b[uif](\d+|size)::(MAX|MIN|EPSILON)'
- in: { clippy: len_zero }
  rule: { kind: binary_expression, regex: '\.len\(\) (== 0|!= 0|> 0|>= 1)$' }
  fixed: 'is_empty\('
  example: "fn f() { a.len() == 0; }"
- in: { clippy: uninlined_format_args }
  rule: { kind: macro_invocation, regex: '"[^"]*\{(:[^}]*)?\}' }
  fixed: '\{\w+(:[^}]*)?\}'
  example: 'fn f() { format!("{}", a); }'
- in: { clippy: useless_format }
  rule: { kind: macro_invocation, regex: '^format!\("([^"{]*"|\{\}", \w+)\)$' }
  fixed: 'to_(string|owned)\('
  example: 'fn f() { format!("a"); }'
- in: { clippy: needless_return }
  rule:
    {
      kind: return_expression,
      inside: { nthChild: { position: 1, reverse: true }, inside: { inside: { kind: function_item } } },
    }
  example: "fn f() -> u8 { return 1; }"
- in: { clippy: redundant_field_names }
  rule: { kind: field_initializer, regex: '^\w+: \w+$' }
  fixed: '[{,]\s*\w+\s*[,}]'
  example: "fn f() { A { b: b }; }"
- in: { clippy: redundant_static_lifetimes }
  rule:
    {
      kind: lifetime,
      regex: static,
      inside: { inside: { any: [{ kind: const_item }, { kind: static_item }] } },
    }
  example: 'const A: &''static str = "";'
- in: { clippy: ptr_arg }
  rule: { kind: reference_type, regex: "^&(Vec<|String$|PathBuf$)", inside: { kind: parameter } }
  example: "fn f(a: &String) {}"
- in: { clippy: single_char_add_str }
  rule: { kind: call_expression, regex: '\.push_str\("\\?."\)$' }
  fixed: '\.push\('
  example: 'fn f() { a.push_str("b"); }'
- in: { clippy: get_first }
  rule: { pattern: $_.get(0) }
  fixed: '\.first\('
  example: "fn f() { a.get(0); }"
- in: { clippy: iter_nth_zero }
  rule: { pattern: $_.nth(0) }
  example: "fn f() { a.nth(0); }"
- in: { clippy: filter_next }
  rule: { pattern: $_.filter($_).next() }
  example: "fn f() { a.filter(b).next(); }"
- in: { clippy: map_flatten }
  rule: { pattern: $_.map($_).flatten() }
  example: "fn f() { a.map(b).flatten(); }"
- in: { clippy: map_clone }
  rule: { pattern: "$_.map(|$V| $V.clone())" }
  example: "fn f() { a.map(|b| b.clone()); }"
- { in: { clippy: unwrap_or_default }, names: .unwrap_or_else .or_insert_with, fixed: 'or_default\(' }
- { in: { clippy: unnecessary_map_or }, names: .map_or, fixed: '\.is_(some_and|ok_and|none_or)\(' }
- {
    in: { clippy: unnecessary_lazy_evaluations },
    names: .unwrap_or_else .ok_or_else .then,
    fixed: '\.(unwrap_or|ok_or|then_some)\(',
  }
- { in: { clippy: or_fun_call }, names: .unwrap_or .ok_or .or_insert, fixed: '_(else|with)\(' }
- { in: { clippy: manual_strip }, names: .starts_with .ends_with, fixed: '\.strip_(pre|suf)fix\(' }
- {
    in: { clippy: mem_replace_with_default mem_replace_option_with_none },
    names: std.mem.replace,
    fixed: '\btake\(',
  }
- { in: { clippy: io_other_error }, names: std.io.Error.new std.io.ErrorKind.Other, fixed: 'Error::other\(' }
- { in: { clippy: clone_on_ref_ptr }, names: .clone, fixed: '\b(Arc|Rc)::clone\(' }
- { in: { clippy: implicit_clone }, names: .to_vec .to_owned .to_path_buf .to_os_string, fixed: '\.clone\(' }
- { in: { clippy: str_to_string }, names: .to_string, fixed: '\.to_owned\(' }
- { in: { clippy: non_std_lazy_statics }, names: lazy_static once_cell.sync.Lazy, fixed: '\bLazyLock\b' }

# Keywords
- in: { clippy: as_conversions }
  rule: { regex: ^as$, inside: { kind: type_cast_expression } }
  advises: '\b(try_)?(from|into)\('
  example: "fn f() { a as u8; }"
- in: { clippy: cast_lossless }
  rule: { regex: ^as$, inside: { kind: type_cast_expression } }
  fixed: '\b[uif]\d+::from\('
  example: "fn f() { a as u64; }"
- in: { clippy: cast_possible_truncation }
  rule: { regex: ^as$, inside: { kind: type_cast_expression } }
  fixed: '\btry_(from|into)\('
  example: "fn f() { a as u8; }"
- in: { clippy: ptr_as_ptr }
  rule: { kind: type_cast_expression, has: { field: type, kind: pointer_type } }
  fixed: '\.cast(::<.*>)?\('
  example: "fn f() { a as *const u8; }"
- in: { clippy: ref_patterns }
  rule: { regex: ^ref$, inside: { any: [{ kind: ref_pattern }, { kind: field_pattern }] } }
  advises: "&"
  example: "fn f() { let Some(ref a) = b; }"
- in: { clippy: use_self }
  rule:
    {
      any: [{ kind: identifier }, { kind: type_identifier }],
      regex: "^[A-Z][a-z]",
      not: { regex: "^(Self|Some|None|Ok|Err)$" },
    }
  fixed: '\bSelf\b'
  example: "impl A { fn f() { Kind::B; } }"
- in: { clippy: enum_glob_use }
  rule: { kind: use_wildcard, regex: '\b[A-Z]\w*::\*$' }
  example: "use a::Kind::*;"
- in: { clippy: wildcard_imports }
  rule: { kind: use_wildcard, regex: '\b[a-z_]+::\*$', not: { regex: 'prelude|^super::\*' } }
  example: "use a::b::*;"
- in: { clippy: manual_let_else }
  rule: { kind: let_declaration, has: { field: value, kind: match_expression } }
  fixed: '\blet (Some|Ok)\(.* else \{'
  example: "fn f() { let a = match b { Some(c) => c, None => return }; }"

# Chains of methods
- in: { clippy: map_unwrap_or }
  rule: { any: [{ pattern: $_.map($_).unwrap_or($_) }, { pattern: $_.map($_).unwrap_or_else($_) }] }
  fixed: '\.(map_or|map_or_else|is_some_and|is_ok_and|and_then)\(|\bmatch\b|\bif let\b'
  example: "fn f() { a.map(b).unwrap_or(c); }"
- in: { clippy: option_map_unit_fn }
  rule: { pattern: $_.map($_), inside: { kind: expression_statement } }
  fixed: '\bif let\b'
  example: "fn f() { a.map(b); }"
- in: { clippy: manual_string_new }
  rule: { kind: call_expression, regex: '^(""\.(to_string|to_owned|into)\(\)|String::from\(""\))$' }
  advises: 'String::(new|default)\('
  example: 'fn f() { "".to_string(); }'
- in: { clippy: manual_split_once }
  rule: { kind: call_expression, regex: '\.r?splitn\(2,[^()]*\)$' }
  fixed: '\.r?split_once\('
  example: "fn f() { a.splitn(2, b); }"
- in: { clippy: cloned_instead_of_copied }
  names: .cloned
  fixed: '\.copied\('
- in: { clippy: filter_map_next }
  rule: { pattern: $_.filter_map($_).next() }
  example: "fn f() { a.filter_map(b).next(); }"
- in: { clippy: search_is_some }
  rule: { pattern: $_.find($_).is_some() }
  fixed: '\.(any|contains)\('
  example: "fn f() { a.find(b).is_some(); }"
- in: { clippy: option_as_ref_deref }
  rule: { pattern: $_.as_ref().map($_) }
  fixed: '\.as_deref\('
  example: "fn f() { a.as_ref().map(String::as_str); }"
- in: { clippy: explicit_iter_loop }
  rule: { pattern: $_.iter(), inside: { kind: for_expression, field: value } }
  fixed: '\bin &'
  example: "fn f() { for a in b.iter() {} }"
- in: { clippy: expect_fun_call }
  rule: { kind: call_expression, regex: '\.expect\(&format!' }
  fixed: "unwrap_or_else"
  example: 'fn f() { a.expect(&format!("b")); }'
- in: { clippy: default_trait_access }
  rule: { kind: call_expression, regex: '^Default::default\(\)$' }
  fixed: '\b(?!Default)[A-Z]\w*::default\('
  example: "fn f() { Default::default(); }"
- in: { clippy: format_push_string }
  rule: { kind: call_expression, regex: '\.push_str\(&format!' }
  fixed: '\bwrite(ln)?!'
  example: 'fn f() { a.push_str(&format!("b")); }'

# Paths
- in: { rustc: unused_qualifications }
  rule:
    { kind: scoped_identifier, regex: '^[a-z]\w*::.*::', inside: { kind: call_expression, field: function } }
  keepsCalls: true
  example: "fn f() { std::mem::drop(a); }"
- in: { rustc: unused_qualifications }
  rule:
    kind: scoped_identifier
    regex: '^(std|core)::\w+::(AsRef|AsMut|From|Into|Clone|Default|ToString|ToOwned|Iterator|String|Vec|Box)::\w+$'
    not: { inside: { kind: use_declaration, stopBy: end } }
  fixed: '(?<!::)\b(AsRef|AsMut|From|Into|Clone|Default|ToString|ToOwned|Iterator|String|Vec|Box)::'
  example: "fn f() { a.map(std::convert::Into::into); }"
