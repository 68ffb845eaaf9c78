/** Tells from its words how plainly an English sentence says that something goes wrong. */

const any = (...phrases: string[]): RegExp => new RegExp(`\\b(?:${phrases.join("|")})\\b`, "i");

/** What a user or an operator would see. */
const SYMPTOM = any(
  "(?:crash|panic|leak|deadlock|segfault|overflow|underflow|corrupt|exhaust|starv|truncat|swallow|clobber|mangl|garbl)\\w*",
  "hang(?:s|ing)?|hung|freez\\w+|stuck|stall(?:s|ed|ing)?|stale|racy|races?|flicker\\w*|los[et]|los(?:es|ing)|loss",
  "(?:nil|null)[ -]?(?:pointer|deref\\w*)|npe|oom|out of (?:memory|bounds|range)|(?:infinite(?:ly)?|endless) \\w+|forever|indefinitely",
  "injection|traversal|pollution|xss|csrf|ssrf|re?dos|denial of service|timing attacks?|vulnerab\\w+|insecure|traceback",
  "(?:blows?|blew|blowing) up|silently|double[ -](?:free|clos|encod|escap|count)\\w*|use[ -]after[ -]\\w+|off[ -]by[ -]one",
);
/** That something is amiss. It takes more words to say what. */
const FAULT = any(
  "fail(?:s|ed|ing|ures?)?|break(?:s|age)?|broke|broken|wrong(?:ly)?|incorrect(?:ly)?|invalid|inconsistent\\w*|unsafe|unexpected\\w*",
  "mismatch\\w*|mis(?:s|ses|sed|sing)|ignor(?:es|ed)|dropped|discard(?:s|ed)|overwrit\\w+|unhandled|uncaught|spurious|accidental\\w*|erroneous\\w*|misleading|repeated|duplicated?|regression",
  "throws?|threw|thrown|throwing|raises|raised|rejects|rejected|refus(?:es|ed)|blocks|blocking|slow(?:er)?|expensive|overhead|quadratic|twice|too \\w+",
  "(?:an?|with) (?:\\S+ )?(?:error|exception)|(?:error|exception)s? (?:when|if|on|with|out|happen\\w*|occur\\w*|\\d{3})|allocat(?:es|ions?)",
);
/** How the old form behaves. */
const BEHAVIOUR = any(
  "(?:do|does|did|is|are|was|were|would|will|may|might|can|could|wo|ca) ?(?:not|n['’]?t)(?! need)|not (?:being )?\\w+(?:ed|ing)|unable to|never|no longer",
  "(?:fix(?:e[sd])?|prevents?) \\w.* (?:from \\w+ing|to not)|(?:being|gets?|got) \\w+ed",
  "(?:can|may|might|could) (?:also |still |sometimes )?(?:be|return|contain|have|throw|raise|happen|change)",
  "(?:is|are|was|be|being|returns?) (?:nil|null|none|undefined|empty)|(?:which|only) (?:works|checks|handles|supports|matches|returns|produces|treats)",
);
/** That something was put right. With the occasion, that tells what failed. */
const MENDING = any(
  "fix(?:e[sd])?|correct(?:ly)?|properly|handles?|consider|account for|tolerate|respect|avoid|now",
);
/** A setting or an input that code forgets. */
const CORNER = any(
  "(?:on|under|for) (?:windows|macos|mac|linux|android|safari|firefox|32[ -]bit)|unicode|non-ascii|locales?|time ?zones?|concurrent\\w*",
  "(?:with|containing|contains?) (?:\\w+ )?(?:spaces|special|symlinks?|trailing|empty)|newlines?|backslash(?:es)?|(?:nil|null|none|empty) values?",
);
const OCCASION = any(
  "when|whenever|if|unless|after|before|while|during|containing|(?:fix\\S*|handles?) \\S.* (?:with|for|on) \\w+ \\w+",
);
const CAUSE = any(
  "because|otherwise|or else|since|due to|caus(?:e|es|ed|ing)|(?:leads?|leading|led) to|result(?:s|ed|ing)? in|ends? up|which (?:means|makes|meant|made)",
  "so (?:that|we|it|the)|(?:to|and|this|which|that) (?:avoids?|prevents?)|avoids|prevents?|preventing|would",
);
/** How a helper's comment sets it apart from what it replaces. */
const CONTRAST = any(
  "unlike|(?:like|same as|similar to|equivalent to|wraps|wrapper) .*(?:but|except)|in addition|adding support|even (?:if|when|on)",
);

