id: replacement-not-quoted
language: java
severity: error
message: In a replacement, dollar signs and backslashes are special. Use Matcher.quoteReplacement, or String.replace.
note: A value with a dollar sign throws `IllegalArgumentException`, and a Windows path loses its backslashes.
rule:
  all:
    - matches: replaces-by-regex
    - matches: with-free-text
    - not: { matches: applies-table-of-regexes }
    - not: { matches: quotes-it }
utils:
  replaces-by-regex:
    kind: method_invocation
    has: { field: name, regex: ^(replaceAll|replaceFirst|appendReplacement)$ }
  with-free-text:
    has:
      field: arguments
      has:
        nthChild: 2
        any:
          - matches: free-text
          - kind: binary_expression
            has: { stopBy: { not: { kind: binary_expression } }, matches: free-text }
  free-text:
    any:
      - kind: identifier
        regex: ^(value|password|message|title|description)$
      - kind: method_invocation
        regex: '\.(getValue|getMessage|getPassword|getTitle|getDescription|(get|to)(Absolute|Canonical)Path)\(\)(\.toString\(\))?$'
  applies-table-of-regexes:
    has:
      {
        field: arguments,
        has: { nthChild: 1, kind: method_invocation, regex: '\.get(Key|Pattern|Regex)\(\)$' },
      }
  quotes-it:
    inside:
      stopBy: end
      kind: method_declaration
      regex: 'quoteReplacement|"\\\\+\$"|URLEncoder'
metadata:
  title: Quote free text that is used as the replacement of a regex
  blindSpots:
    - It knows free text only by names such as `value`, `password`, `getMessage()` and `getAbsolutePath()`.
  fixedIn:
    repo: igniterealtime/Openfire
    commit: fc55a31f71501cc34829af2e1986274f2aabeff6
    path: src/java/org/jivesoftware/openfire/ldap/LdapVCardProvider.java
