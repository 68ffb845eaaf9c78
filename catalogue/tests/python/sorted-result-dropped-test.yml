id: sorted-result-dropped
invalid:
  - |
    sorted(rules, key=priority)
  - |
    map(os.remove, paths)
valid:
  - |
    rules = sorted(rules, key=priority)
  - |
    rules.sort(key=priority)
  - |
    try:
        sorted(keys)
    except TypeError:
        keys = None
  - |
    map(queue.put, jobs)
    print "Queued"
resolved:
  valid:
    - |
      def apply(filter, request):
          filter(request)
