id: text-as-replacement
invalid:
  - |
    const page = layout.replace("{{content}}", post.content);
  - |
    const prompt = template.replaceAll("{question}", question);
  - |
    const page = layout.replace(/\{body\}/g, html);
  - |
    const page = layout.replace("<!--app-->", html);
valid:
  - |
    const page = layout.replace("{{content}}", () => post.content);
  - |
    const page = layout.replace("{{year}}", year);
  - |
    const page = layout.replace("{word}", text);
  - |
    const page = layout.replace(/(\w+)@/, text);
  - |
    const page = layout.define("{{content}}", post.content);
