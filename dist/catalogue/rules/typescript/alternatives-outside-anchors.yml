id: alternatives-outside-anchors
language: typescript
severity: error
message: The anchor holds only for the alternative beside it. Put the alternatives in a group.
note: "`/^a|b|c$/` means `^a`, or `b` anywhere, or `c$`, so it also accepts longer text."
rule:
  all:
    - matches: ungrouped-words
    - matches: tested
utils:
  ungrouped-words:
    kind: regex
    has: { field: pattern, regex: '^(\^[\w-]+(\|[\w-]+){2,}|\\\.\w+(\|\w+)+)\$$' }
  tested:
    inside: { kind: member_expression, regex: \.test$ }
metadata:
  title: Group the alternatives between `^` and `$`
  blindSpots:
    - It sees only plain words or extensions, in a literal that is tested at once.
  fixedIn:
    repo: socketio/socket.io
    commit: 272f136330408ec9e39ed9656f0ddd78f5fe2bb3
    path: lib/util.js
