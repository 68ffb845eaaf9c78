id: text-as-replacement
language: typescript
severity: error
message: A $$ or $& in this text is taken for a pattern. Pass a function that returns the text.
note: "`replace` reads `$$`, `$&` and `$'` in its second argument as patterns, so a text with a formula or a script in it is garbled."
rule:
  all:
    - matches: fills-placeholder
    - matches: with-free-text
utils:
  fills-placeholder:
    kind: arguments
    regex: '^\(\s*([''"/](\\?\$)?(\\?\{)+ ?[\w-]+ ?(\\?\})+[''"/]|[''"]<!--.*-->[''"])'
    not: { regex: '^\(\W*(word|name|lang|language|id)\b' }
    follows: { regex: \.(replace|replaceAll)$ }
  with-free-text:
    regex: '[''"/gi],\s*[\w.?]*([cC]ontent|Context|[qQ]uestion|[cC]onversation(Text)?|[hH]istory|[tT]ranscript|[dD]iff|\b(body|html|prompt|input|query|text(To\w+)?)|user(Input|Message|Prompt|Query)),?\s*\)$'
    has: { nthChild: 2, any: [{ kind: identifier }, { kind: member_expression }] }
metadata:
  title: Fill a placeholder with a function, so that `$` stays text
  blindSpots:
    - It knows free text only by a name such as `content`, `question` or `input`, and a placeholder only in braces or an HTML comment.
  fixedIn:
    repo: octopusreview/octopus
    commit: e10ab9b74927990702327e1f87c50efeea7c1b24
    path: apps/web/lib/review-core.ts
