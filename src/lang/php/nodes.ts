import { escaped } from "../clauses.ts";
import { at, firstChild, LOGICAL, type Nodes } from "../nodes.ts";

const METHOD = { callee: "name", receiver: "object", list: "arguments" };
const MEMBER = { owner: "object", name: "name" };

export const phpNodes: Nodes = {
  calls: {
    function_call_expression: { callee: "function", list: "arguments" },
    member_call_expression: METHOD,
    nullsafe_member_call_expression: METHOD,
    scoped_call_expression: { ...METHOD, receiver: "scope", sign: "::" },
    object_creation_expression: {
      callee: firstChild,
      list: (query) => ({ kind: "arguments", ...query }),
      spelling: "new %",
    },
  },
  members: { member_access_expression: MEMBER, nullsafe_member_access_expression: MEMBER },
  dot: "->",
  optionalDot: "\\?->$",
  beforeCallee: "\\\\?",
  argument: "argument",
  variable: "variable_name",
  paths: ["class_constant_access_expression"],
  subscript: "subscript_expression",
  operators: ["binary_expression", "unary_op_expression"],
  return: "return_statement",
  throw: "throw_expression",
  jumps: ["continue_statement", "break_statement"],
  catch: {
    kind: "catch_clause",
    head: /^catch\s*\(\\?([^)$]*?)\s*(?:\$\w+)?\)/,
    catching: (type) => `^catch ?\\(\\\\?${escaped(type)} ?[$)]`,
  },
  types: [],
  keywords: { global_declaration: "global", error_suppression_expression: "@", exit_statement: "exit" },
  functions: ["method_declaration", "function_definition", "anonymous_function", "arrow_function"],
  blocks: ["compound_statement", "case_statement"],
  statement: "expression_statement",
  if: "if_statement",
  tests: ["if_statement", "else_if_clause", "while_statement", "conditional_expression"],
  logical: LOGICAL,
  wrappers: ["parenthesized_expression", "argument"],
  binders: { assignment_expression: "left" },
  binding: {
    kind: "assignment_expression",
    has: { field: "left", kind: "variable_name", pattern: "$VALUE" },
  },
  keepers: ["return_statement", "assignment_expression", "array_element_initializer"],
  options: ["argument", "array_element_initializer"],
  spreads: ["variadic_unpacking"],
  comments: ["comment"],
  uses: {
    dropped: at("expression_statement"),
    returned: at("return_statement"),
    thrown: at("throw_expression"),
    negated: at("unary_op_expression", undefined, "^!"),
    tested: at("if_statement else_if_clause while_statement", "condition"),
    "chosen by": at("conditional_expression", "condition"),
    iterated: at("foreach_statement"),
    "assigned to": at("assignment_expression", "left"),
    interpolated: at("encapsed_string"),
  },
  constructs: {
    try: at("try_statement", "body"),
    catch: at("catch_clause"),
    finally: at("finally_clause"),
    loop: at("for_statement foreach_statement while_statement do_statement", "body"),
  },
  sorts: {
    string: ["string", "encapsed_string"],
    number: ["integer", "float"],
    null: ["null"],
    boolean: ["boolean"],
    function: ["anonymous_function", "arrow_function"],
    collection: ["array_creation_expression"],
  },
};
