id: unawaited-body-in-try
invalid:
  - |
    async function load(url) {
      try {
        const response = await fetch(url);
        return response.json();
      } catch {
        return null;
      }
    }
valid:
  - |
    async function load(url) {
      try {
        const response = await fetch(url);
        return await response.json();
      } catch {
        return null;
      }
    }
  - |
    async function load(url) {
      const response = await fetch(url);
      return response.json();
    }
  - |
    async function title(page) {
      try {
        const heading = await page.find("h1");
        return heading.text();
      } catch {
        return "";
      }
    }
  - |
    async function load(url) {
      try {
        const response = await fetch(url);
        return response.json();
      } catch (error) {
        throw new Error(error);
      }
    }
