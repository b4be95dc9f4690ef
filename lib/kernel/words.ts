import { words } from "../text/language";

export const kernelWords = words({
  en: {
    noValue: (name: string) =>
      `${name} has no value yet: the line that gives it one has not run, or stopped with an error.`,
    cellLine: (cell: number, line: number) => `Cell [${cell}], line ${line}`,
    fileLine: (file: string, line: number) => `${file}, line ${line}`,
    inFunction: (name: string) => `, in ${name}`,
    repeated: "(and so on: the same calls repeat)",
    notRun: "Nothing in this cell was run.",
    moreProblems: (count: number) => `…and ${count} more.`,
    importIt: (name: string, library: string) =>
      `${name} is in the library. Run the cell that imports it, or add:\n    import { ${name} } from "${library}";`,
    useMath: (name: string) => `In TypeScript this is written Math.${name}.`,
    runEarlierCell: (name: string) =>
      `If another cell defines ${name}, run that cell first (Run ▸ Run All Above Selected Cell).\nOtherwise check the spelling, or declare it with const or let.`,
    quoteIt: (name: string) => `If ${name} is one of the options, put it in quotes: "${name}".`,
    squareBrackets: "For a list of values, use square brackets: [0.7, 0.3], not (0.7, 0.3).",
    decimalComma: (typed: string, meant: string) =>
      `If ${typed} has a decimal comma, write ${meant}. In code, a comma separates two values.`,
    interrupted: "The cell was stopped. Your variables are still there.",
    noExit: "process.exit() does not end a notebook. To start afresh, choose Kernel ▸ Restart Kernel.",
    afterwards: "An error came from code that was left running:",
  },
  // follows en d6e74a45
  "pt-BR": {
    noValue: (name) =>
      `${name} ainda não tem valor: a linha que lhe dá um valor não foi executada ou parou com um erro.`,
    cellLine: (cell, line) => `Célula [${cell}], linha ${line}`,
    fileLine: (file, line) => `${file}, linha ${line}`,
    inFunction: (name) => `, em ${name}`,
    repeated: "(e assim por diante: as mesmas chamadas se repetem)",
    notRun: "Nada nesta célula foi executado.",
    moreProblems: (count) => `…e mais ${count}.`,
    importIt: (name, library) =>
      `${name} está na biblioteca. Execute a célula que importa esse nome, ou acrescente:\n    import { ${name} } from "${library}";`,
    useMath: (name) => `Em TypeScript, escreve-se Math.${name}.`,
    runEarlierCell: (name) =>
      `Se outra célula define ${name}, execute-a primeiro (Executar ▸ Executar todas as células acima da célula selecionada).\nSe não, confira a grafia ou declare o nome com const ou let.`,
    quoteIt: (name) => `Se ${name} é uma das opções, escreva entre aspas: "${name}".`,
    squareBrackets: "Para uma lista de valores, use colchetes: [0.7, 0.3], e não (0.7, 0.3).",
    decimalComma: (typed, meant) =>
      `Se ${typed} tem vírgula decimal, escreva ${meant}. No código, a vírgula separa dois valores.`,
    interrupted: "A célula foi interrompida. Suas variáveis continuam lá.",
    noExit:
      "process.exit() não encerra um notebook. Para recomeçar do zero, escolha Kernel ▸ Reiniciar o kernel…",
    afterwards: "Um código que ficou em execução causou um erro:",
  },
});
