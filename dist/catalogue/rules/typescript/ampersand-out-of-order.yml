id: ampersand-out-of-order
language: typescript
severity: error
message: This entity is handled twice. Escape & first, and unescape &amp; last.
note: Unescaping `&amp;` first turns the text `&amp;lt;` into `<`, and escaping `&` last turns `<` into `&amp;lt;`.
rule:
  any:
    - matches: unescapes-ampersand-early
    - matches: escapes-ampersand-late
utils:
  unescapes-ampersand-early:
    kind: arguments
    regex: ^\(['"/]&amp;['"/]\w*, ?['"]&['"]\)$
    inside:
      inside:
        stopBy: { not: { matches: chain } }
        has: { field: arguments, regex: '^\([''"/]&(lt|gt|quot|apos|#\w+);[''"/]\w*, ' }
  escapes-ampersand-late:
    kind: arguments
    regex: ^\(['"/]&['"/]\w*, ?['"]&amp;['"]\)$
    follows:
      has:
        stopBy: { not: { matches: chain } }
        kind: arguments
        regex: ', ?[''"]&(lt|gt|quot|apos|#\w+);[''"]\)$'
  chain: { any: [{ kind: call_expression }, { kind: member_expression }] }
metadata:
  title: Escape `&` first, and unescape `&amp;` last
  blindSpots:
    - It sees only one chain of calls, and cannot tell that a text was escaped twice on purpose.
  fixedIn:
    repo: jesec/flood
    commit: 63775d4648d2a2b3d4bac31934b8a4d337fffadb
    path: server/util/rTorrentDeserializer.js
