id: timer-given-result
language: typescript
severity: error
message: This calls the function now, not after the delay. Pass () => … instead.
note: "`setTimeout(retry(), 5000)` runs `retry` at once and hands the timer its result, so nothing waits."
rule:
  all:
    - matches: action
    - matches: callback-of-timer
utils:
  action:
    kind: call_expression
    has:
      field: function
      regex: (^|\.)(resolve|reject|reload|refresh|init|connect|reconnect|retry|close|hide|show|focus|remove|exit|set[A-Z]\w*)$
  callback-of-timer:
    nthChild: 1
    inside: { kind: arguments, follows: { regex: ^(window\.)?set(Timeout|Interval)$ } }
metadata:
  title: Give a timer a function, not the result of a call
  blindSpots:
    - It sees only calls such as `reload` and `resolve`, whose names say that they return no function.
  fixedIn:
    repo: nightscout/cgm-remote-monitor
    commit: bc0f8170bb00eca71293ce7e91d2de5310816808
    path: lib/client/index.js
