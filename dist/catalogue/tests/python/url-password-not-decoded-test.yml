id: url-password-not-decoded
invalid:
  - |
    def connect(text):
        url = urlparse(text)
        return Client(url.hostname, password=url.password)
  - |
    def credentials(text):
        url = urllib.parse.urlsplit(text)
        if url.username:
            return url.username, url.password or ""
valid:
  - |
    def connect(text):
        url = urlparse(text)
        return Client(url.hostname, password=unquote(url.password))
  - |
    def connect(text):
        url = yarl.URL(text)
        return Client(url.host, password=url.password)
  - |
    def connect(text, account):
        url = urlparse(text)
        return Client(url.hostname, password=account.password)
  - |
    def check(text):
        url = urlparse(text)
        if url.password:
            raise ValueError("No passwords in URLs")
  - |
    def masked(text):
        url = urlparse(text)
        return text.replace(url.password, "***")
  - |
    def route(text):
        url = urlparse(text)
        return dispatch(url.scheme, url.password, url.path, url.query)
