id: mail-without-certificate-check
invalid:
  - |
    server = smtplib.SMTP_SSL(host, port)
  - |
    server = smtplib.SMTP(host, port)
    server.starttls()
valid:
  - |
    server = smtplib.SMTP_SSL(host, port, context=ssl.create_default_context())
  - |
    server = smtplib.SMTP(host, port)
    server.starttls(context=ssl.create_default_context())
  - |
    inbox = imaplib.IMAP4_SSL(host, ssl_context=context)
  - |
    stream.starttls()
  - |
    import smtplib

    async def connect(server):
        await server.starttls()
