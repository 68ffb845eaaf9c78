id: time-sleep-in-async
invalid:
  - |
    import time

    async def poll():
        time.sleep(1)
  - |
    try:
        import time
    except ImportError:
        pass

    async def poll():
        time.sleep(1)
  - |
    async def poll():
        import time
        while busy():
            time.sleep(0.1)
valid:
  - |
    import asyncio

    async def poll():
        await asyncio.sleep(1)
  - |
    import time

    def poll():
        time.sleep(1)
  - |
    import time

    async def poll():
        def work():
            time.sleep(1)
        await to_thread(work)
  - |
    import time

    async def poll():
        await to_thread(lambda: time.sleep(1))
  - |
    import time

    async def poll():
        start = time.monotonic()
  - |
    import time

    async def poll():
        stub.sleep(1)
  - |
    from stub import sleep

    async def poll():
        sleep(1)
  - |
    from time import sleep as other

    async def poll():
        sleep(1)
resolved:
  invalid:
    - |
      import os, time as short

      async def poll():
          short.sleep(1)
    - |
      from time import sleep

      async def poll():
          sleep(1)
    - |
      from time import sleep as other

      async def poll():
          other(1)
  valid:
    - |
      import stub as time

      async def poll():
          time.sleep(1)
    - |
      import time

      async def poll(time):
          time.sleep(1)
    - |
      import time

      async def poll():
          time = Stub()
          time.sleep(1)
