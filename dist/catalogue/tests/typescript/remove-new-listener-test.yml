id: remove-new-listener
invalid:
  - |
    window.removeEventListener("resize", this.onResize.bind(this));
  - |
    socket?.removeListener("data", (chunk) => read(chunk));
  - |
    emitter.off("close", function () { stop(); });
  - |
    this.bus.off("zoom", this.onZoom.bind(this));
    this.chart.destroy();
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
  - |
    this.chart.off("zoom", this.onZoom.bind(this));
    this.chart.destroy();
---
id: remove-new-listener
dialects:
  - typescript
  - tsx
invalid:
  - |
    node!.removeEventListener("click", (event: Event) => use(event));
