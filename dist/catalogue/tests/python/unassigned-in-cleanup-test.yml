id: unassigned-in-cleanup
invalid:
  - |
    def rows(url):
        try:
            db = connect(url)
            return db.query()
        finally:
            db.close()
  - |
    def fetch(url):
        try:
            reply = requests.get(url, timeout=5)
            reply.raise_for_status()
        except requests.RequestException:
            log.error(reply.text)
  - |
    def port(text):
        try:
            number = int(text)
        except ValueError:
            raise UsageError(f"Not a port: {number}")
valid:
  - |
    def rows(url):
        db = connect(url)
        try:
            return db.query()
        finally:
            db.close()
  - |
    def rows(url):
        db = None
        try:
            db = connect(url)
            return db.query()
        finally:
            if db:
                db.close()
  - |
    def rows(url):
        try:
            db = connect(url)
        except OSError:
            db = Fallback()
        finally:
            db.close()
  - |
    def fetch(url):
        try:
            reply = requests.get(url, timeout=5)
            reply.raise_for_status()
        except requests.HTTPError:
            log.error(reply.text)
  - |
    def timed(job):
        try:
            start = time.monotonic()
            job()
        finally:
            print(time.monotonic() - start)
  - |
    def rows(url):
        try:
            db = connect(url)
            return db.query()
        finally:
            with suppress(NameError):
                db.close()
  - |
    def rows(url):
        try:
            return query(url)
        except OSError as error:
            print(error)
  - |
    try:
        db = connect(url)
    finally:
        db.close()
  - |
    def touch(path):
        try:
            file = open(path)
        except OSError:
            with open(path, "w") as file:
                file.write("")
