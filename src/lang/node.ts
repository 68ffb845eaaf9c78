/** What a language's code may ask of a syntax tree. The engine's nodes fit it. */
export interface SyntaxNode {
  kind(): string | number;
  text(): string;
  field(name: string): SyntaxNode | null;
  fieldChildren(name: string): SyntaxNode[];
  children(): SyntaxNode[];
  parent(): SyntaxNode | null;
  range(): Record<"start" | "end", { index: number }>;
}

export const childOfKind = (node: SyntaxNode, kind: string): SyntaxNode | undefined =>
  node.children().find((child) => child.kind() === kind);

/** The text of a field, or nothing where broken code lacks it. */
export const fieldText = (node: SyntaxNode, name: string): string | undefined => node.field(name)?.text();
