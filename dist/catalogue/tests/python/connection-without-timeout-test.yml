id: connection-without-timeout
invalid:
  - |
    page = urllib.request.urlopen(url).read()
  - |
    server = smtplib.SMTP(host, port)
  - |
    inbox = imaplib.IMAP4_SSL(host, port, ssl_context=context)
valid:
  - |
    page = urllib.request.urlopen(url, timeout=10).read()
  - |
    page = urllib.request.urlopen(url, None, 10)
  - |
    server = smtplib.SMTP(**options)
  - |
    server = ftplib.FTP()
  - |
    def read_data_url(url):
        return urllib.request.urlopen(url).read()
  - |
    socket.setdefaulttimeout(10)
    server = smtplib.SMTP(host, port)
  - |
    page = pool.urlopen("GET", url)
resolved:
  invalid:
    - |
      from urllib.request import urlopen

      page = urlopen(url)
    - |
      from smtplib import SMTP

      server = SMTP(host)
  valid:
    - |
      from .network import urlopen

      page = urlopen(url)
