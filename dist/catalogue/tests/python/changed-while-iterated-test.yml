id: changed-while-iterated
invalid:
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
  - |
    for key, value in self.cache.items():
        if not value:
            del self.cache[key]
  - |
    for key in self.slots.keys():
        if self.is_idle(key):
            self.slots.pop(key)
  - |
    for job in jobs:
        if job.state == "done":
            jobs.remove(job)
  - |
    for index, job in enumerate(jobs):
        if job.done:
            del jobs[index]
  - |
    for name, members in teams.items():
        if not members:
            teams.pop(name, None)
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
            try:
                return job.result()
            except Cancelled:
                pass
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
            if job.failed:
                raise job.error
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
        if job.done:
            waiting.remove(job)
  - |
    for job in jobs:
        print(job)
  - |
    for header in self.message.keys():
        if is_private(header):
            del self.message[header]
  - |
    for job in jobs:
        jobs = jobs.copy()
        if job.done:
            jobs.remove(job)
  - |
    for server in servers:
        if server.name == name:
            servers.remove(server)
  - |
    for tag in self.song.keys():
        del self.song[tag]
  - |
    for key in self.query:
        if key == "KEY":
            self.query[name] = self.query.pop(key)
  - |
    for key in tags.keys():
        if key.startswith("cover"):
            del tags[key]
  - |
    for item in menu:
        menu.remove(item)
  - |
    for index, job in enumerate(jobs):
        if job.done:
            return jobs.pop(index)
  - |
    for index, job in enumerate(jobs):
        if job.urgent:
            jobs.insert(0, jobs.pop(index))
  - |
    for index, word in enumerate(words):
        if word.startswith("--jobs="):
            words.pop(index)
            try:
                return int(word[7:])
            except ValueError:
                raise UsageError(word)
  - |
    for job in jobs:
        if job.done:
            jobs.remove(job)
            if job.failed:
                raise job.error
            else:
                break
