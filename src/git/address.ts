import { isAbsolute, relative, resolve, sep } from "node:path";
import { Failure } from "../failure.ts";

/** Another repository, and which of its commits is meant. */
export interface Address {
  /** With no password or token. A relative path starts at this repository's root. */
  url: string;
  /** A branch, a tag or a commit. Without one, the default branch is meant. */
  ref?: string;
  /** The URL as a person gave it. It is for git alone, and is never shown or stored. */
  withSecrets?: string;
}

const SCHEME = /^([a-z][\w+.-]*):\/\//i;
const SCHEMES = ["https", "http", "ssh", "git", "file"];
const SCP = /^(?:\w[\w.-]*@)?\w[\w.-]+:(?!:)[^@]*$/;
const REF = /^[^\s\p{Cc}~^:?*[\\+-][^\s\p{Cc}~^:?*[\\]*$/u;

export const isLocal = (url: string): boolean => !SCHEME.test(url) && !SCP.test(url);

/** Reads `URL#REF`. A path is taken from the folder `from`. No message repeats the text, which may hold a token. */
export function parseAddress(text: string, root: string, from = root): Address {
  const [given = "", ...rest] = text.trim().split("#");
  const ref = rest.join("#") || undefined;
  const scheme = SCHEME.exec(given)?.[1]?.toLowerCase();
  // `name::address` would have git start a program of that name.
  const isUsable = scheme
    ? SCHEMES.includes(scheme) && URL.canParse(given)
    : SCP.test(given) || /^(?:[a-z]:)?[^:]+$/i.test(given);
  if (!isUsable || /^-|\p{Cc}/u.test(given))
    throw new Failure(
      "This is no address of a git repository. Give one such as https://github.com/acme/rules, " +
        "git@github.com:acme/rules.git or a folder's path.",
    );
  if (ref !== undefined && !REF.test(ref))
    throw new Failure('What follows "#" is no name of a branch, a tag or a commit.');
  if (isLocal(given))
    return {
      url: isAbsolute(given) ? given : relative(root, resolve(from, given)).replaceAll(sep, "/") || ".",
      ref,
    };
  if (!scheme) return { url: given, ref };
  const url = new URL(given);
  // Over HTTP the user's name may be the token.
  Object.assign(url, { password: "", search: "", username: scheme === "ssh" ? url.username : "" });
  return { url: url.href, ref, withSecrets: given };
}

export const labelOf = ({ url, ref }: Address): string => (ref ? `${url}#${ref}` : url);
