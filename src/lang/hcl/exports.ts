import { type ExportReader, numbered, ofKind } from "../exports.ts";

export const hclExports: ExportReader = {
  read: (root) =>
    ofKind(root.children(), /^body$/)
      .flatMap((body) => ofKind(body.children(), /^block$/))
      .flatMap((block) => {
        const [type, label] = block.children();
        return type?.text() === "output" && label ? label : [];
      }),
  sample: (count) => numbered(count, (number) => `output "step${number}" { value = ${number} }`),
};
