id: regex-meant-as-text
language: java
severity: error
message: This takes a regex, in which the sign is special. Use Pattern.quote.
note: '`split(".")` gives nothing, `split("|")` gives every character, and `File.separator` throws on Windows.'
rule:
  all:
    - any: [{ matches: splits }, { matches: replaces }]
    - matches: given-special-sign
utils:
  splits:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^split$ }
      - has: { field: object, regex: '^[a-z"]', not: { regex: (?i)splitter } }
  replaces:
    kind: method_invocation
    all:
      - has: { field: name, regex: ^(replaceAll|replaceFirst)$ }
      - has: { field: arguments, has: { nthChild: 2 } }
    not: { has: { field: arguments, regex: '^\("\.", "[^/_]+"\)$' } }
  given-special-sign:
    has: { field: arguments, has: { nthChild: 1, regex: '^("[.|]"|File\.separator)$' } }
metadata:
  title: Quote a sign that is special in a regex
  blindSpots:
    - It does not know the type of the object, and leaves `replaceAll(".", "*")` alone, which masks text.
  equivalents: { errorprone: BareDotMetacharacter, spotbugs: RE_POSSIBLE_UNINTENDED_PATTERN }
  fixedIn:
    repo: jenkinsci/jenkins
    commit: 705ce39156fc96eaa8d01b579eab8efebfeec670
    path: core/src/main/java/hudson/scm/CVSChangeLogSet.java
