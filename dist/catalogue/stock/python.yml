# What stock linters report in Python. docs/linters.md explains the keys.

# Deprecations
- in: { ruff: UP006 UP035 }
  names: >-
    typing.List typing.Dict typing.Set typing.FrozenSet typing.Tuple typing.Type typing.Deque
    typing.DefaultDict typing.OrderedDict typing.Counter typing.ChainMap
- in: { ruff: UP035 }
  names: >-
    typing.Callable typing.Iterable typing.Iterator typing.Generator typing.Sequence typing.Mapping
    typing.Mutable* typing.Collection typing.Container typing.Awaitable typing.Coroutine typing.Async*
    typing.Pattern typing.Match collections.Mapping collections.Mutable* collections.Iterable
    collections.Sequence collections.Callable
  fixed: 'collections\.abc|\bre\b|\bc?abc\.'
- { in: { ruff: UP035 }, names: typing_extensions, fixed: '^from typing import|\btyping\.' }
- { in: { ruff: UP045 UP007 }, names: typing.Optional }
- { in: { ruff: UP007 }, names: typing.Union }
- { in: { ruff: UP019 }, names: typing.Text }
- { in: { ruff: UP020 }, names: io.open }
- { in: { ruff: UP024 }, names: IOError EnvironmentError WindowsError socket.error select.error os.error }
- { in: { ruff: UP026 }, names: mock, fixed: '\bunittest\b' }
- { in: { ruff: UP017 }, names: datetime.timezone.utc, fixed: '\bUTC\b' }
- { in: { ruff: UP041 }, names: asyncio.TimeoutError socket.timeout, fixed: '(?<!\.)\bTimeoutError' }
- { in: { ruff: UP033 }, names: functools.lru_cache, fixed: '\bcache\b' }
- {
    in: { ruff: UP005, pylint: deprecated-method },
    names: .assertEquals .assertNotEquals .assert_ .assertRegexpMatches .assertRaisesRegexp,
  }
- {
    in: { ruff: G010, pylint: deprecated-method },
    names: logging.warn logger.warn log.warn self.logger.warn self.log.warn,
  }
- { in: { ruff: DTZ003, mypy: deprecated }, names: datetime.datetime.utcnow }
- { in: { ruff: DTZ004, mypy: deprecated }, names: datetime.datetime.utcfromtimestamp }
- {
    in: { pylint: deprecated-module },
    names: distutils imp cgi pipes asyncore asynchat imghdr crypt telnetlib,
  }
- in: { pylint: deprecated-method, mypy: deprecated }
  names: threading.currentThread threading.activeCount .isAlive .setDaemon .notifyAll inspect.getargspec asyncio.iscoroutinefunction locale.getdefaultlocale
- in: { mypy: deprecated }
  declared: '@(?:warnings\.|typing_extensions\.)?deprecated\([^@]*?\b(?:def|class) (\w+)'
  example: "@deprecated('use new')\ndef old(): pass"

# Types
- in: { mypy: unused-coroutine }
  rule: { kind: call, inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] } }
  fixed: '\bawait\b'
  keepsCalls: true
  example: socket.send()
- in: { mypy: union-attr }
  names: re.match re.search re.fullmatch .search .fullmatch os.getenv os.environ.get shutil.which
  rule: &unchecked
    kind: call
    any:
      - inside: { kind: attribute, field: object }
      - inside:
          stopBy: { kind: block }
          has: { field: left, pattern: $V }
          precedes:
            {
              has: { stopBy: end, pattern: $V.$_ },
              not: { any: [{ kind: if_statement }, { kind: assert_statement }] },
            }
  fixed: &check '\b(if|assert)\b'
  example: re.match(a, b).group(1)
- in: { mypy: union-attr }
  declared: 'def (\w+)\([^()]*\)\s*-> (?:(?:\w+\.)?Optional\[|.*\| None:)'
  rule: *unchecked
  fixed: *check
  example: "def user_of(id) -> User | None: pass\nuser_of(id).name"

