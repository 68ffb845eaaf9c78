id: capture-flag-mismatch
invalid:
  - |
    function watch(close) {
      document.addEventListener("click", close, true);
      return () => document.removeEventListener("click", close);
    }
  - |
    class Menu {
      open() {
        window.addEventListener("keydown", this.onKey, { capture: true });
      }
      close() {
        window.removeEventListener("keydown", this.onKey, false);
      }
    }
  - |
    panel.addEventListener("scroll", place);
    panel.removeEventListener("scroll", place, true);
valid:
  - |
    function watch(close) {
      document.addEventListener("click", close, true);
      return () => document.removeEventListener("click", close, true);
    }
  - |
    panel.addEventListener("scroll", place, { passive: true });
    panel.removeEventListener("scroll", place);
  - |
    panel.addEventListener("scroll", place, true);
    panel.removeEventListener("scroll", place, options);
  - |
    panel.addEventListener("scroll", place, true);
    panel.removeEventListener("resize", place);
  - |
    panel.addEventListener("scroll", place, true);
    window.removeEventListener("scroll", place);
  - |
    panel.addEventListener("scroll", place, true);
    panel.removeEventListener("scroll", place, true);
    panel.removeEventListener("scroll", place);
  - |
    panel.addEventListener("scroll", place, true);
    panel.dispatch("scroll", place);
