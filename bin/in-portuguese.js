// For the two errors that come before lib/launch can be loaded. In syntax that every Node.js can read.
module.exports = function () {
  var env = process.env;
  var flag = /--lang(?:uage)?[= ](\w+)/.exec(process.argv.join(" ")) || [];
  var locale = env.LANGUAGE || env.LC_ALL || env.LC_MESSAGES || env.LANG;
  var desktop = typeof Intl === "object" ? Intl.DateTimeFormat().resolvedOptions().locale : "";
  return /^pt/i.test(flag[1] || env.TRISTIMULUS_LANG || locale || desktop);
};
