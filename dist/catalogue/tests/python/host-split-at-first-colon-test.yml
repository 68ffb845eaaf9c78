id: host-split-at-first-colon
invalid:
  - |
    host, port = address.split(":")
  - |
    def host_of(url):
        return url.netloc.split(":")[0]
valid:
  - |
    parts = urlsplit("//" + address)
    host, port = parts.hostname, parts.port
  - |
    host, port = address.rsplit(":", 1)
  - |
    name, tag = server_image.split(":")
  - |
    def split(address):
        if address.startswith("["):
            return split_bracketed(address)
        host, port = address.split(":")
