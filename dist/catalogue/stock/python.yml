# What stock linters report in Python. docs/reference/developing.md explains the keys.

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
    collections.Sequence collections.Callable typing.Hashable typing.Sized typing.Reversible
    typing.KeysView typing.ItemsView typing.ValuesView typing.AbstractSet typing.ContextManager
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
- { in: { mypy: explicit-any }, names: typing.Any, advises: '\bobject\b' }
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
- in: { pylint: unidiomatic-typecheck }
  rule: { kind: comparison_operator, regex: '^type\(.*\) is ', not: { regex: 'is (not )?type\(' } }
  example: type(a) is int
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
  names: open io.open .open .read_text .write_text
  rule: { kind: call, not: { regex: "encoding=" } }
  fixed: "encoding="
  example: open(a)
- in: { ruff: SIM115, pylint: consider-using-with }
  names: open tarfile.open tempfile.NamedTemporaryFile tempfile.TemporaryFile
  rule: &unmanaged { kind: call, not: { inside: { kind: with_item, stopBy: end } } }
  fixed: '\bwith\b'
  example: a = open(b)
- in: { ruff: SIM115 }
  names: io.open gzip.open bz2.open lzma.open
  rule: *unmanaged
  fixed: '\bwith\b'
  example: a = gzip.open(b)
- in: { pylint: consider-using-with }
  names: zipfile.ZipFile subprocess.Popen urllib.request.urlopen multiprocessing.Pool
  rule: *unmanaged
  fixed: '\bwith\b'
  example: a = zipfile.ZipFile(b)
- { in: { pylint: consider-using-with }, names: .acquire, fixed: '(?<!async )\bwith\b' }
- in: { ruff: PLW1514 }
  rule:
    kind: call
    regex: '^(tempfile\.)?(Named)?TemporaryFile\((mode=)?["''][wra]t?\+?["'']'
    not: { regex: "encoding=" }
  fixed: "encoding="
  example: tempfile.NamedTemporaryFile("w")
- in: { ruff: B034 }
  names: re.sub re.subn
  rule: { kind: call, has: { field: arguments, has: { nthChild: 4, not: { kind: keyword_argument } } } }
  fixed: '\b(flags|count)='
  example: re.sub(a, b, c, re.I)
- in: { ruff: B034 }
  names: re.split
  rule: { kind: call, has: { field: arguments, has: { nthChild: 3, not: { kind: keyword_argument } } } }
  fixed: '\b(flags|maxsplit)='
  example: re.split(a, b, re.I)
- in: { ruff: B005 }
  rule: { kind: call, regex: '\.[lr]?strip\(["''][^"''\\]{4,}["'']\)$' }
  fixed: '\.remove(pre|suf)fix\('
  example: a.lstrip("https://")
- in: { ruff: RUF032 }
  names: decimal.Decimal
  rule: { kind: call, has: { field: arguments, has: { kind: float } } }
  example: decimal.Decimal(0.1)
- in: { ruff: LOG015 }
  names: logging.debug logging.info logging.warning logging.error logging.exception logging.critical logging.log
  advises: '(?<!\blogging)\.(debug|info|warning|error|exception|critical|log)\('
- { in: { ruff: PD011 }, names: .values, fixed: '\.to_numpy\(' }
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
- in: { ruff: S506 }
  names: yaml.load
  rule: { kind: call, not: { regex: SafeLoader } }
  fixed: SafeLoader
  example: yaml.load(a)
- in: { ruff: S701 }
  names: jinja2.Environment
  rule: { kind: call, not: { regex: "autoescape=[^F]" } }
  fixed: "autoescape=[^F]"
  example: jinja2.Environment()
- { in: { ruff: S308 }, names: django.utils.safestring.mark_safe, advises: '\bformat_html' }
- { in: { ruff: S318 }, names: xml.dom.minidom.parse xml.dom.minidom.parseString, advises: defusedxml }
- in: { ruff: S324 }
  names: hashlib.md5 hashlib.sha1
  rule: { kind: call, not: { regex: usedforsecurity } }
  example: hashlib.md5(a)
