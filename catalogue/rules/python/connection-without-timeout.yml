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
          - { nthChild: 1, regex: '^f?.(data|file):|^(data|file)_ur[il]$' }
  under-default-timeout:
    inside: { stopBy: end, kind: module, regex: setdefaulttimeout|\.settimeout\(|\.scheme == .data\b }
metadata:
  title: Give `urlopen` and mail and FTP connections a `timeout`
  blindSpots:
    - It does not see a `socket.setdefaulttimeout` in another file, or a client that connects later.
    - It trusts a third positional argument and `**kwargs` to hold a timeout.
  resolve:
    urllib: { module: urllib }
    smtplib: { module: smtplib }
    imaplib: { module: imaplib }
    poplib: { module: poplib }
    ftplib: { module: ftplib }
  conforming: { rule: { all: [{ matches: connection }, { matches: may-have-timeout }] } }
  fixedIn:
    repo: spotify/luigi
    commit: fb492168c3c9060e828fe6441b13a8bbdaea6ffe
    path: luigi/rpc.py
