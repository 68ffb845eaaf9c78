id: search-text-as-regex
language: typescript
severity: error
message: A search for ( or * throws here. Escape the text first.
note: Text that a user types is not a regex, so `c++` or `(draft` throws a `SyntaxError`, and `.` matches anything.
rule:
  all:
    - matches: regex-of-search-text
    - not: { matches: meant-as-regex }
utils:
  regex-of-search-text:
    kind: new_expression
    regex: '^new RegExp\((`\(\$\{[\w.]*([kK]eyword|[qQ]uery|search\w*)\}\)`|([\w.]+\.)?search(Term|Text|Query|Value|Keyword)), [''"]g?ig?[''"]\)$'
  meant-as-regex:
    inside:
      stopBy: end
      any:
        - kind: try_statement
        - matches: function
          regex: '[eE]scape|\\\\\$&|(is|use|Is|Use)Reg[eE]x|\((\w+\.)?regexp?\)'
  function:
    any:
      - kind: arrow_function
      - kind: function_expression
      - kind: function_declaration
      - kind: method_definition
      - kind: generator_function
      - kind: generator_function_declaration
metadata:
  title: Escape search text before it becomes a regex
  blindSpots:
    - It knows search text only by names such as `searchText` and `searchTerm`, and trusts a `try` or a function that escapes anything.
  fixedIn:
    repo: electerm/electerm
    commit: 185e5882b90f910fcb65f14ec4d114cc22db6dcf
    path: src/client/components/text-editor/simple-editor.jsx
