id: ampersand-out-of-order
invalid:
  - |
    const text = html.replace(/&amp;/g, "&").replace(/&lt;/g, "<").replace(/&gt;/g, ">");
  - |
    const html = text.replaceAll("<", "&lt;").replaceAll("&", "&amp;");
valid:
  - |
    const text = html.replace(/&lt;/g, "<").replace(/&gt;/g, ">").replace(/&amp;/g, "&");
  - |
    const html = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  - |
    const address = link.replace(/&amp;/g, "&").trim();
