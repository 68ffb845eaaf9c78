id: default-made-once
language: python
severity: error
message: This is called once, when the module loads. Pass the function itself, or call it where the value is needed.
note: A default is worked out once, so every later row or call gets the time at which the program started, or the same id.
rule:
  all:
    - matches: time-or-id
    - any:
        - matches: default-of-parameter
        - matches: default-of-field
utils:
  time-or-id:
    kind: call
    has:
      field: function
      regex: \b(datetime\.(now|utcnow|today)|date\.today|timezone\.now|time\.time|uuid4)$
  default-of-parameter:
    inside:
      any: [{ kind: default_parameter }, { kind: typed_default_parameter }]
      not: { has: { field: name, regex: ^_|start } }
      inside: { inside: { not: { inside: { stopBy: end, kind: function_definition } } } }
  default-of-field:
    inside:
      any:
        - kind: keyword_argument
          regex: ^(default|onupdate)\s*=
          inside: { follows: { regex: (Column|column|Field|field)$ } }
        - kind: assignment
          has: { field: type, regex: . }
          not: { has: { field: left, regex: "^[A-Z_]|start" } }
          inside:
            stopBy: { kind: function_definition }
            regex: ^(@[\w.]*dataclass|class \w+\(BaseModel\))
            any: [{ kind: decorated_definition }, { kind: class_definition }]
metadata:
  title: Do not make the current time or a new id a default value
  blindSpots:
    - It takes a name with `start` in it, or one that begins with `_`, to mean the time of loading.
  fixedIn:
    repo: Flexget/Flexget
    commit: 6fbae76cae43ed8bc7283838f178226377e56ede
    path: flexget/plugins/output/rss.py
