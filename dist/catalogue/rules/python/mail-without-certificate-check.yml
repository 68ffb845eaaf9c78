id: mail-without-certificate-check
language: python
severity: error
message: This accepts any certificate. Pass ssl.create_default_context() as the context.
note: Without a context, Python's mail clients check neither the certificate nor the host, so anybody on the way can read the password.
rule:
  any:
    - matches: secure-connection
    - matches: upgrade
utils:
  secure-connection:
    kind: call
    has: { field: function, regex: ^(smtplib\.SMTP|imaplib\.IMAP4|poplib\.POP3)_SSL$ }
    not: { has: { field: arguments, regex: 'context|\*' } }
  upgrade:
    kind: call
    regex: \.starttls\(\)$
    inside: { stopBy: end, kind: module, regex: \b(smtplib|imaplib)\b }
    not: { inside: { kind: await } }
metadata:
  title: Give a mail connection an SSL context
  blindSpots:
    - It trusts any context that is passed, and `**kwargs` to hold one.
  resolve:
    smtplib: { module: smtplib }
    imaplib: { module: imaplib }
    poplib: { module: poplib }
  mootWith: '\b_create_stdlib_context = '
  fixedIn:
    repo: mozilla/bugbot
    commit: a031475c10ad1f7179755cc1592a1d2be158b3fa
    path: bugbot/mail.py
