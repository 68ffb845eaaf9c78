id: utc-mixed-with-local
language: python
severity: error
message: This mixes up UTC and local time. Start from datetime.now(timezone.utc).
note: "`now()` is local and `utcnow()` has no zone, so taking one for the other shifts the time by the machine's offset from UTC."
rule:
  any:
    - matches: utc-converted
    - matches: utc-given-to-mktime
    - matches: local-marked-as-utc
    - matches: local-written-as-utc
    - matches: zone-change-dropped
utils:
  utc-converted:
    kind: call
    has: { field: function, regex: \bdatetime\.utcnow\(\)\.(timestamp|astimezone)$ }
  utc-given-to-mktime:
    kind: call
    regex: ^(time\.)?mktime\([\w.]*\butcnow\(\)\.(utc)?timetuple\(\)\)$
  local-marked-as-utc:
    kind: call
    regex: ^[\w.]*datetime\.(now\(\)|fromtimestamp\([^,()]+\))\.replace\(\s*tzinfo=[\w.]*(utc|UTC)\s*\)$
  local-written-as-utc:
    any: [{ kind: call }, { kind: binary_operator }]
    regex: ^[\w.]*datetime\.(now\(\)|fromtimestamp\([^,()]+\))\.(isoformat\([^()]*\) \+ .Z.|strftime\(\s*[^()]*([^%]Z|GMT|UTC).\s*\))$
  zone-change-dropped:
    kind: call
    regex: ^[\w.]+\.replace\(tzinfo=[\w.]*(utc|UTC)\)$
    inside: { kind: expression_statement }
metadata:
  title: Do not take local time for UTC, or UTC for local time
  blindSpots:
    - It does not see a time that is kept in a variable.
  fixedIn:
    repo: JuBiotech/calibr8
    commit: a54197ec13355dd428ca2217950207e52d891299
    path: calibr8/core.py