- in: { ruff: S101 }
  rule: { regex: ^assert$, inside: { kind: assert_statement } }
  advises: '\braise\b'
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
- { in: { ruff: UP032, pylint: consider-using-f-string }, names: .format, advises: '\bf["'']' }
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
- { in: { ruff: PTH118 }, names: os.path.join, advises: '\bPath\(| / ' }
- { in: { ruff: PTH110 }, names: os.path.exists, advises: '\.exists\(\)' }
- in: { ruff: PTH123 }
  names: open
  fixed: '\bPath\(|(?<!\b(io|os|codecs|gzip|bz2|lzma|tarfile|tokenize|aiofiles))\.open\(|\.(read|write)_(text|bytes)\('

# Exceptions
- in: { ruff: EM101 }
  rule: { kind: call, regex: '^[\w.]+\(\s*["'']', inside: { kind: raise_statement } }
  advises: '\b(msg|message) ='
  example: 'raise ValueError("no")'
- in: { ruff: EM102 }
  rule: { kind: call, regex: '^[\w.]+\(\s*f["'']', inside: { kind: raise_statement } }
  advises: '\b(msg|message) ='
  example: 'raise ValueError(f"no {a}")'
- in: { ruff: F901, pylint: notimplemented-raised }
  rule: { kind: raise_statement, regex: '^raise NotImplemented\b' }
  example: "raise NotImplemented()"
- in: { ruff: B011 }
  rule: { kind: assert_statement, regex: '^assert False\b' }
  fixed: '\braise\b'
  example: "assert False"
- in: { ruff: TRY201 }
  rule:
    {
      kind: raise_statement,
      regex: "^raise (e|ex|exc|err|error)$",
      inside: { kind: except_clause, stopBy: end },
    }
  fixed: '\braise$'
  example: "try: pass\nexcept KeyError as e: raise e"
- in: { ruff: G201 }
  rule: { kind: call, regex: '(?s)^[\w.]+\.error\(.*exc_info=True' }
  fixed: '\.exception\('
  example: 'log.error("no", exc_info=True)'
- in: { ruff: G001, pylint: logging-format-interpolation }
  rule:
    {
      kind: call,
      regex: '^[\w.]*(?i:log)\w*\.(debug|info|warning|error|exception|critical)\(\s*["''].*["'']\.format\(',
    }
  fixed: "%[srd]"
  example: 'logging.info("{}".format(a))'

# Names that are gone, and aliases
- in: { ruff: F821, pylint: undefined-variable }
  names: unicode basestring xrange raw_input unichr execfile
- in: { ruff: F821, pylint: undefined-variable }
  rule: { kind: call, regex: '^(file|long|cmp|reload)\(' }
  fixed: '\b(open|int|importlib\.reload)\('
  example: "file(a)"
- in: { ruff: NPY001 }
  names: numpy.int numpy.float numpy.object numpy.str numpy.complex
- in: { ruff: NPY002 }
  names: numpy.random.seed numpy.random.rand* numpy.random.choice numpy.random.shuffle numpy.random.permutation numpy.random.normal numpy.random.uniform numpy.random.binomial numpy.random.poisson numpy.random.sample numpy.random.standard_*
- in: { ruff: NPY201 }
  names: numpy.NaN numpy.Inf numpy.float_ numpy.string_ numpy.unicode_ numpy.product numpy.alltrue numpy.in1d numpy.trapz
- in: { ruff: ICN001 }
  names: numpy pandas matplotlib.pyplot seaborn networkx
  fixed: '\bimport .*\b(numpy as np|pandas as pd|pyplot as plt|seaborn as sns|networkx as nx)$'
- in: { ruff: RUF036 }
  rule: { kind: binary_operator, regex: '^None \|' }
  example: "a: None | int = 1"
- in: { ruff: RUF005 }
  rule: { kind: binary_operator, has: { kind: list } }
  fixed: '[\[ ]\*\w'
  example: "a = b + [c]"
- in: { ruff: RUF015 }
  rule: { kind: subscript, regex: '^list\(.*\)\[0\]$' }
  fixed: '\bnext\('
  example: "list(a)[0]"
- in: { ruff: UP018 }
  rule: { kind: call, regex: '^(str|bytes|int)\(\)$' }
  example: "a = str()"
- in: { ruff: UP021 }
  rule: { kind: keyword_argument, regex: ^universal_newlines= }
  example: "run(a, universal_newlines=True)"
