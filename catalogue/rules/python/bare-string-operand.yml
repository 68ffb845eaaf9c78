id: bare-string-operand
language: python
severity: error
message: This string is true by itself, and is compared with nothing. Repeat the comparison, or use in.
note: '`kind == "a" or "b"` always holds, and `"a" and "b" in text` never looks for `"a"`.'
rule:
  all:
    - matches: comparison-beside-string
    - matches: condition
utils:
  comparison-beside-string:
    kind: boolean_operator
    regex: ([=!]=| in )[^\n]*\s(or|and)\s+b?['"]|['"]\s+(or|and)\s[^\n]*( in |[=!]=)
    all:
      - has: { kind: string, regex: '^b?[''"][^''"]' }
      - has: { kind: comparison_operator }
  condition:
    inside:
      any:
        - kind: if_statement
        - kind: elif_clause
        - kind: while_statement
        - kind: if_clause
      stopBy:
        not: { any: [{ kind: boolean_operator }, { kind: parenthesized_expression }, { kind: not_operator }] }
metadata:
  title: Compare each side of `or` and `and`
  blindSpots:
    - It sees only the condition of an `if` or a `while`.
  fixedIn:
    repo: yt-dlp/yt-dlp
    commit: c7253e2e8c10ac537defea4a6ba4bb183b9db1e7
    path: youtube_dl/extractor/youtube.py
