import { type CodeAction, CodeActionKind, type CodeActionParams } from "vscode-languageserver";
import { editsBetween } from "../check/edits.ts";
import { hasUnsafeFix } from "../rule/rule.ts";
import { PLACEHOLDER } from "../scan/suppressions.ts";
import { type CheckedDocument, diagnosticOf, rangeOf } from "./diagnostics.ts";

const FIX_ALL = `${CodeActionKind.SourceFixAll}.linter-miner`;
export const ACTION_KINDS = [CodeActionKind.QuickFix, FIX_ALL];

/** Each action takes several parses, and a selection may hold a whole file. */
const MAX_FINDINGS = 20;

export async function actionsIn(
  checked: CheckedDocument,
  { range, context: { only = [CodeActionKind.QuickFix] } }: CodeActionParams,
): Promise<CodeAction[]> {
  const { document, source } = checked;
  const actions: CodeAction[] = [];
  const offer = (action: CodeAction, text = source): void => {
    if (text === source) return;
    const edits = editsBetween(source, text).map((edit) => ({
      range: rangeOf(checked, edit.start, edit.end),
      newText: edit.text,
    }));
    actions.push({ ...action, edit: { changes: { [document.uri]: edits } } });
  };
  const isWanted = (kind: string): boolean => only.some((each) => !each || `${kind}.`.startsWith(`${each}.`));

  // The cursor need only be on one of the finding's lines.
  const near = checked.findings.filter(({ offset, endOffset }) => {
    const { start, end } = rangeOf(checked, offset, endOffset);
    return start.line <= range.end.line && range.start.line <= end.line;
  });
  for (const finding of isWanted(CodeActionKind.QuickFix) ? near.slice(0, MAX_FINDINGS) : []) {
    const common = { kind: CodeActionKind.QuickFix, diagnostics: [diagnosticOf(checked, finding)] };
    const isUnsafe = hasUnsafeFix(finding.document);
    const title = `Fix ${finding.rule}${isUnsafe ? " (unsafe: right only sometimes)" : ""}`;
    if (finding.fix) offer({ ...common, title, isPreferred: !isUnsafe }, await checked.fixed([finding]));
    offer(
      { ...common, title: `Suppress ${finding.rule}, with a reason` },
      // The protocol has no way to ask for text, so the person writes over this.
      await checked.suppressed(finding, PLACEHOLDER),
    );
  }
  if (isWanted(FIX_ALL))
    offer({ kind: FIX_ALL, title: "Fix all linter-miner findings" }, await checked.allFixed());
  return actions;
}
