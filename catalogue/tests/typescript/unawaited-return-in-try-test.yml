id: unawaited-return-in-try
invalid:
  - |
    async function read(path) {}

    async function load(path) {
      try {
        return read(path);
      } catch {
        return null;
      }
    }
  - |
    export const read = async (path) => {};

    async function load(path) {
      try {
        if (path) return read(path);
      } finally {
        close();
      }
    }
  - |
    class Store {
      async read() {}
      async load() {
        try {
          return this.read();
        } catch {
          return null;
        }
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        check();
      } catch {
        return read(path);
      } finally {
        close();
      }
    }
  - |
    async function read() {
      let text;
      try {
        text = await disk.read();
      } catch {
        text = await mirror.read();
      }
      return JSON.parse(text);
    }
    async function load() {
      try {
        return read();
      } catch {
        return null;
      }
    }
  - |
    async function readOld(path) {}
    async function load(path) {
      try {
        try {
          return await readNew(path);
        } catch {
          return readOld(path);
        }
      } catch {
        return null;
      }
    }
valid:
  - |
    async function read(path) {}

    async function load(path) {
      try {
        return await read(path);
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      return read(path);
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        return read(path).catch(report);
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        return parse(path);
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        queue(async () => { return read(path); });
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        check();
      } catch {
        return read(path);
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      const read = readSync;
      try {
        return read(path);
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}

    async function load(path) {
      try {
        return cache.read(path);
      } catch {
        return null;
      }
    }
  - |
    function read(path) {}

    async function load(path) {
      try {
        return read(path);
      } catch {
        return null;
      }
    }
  - |
    async function* read(path) {}

    async function load(path) {
      try {
        return read(path);
      } catch {
        return null;
      }
    }
  - |
    async function read(path) {}
    function load(path) {
      try {
        return read(path);
      } catch {
        return null;
      }
    }
  - |
    class Store {
      read() {}
      async load() {
        try {
          return this.read();
        } catch {
          return null;
        }
      }
    }
  - |
    class Store {
      async read() {}
      async load() {
        try {
          return cache.read();
        } catch {
          return null;
        }
      }
    }
  - |
    async function poll(left) {
      try {
        if (left > 0) return poll(left - 1);
      } catch {
        return false;
      }
    }
  - |
    async function encode(data) {}
    async function pack(data) {
      try {
        return encode(await shrink(data));
      } catch {
        return encode(data);
      }
    }
  - |
    async function read() {
      return await disk.read();
    }
    async function load() {
      try {
        return read();
      } catch (error) {
        throw error;
      }
    }
  - |
    async function read() {
      try {
        return await disk.read();
      } catch {
        return null;
      }
    }
    async function load() {
      try {
        await connect();
        return read();
      } catch {
        return undefined;
      }
    }
  - |
    async function poll(left) {
      await pause();
      try {
        return poll(left - 1);
      } catch {
        return false;
      }
    }
  - |
    async function read() {}
    async function load() {
      try {
        return read();
      } finally {
        input.off("data", onData);
      }
    }
  - |
    async function read() {
      const path = locate();
      return disk.read(path).catch(explain);
    }
    async function load() {
      try {
        return read();
      } catch {
        return null;
      }
    }
  - |
    async function poll(left) {
      try {
        if (left > 0) return poll(left - 1);
      } finally {
        close();
      }
    }
---
id: unawaited-return-in-try
dialects:
  - typescript
  - tsx
invalid:
  - |
    class Store {
      private async read(): Promise<void> {}
      async load() {
        try {
          return this.read();
        } catch {
          return null;
        }
      }
    }
