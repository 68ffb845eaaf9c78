id: stateful-shared-regex
invalid:
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      return TAG.test(text);
    }
  - |
    export const TAG = /<(\w+)>/y;

    function hasTag(text) {
      return TAG.exec(text)?.[1];
    }
  - |
    const TAG = new RegExp(source, "gi");

    function hasTag(text) {
      return TAG.test(text);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      for (const line of text) if (TAG.test(line)) count++;
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      OTHER.lastIndex = 0;
      return TAG.test(text);
    }
  - |
    function tagged(rows) {
      const tag = /<\w+>/g;
      return rows.filter((row) => tag.test(row));
    }
valid:
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      TAG.lastIndex = 0;
      return TAG.test(text);
    }
  - |
    const TAG = /<\w+>/;

    function hasTag(text) {
      return TAG.test(text);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      while ((match = TAG.exec(text))) use(match);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      let match = TAG.exec(text);
      while (match) match = TAG.exec(text);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      for (let m = TAG.exec(text); m; m = TAG.exec(text)) use(m);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      return TAG.test(text) ? text.replace(TAG, "") : text;
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      return text.matchAll(TAG);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      const TAG = /<b>/g;
      return TAG.test(text);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      return patterns.some((TAG) => TAG.test(text));
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      for (const TAG of patterns) if (TAG.test(text)) return true;
    }
  - |
    const TAG = new RegExp("g", "i");

    function hasTag(text) {
      return TAG.test(text);
    }
  - |
    const TAG = /<\w+>/g;

    function hasTag(text) {
      return OTHER.test(text);
    }
  - |
    const TAG = /<\w+>/g;
    const once = TAG.test(text);
  - |
    const word = /(todo)/gi;
    const mark = (text) => text.split(word).map((part) => (word.test(part) ? bold(part) : part));
---
id: stateful-shared-regex
dialects:
  - typescript
  - tsx
invalid:
  - |
    const TAG: RegExp = /a/g;
    const has = (text: string) => TAG.test(text);
