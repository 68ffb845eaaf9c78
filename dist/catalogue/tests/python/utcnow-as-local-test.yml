id: utcnow-as-local
invalid:
  - |
    issued = datetime.utcnow().timestamp()
  - |
    local = datetime.datetime.utcnow().astimezone(zone)
  - |
    issued = time.mktime(datetime.utcnow().timetuple())
valid:
  - |
    issued = datetime.now(timezone.utc).timestamp()
  - |
    issued = arrow.utcnow().timestamp()
  - |
    issued = calendar.timegm(datetime.utcnow().timetuple())