# Likely bugs
- in: { ruff: B028 }
  names: warnings.warn
  rule: { kind: call, not: { regex: stacklevel } }
  example: warnings.warn("old")
- in: { ruff: B904, pylint: raise-missing-from }
  rule:
    {
      kind: raise_statement,
      not: { has: { field: cause, regex: . } },
      inside: { kind: except_clause, stopBy: end },
    }
  fixed: '\sfrom \w+$'
  example: "try: pass\nexcept KeyError: raise Missing()"
- in: { ruff: B905 }
  names: zip
  rule: { kind: call, not: { regex: "strict=" } }
  example: zip(a, b)
- in: { ruff: B006, pylint: dangerous-default-value }
  rule:
    {
      any: [{ kind: list }, { kind: dictionary }, { kind: set }],
      inside: { any: [{ kind: default_parameter }, { kind: typed_default_parameter }] },
    }
  example: "def f(a=[]): pass"
- in: { ruff: B009 }
  rule: { kind: call, regex: '^getattr\([\w.]+, .[a-zA-Z]\w*.\)$' }
  example: getattr(a, "b")
- in: { ruff: E722, pylint: bare-except }
  rule: { kind: except_clause, regex: "^except:" }
  example: "try: pass\nexcept: pass"
- in: { ruff: BLE001, pylint: broad-exception-caught }
  rule: { kind: except_clause, regex: '^except (Base)?Exception\b', not: { regex: '\braise\b' } }
  example: "try: pass\nexcept Exception: pass"
- in: { ruff: TRY002, pylint: broad-exception-raised }
  rule: { kind: raise_statement, regex: '^raise Exception\b' }
  example: raise Exception("no")
- in: { ruff: E711, pylint: singleton-comparison }
  rule: { kind: comparison_operator, regex: "[!=]= None$" }
  example: a == None
- in: { ruff: E712, pylint: singleton-comparison }
  rule: { kind: comparison_operator, regex: "[!=]= (True|False)$" }
  example: a == True
- in: { ruff: E721, pylint: unidiomatic-typecheck }
  rule: { kind: comparison_operator, regex: '^type\(.*\) [!=]= ' }
  example: type(a) == int
- in: { ruff: E713 }
  rule: { pattern: not $_ in $_ }
  example: not a in b
- in: { ruff: F403, pylint: wildcard-import }
  rule: { kind: wildcard_import }
  example: from a import *
- in: { ruff: PLW1510, pylint: subprocess-run-check }
  names: subprocess.run
  rule: { kind: call, not: { regex: "check=" } }
  example: subprocess.run(a)
- in: { ruff: PLW1514, pylint: unspecified-encoding }
  names: open .read_text .write_text
  rule: { kind: call, not: { regex: "encoding=" } }
  fixed: "encoding="
  example: open(a)
- in: { ruff: SIM115, pylint: consider-using-with }
  names: open
  rule: { kind: call, not: { inside: { kind: with_item, stopBy: end } } }
  fixed: '\bwith\b'
  example: a = open(b)
- in: { ruff: DTZ005 }
  names: datetime.datetime.now
  rule: { kind: call, regex: 'now\(\)$' }
  example: datetime.datetime.now()
- in: { ruff: G004, pylint: logging-fstring-interpolation }
  rule: { kind: call, regex: '^[\w.]*(?i:log)\w*\.(debug|info|warning|error|exception|critical)\(\s*f["'']' }
  fixed: "%[srd]"
  example: logging.info(f"{a}")
- in: { ruff: G002, pylint: logging-not-lazy }
  rule:
    {
      kind: call,
      regex: '^[\w.]*(?i:log)\w*\.(debug|info|warning|error|exception|critical)\(\s*["''].*["''] % ',
    }
  fixed: '["''],'
  example: logging.info("%s" % a)
- { in: { ruff: TRY400 }, names: .error, fixed: '\.exception\(' }

