id: restore-without-finally
invalid:
  - |
    @contextmanager
    def inside(folder):
        old = os.getcwd()
        os.chdir(folder)
        yield
        os.chdir(old)
  - |
    @contextlib.contextmanager
    def quiet(self):
        old = self.level
        self.level = 0
        yield self
        self.level = old
valid:
  - |
    @contextmanager
    def inside(folder):
        old = os.getcwd()
        os.chdir(folder)
        try:
            yield
        finally:
            os.chdir(old)
  - |
    @pytest.fixture
    def inside(folder):
        os.chdir(folder)
        yield
        os.chdir(HOME)
  - |
    @contextmanager
    def transaction(database):
        database.begin()
        yield
        database.commit()
  - |
    @contextmanager
    def running(job):
        try:
            job.state = "running"
            yield
            job.state = "done"
        except Exception:
            job.state = "failed"
