id: connection-without-timeout
language: python
severity: error
message: Pass timeout=, or this connection can wait forever.
note: "`urlopen` and the mail and FTP clients have no timeout of their own, so a server that never answers hangs the caller forever."
rule:
  all:
    - matches: connection
    - not: { matches: may-have-timeout }
    - not: { matches: under-default-timeout }
    - not: { matches: of-local-url }
utils:
  connection:
    kind: call
    regex: ^(urllib\.request\.urlopen|smtplib\.SMTP(_SSL)?|(imaplib\.IMAP4|poplib\.POP3)(_SSL)?|ftplib\.FTP(_TLS)?)\([^)]
    has: { field: function, regex: '^[\w.]+$' }
  may-have-timeout:
    has:
      field: arguments
      has:
        any:
          - regex: ^\*|timeout|TIMEOUT
          - { nthChild: 3, not: { kind: keyword_argument } }
  under-default-timeout:
    inside: { stopBy: end, kind: module, regex: setdefaulttimeout|\.settimeout\( }
  of-local-url:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      regex: (data|file)_ur[il]\b|['"](data|file):[^ ]
metadata:
  title: Give `urlopen` and mail and FTP connections a `timeout`
  blindSpots:
    - It does not see a client that connects later.
    - It trusts a third positional argument and `**kwargs` to hold a timeout.
    - It leaves alone a function that speaks of `data:` or `file:` URLs.
  resolve:
    urllib: { module: urllib }
    smtplib: { module: smtplib }
    imaplib: { module: imaplib }
    poplib: { module: poplib }
    ftplib: { module: ftplib }
  conforming: { rule: { all: [{ matches: connection }, { matches: may-have-timeout }] } }
  mootWith: '\bsetdefaulttimeout\((?!None)'
  fixedIn:
    repo: pypa/pipx
    commit: cba598fa90231732fa42b5734ac3f225b066bdbc
    path: src/pipx/standalone_python.py
