id: path-checked-by-prefix
language: python
severity: error
message: This also accepts a sibling whose name starts the same. Use Path.is_relative_to or os.path.commonpath.
note: "`/srv/data-old` starts with `/srv/data`, so a path that leads out of the folder passes for one inside it."
rule:
  all:
    - any: [{ matches: starts-with-folder }, { matches: common-prefix }]
    - not: { matches: minds-separator-or-dots }
utils:
  starts-with-folder:
    pattern: $PATH.startswith($FOLDER)
    all:
      - has:
          { field: arguments, regex: '(?i)^\([\w.(]*(dir|root|folder|base|path|dest)\w*(\.resolve\()?\)+$' }
      - any:
          - has: { field: function, has: { field: object, matches: resolved } }
          - inside:
              stopBy: { kind: function_definition }
              follows:
                stopBy: end
                has:
                  kind: assignment
                  all:
                    [{ has: { field: right, matches: resolved } }, { has: { field: left, pattern: $PATH } }]
  resolved:
    regex: '^(os\.path\.)?(abspath|realpath)\(|^str\(.*\.resolve\(\)\)$'
  common-prefix:
    pattern: os.path.commonprefix([$_, $_])
    inside:
      {
        stopBy: { kind: function_definition },
        kind: function_definition,
        regex: '(abspath|realpath)\([\s\S]*[=!]=',
      }
  minds-separator-or-dots:
    inside:
      stopBy: { kind: function_definition }
      kind: function_definition
      regex: '\.sep\b|\+=? [''"]/[''"]|, (""|'''')\)|[''"]\.\.[''"]|sanitiz|secure_filename|basename\('
metadata:
  title: Do not test that a path lies in a folder by its first characters
  blindSpots:
    - It sees only a path that the same function has made absolute.
    - It trusts a function that adds a separator, looks for `..` or cleans the name.
    - It cannot see that a folder which comes from elsewhere already ends in a separator.
  fixedIn:
    repo: pyload/pyload
    commit: 0fc250c94270a43605e4197dcea5b44998190977
    path: src/pyload/plugins/extractors/UnTar.py
