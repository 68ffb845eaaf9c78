id: letter-range-typo
language: typescript
severity: error
message: A-z also takes in six signs, such as [ and ^. Write A-Za-z.
note: Six signs lie between `Z` and `a`, so `[A-z]` lets through backslashes and brackets.
rule:
  kind: regex_pattern
  regex: \[[^\]]*A-z
metadata:
  title: Write `A-Za-z`, not `A-z`
  blindSpots:
    - It does not see a regex that is made from a string.
  fixedIn:
    repo: nodejs/undici
    commit: 56e7624d281eaa5b87ce9b6f91cc7ec367f75c88
    path: lib/fetch/dataURL.js
