id: iterator-used-as-list
invalid:
  - |
    sizes = filter(None, found)
    if not sizes:
        return 0
  - |
    sizes = filter(None, found)
    if not sizes:
        return 0
    sizes = sorted(sizes)
  - |
    parts = (part.strip() for part in line.split(";"))
    name = parts[0]
  - |
    jobs = map(start, names)
    for job in jobs:
        job.cancel()
    wait(jobs)
  - |
    ids = map(int, words)
    total = sum(ids)
    print(max(ids))
  - |
    wanted = map(str.lower, names)
    kept = [user for user in users if user.name in wanted]
  - |
    rules = map(compile, patterns)
    for line in lines:
        for rule in rules:
            rule.apply(line)
valid:
  - |
    sizes = list(filter(None, found))
    if not sizes:
        return 0
  - |
    jobs = map(start, names)
    for job in jobs:
        job.cancel()
  - |
    lines = map(str.strip, file)
    for line in lines:
        if not line:
            break
    body = list(lines)
  - |
    parts = map(str.strip, words)
    parts = list(parts)
    name = parts[0]
  - |
    sizes = filter(None, found)
    if not found:
        return 0
