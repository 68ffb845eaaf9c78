id: decode-without-stream
invalid:
  - |
    while (true) {
      const { done, value } = await reader.read();
      if (done) break;
      text += decoder.decode(value);
    }
valid:
  - |
    while (true) {
      const { done, value } = await reader.read();
      if (done) break;
      text += decoder.decode(value, { stream: true });
    }
  - |
    const text = decoder.decode(value);
  - |
    async function text(reader) {
      let all = "";
      while (true) {
        const { done, value } = await reader.read();
        if (done) {
          return all + decoder.decode(value);
        }
        all += decoder.decode(value, { stream: true });
      }
    }
  - |
    async function watch(reader) {
      while (true) {
        const { done, value } = await reader.read();
        if (done) break;
        showProgress(decoder.decode(value));
      }
    }
