# A code → its name, its category, and whether it is on by default from Ruff 0.16 and before it.
# A `preview` rule runs only in preview mode. As of Ruff 0.17.
ASYNC210: blocking-http-call-in-async-function suspicious default
ASYNC230: blocking-open-call-in-async-function suspicious default
ASYNC251: blocking-sleep-in-async-function suspicious default
B005: strip-with-duplicate-characters correctness default
B006: mutable-parameter-default suspicious default
B009: getattr-with-constant complexity default
B010: setattr-with-constant complexity default
B011: assert-false pedantic
B016: raise-literal correctness default
B028: no-explicit-stacklevel pedantic
B034: re-sub-positional-arguments pedantic
B904: raise-without-from-inside-except pedantic
B905: zip-without-explicit-strict pedantic
B909: loop-iterator-mutation suspicious preview
BLE001: catch-exception-or-base-exception suspicious default
C401: unnecessary-generator-set complexity default
C403: unnecessary-list-comprehension-set performance default
C405: unnecessary-literal-set complexity default
C408: unnecessary-collection-call complexity default
DTZ002: call-datetime-today suspicious default
DTZ003: call-datetime-utcnow suspicious default
DTZ004: call-datetime-utcfromtimestamp suspicious default
DTZ005: call-datetime-now-without-tzinfo restriction
DTZ006: call-datetime-fromtimestamp restriction
DTZ011: call-date-today restriction
E711: none-comparison pedantic early-default
E712: true-false-comparison pedantic early-default
E713: not-in-test complexity early-default
E721: type-comparison pedantic early-default
E722: bare-except suspicious default early-default
EM101: string-literal-in-exception pedantic
EM102: f-string-in-exception pedantic
F403: star-import pedantic early-default
F632: is-literal suspicious default early-default
F821: undefined-name correctness default early-default
F901: raise-not-implemented correctness default early-default
G001: logging-str-format pedantic
G002: logging-percent-format pedantic
G004: logging-f-string pedantic
G010: logging-warn suspicious default
G201: logging-error-with-exc-info complexity default
ICN001: unconventional-import-alias pedantic
INT001: f-string-in-gettext-call suspicious default
INT002: str-format-in-gettext-call suspicious default
INT003: printf-in-gettext-call suspicious default
ISC004: implicit-string-concatenation-in-collection-literal suspicious default
LOG015: root-logger-call style default
NPY001: numpy-deprecated-type-alias suspicious
NPY002: numpy-legacy-random suspicious
NPY201: numpy2-deprecation suspicious
PD011: pandas-use-of-dot-values pedantic
PLE1205: logging-too-many-arguments correctness default
PLR1722: sys-exit-alias suspicious default
PLW0133: useless-exception-statement correctness default
PLW1510: subprocess-run-without-check suspicious default
PLW1514: unspecified-encoding suspicious preview
PTH100: os-path-abspath pedantic
PTH101: os-chmod pedantic
PTH102: os-mkdir pedantic
PTH103: os-makedirs pedantic
PTH107: os-remove pedantic
PTH108: os-unlink pedantic
PTH109: os-getcwd pedantic
PTH110: os-path-exists pedantic
PTH111: os-path-expanduser pedantic
PTH112: os-path-isdir pedantic
PTH113: os-path-isfile pedantic
PTH118: os-path-join pedantic
PTH119: os-path-basename pedantic
PTH120: os-path-dirname pedantic
PTH122: os-path-splitext pedantic
PTH123: builtin-open pedantic
PTH207: glob pedantic
PTH208: os-listdir pedantic
RUF005: collection-literal-concatenation pedantic
RUF006: asyncio-dangling-task pedantic
RUF015: unnecessary-iterable-allocation-for-first-element performance default
RUF032: decimal-from-float-literal suspicious default
RUF036: none-not-at-end-of-union style
RUF075: fallible-context-manager suspicious preview
S101: assert restriction
S102: exec pedantic default
S113: request-without-timeout pedantic
S202: tarfile-unsafe-members pedantic
S301: suspicious-pickle-usage pedantic
S306: suspicious-mktemp-usage suspicious
S307: eval pedantic
S308: suspicious-mark-safe-usage pedantic
S311: suspicious-non-cryptographic-random-usage restriction
S314: suspicious-xml-element-tree-usage pedantic
S318: suspicious-xml-mini-dom-usage pedantic
S324: hashlib-insecure-hash-function pedantic
S501: request-with-no-cert-validation suspicious
S506: unsafe-yaml-load suspicious
S602: subprocess-popen-with-shell-equals-true pedantic
S605: start-process-with-a-shell pedantic
S701: jinja2-autoescape-false pedantic
SIM105: suppressible-exception pedantic
SIM115: open-file-without-context-manager suspicious default
SIM118: in-dict-keys pedantic default
SIM910: dict-get-with-none-default complexity
T100: debugger correctness default
T201: print restriction
TID251: banned-api restriction
TRY002: raise-exception-or-base-exception style default
TRY201: verbose-raise complexity default
TRY400: logging-error-instead-of-exception pedantic
UP004: useless-object-inheritance complexity default
UP005: deprecated-unittest-alias suspicious default
UP006: non-pep585-annotation suspicious default
UP007: non-pep604-annotation-union complexity default
UP008: redundant-super-arguments complexity default
UP015: redundant-open-modes complexity
UP017: datetime-timezone-utc style default
UP018: unnecessary-literal-constructor complexity default
UP019: typing-text-str-alias suspicious default
UP020: open-alias style default
UP021: subprocess-run-with-universal-newlines style default
UP022: subprocess-run-with-piped-stdout-and-stderr complexity default
UP024: os-error-alias suspicious default
UP025: unicode-kind-prefix complexity default
UP026: deprecated-mock-import suspicious default
UP031: printf-string-formatting complexity default
UP032: str-format complexity default
UP033: lru-cache-with-maxsize-none complexity default
UP035: deprecated-import suspicious default
UP041: timeout-error-alias suspicious default
UP045: non-pep604-annotation-optional complexity default