/** Housekeeping. It may fail or break, but no user sees that. */
const CHORE = any(
  "lint\\w*|eslint|clippy|golangci\\S*|staticcheck|go ?vet|flake8|ruff|mypy|pylint|pyright|checkstyle|spotbugs|findbugs|errorprone|typos?|warnings?",
  "(?:the|fix(?:es|ed)?|failing|broken|flaky|unit|add(?:s|ed)?|a|new|regression|some) (?:\\w+ )?tests?|tests? (?:fail|pass|case|for|that|to)\\w*",
  "ci|(?:the|fix|broken) build|compil(?:e|er|ation) errors?|type ?check\\w*|changelog|changeset|merge conflicts?|rebase|code review|breaking change",
  "todo|fixme|wip|copyright|licen[sc]e[ds]?|pull request|cherry picked|reverts?|no (?:functional|behaviou?r\\w*) changes?|not sure|i|my|(?:the|this) fix|error prone",
);

const NAMES = /`[^`]*`|\b(?=[\w.]*(?:\w[._(]\w|[a-z][A-Z]|\(\)))[\w.()]+/g;
const ERROR_NAME =
  /\b[A-Z]\w+(?:Error|Exception)\b|\bE(?:NOENT|PERM|ACCES|MFILE|BUSY|PIPE|INTR|EXIST|BADF|CONN[A-Z]+)\b/;
/** "Add missing X" and "use X instead of the wrong Y" tell the edit and no more. */
const EDIT =
  /^(?:add|use|replace|switch|change|remove|rename|move|update|migrate|convert|pass|call|wrap|set|make|return|log|throw|raise|(?:do not|don['’]t|never|avoid|stop) (?:use|call|import|using))(?:e?[sd])?\b/i;
const LONGEST = 280;

export interface Reading {
  /** From 0, for a sentence that says nothing of what goes wrong. */
  harm: number;
  /** Whether it gives a cause or draws a contrast, and does not only state. */
  explains: boolean;
  /** The starts of the words that name its symptom and its corner. Accounts of one bug share them. */
  signs: string[];
}

/** `own` holds the names in the changed code: where `panic` is the call, the word is no symptom. */
export function readHarm(sentence: string, own: ReadonlySet<string>): Reading {
  const words = sentence
    .replace(/^(\w+)\([^)]*\)(?=!?:)/, "$1")
    .replace(NAMES, "it")
    .replace(/\w+/g, (word) => (own.has(word) && SYMPTOM.test(word) ? "it" : word));
  if (!isQuotable(sentence) || CHORE.test(words)) return { harm: 0, explains: false, signs: [] };
  const has = (cue: RegExp): number => Number(cue.test(words));
  const [cause, contrast] = [has(CAUSE), has(CONTRAST)];
  const isEdit = EDIT.test(sentence) && !cause;
  const symptom = has(SYMPTOM) || Number(ERROR_NAME.test(sentence) && !isEdit);
  const trouble = isEdit ? 0 : 1.5 * has(FAULT) + 2.1 * has(BEHAVIOUR) + 1.15 * has(MENDING);
  const length = sentence.split(" ").length;
  const detail = Math.max(1.25 * has(CORNER), 0.75 * has(OCCASION)) + Math.min(length, 16) / 20;
  const core = Math.min(3 * symptom + Math.min(trouble, 2.9) + 1.5 * contrast + cause, 4.5);
  return {
    harm: core > 0 ? core + detail - Math.max(0, length - 25) / 15 : 0,
    explains: cause + contrast > 0,
    signs: [SYMPTOM, CORNER].flatMap(
      (cue) => cue.exec(words)?.[0].split(" ").at(-1)?.toLowerCase().slice(0, 4) ?? [],
    ),
  };
}

/** A whole statement in words: no question, no lead-in to a list, no log line, and no link that leads elsewhere. */
function isQuotable(sentence: string): boolean {
  const length = sentence.split(" ").length;
  const signs = sentence.replace(/`[^`]*`/g, "").match(/[^\p{L}\d\s.,'’-]/gu) ?? [];
  // "We did miss to do so" has too few words for what it is about.
  const nouns = sentence.match(/\S{4,}/g) ?? [];
  return (
    length >= 3 &&
    nouns.length > 1 &&
    sentence.length <= LONGEST &&
    signs.length < 6 + length / 3 &&
    !/[?:…]$|^…|https?:/.test(sentence)
  );
}
