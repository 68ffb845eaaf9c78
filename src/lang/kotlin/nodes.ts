import { escaped } from "../clauses.ts";
import { at, firstChild, type Nodes } from "../nodes.ts";

const LOGICAL = ["conjunction_expression", "disjunction_expression", "elvis_expression"];

/** This grammar has no fields. */
export const kotlinNodes: Nodes = {
  calls: {
    call_expression: {
      // No name can be taken for the arguments, which end in a bracket.
      callee: (query) => (query.regex ? query : firstChild(query)),
      list: (query) => ({ kind: "call_suffix", has: { kind: "value_arguments", ...query } }),
    },
  },
  members: {
    navigation_expression: {
      owner: firstChild,
      name: (query) => ({ kind: "navigation_suffix", has: query }),
    },
  },
  optionalDot: "\\?\\.",
  hasBareCalls: true,
  argument: "value_argument",
  variable: "simple_identifier",
  paths: [],
  subscript: "indexing_expression",
  operators: [
    ...LOGICAL,
    ..."equality comparison additive multiplicative prefix as".split(" ").map((kind) => `${kind}_expression`),
  ],
  return: "jump_expression",
  throw: "jump_expression",
  jumps: [],
  catch: {
    kind: "catch_block",
    head: /^catch\s*\(\w+: ?([\w.]+)\)/,
    catching: (type) => `^catch ?\\(\\w+: ?${escaped(type)}\\)`,
  },
  types: [],
  keywords: { postfix_expression: "!!" },
  functions: ["function_declaration", "anonymous_function", "secondary_constructor"],
  functionName: (query) => ({ kind: "simple_identifier", ...query }),
  async: "^[^({]*\\bsuspend\\b",
  blocks: ["statements", "control_structure_body"],
  if: "if_expression",
  tests: ["if_expression", "while_statement", "when_subject", "when_condition", ...LOGICAL],
  wrappers: ["parenthesized_expression", "postfix_expression", "value_argument"],
  binders: { property_declaration: "variable_declaration", assignment: "directly_assignable_expression" },
  binding: {
    kind: "property_declaration, assignment",
    has: {
      kind: "variable_declaration, directly_assignable_expression",
      not: { regex: "^\\w+[.\\[]" },
      has: { kind: "simple_identifier", pattern: "$VALUE" },
    },
  },
  keepers: ["jump_expression", "assignment", "statements"],
  options: ["value_argument"],
  spreads: ["spread_expression"],
  comments: ["line_comment", "multiline_comment"],
  uses: {
    dropped: at("statements"),
    returned: at("jump_expression", undefined, "^return"),
    thrown: at("jump_expression", undefined, "^throw"),
    negated: at("prefix_expression", undefined, "^!"),
    tested: at("if_expression while_statement"),
    iterated: at("for_statement"),
    interpolated: at("interpolated_expression"),
  },
  constructs: {
    try: at("try_expression"),
    catch: at("catch_block"),
    finally: at("finally_block"),
    loop: at("for_statement while_statement do_while_statement"),
    synchronized: at("call_expression", undefined, "^synchronized\\(|^[\\w.]+\\.withLock \\{"),
  },
  sorts: {
    string: ["string_literal", "character_literal"],
    number: ["integer_literal", "long_literal", "real_literal", "hex_literal"],
    boolean: ["boolean_literal"],
    function: ["lambda_literal", "callable_reference"],
  },
};
