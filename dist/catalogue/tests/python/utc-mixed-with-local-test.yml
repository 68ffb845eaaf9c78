id: utc-mixed-with-local
invalid:
  - |
    issued = datetime.utcnow().timestamp()
  - |
    local = datetime.datetime.utcnow().astimezone(zone)
  - |
    issued = time.mktime(datetime.utcnow().timetuple())
  - |
    issued = datetime.now().replace(tzinfo=timezone.utc)
  - |
    issued = datetime.now().isoformat() + "Z"
  - |
    issued = datetime.fromtimestamp(seconds).strftime("%Y-%m-%dT%H:%M:%SZ")
  - |
    issued.replace(tzinfo=timezone.utc)
valid:
  - |
    issued = datetime.now(timezone.utc).timestamp()
  - |
    issued = arrow.utcnow().timestamp()
  - |
    issued = calendar.timegm(datetime.utcnow().timetuple())
  - |
    issued = datetime.utcnow().isoformat() + "Z"
  - |
    issued = datetime.now().strftime("%H:%M %Z")
  - |
    issued = issued.replace(tzinfo=timezone.utc)
