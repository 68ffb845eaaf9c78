id: splice-without-count
invalid:
  - |
    listeners.splice(listeners.indexOf(listener));
  - |
    function remove(listener) {
      const index = this.listeners.indexOf(listener);
      if (index !== -1) this.listeners.splice(index);
    }
  - |
    const stop = () => rooms.splice(rooms.indexOf(room, 1));
valid:
  - |
    listeners.splice(listeners.indexOf(listener), 1);
  - |
    const rest = words.splice(words.indexOf(marker));
  - |
    words.splice(words.indexOf("--"));
  - |
    words.splice(limit);
  - |
    steps.splice(steps.indexOf(step) + 1);
