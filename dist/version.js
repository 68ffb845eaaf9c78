export const CODE_VERSION = "be1138810e43";
export const HISTORY_VERSION = "d223fe434e88";
