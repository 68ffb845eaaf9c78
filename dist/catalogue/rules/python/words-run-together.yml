id: words-run-together
language: python
severity: error
message: Python joins this string to the next with no space, so two words run together. End it with a space.
note: Strings that stand side by side are joined as they are, so `"is not" "valid"` reads `is notvalid`.
rule:
  all:
    - matches: ends-with-word
    - matches: next-starts-with-word
utils:
  ends-with-word:
    kind: string
    regex: '\S [A-Za-z]*[a-z]{2}[''"]$'
    inside: { kind: concatenated_string, regex: '[a-z]{2}[''"] *\\?\r?\n\s*f?[''"][A-Za-z]+ ' }
  next-starts-with-word:
    precedes: { kind: string, regex: '^f?[''"][A-Za-z][a-z]+ ' }
metadata:
  title: Keep the space where a sentence goes on in the next string
  minor: true
  blindSpots:
    - It sees only a plain word on each side of the join, and no punctuation or field.
  fixedIn:
    repo: lutris/lutris
    commit: 930420a5519c677733483dd7f7f632fcf3755b0f
    path: lutris/runners/dosbox.py
