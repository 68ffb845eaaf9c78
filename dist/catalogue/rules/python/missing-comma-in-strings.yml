id: missing-comma-in-strings
language: python
severity: error
message: These strings are joined into one item. Put a comma between them.
note: Python joins strings that stand side by side, so the list loses both items and gains one that nobody meant.
rule:
  all:
    - matches: joined-words
    - matches: among-words
utils:
  joined-words:
    kind: concatenated_string
    regex: '[''"][\w./-]+[''"]( *#.*)?\s*[''"][\w.-][\w./-]*[''"]'
    not: { has: { kind: string, not: { matches: word } } }
  word:
    kind: string
    regex: ^['"][\w.-][\w./-]{0,39}['"]$
    not: { regex: "[0-9a-fA-F]{16}|[^_]{32}" }
  among-words:
    inside: { any: [{ kind: list }, { kind: tuple }, { kind: set }], has: { matches: word } }
metadata:
  title: Put a comma between the strings of a list
  blindSpots:
    - It sees only strings of one word, since longer text is often split on purpose.
  equivalents: { ruff: ISC004 }
  fixedIn:
    repo: Rapptz/discord.py
    commit: f5b927f01cd5889aa35cf0045de1ef9009914ee2
    path: discord/client.py
