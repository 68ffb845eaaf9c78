export const CODE_VERSION = "7173ed247545";
export const HISTORY_VERSION = "d223fe434e88";
