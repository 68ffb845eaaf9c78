import { ambientNames } from "../names.ts";
import { indented, QUOTED, type Syntax, wordSet } from "../syntax.ts";
import { ruby } from "./language.ts";
import { rubyNodes } from "./nodes.ts";

const BUILT_INS =
  wordSet(`ARGV Array CGI CSV Date Dir ENV ERB File Float Hash IO Integer JSON Kernel Marshal Math
  Object Process Regexp STDERR STDIN STDOUT Set String Struct Thread Time URI YAML`);

export const rubySyntax: Syntax = {
  language: ruby,
  names: ambientNames({
    importKinds: [],
    isBuiltIn: (name) => BUILT_INS.has(name),
    dropped: wordSet("exists? taint untaint tainted?"),
    manifests: /(?:^|\/)(?:Gemfile|[^/]*\.gemspec)$/,
  }),
  nodes: rubyNodes,
  comment: /#(?!\{).*/,
  string: QUOTED,
  keywords:
    wordSet(`and begin break case class def do else elsif end ensure for if in module next not or raise
    rescue retry return super then unless until when while yield`),
  constants: wordSet("nil true false"),
  declaration:
    /^[ \t]*(?:def (?:self\.)?|(?:class|module) (?:\w+::)*|attr_\w+ :)(\w+[?!]?)|^[ \t]*([A-Z]\w*)(?= = )/gm,
  functionHead: /^\s*def (?!.*\bend$)/,
  emptyBody: "",
  closer: "end",
  terminator: "",

  bind: (name, code) => `${name} = ${code}`,

  sample: ({ body, name = "f", parameter }) =>
    `def ${name}${parameter ? `(${parameter})` : ""}\n${indented(body, "  ")}\nend\n`,
  sampleAround: (code) => [`${code}\n`, `${code}\nend\n`],
};
