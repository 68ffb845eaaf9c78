exports.CODE_VERSION = "89f6b57fce3b";
exports.HISTORY_VERSION = "e6fba27f612c";
