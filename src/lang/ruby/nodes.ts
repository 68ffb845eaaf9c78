import { escaped } from "../clauses.ts";
import { at, type Nodes } from "../nodes.ts";

const BLOCKS = "body_statement then else do block_body begin ensure";
const TRAILING = ["if_modifier", "unless_modifier", "while_modifier"];
const TESTS = ["if", "unless", "elsif", "while", ...TRAILING];

export const rubyNodes: Nodes = {
  calls: { call: { callee: "method", receiver: "receiver", list: "arguments" } },
  members: {},
  optionalDot: "&\\.$",
  hasBareCalls: true,
  paths: ["scope_resolution"],
  subscript: "element_reference",
  operators: ["binary", "unary"],
  return: "return",
  jumps: ["next", "break"],
  catch: {
    kind: "rescue",
    head: /^rescue[ \t]*([^=#;\n]*?)\s*(?:=>|[#;\n]|$)/,
    catching: (type) => `^rescue${type && ` ${escaped(type)}`}[ \\t\\r]*(=>|[#;\\n]|$)`,
  },
  interpolation: "interpolation",
  types: [],
  keywords: { rescue_modifier: "rescue", for: "for" },
  functions: ["method", "singleton_method", "lambda"],
  blocks: BLOCKS.split(" "),
  if: "if",
  tests: [...TESTS, "conditional", "case"],
  trailingTests: TRAILING,
  logical: at("binary", undefined, "&&|\\|\\|"),
  wrappers: ["parenthesized_statements"],
  binders: { assignment: "left" },
  binding: { kind: "assignment", has: { field: "left", kind: "identifier", pattern: "$VALUE" } },
  keepers: ["return > argument_list", "body_statement", "assignment", "pair", "array"],
  options: ["pair"],
  spreads: ["splat_argument", "hash_splat_argument"],
  comments: ["comment"],
  uses: {
    dropped: at(BLOCKS),
    negated: at("unary", undefined, "^(!|not )"),
    tested: at(TESTS.join(" "), "condition"),
    "chosen by": at("conditional", "condition"),
    "assigned to": at("assignment", "left"),
    interpolated: at("interpolation"),
  },
  constructs: {
    try: { ...at("begin body_statement"), holds: "rescue" },
    catch: at("rescue"),
    finally: at("ensure"),
    loop: at("while until for", "body"),
    synchronized: at("call", "block", "^\\S*\\bsynchronize\\b"),
  },
  sorts: {
    string: ["string", "simple_symbol"],
    number: ["integer", "float"],
    null: ["nil"],
    boolean: ["true", "false"],
    regex: ["regex"],
    function: ["lambda"],
    collection: ["array", "hash"],
  },
};
