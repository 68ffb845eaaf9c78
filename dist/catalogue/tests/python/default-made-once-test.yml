id: default-made-once
invalid:
  - |
    class Post(Base):
        added = Column(DateTime, default=datetime.now())
  - |
    def record(event, when=time.time()):
        events.append((event, when))
  - |
    @dataclass
    class Job:
        id: UUID = uuid.uuid4()
valid:
  - |
    class Post(Base):
        added = Column(DateTime, default=datetime.now)
  - |
    class Post(Base):
        added = Column(DateTime, default=func.now())
  - |
    def uptime(started=time.time()):
        return time.time() - started
  - |
    parser.add_argument("--day", default=date.today())
  - |
    @dataclass
    class Job:
        def run(self):
            self.began: float = time.time()
