/**
 * @template Table
 * @param {{ en: Table, "pt-BR": NoInfer<Table> }} tables
 * @returns {{ en: Table, "pt-BR": Table }}
 */
const words = (tables) => tables;

/** What is said while installing. Plain JavaScript, because some of it is needed before the first build. */
export const installWords = words({
  en: {
    waiting: "Another Tristimulus is setting up here. Waiting for it to finish…",
    installingPackages: "Installing the Node.js packages (needs the internet, this time only)",
    packagesFailed: "The Node.js packages could not be installed.",
    building: "Building the course",
    buildFailed:
      'The course could not be built. If you changed a file named above, correct it or undo the change; otherwise delete the "node_modules" folder. Then try again.',
    remedies: {
      network:
        "The download failed. Connect to the internet (behind a proxy, set HTTPS_PROXY) and run the same command again. Once installed, the course works offline.",
      disk: "The disk is full. Free about 1 GB and run the same command again.",
      permission:
        "A folder is not writable. Keep the course in a folder of your own, such as Documents, and run the same command again, without sudo.",
      unknown: "The lines above say why. It is safe to run the same command again.",
    },
  },
  // follows en 06b89b13
  "pt-BR": {
    waiting: "Outro Tristimulus está fazendo a instalação aqui. Aguardando que ele termine…",
    installingPackages: "Instalando os pacotes do Node.js (precisa de internet, só desta vez)",
    packagesFailed: "Não foi possível instalar os pacotes do Node.js.",
    building: "Compilando o curso",
    buildFailed:
      'Não foi possível compilar o curso. Se você alterou um arquivo citado acima, corrija-o ou desfaça a alteração; se não, apague a pasta "node_modules". Depois tente de novo.',
    remedies: {
      network:
        "O download falhou. Conecte-se à internet (se houver um proxy, defina HTTPS_PROXY) e repita o comando. Depois de instalado, o curso funciona sem internet.",
      disk: "O disco está cheio. Libere cerca de 1 GB e repita o comando.",
      permission:
        "Falta permissão para gravar em uma pasta. Deixe o curso em uma pasta sua, como Documentos, e repita o comando, sem sudo.",
      unknown: "As linhas acima dizem o motivo. Você pode repetir o comando sem risco.",
    },
  },
});
