export const CODE_VERSION = "c27be0c697db";
export const HISTORY_VERSION = "2017c49de5df";
