id: mutable-default
invalid:
  - |
    def collect(item, found=[]):
        found.append(item)
        return found
  - |
    def count(key, totals: dict = {}):
        totals[key] += 1
  - |
    async def walk(node, *, seen=set()):
        seen |= {node}
  - |
    class Post:
        def __init__(self, tags=[]):
            self.tags = tags
        def tag(self, name):
            self.tags.append(name)
  - |
    def fetch(url, token=None, headers={}):
        if token:
            headers["Token"] = token
valid:
  - |
    def collect(item, found=None):
        found = [] if found is None else found
        found.append(item)
  - |
    def collect(item, found=[]):
        found = list(found)
        found.append(item)
  - |
    def show(names=[]):
        lines.append(names)
  - |
    def collect(item, found=()):
        found += (item,)
  - |
    class Post:
        def __init__(self, tags=[]):
            self.tags = tags
        def tag(self, name):
            return Post([*self.tags, name])
  - |
    def unique(paths):
        def is_new(path, seen={}):
            seen[path] += 1
  - |
    def square(n, cache={}):
        cache[n] += 1
  - |
    def post(url, headers={}):
        headers["Accept"] = "application/json"
  - |
    def next_id(count=[0]):
        count[0] += 1
        return count[0]
  - |
    def enqueue(queue, metadata={}):
        metadata["Queue"] = queue
  - |
    def prepare(names, options={}):
        for name in names:
            options[name] = read(name)
  - |
    def save(fields=[]):
        fields += ["name"]
  - |
    def fetch(url, headers={}):
        if config.token:
            headers["Token"] = config.token
