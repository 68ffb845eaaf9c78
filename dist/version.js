export const CODE_VERSION = "e626c0e9169b";
export const HISTORY_VERSION = "1b6da676650e";
