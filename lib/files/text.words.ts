import { words } from "../text/language";

const RENAMING = "renaming the file is not enough.";
const RENOMEAR = "não basta renomear o arquivo.";

/** What is said of a file that cannot be read as text, or as a table. */
export const say = words({
  en: {
    otherFormat: {
      workbook: (name: string) =>
        `"${name}" is a spreadsheet workbook (such as .xlsx or .ods), not text. Open it and save the sheet as CSV; ${RENAMING}`,
      oldOffice: (name: string) =>
        `"${name}" is an Office file (such as .xls), not text. If it is a spreadsheet, save the sheet as CSV; ${RENAMING}`,
      archive: (name: string) =>
        `"${name}" is a compressed file (such as .zip or .docx), not text. If it is an archive, unpack it first.`,
      pdf: (name: string) => `"${name}" is a PDF, not text. Use the file that it was made from.`,
      picture: (name: string) => `"${name}" is a picture, not text.`,
      richText: (name: string) => `"${name}" is rich text (RTF). Save it as plain text; ${RENAMING}`,
      utf32: (name: string) => `"${name}" is in the UTF-32 encoding. Save it again as UTF-8.`,
    },
    notText: (name: string) => `"${name}" is not a text file, or it is damaged. Save or copy it again.`,
    markup: (name: string) =>
      `"${name}" is a web page or XML, not CSV. Open it in a spreadsheet and save it as CSV, or download it again.`,
    badQuotes: (name: string, line: number) =>
      `Line ${line} of "${name}" has a quotation mark (") that is not closed where its cell ends. Close it or remove it.`,
  },
  // follows en 63921a7a
  "pt-BR": {
    otherFormat: {
      workbook: (name) =>
        `"${name}" é um arquivo de planilhas (como .xlsx ou .ods), e não texto. Abra-o e salve a planilha como CSV; ${RENOMEAR}`,
      oldOffice: (name) =>
        `"${name}" é um arquivo do Office (como .xls), e não texto. Se for uma planilha, salve-a como CSV; ${RENOMEAR}`,
      archive: (name) =>
        `"${name}" é um arquivo compactado (como .zip ou .docx), e não texto. Se for um pacote de arquivos, descompacte-o primeiro.`,
      pdf: (name) => `"${name}" é um PDF, e não texto. Use o arquivo a partir do qual ele foi gerado.`,
      picture: (name) => `"${name}" é uma imagem, e não texto.`,
      richText: (name) => `"${name}" é texto formatado (RTF). Salve-o como texto simples; ${RENOMEAR}`,
      utf32: (name) => `"${name}" está na codificação UTF-32. Salve-o de novo como UTF-8.`,
    },
    notText: (name) => `"${name}" não é um arquivo de texto, ou está corrompido. Salve-o ou copie-o de novo.`,
    markup: (name) =>
      `"${name}" é uma página da web ou XML, e não CSV. Abra-o em uma planilha e salve como CSV, ou baixe-o de novo.`,
    badQuotes: (name, line) =>
      `A linha ${line} de "${name}" tem aspas (") que não se fecham no fim da célula. Feche-as ou tire-as.`,
  },
});
