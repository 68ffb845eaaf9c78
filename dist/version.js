export const CODE_VERSION = "ecafcf09aa50";
export const HISTORY_VERSION = "3c29dfd99dd2";