- in: { ruff: UP022 }
  rule: { kind: call, regex: '(?s)^subprocess\.run\(.*stdout=\S*PIPE.*stderr=\S*PIPE' }
  fixed: "capture_output"
  example: "subprocess.run(a, stdout=PIPE, stderr=PIPE)"
- in: { ruff: B010 }
  rule: { kind: call, regex: '^setattr\([\w.]+, ["''][a-zA-Z]\w*["''],' }
  example: 'setattr(a, "b", c)'
- in: { ruff: SIM910 }
  rule: { kind: call, regex: '\.get\([^,()]+, None\)$' }
  fixed: '\.get\([^,()]+\)'
  example: "a.get(b, None)"

# Time zones, and blocking calls
- in: { ruff: DTZ002 }
  names: datetime.datetime.today
- in: { ruff: DTZ011 }
  names: datetime.date.today
- in: { ruff: DTZ006 }
  names: datetime.datetime.fromtimestamp
  rule: { kind: call, regex: 'fromtimestamp\([^,]*\)$' }
  example: "datetime.datetime.fromtimestamp(a)"
- in: { ruff: ASYNC251 }
  rule:
    {
      kind: call,
      regex: '^time\.sleep\(',
      inside: &coroutine { kind: function_definition, regex: ^async, stopBy: { kind: function_definition } },
    }
  example: "async def f(): time.sleep(1)"
- in: { ruff: ASYNC230 }
  rule: { kind: call, regex: '^open\(', inside: *coroutine }
  fixed: '\b(await|async with)\b'
  example: "async def f(): open(a)"
- in: { ruff: ASYNC210 }
  rule: { kind: call, regex: '^(requests|httpx)\.(get|post|put|patch|delete|head)\(', inside: *coroutine }
  fixed: '\b(await|async with)\b'
  example: "async def f(): requests.get(a)"
- in: { ruff: RUF006 }
  rule:
    {
      kind: call,
      regex: '^(asyncio|loop)\.(create_task|ensure_future)\(',
      inside: { any: [{ kind: expression_statement }, { kind: block }, { kind: module }] },
    }
  fixed: '= (asyncio|loop)\.'
  keepsCalls: true
  example: "asyncio.create_task(a)"
- in: { ruff: S501 }
  rule: { kind: call, regex: '(?s)^(requests|httpx)\.\w+\(.*verify=False' }
  fixed: "verify=[^F]"
  example: "requests.get(a, verify=False)"
- in: { ruff: S314 }
  names: xml.etree.ElementTree.parse xml.etree.ElementTree.fromstring
  advises: "defusedxml"

# Paths
- in: { ruff: PTH100 }
  names: os.path.abspath
  advises: '\.resolve\('
- in: { ruff: PTH101 }
  names: os.chmod
  advises: '\)\.chmod\(|\bPath\('
- in: { ruff: PTH102 }
  names: os.mkdir
  advises: '\.mkdir\((\)|\w+=)'
- in: { ruff: PTH103 }
  names: os.makedirs
  advises: "parents=True"
- in: { ruff: PTH107 }
  names: os.remove
  advises: '\.unlink\('
- in: { ruff: PTH108 }
  names: os.unlink
  advises: '\.unlink\((\)|\w+=)'
- in: { ruff: PTH109 }
  names: os.getcwd
  advises: '\.cwd\('
- in: { ruff: PTH111 }
  names: os.path.expanduser
  advises: '\.expanduser\(\)|\.home\('
- in: { ruff: PTH112 }
  names: os.path.isdir
  advises: '\.is_dir\('
- in: { ruff: PTH113 }
  names: os.path.isfile
  advises: '\.is_file\('
- in: { ruff: PTH119 }
  names: os.path.basename
  advises: '\.name\b'
- in: { ruff: PTH120 }
  names: os.path.dirname
  advises: '\.parent\b'
- in: { ruff: PTH122 }
  names: os.path.splitext
  advises: '\.(suffix|stem)\b'
- in: { ruff: PTH207 }
  names: glob.glob glob.iglob
  advises: '\)\.r?glob\(|\bPath\('
- in: { ruff: PTH208 }
  names: os.listdir
  advises: '\.iterdir\('
