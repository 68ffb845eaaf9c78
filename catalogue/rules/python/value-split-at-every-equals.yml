id: value-split-at-every-equals
language: python
severity: error
message: A value may hold an equals sign. Split only once, with split("=", 1).
note: A value with `=` in it, such as a URL or base64, gives three parts, so the setting is refused, dropped or cut short.
rule:
  all:
    - matches: split-at-equals
    - any: [{ matches: into-key-and-value }, { matches: into-dict }]
    - not: { matches: field-of-record }
    - not: { matches: counted-or-numeric }
utils:
  split-at-equals:
    kind: call
    regex: '\.split\(b?[''"]=[''"]\)$'
  into-key-and-value:
    inside:
      kind: assignment
      has: { field: left, regex: '^\(?\w+, (v|\w*val|\w*value)\)?$' }
  into-dict:
    any:
      - inside: { field: body, inside: { stopBy: { kind: call }, kind: call, regex: ^dict\( } }
      - inside:
          {
            regex: '\[1\]$',
            inside: { kind: pair, field: value, inside: { kind: dictionary_comprehension } },
          }
  field-of-record:
    inside:
      stopBy: { kind: function_definition }
      any: [{ matches: loop-over-fields }, { has: { kind: for_in_clause, matches: loop-over-fields } }]
  loop-over-fields:
    has: { field: right, regex: '\.split\(b?[''"][,;/] ?[''"]\)$|commas', not: { regex: (?i)cookie } }
  counted-or-numeric:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      regex: '\.count\(.=.\)|(?:\n\s*[\w.\[\]]+ = |return )(int|float)\((v|val|value)\)'
metadata:
  title: Split a key from its value at the first equals sign only
  blindSpots:
    - It knows a value only by the name of the second variable, or by the dict that it goes into.
    - It leaves alone the fields of a record that is cut at commas, semicolons or slashes, whose values are most often plain words and numbers. Cookies still count.
    - It trusts a function that counts the signs, or that reads the value as a number.
  fixedIn:
    repo: lutris/lutris
    commit: e0d183bea9946b18b0f4540bdf54ba099a52033e
    path: lutris/util/libretro.py
