id: request-without-timeout
invalid:
  - |
    import requests

    def load():
        return requests.get(URL)
  - |
    try:
        import requests
    except ImportError:
        pass

    def load():
        return requests.get(URL)
  - |
    import requests

    def load():
        return requests.post(URL, json=dict(timeout=5))
valid:
  - |
    import requests

    def load():
        return requests.get(URL, timeout=10)
  - |
    import requests

    def load():
        return requests.post(URL, timeout=(3, 10), json=body)
  - |
    import requests

    def load():
        return requests.get(URL, **options)
  - |
    import requests

    def load():
        return requests.Session()
  - |
    import requests

    def load():
        return self.requests.get(key)
  - |
    import requests

    def load():
        return stub.get(URL)
  - |
    from stub import get

    def load():
        return get(URL)
  - |
    from requests import get as other

    def load():
        return get(URL)
resolved:
  invalid:
    - |
      import os, requests as short

      def load():
          return short.get(URL)
    - |
      from requests import get

      def load():
          return get(URL)
    - |
      from requests import get as other

      def load():
          return other(URL)
  valid:
    - |
      import stub as requests

      def load():
          return requests.get(URL)
    - |
      import requests

      def load(requests):
          return requests.get(URL)
    - |
      import requests

      def load():
          requests = Stub()
          return requests.get(URL)