# Security, and bans
- { in: { ruff: T201 }, names: print }
- { in: { ruff: T100, pylint: forgotten-debug-statement }, names: breakpoint pdb.set_trace }
- { in: { ruff: PLR1722, pylint: consider-using-sys-exit }, names: exit quit }
- { in: { ruff: S307, pylint: eval-used }, names: eval }
- { in: { ruff: S102, pylint: exec-used }, names: exec }
- { in: { ruff: S301 }, names: pickle.load pickle.loads }
- { in: { ruff: S306 }, names: tempfile.mktemp }
- { in: { ruff: S311 }, names: random, fixed: '\bsecrets\b|SystemRandom|urandom' }
- { in: { ruff: S324 }, names: hashlib.md5 hashlib.sha1 }
- { in: { ruff: S605 }, names: os.system os.popen }
- { in: { ruff: S506 }, names: yaml.load }
- in: { ruff: S324 }
  names: hashlib.md5 hashlib.sha1
  rule: { kind: call, not: { regex: usedforsecurity } }
  example: hashlib.md5(a)
- in: { ruff: S101 }
  rule: { kind: assert_statement }
  fixed: '\braise\b'
  example: assert a
- in: { ruff: S113, pylint: missing-timeout }
  names: requests.get requests.post requests.put requests.patch requests.delete requests.head requests.request
  rule: { kind: call, not: { regex: "timeout=" } }
  example: requests.get(a)
- in: { ruff: S602 }
  names: subprocess
  rule: { kind: call, regex: "shell=True" }
  example: subprocess.run(a, shell=True)
- in: { ruff: S202 }
  names: .extractall
  rule: { kind: call, not: { regex: "filter=" } }
  fixed: "filter="
  example: tarfile.open(a).extractall()

# Modernisations
- in: { ruff: UP008, pylint: super-with-arguments }
  rule: { pattern: "super($_, $_)" }
  example: "class A(B):\n  def f(self): super(A, self).f()"
- in: { ruff: UP004, pylint: useless-object-inheritance }
  rule: { regex: "^object$", inside: { kind: argument_list, inside: { kind: class_definition } } }
  example: "class A(object): pass"
- in: { ruff: UP025, pylint: redundant-u-string-prefix }
  rule: { kind: string, regex: "^u" }
  example: a = u"b"
- { in: { ruff: UP032, pylint: consider-using-f-string }, names: .format, fixed: '\bf["'']' }
- in: { ruff: UP031, pylint: consider-using-f-string }
  rule: { kind: binary_operator, all: [{ has: { field: left, kind: string } }, { has: { regex: "^%$" } }] }
  fixed: '\bf["'']|\.format\('
  example: a = "%s" % b
- in: { ruff: UP015 }
  rule: { kind: call, regex: '^open\([^,]+, .rt?.[,)]' }
  fixed: 'open\([^,]+(\)|, \w+=)'
  example: open(a, "r")
- in: { ruff: C408, pylint: use-dict-literal }
  rule: { kind: call, regex: '^(dict|list|tuple)\((\)|\s*\w+=)' }
  fixed: '[{[]|\(\)'
  example: a = dict(b=1)
- in: { ruff: C401 C403 C405 }
  rule: { kind: call, regex: '^set\((\[|.* for )' }
  fixed: '\{'
  example: set(a for a in b)
- in: { ruff: SIM118, pylint: consider-iterating-dictionary }
  rule: { pattern: $_.keys(), follows: { regex: "^(not )?in$" } }
  example: a in b.keys()
- in: { ruff: SIM105 }
  rule: { kind: try_statement, regex: ':\s*pass$' }
  fixed: '\bsuppress\('
  example: "try: a()\nexcept KeyError: pass"
- { in: { ruff: PTH118 }, names: os.path.join, fixed: '\bPath\(| / ' }
- { in: { ruff: PTH110 }, names: os.path.exists, fixed: '\.exists\(\)' }
- { in: { ruff: PTH123 }, names: open, fixed: '\bPath\(' }
