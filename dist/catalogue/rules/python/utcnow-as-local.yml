id: utcnow-as-local
language: python
severity: error
message: This takes the UTC time for local time. Use datetime.now(timezone.utc).
note: "`utcnow()` has no time zone, so converting it shifts the time by the machine's offset from UTC."
rule:
  any:
    - matches: converted
    - matches: given-to-mktime
utils:
  converted:
    kind: call
    has: { field: function, regex: \bdatetime\.utcnow\(\)\.(timestamp|astimezone)$ }
  given-to-mktime:
    kind: call
    regex: ^(time\.)?mktime\([\w.]*\bdatetime\.utcnow\(\)\.timetuple\(\)\)$
metadata:
  title: Do not convert `utcnow()` as if it were local time
  blindSpots:
    - It does not see a time that is kept in a variable.
  fixedIn:
    repo: JuBiotech/calibr8
    commit: a54197ec13355dd428ca2217950207e52d891299
    path: calibr8/core.py
