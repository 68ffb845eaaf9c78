id: changed-while-iterated
invalid:
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
  - |
    for key, value in cache.items():
        if not value:
            del cache[key]
  - |
    for key in self.slots.keys():
        if self.is_idle(key):
            self.slots.pop(key)
  - |
    for job in jobs:
        if job.state == "done":
            jobs.remove(job)
valid:
  - |
    for job in list(jobs):
        if job.done:
            jobs.remove(job)
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
            break
  - |
    for job in jobs:
        waiting.remove(job)
  - |
    for job in jobs:
        print(job)
  - |
    for header in message.keys():
        del message[header]
  - |
    for job in jobs:
        jobs = jobs.copy()
        jobs.remove(job)
  - |
    for server in servers:
        if server.name == name:
            servers.remove(server)
  - |
    for tag in song.keys():
        del song[tag]
  - |
    for key in query:
        if key == "KEY":
            query[name] = query.pop(key)
