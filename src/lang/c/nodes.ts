import { anywhere, escaped } from "../clauses.ts";
import { at, LOGICAL, type Nodes } from "../nodes.ts";

export const cNodes: Nodes = {
  calls: { call_expression: { callee: "function", list: "arguments" } },
  members: { field_expression: { owner: "argument", name: "field" } },
  dot: "(?:\\.|->)",
  paths: [],
  subscript: "subscript_expression",
  operators: ["binary_expression", "unary_expression"],
  return: "return_statement",
  jumps: ["continue_statement", "break_statement", "goto_statement"],
  types: [],
  keywords: { goto_statement: "goto" },
  functions: ["function_definition"],
  functionName: (query) => ({ field: "declarator", has: anywhere(query) }),
  blocks: ["compound_statement", "case_statement"],
  statement: "expression_statement",
  if: "if_statement",
  tests: ["if_statement", "while_statement", "conditional_expression"],
  logical: LOGICAL,
  wrappers: ["parenthesized_expression", "cast_expression"],
  binders: { init_declarator: "declarator", assignment_expression: "left" },
  binding: {
    kind: "init_declarator, assignment_expression",
    has: {
      nthChild: 1,
      any: [
        { kind: "identifier", pattern: "$VALUE" },
        { kind: "pointer_declarator", has: { kind: "identifier", pattern: "$VALUE" } },
      ],
    },
  },
  keepers: ["return_statement", "assignment_expression", "initializer_list"],
  options: [],
  spreads: [],
  comments: ["comment"],
  uses: {
    dropped: at("expression_statement"),
    returned: at("return_statement"),
    negated: at("unary_expression", undefined, "^!"),
    tested: at("if_statement while_statement", "condition"),
    "chosen by": at("conditional_expression", "condition"),
    "assigned to": at("assignment_expression", "left"),
  },
  constructs: { loop: at("for_statement while_statement do_statement", "body") },
  sorts: {
    string: ["string_literal", "concatenated_string", "char_literal"],
    number: ["number_literal"],
    null: ["null"],
    boolean: ["true", "false"],
  },
};

export const cppNodes: Nodes = {
  ...cNodes,
  calls: { ...cNodes.calls, new_expression: { callee: "type", list: "arguments", spelling: "new %" } },
  afterCallee: "<",
  paths: ["qualified_identifier"],
  throw: "throw_statement",
  catch: {
    kind: "catch_clause",
    head: /^catch\s*\((?:const )?([\w:]*)/,
    catching: (type) => `^catch ?\\((const )?${type ? `${escaped(type)}[ &)]` : "\\."}`,
  },
  functions: ["function_definition", "lambda_expression"],
  wrappers: [...cNodes.wrappers, "condition_clause"],
  uses: { ...cNodes.uses, thrown: at("throw_statement"), iterated: at("for_range_loop", "right") },
  constructs: {
    try: at("try_statement", "body"),
    catch: at("catch_clause"),
    loop: at("for_statement for_range_loop while_statement do_statement", "body"),
  },
  sorts: { ...cNodes.sorts, function: ["lambda_expression"], collection: ["initializer_list"] },
};
