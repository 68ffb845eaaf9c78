id: unencoded-query-value
invalid:
  - |
    const find = (query) => fetch(`/search?q=${query}`);
  - |
    const link = "/invite?team=" + team + "&email=" + user.email;
valid:
  - |
    const find = (query) => fetch(`/search?q=${encodeURIComponent(query)}`);
  - |
    function find(text) {
      const query = encodeURIComponent(text);
      return fetch(`/search?q=${query}`);
    }
  - |
    const find = (page) => fetch(`/search?q=${page}`);
  - |
    const find = (query) => fetch(`/search?${query}`);
  - |
    const find = (encodedSearch) => fetch(`/search?q=${encodedSearch}`);
