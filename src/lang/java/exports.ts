import { type ExportReader, numbered, ofKind } from "../exports.ts";
import { childOfKind, type SyntaxNode } from "../node.ts";

const has = (node: SyntaxNode, modifier: string): boolean =>
  childOfKind(node, "modifiers")
    ?.children()
    .some((child) => child.kind() === modifier) ?? false;

function publicMembers(type: SyntaxNode): SyntaxNode[] {
  const body = type.field("body");
  const members = body ? (childOfKind(body, "enum_body_declarations") ?? body).children() : [];
  const isOpen = type.kind() === "interface_declaration";
  return ofKind(members, /(?<!constructor)_declaration$/)
    .filter((member) => (isOpen ? !has(member, "private") : has(member, "public")))
    .flatMap((member) => [member, ...member.fieldChildren("declarator")])
    .flatMap((declaration) => declaration.field("name") ?? []);
}

/** A file has one public type, so its members are what it offers. */
export const javaExports: ExportReader = {
  read: (root) => root.children().flatMap((type) => (has(type, "public") ? publicMembers(type) : [])),
  sample: (count) =>
    `public class Shop {\n${numbered(count, (number) => `  public void step${number}() {}`)}\n}`,
};
