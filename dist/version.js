export const CODE_VERSION = "5b915c238ead";
export const HISTORY_VERSION = "2017c49de5df";
