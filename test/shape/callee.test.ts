import { test } from "vitest";
import { expectRuleOfEdit } from "../support/examples.ts";

const go = (imports, body, parameter = "") =>
  `package p\n\nimport ${imports}\n\nfunc f(${parameter}) {\n\t${body}\n}\n`;
const ts = (imports, body, parameter = "") => `${imports}\n\nfunction f(${parameter}) {\n  ${body}\n}\n`;
const py = (imports, body, parameter = "") => `${imports}\n\ndef f(${parameter}):\n    ${body}\n`;
const rs = (imports, body, parameter = "") => `${imports}\n\nfn f(${parameter}) {\n    ${body}\n}\n`;
const java = (imports, body) => `${imports}\n\nclass A {\n  void f() {\n    ${body}\n  }\n}\n`;

test.each([
  {
    language: "go",
    before: go('"path"', "path.Join(a, b)"),
    after: go('"path/filepath"', "filepath.Join(a, b)"),
    fires: [go('p "path"', "p.Join(a)"), go('(\n\t"os"\n\t"path"\n)', "x := path.Join()")],
    silent: [
      go('"example.com/path"', "path.Join(a)"),
      go('"path"', "path.Join(a)", "path T"),
      go('"path"', "path := g()\n\tpath.Join(a)"),
    ],
  },
  {
    language: "typescript",
    before: ts('import fs from "fs";', "fs.existsSync(a);"),
    after: ts('import { isThere } from "./files";', "isThere(a);"),
    fires: [
      ts('import * as files from "node:fs";', "files.existsSync(a);"),
      ts('import { existsSync as has } from "fs";', "has(a);"),
      ts('const { existsSync } = require("fs");', "existsSync(a);"),
      ts('const fs = require("fs");', "fs.existsSync(a);"),
    ],
    silent: [
      ts('import fs from "memfs";', "fs.existsSync(a);"),
      ts('import fs from "fs";', "fs.existsSync(a);", "fs"),
      ts('import { readSync } from "fs";', "readSync(a);"),
    ],
  },
  {
    language: "python",
    before: py("import os", "os.path.exists(a)"),
    after: py("from .files import is_there", "is_there(a)"),
    fires: [
      py("from os import path", "path.exists(a)"),
      py("from os.path import (\n  join,\n  exists as has,\n)", "has(a)"),
      py("import os.path as p", "p.exists(a)"),
      py("import os.path", "os.path.exists(a)"),
    ],
    silent: [
      py("from other import path", "path.exists(a)"),
      py("from os import path", "path.exists(a)", "path"),
      py("from os.path import join", "join(a)"),
    ],
  },
  {
    language: "rust",
    before: rs("", "std::fs::read(a);"),
    after: rs("", "fs_err::read(a);"),
    fires: [
      rs("use std::fs;", "fs::read(a);"),
      rs("use std::{fs::{self, File}, io};", "fs::read(a);"),
      rs("use std::fs::read as slurp;", "slurp(a);"),
    ],
    silent: [
      rs("use fs_err as fs;", "fs::read(a);"),
      rs("use tokio::fs;", "fs::read(a);"),
      rs("use std::fs::read;", "read(a);", "read: F"),
    ],
  },
  {
    language: "java",
    before: java("import com.google.Lists;", "Lists.transform(a, b);"),
    after: java("import org.team.Util;", "Util.transform(a, b);"),
    fires: [
      java("import com.google.*;", "Lists.transform(a);"),
      java("import static com.google.Lists.transform;", "transform(a);"),
      java("", "com.google.Lists.transform(a);"),
    ],
    silent: [
      java("import org.other.Lists;", "Lists.transform(a);"),
      java("import com.google.Lists;", "transform(a);"),
    ],
  },
])("a rule for $language follows aliases and ignores shadowed names", expectRuleOfEdit);
