import { type ASTNode, getNamedType, isInputObjectType, TypeInfo, visit, visitWithTypeInfo } from "graphql";
import type { Options } from "../../rule/analysis.ts";
import type { Analyzer, Hit } from "../analyzer.ts";
import { readOperations } from "./operations.ts";

const MAX_REASON_LENGTH = 300;

type Member = { name: string; deprecationReason?: string | null } | null | undefined;

/** Fields, arguments, input fields and enum values. */
export const deprecated: Analyzer<Options<"graphql-deprecated">> = async (options, view) => {
  const { schema, definitions, ...result } = await readOperations(view, options.schema);
  const hits: Hit[] = [];
  for (const { node, hitOn } of definitions.filter(({ path }) => view.admits(path))) {
    const info = new TypeInfo(schema);
    const judge = (part: ASTNode, what: string, owner: Member, member: Member): void => {
      if (typeof member?.deprecationReason !== "string") return;
      const subject = `${owner?.name}.${member.name}`;
      const reason = member.deprecationReason.replace(/\s+/g, " ").trim().slice(0, MAX_REASON_LENGTH);
      const detail = `The ${what} \`${subject}\` is deprecated${reason && `: ${reason}`}`.replace(
        /\.?$/,
        ".",
      );
      hits.push(hitOn(part, subject, detail));
    };
    visit(
      node,
      visitWithTypeInfo(info, {
        Field: (part) => judge(part, "field", info.getParentType(), info.getFieldDef()),
        Argument: (part) =>
          judge(part, "argument", info.getDirective() ?? info.getFieldDef(), info.getArgument()),
        EnumValue: (part) => judge(part, "value", getNamedType(info.getInputType()), info.getEnumValue()),
        ObjectField(part) {
          const type = getNamedType(info.getParentInputType());
          if (isInputObjectType(type)) judge(part, "input field", type, type.getFields()[part.name.value]);
        },
      }),
    );
  }
  return { ...result, hits };
};
