id: path-decoded-as-form
language: java
severity: error
message: URLDecoder is for forms, and turns a plus sign into a space. Decode a path with URI.getPath or Paths.get(uri).
note: A plus sign in the path of a URL stands for itself, so a file under `c++` or `1.0+build` is not found.
rule:
  all:
    - matches: decodes-form
    - matches: given-path
    - not: { matches: minds-plus }
utils:
  decodes-form:
    kind: method_invocation
    all:
      - has: { field: object, regex: URLDecoder$ }
      - has: { field: name, regex: ^decode$ }
  given-path:
    any:
      - has: { field: arguments, has: { nthChild: 1, matches: path-of-url } }
      - has:
          {
            field: arguments,
            has: { nthChild: 1, kind: identifier, regex: "^(jar|class|resource)\\w*Path$" },
          }
      - all:
          - has: { field: arguments, has: { nthChild: 1, kind: identifier, pattern: $PATH } }
          - inside:
              stopBy: { kind: method_declaration }
              follows:
                stopBy: end
                kind: local_variable_declaration
                has:
                  all:
                    - has: { field: name, pattern: $PATH }
                    - has: { field: value, matches: path-of-url }
  path-of-url:
    kind: method_invocation
    regex: \.(getPath|getRawPath|getFile|getRequestURI)\(\)
  minds-plus:
    inside:
      stopBy: end
      kind: method_declaration
      regex: '%2[bB]|["''\\]\+["'']|URLEncoder'
metadata:
  title: Do not decode the path of a URL with `URLDecoder`
  blindSpots:
    - It sees only a path that is taken from a URL in the same method, or that has a name such as `jarPath`.
  fixedIn:
    repo: rmuller/infomas-asl
    commit: a322301cdfc7e5ec802f8a46127bb4b7e348da30
    path: annotation-detector/src/main/java/eu/infomas/annotation/AnnotationDetector.java
