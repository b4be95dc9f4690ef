import { words } from "../text/language";

const IN_THE_WAY = "a file is in the way of its folder";
const NO_CAMINHO = "há um arquivo no lugar da pasta";

/** What is said of a file that cannot be written. */
export const say = words({
  en: {
    notWritten: (path: string, cause: string) =>
      `Could not write ${path}: ${cause}. Nothing that was saved before is lost: put that right, and run the command again.`,
    causes: {
      ENOSPC: "the disk is full",
      EDQUOT: "your disk quota is used up",
      EFBIG: "the file would be larger than is allowed",
      EACCES: "you may not write there",
      EROFS: "the disk is read-only",
      EPERM: "another program may have it open",
      EBUSY: "another program has it open",
      EEXIST: IN_THE_WAY,
      ENOTDIR: IN_THE_WAY,
      EISDIR: "a folder has that name",
    },
  },
  // follows en 3c52047d
  "pt-BR": {
    notWritten: (path, cause) =>
      `Não foi possível gravar ${path}: ${cause}. Nada do que já estava salvo se perdeu: resolva isso e repita o comando.`,
    causes: {
      ENOSPC: "o disco está cheio",
      EDQUOT: "a sua cota de disco se esgotou",
      EFBIG: "o arquivo ficaria maior do que o permitido",
      EACCES: "você não tem permissão para gravar ali",
      EROFS: "o disco é somente para leitura",
      EPERM: "o arquivo pode estar aberto em outro programa",
      EBUSY: "o arquivo está aberto em outro programa",
      EEXIST: NO_CAMINHO,
      ENOTDIR: NO_CAMINHO,
      EISDIR: "há uma pasta com esse nome",
    },
  },
});
