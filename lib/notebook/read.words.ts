import { words } from "../text/language";

const WANTED = "The notebook itself is needed: the file that ends in .ipynb.";
const PRECISA = "É preciso o próprio notebook: o arquivo que termina em .ipynb.";

/** What is said of a file that cannot be read as a notebook. */
export const say = words({
  en: {
    empty: (name: string) => `"${name}" is empty. Save the notebook again, and wait for the copy to finish.`,
    tooLarge: (name: string, megabytes: number, most: number) =>
      `"${name}" takes ${megabytes} MB, and the limit is ${most} MB. Clear the notebook's outputs and save it again.`,
    webPage: (name: string) => `"${name}" is a web page (HTML), not a notebook. ${WANTED}`,
    pointer: (name: string) => `"${name}" is a link to a notebook that is kept elsewhere. ${WANTED}`,
    plainText: (name: string) => `"${name}" is plain text or a script, not a notebook. ${WANTED}`,
    conflict: (name: string) =>
      `"${name}" holds an unfinished Git merge (lines that start with <<<<<<<). Finish the merge and save it again.`,
    cutShort: (name: string) => `"${name}" is cut short: it stops before the notebook ends. Copy it again.`,
    damaged: (name: string, line?: number) =>
      `"${name}" is damaged${line ? ` at line ${line}` : ""}: it is not valid JSON, so Jupyter cannot open it either.`,
    noCells: (name: string) => `"${name}" is JSON, but not a notebook: it has no list of cells.`,
    badCell: (name: string, cell: number) => `Cell ${cell} of "${name}" is damaged: its source is not text.`,
    tooManyCells: (name: string, cells: number, most: number) =>
      `"${name}" has ${cells} cells, and the limit is ${most}.`,
  },
  // follows en 3937eaa6
  "pt-BR": {
    empty: (name) => `"${name}" está vazio. Salve o notebook de novo e espere a cópia terminar.`,
    tooLarge: (name, megabytes, most) =>
      `"${name}" ocupa ${megabytes} MB, e o limite é ${most} MB. Limpe as saídas do notebook e salve-o de novo.`,
    webPage: (name) => `"${name}" é uma página da web (HTML), e não um notebook. ${PRECISA}`,
    pointer: (name) => `"${name}" é um link para um notebook guardado em outro lugar. ${PRECISA}`,
    plainText: (name) => `"${name}" é texto simples ou um script, e não um notebook. ${PRECISA}`,
    conflict: (name) =>
      `"${name}" contém um merge do Git inacabado (linhas que começam com <<<<<<<). Conclua o merge e salve de novo.`,
    cutShort: (name) => `"${name}" está incompleto: acaba antes do fim do notebook. Copie-o de novo.`,
    damaged: (name, line) =>
      `"${name}" está corrompido${line ? ` na linha ${line}` : ""}: não é um JSON válido, então o Jupyter também não consegue abri-lo.`,
    noCells: (name) => `"${name}" é JSON, mas não é um notebook: não tem uma lista de células.`,
    badCell: (name, cell) => `A célula ${cell} de "${name}" está corrompida: seu conteúdo não é texto.`,
    tooManyCells: (name, cells, most) => `"${name}" tem ${cells} células, e o limite é ${most}.`,
  },
});
