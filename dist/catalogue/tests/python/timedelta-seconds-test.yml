id: timedelta-seconds
invalid:
  - |
    expired = (now - created).seconds > 3600
  - |
    millis = (end - start).microseconds / 1000
valid:
  - |
    expired = (now - created).total_seconds() > 3600
  - |
    def age(a, b):
        return (a - b).days, (a - b).seconds
  - |
    wait = options.seconds
  - |
    def run(job):
        start = datetime.now()
        job()
        return (datetime.now() - start).seconds
