exports.CODE_VERSION = "7c7f04e3c5a7";
exports.HISTORY_VERSION = "e6fba27f612c";
