// Runs before anything else, in syntax that every Node.js can read.
if (parseInt(process.versions.node, 10) < 20) {
  var message = require("./in-portuguese.js")()
    ? "O Tristimulus precisa do Node.js 20 ou mais recente, e este é o %s.\n" +
      "Instale a versão LTS de https://nodejs.org, abra um novo terminal e tente de novo."
    : "Tristimulus needs Node.js 20 or later, and this is %s.\n" +
      "Install the LTS version from https://nodejs.org, open a new terminal and try again.";
  console.error(message, process.versions.node);
  process.exit(1);
}
