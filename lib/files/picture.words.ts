import { words } from "../text/language";

/** What `loadPicture` says when it cannot read a file. */
export const say = words({
  en: {
    notAPath: 'Give the name of the file in quotes, such as loadPicture("photo.jpg").',
    webAddress:
      "That is a web address. Save the picture beside your notebook, then give the name of the file.",
    missing: (name: string, folder: string) =>
      `There is no file named "${name}" in the folder ${folder}. ` +
      "Drag your picture into JupyterLab's file list, beside this notebook.",
    picturesThere: (names: readonly string[]) =>
      `Pictures in that folder: ${names.map((name) => `"${name}"`).join(", ")}.`,
    notAFile: (name: string) => `"${name}" is a folder or a device. Give the name of one picture file.`,
    unreadable: (name: string, cause: string) => `"${name}" could not be opened (${cause}).`,
    empty: (name: string) => `"${name}" is empty. Copy it again, and wait for the copy to finish.`,
    tooLarge: (name: string, most: number, megabytes: number) =>
      `"${name}" takes ${megabytes} MB, and the limit is ${most} MB. Save a smaller copy.`,
    tooManyPixels: (name: string, width: number, height: number, most: number) =>
      `"${name}" is ${width} × ${height} pixels, and the limit is ${most} million pixels. Save a smaller copy.`,
    otherFormat: (name: string, format: string) =>
      `"${name}" holds ${format} data, and only PNG and JPEG can be read. ` +
      "Export it as one of those, or take a screenshot of it; renaming the file is not enough.",
    unknownFormat: (name: string) => `"${name}" is not a PNG or JPEG picture, whatever its name says.`,
    rareJpeg: (name: string) =>
      `"${name}" is a rare kind of JPEG (12-bit, lossless or arithmetic-coded). Save it again as an ordinary JPEG or a PNG.`,
    cutShort: (name: string) => `"${name}" stops before the picture ends. Copy or download it again.`,
    damaged: (name: string) => `"${name}" is damaged. Open it in another program, and save a new copy.`,
    badSide: (most: number) => `longestSide must be a whole number of pixels from 1 to ${most}.`,
  },
  // follows en 3384f10b
  "pt-BR": {
    notAPath: 'Dê o nome do arquivo entre aspas, como em loadPicture("foto.jpg").',
    webAddress:
      "Isso é um endereço da web. Salve a imagem na pasta do seu notebook e depois dê o nome do arquivo.",
    missing: (name, folder) =>
      `Não há nenhum arquivo chamado "${name}" na pasta ${folder}. ` +
      "Arraste sua imagem para a lista de arquivos do JupyterLab, ao lado deste notebook.",
    picturesThere: (names) => `Imagens nessa pasta: ${names.map((name) => `"${name}"`).join(", ")}.`,
    notAFile: (name) => `"${name}" é uma pasta ou um dispositivo. Dê o nome de um arquivo de imagem.`,
    unreadable: (name, cause) => `Não foi possível abrir "${name}" (${cause}).`,
    empty: (name) => `"${name}" está vazio. Copie-o de novo e espere a cópia terminar.`,
    tooLarge: (name, most, megabytes) =>
      `"${name}" ocupa ${megabytes} MB, e o limite é ${most} MB. Salve uma cópia menor.`,
    tooManyPixels: (name, width, height, most) =>
      `"${name}" tem ${width} × ${height} pixels, e o limite é de ${most} milhões de pixels. Salve uma cópia menor.`,
    otherFormat: (name, format) =>
      `"${name}" contém dados ${format}, e só é possível ler PNG e JPEG. ` +
      "Exporte a imagem em um desses formatos ou faça uma captura de tela; não basta renomear o arquivo.",
    unknownFormat: (name) => `"${name}" não é uma imagem PNG nem JPEG, seja qual for a extensão do nome.`,
    rareJpeg: (name) =>
      `"${name}" é um tipo raro de JPEG (de 12 bits, sem perdas ou com codificação aritmética). Salve-o de novo como JPEG comum ou PNG.`,
    cutShort: (name) => `"${name}" acaba antes do fim da imagem. Copie-o ou baixe-o de novo.`,
    damaged: (name) => `"${name}" está corrompido. Abra-o em outro programa e salve uma nova cópia.`,
    badSide: (most) => `longestSide deve ser um número inteiro de pixels, de 1 a ${most}.`,
  },
});
