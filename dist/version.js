export const CODE_VERSION = "969d1e74f132";
export const HISTORY_VERSION = "d223fe434e88";
