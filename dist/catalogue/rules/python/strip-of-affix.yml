id: strip-of-affix
language: python
severity: error
message: This strips any of these characters, not the word. Use removeprefix or removesuffix.
note: '`strip` takes a set of characters, so `"happy.py".rstrip(".py")` gives `"ha"`.'
rule:
  all:
    - matches: strip
    - matches: of-affix
    - not: { matches: of-known-text }
utils:
  strip: { kind: call, has: { field: function, regex: \.(strip|lstrip|rstrip)$ } }
  of-affix:
    has:
      field: arguments
      has:
        kind: string
        regex: ^[bu]?['"](\.[a-z][a-z0-9.]+|[a-z]{2,}://|([A-Za-z][a-z]{2,}[./:_= ] ?)+|[_/-][a-z]{3,}/?)['"]$
        not: { regex: abc|xyz|aeiou|rwx|^.\.(gz|bz2|xz|zst|bak|tmp).$ }
  of-known-text:
    inside:
      any:
        - { kind: argument_list, follows: { regex: ^(int|float)$ } }
        - { kind: attribute, regex: \.(startswith|endswith|isdigit)$ }
        - kind: comparison_operator
metadata:
  title: Use `removeprefix` or `removesuffix`, not `strip`, to drop a word
  blindSpots:
    - It sees only a literal that looks like an extension, a URL scheme or a word with a separator.
    - It leaves alone a result that is only tested or read as a number, and a suffix such as `.gz` that follows another extension.
  conforming: { rule: { kind: call, has: { field: function, regex: \.(removeprefix|removesuffix)$ } } }
  equivalents: { ruff: B005 }
  fixedIn:
    repo: Kozea/Radicale
    commit: b8977aaa21a0a4d0e7160cb7117fb8167b663a0a
    path: radicale/item/__init__.py
