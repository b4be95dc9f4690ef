import { words } from "../../text/language";

export const say = words({
  en: {
    description: "bring your copies of the notebooks up to date, or into another language, keeping your work",
    langHelp: "put the notebooks into this language, en or pt-BR (default: each keeps its own)",
    dryRunHelp: "say what would change, and change nothing",
    labIsOpen:
      "JupyterLab is open on these notebooks, and could save over the update. Save your work, choose File ▸ Shut Down, and run this again.",
    saveAgain: (name: string) =>
      `${name} is in an old or unusual form. Open it in JupyterLab, save it, and update again.`,
    newer: (name: string) => `${name} comes from a newer course than this one. Get the newer course first.`,
    updated: (name: string, own: number, doubled: number) =>
      `${name}: updated` +
      (own > 0 ? `, keeping ${own === 1 ? "the cell" : `the ${own} cells`} that you wrote or changed` : "") +
      (doubled > 0 ? ` (${doubled} just below the lesson's new version)` : ""),
    added: (name: string) => `${name}: added`,
    notALesson: (name: string) => `${name}: left as it is, since it is not one of the lessons`,
    unreadable: (cause: string) => `Not updated: ${cause}`,
    upToDate: (count: number) =>
      `Nothing to do: ${count === 1 ? "1 notebook is" : `${count} notebooks are`} up to date.`,
    onlyATrial: "That is what would happen. Nothing was changed.",
    backedUp: (folder: string) =>
      `The notebooks as they were are in ${folder}\nWhen you open an updated one, run its cells again from the top.`,
  },
  // follows en f94f16d2
  "pt-BR": {
    description:
      "atualiza as suas cópias dos notebooks, ou as passa para outro idioma, sem perder o seu trabalho",
    langHelp: "passa os notebooks para este idioma, pt-BR ou en (padrão: cada um mantém o seu)",
    dryRunHelp: "mostra o que mudaria, sem mudar nada",
    labIsOpen:
      "O JupyterLab está aberto nestes notebooks e poderia gravar por cima da atualização. Salve o seu trabalho, escolha Arquivo ▸ Desligar e repita o comando.",
    saveAgain: (name) =>
      `${name} está em um formato antigo ou incomum. Abra-o no JupyterLab, salve e atualize de novo.`,
    newer: (name) => `${name} veio de uma versão mais nova do curso. Instale essa versão primeiro.`,
    updated: (name, own, doubled) =>
      `${name}: atualizado` +
      (own > 0
        ? `, mantendo ${own === 1 ? "a célula" : `as ${own} células`} que você escreveu ou alterou`
        : "") +
      (doubled > 0 ? ` (${doubled} logo abaixo da nova versão da lição)` : ""),
    added: (name) => `${name}: acrescentado`,
    notALesson: (name) => `${name}: ficou como estava, pois não é uma das lições`,
    unreadable: (cause) => `Não atualizado: ${cause}`,
    upToDate: (count) =>
      `Nada a fazer: ${count === 1 ? "1 notebook já está" : `${count} notebooks já estão`} em dia.`,
    onlyATrial: "Isso é o que aconteceria. Nada foi alterado.",
    backedUp: (folder) =>
      `Os notebooks, como estavam antes, ficaram em ${folder}\nAo abrir um notebook atualizado, execute as células de novo desde o início.`,
  },
});
