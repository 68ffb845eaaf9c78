id: search-text-as-regex
invalid:
  - |
    const find = (searchText) => notes.filter((note) => new RegExp(searchText, "i").test(note));
  - |
    const parts = text.split(new RegExp(`(${props.query})`, "gi"));
valid:
  - |
    const find = (searchText) => notes.filter((note) => new RegExp(RegExp.escape(searchText), "i").test(note));
  - |
    function find(text) {
      const searchText = escapeRegExp(text);
      return new RegExp(searchText, "i");
    }
  - |
    try {
      find(new RegExp(searchText, "i"));
    } catch {
      warn();
    }
  - |
    const matcher = new RegExp(pattern, "i");
