import type { Commit } from "./commit.ts";

type Message = Pick<Commit, "subject"> & Partial<Pick<Commit, "body">>;

const BROKE =
  /\b(?:fix(?:e[sd]|ing)?|bug(?:fix)?|crash\w*|panic\w*|leak\w*|races?|racy|deadlock\w*|regression|overflow\w*|hangs?|broken|security|cve|vulnerab\w+|npe|segfault|prevent\w*|incorrect\w*|wrong\w*|correctly|properly|guard|avoid|handle|ensure|missing|don't|do not)\b/i;

const HARM =
  /\b(?:crash\w*|panic\w*|leak\w*|races?|racy|deadlock\w*|overflow\w*|underflow\w*|hang(?:s|ing)?|corrupt\w*|security|cve|vulnerab\w+|inject\w+|xss|npe|null ?pointer\w*|nil (?:pointer|deref\w*)|segfault|unhandled|uncaught|infinite|escap\w+|windows|data loss|(?:type|key|attribute|index|unicode\w*)error)\b/i;

const TIDIED =
  /\b(?:lint\w*|\w+lint\w*|style|stylistic|typos?|formatting|clippy|warnings?|vet|staticcheck|ruff|flake8?|pyflakes|pep ?8|mypy|pyright|tsc|prettier|pyupgrade|moderni[sz]\w+|checkstyle|error ?prone|findbugs|spotbugs|nits?|clean ?ups?|deprecat\w+|refactor\w*|chore|types|typings?|annotations?|docs?|renam\w+|upgrad\w+|bump\w*|migrat\w+|simplif\w+|compil\w+ errors?|(?:the )?(?:build|tests?|ci)$)\b/i;

/** A report may ask for a feature too. The subject may start with the part of the project that it concerns. */
const ADDS = /^(?:[\w/.,() -]+: *)?(?:add|implement|introduc)(?:e?[sd]?|ing)\b/i;

const REPORTED = /\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? +(?:issue )?(?:\S*#|\S*\/issues\/)\d+/i;

/** Whether it adopts a linter, mends types, follows an upgrade or merely tidies. */
export const saysTidying = ({ subject }: Message): boolean => TIDIED.test(subject);

export const closesReport = ({ subject, body = "" }: Message): boolean => REPORTED.test(`${subject} ${body}`);

/** Whether the message says that something was broken. */
export const saysBug = (message: Message): boolean =>
  (BROKE.test(message.subject) || (closesReport(message) && !ADDS.test(message.subject))) &&
  !/^feat/i.test(message.subject) &&
  !saysTidying(message);

const SAFEGUARD =
  /\b(?:try|catch\w*|await\w*|clos(?:e|ing)|releas(?:e|ing) (?:the|all)|(?:un)?lock\w*|escap\w+|saniti[sz]\w+|validat\w+|reject\w*|protect\w*|check(?:s|ing)? (?:for|if|that)|nil|null|fail\w*|make sure|always|never|instead of)\b/i;

/** Whether it may mend something, though it need not say that anything broke. */
export const mayMend = (message: Message): boolean =>
  saysBug(message) || (SAFEGUARD.test(message.subject) && !/^feat/i.test(message.subject));

/** Whether it names a harm, such as a crash or a leak. */
export const saysHarm = ({ subject, body = "" }: Message): boolean => HARM.test(`${subject} ${body}`);

export const isRevert = ({ subject }: Message): boolean => /^revert\b/i.test(subject);
