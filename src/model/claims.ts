const LINK =
  /\b[a-z][a-z+.-]{1,20}:\/\/[^\s`'"<>)]*|\b(?:www\.|mailto:)[^\s`'"<>)]+|\]\([^)\s]*\)?|\]:\s*\S+/gi;
/** Outside code, these notify somebody, link an issue or start HTML. */
const MARKUP = /[\w.+-]{0,64}@[\w./-]+|(?:#|\bGH-)\d+|<[a-z/!?][^\s>]*>?/gi;
const PATH =
  /(?<![\w./@-])(?:[\w.@-]*(?:\/[\w.@-]*[\w-])+|[\w.-]*[\w-]\.(?:md|rst|txt|ya?ml|json|toml|sh|com|org|net|io|dev)(?![\w(]))/g;
/** "One" and "once" are left out: English needs them for much besides counting. */
const NUMBER =
  /(?<![\p{L}\p{N}_$]|\p{L}-)\p{N}(?:[.,-]?[\p{L}\p{N}])*[%+]?|\b(?:two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|twice|thrice|(?:dozen|hundred|thousand|million)s?)\b/giu;
const COMMIT = /\b(?=[a-f]*\d)[a-f][0-9a-f]{6,63}\b/g;
const NO_PATHS = new Set(["and/or", "i/o", "read/write", "async/await", "try/catch", "if/else"]);

export const linksIn = (text: string): string[] => text.match(LINK) ?? [];

export const withoutLinks = (text: string): string => text.replace(/\b[a-z]+:\/\/\S*|\bwww\.\S+/gi, "…");

/** The numbers, paths and links in a text. `isFile` tells a file's bare name from a member's, as in `a.b`. */
function claimsIn(text: string, isFile: (name: string) => boolean): string[] {
  const claims: string[] = [];
  const take = (from: string, pattern: RegExp, counts = (_: string): boolean => true): string =>
    from.replace(pattern, (claim) => {
      if (!counts(claim)) return claim;
      claims.push(claim.replace(/[.,;:]+$/, ""));
      return " ";
    });
  // Unseen characters and entities would hide a claim from us, and not from a reader.
  let rest = take(text.normalize("NFKC").replace(/\p{Cf}/gu, ""), LINK);
  take(rest.replace(/(?<![`\\])`[^`\n]+`(?!`)/g, " "), new RegExp(`${MARKUP.source}|&#?\\w+;`, "gi"));
  rest = take(rest, PATH, (path) => !NO_PATHS.has(path.toLowerCase()));
  rest = take(rest, /(?<![\w.-])[\w-]+(?:\.[\w-]+)+(?![\w(])/g, isFile);
  take(take(rest, COMMIT), NUMBER);
  return [...new Set(claims)];
}

/** The claims of `text` that `known` does not make. */
export function unconfirmed(text: string, known: string, isFile: (name: string) => boolean): string[] {
  // A link that was broken on purpose, as in a quoted title, confirms none.
  const confirmed = claimsIn(known.replace(/\p{Cf}/gu, " "), isFile).map((claim) => claim.toLowerCase());
  const isShortFor = (claim: string, whole: string): boolean =>
    whole.endsWith(`/${claim}`) ||
    whole.startsWith(`${claim}/`) ||
    (/^[0-9a-f]{7,}$/.test(claim) && whole.startsWith(claim));
  return claimsIn(text, isFile).filter(
    (claim) =>
      !confirmed.some((whole) => whole === claim.toLowerCase() || isShortFor(claim.toLowerCase(), whole)),
  );
}
