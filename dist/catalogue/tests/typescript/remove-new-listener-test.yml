id: remove-new-listener
invalid:
  - |
    window.removeEventListener("resize", this.onResize.bind(this));
  - |
    socket?.removeListener("data", (chunk) => read(chunk));
  - |
    emitter.off("close", function () { stop(); });
valid:
  - |
    window.removeEventListener("resize", this.onResize);
  - |
    window.addEventListener("resize", this.onResize.bind(this));
  - |
    window.removeEventListener("resize", listeners.get(name));
  - |
    window.removeEventListener("probe", () => {}, options);
  - |
    lamp.off(delay, () => done());
---
id: remove-new-listener
dialects:
  - typescript
  - tsx
invalid:
  - |
    node!.removeEventListener("click", (event: Event) => use(event));
