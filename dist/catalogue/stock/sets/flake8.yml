# The letters of a code → the plugin that has such codes.
ASYNC: flake8-async
B: flake8-bugbear
C: flake8-comprehensions
DTZ: flake8-datetimez
E: built-in
EM: flake8-errmsg
F: built-in
G: flake8-logging-format
LOG: flake8-logging
PD: pandas-vet
PTH: flake8-use-pathlib
S: flake8-bandit
SIM: flake8-simplify
T: flake8-print
