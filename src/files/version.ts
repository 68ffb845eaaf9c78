declare const BUILD_DIGEST: string | undefined;

/** Part of the name of whatever is cached, so that what other code worked out is never read back. */
export const CODE_VERSION = typeof BUILD_DIGEST === "string" ? BUILD_DIGEST : "source";
