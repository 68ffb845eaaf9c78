export const html = {
  dialect: { name: "html", aliases: ["html"], extensions: ["html", "htm", "xhtml"], idSuffix: "" },
  guests: ["javascript", "typescript", "tsx"],
  mayHoldCode: (source: string): boolean =>
    /<\s*script/i.test(source.replace(/<script[^<>]*>\s*<\/script>/gi, "")),
  code: { kind: "raw_text", inside: { kind: "script_element" } },
  guestAfter: (tag: string): string => /\slang\s*=\s*["']?([^\s"'>]+)/.exec(tag)?.[1] ?? "js",
};
