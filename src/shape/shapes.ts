import type { EditFinder } from "../history/change.ts";
import type { Edit } from "../history/commit.ts";
import { argument } from "./argument.ts";
import { dropped } from "./dropped.ts";
import { exit } from "./exit.ts";
import { followUp } from "./follow-up.ts";
import { guard } from "./guard.ts";
import { held } from "./held.ts";
import { imported } from "./import.ts";
import { operator } from "./operator.ts";
import { phrase } from "./phrase.ts";
import type { Found, Shape } from "./shape.ts";
import { swap } from "./swap.ts";
import { wrap } from "./wrap.ts";

/** Where several describe one edit, the earlier one describes it better. */
export const shapes: readonly Shape[] = [
  held,
  exit,
  followUp,
  guard,
  dropped,
  operator,
  swap,
  imported,
  argument,
  wrap,
  phrase,
];

function everyShape(find: (shape: Shape) => Found[] | undefined): Edit[] {
  const edits: Edit[] = [];
  for (const shape of shapes)
    for (const found of find(shape) ?? []) edits.push({ shape: shape.name, ...found });
  return edits;
}

export const editFinder: EditFinder = {
  inRewrite: ({ before, after }) =>
    everyShape((shape) => {
      if (!shape.inRewrite) return undefined;
      const found = shape.inRewrite({ before, after });
      // What a fix adds, a change can take away again. A swap's reverse is a swap of its own.
      const undone = shape.isOmission ? shape.inRewrite({ before: after, after: before }) : [];
      return [...found, ...undone.map((each): Found => ({ ...each, undo: true }))];
    }),
  inInsertion: (insertion) => everyShape((shape) => shape.inInsertion?.(insertion)),
  inImports: (syntax, imports) => everyShape((shape) => shape.inImports?.(syntax, imports)),
};
