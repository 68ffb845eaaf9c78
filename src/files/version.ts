// These are part of the names of whatever is cached, so that what other code worked out is never read back.
// A build replaces this file with one that holds digests of the bundled code and of the grammars' versions.

/** Changes with any of the code. */
export const CODE_VERSION: string = "source";

/** Changes only with the code that the history's reader reaches, so that most releases read no history again. */
export const HISTORY_VERSION: string = "source";
