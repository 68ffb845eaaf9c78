id: dangling-task
invalid:
  - |
    import asyncio

    async def start():
        asyncio.create_task(self.ws.ping())
  - |
    try:
        import asyncio
    except ImportError:
        pass

    async def start():
        asyncio.create_task(self.ws.ping())
  - |
    import asyncio

    async def start():
        asyncio.ensure_future(self.ws.ping())
  - |
    async def start():
        self._loop.create_task(self.ws.ping())
  - |
    import asyncio

    async def start():
        asyncio.get_running_loop().create_task(self.ws.ping())
  - |
    class Feed:
        async def poll(self):
            while True:
                await self.fetch()

        def start(self):
            asyncio.create_task(self.poll())
valid:
  - |
    import asyncio

    async def start():
        self.task = asyncio.create_task(self.ws.ping())
  - |
    import asyncio

    async def start():
        await asyncio.create_task(self.ws.ping())
  - |
    import asyncio

    async def start():
        tasks.add(asyncio.create_task(self.ws.ping()))
  - |
    import asyncio

    async def start():
        async with asyncio.TaskGroup() as group:
            group.create_task(self.ws.ping())
  - |
    import asyncio

    async def start():
        stub.create_task(self.ws.ping())
  - |
    from stub import create_task

    async def start():
        create_task(self.ws.ping())
  - |
    from asyncio import create_task as other

    async def start():
        create_task(self.ws.ping())
  - |
    async def notify(user):
        await send(user)

    def greet(user):
        asyncio.create_task(notify(user))
  - |
    class Pool:
        async def reconnect(self):
            while True:
                try:
                    await self.open()
                except Exception:
                    log.exception("Cannot reconnect")

        def on_error(self):
            asyncio.create_task(self.reconnect())
resolved:
  invalid:
    - |
      import os, asyncio as short

      async def start():
          short.create_task(self.ws.ping())
    - |
      from asyncio import create_task

      async def start():
          create_task(self.ws.ping())
    - |
      from asyncio import create_task as other

      async def start():
          other(self.ws.ping())
  valid:
    - |
      import stub as asyncio

      async def start():
          asyncio.create_task(self.ws.ping())
    - |
      import asyncio

      async def start(asyncio):
          asyncio.create_task(self.ws.ping())
    - |
      import asyncio

      async def start():
          asyncio = Stub()
          asyncio.create_task(self.ws.ping())
