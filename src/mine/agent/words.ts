import { dialectOfPath } from "../../lang/languages.ts";

export const isFileName = (name: string): boolean => dialectOfPath(name) !== undefined;
