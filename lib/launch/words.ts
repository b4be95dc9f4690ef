import { type Language, words } from "../text/language";
import { installWords } from "./install.words.mjs";

const GET_PYTHON =
  'Install it from https://www.python.org/downloads/ (on Debian or Ubuntu: "sudo apt install python3 python3-venv"), ' +
  "open a new terminal and try again. If you have one that is not on the PATH, set TRISTIMULUS_PYTHON to it.";
const OBTENHA_PYTHON =
  'Instale-o de https://www.python.org/downloads/ (no Debian ou no Ubuntu: "sudo apt install python3 python3-venv"), ' +
  "abra um novo terminal e tente de novo. Se você tem um Python fora do PATH, indique-o em TRISTIMULUS_PYTHON.";

const IN_ENGLISH: Record<Language, string> = { en: "English", "pt-BR": "Portuguese" };
const EM_PORTUGUES: Record<Language, string> = { en: "inglês", "pt-BR": "português" };

export const say = words({
  en: {
    ...installWords.en,
    findingLab: "Looking for JupyterLab…",
    creatingEnvironment: "Making a private Python environment",
    installingLab: "Installing JupyterLab in it (needs the internet, this time only)",
    startingLab: "Starting JupyterLab",
    copied: (count: number) =>
      `Copied ${count} ${count === 1 ? "notebook" : "notebooks"} into your work folder.`,
    address: (url: string, opening: boolean) =>
      `\n${opening ? "The course is opening in your browser. If it does not appear, go to" : "Open the course in your browser at"}\n\n  ${url}\n`,
    workIsIn: (folder: string) => `Your work is kept in ${folder}`,
    howToStop: "Leave this window open while you work. To stop, save your notebooks and press Ctrl-C here.",
    alreadyRunning: "It was already running. To stop it, press Ctrl-C in the window where it was started.",
    stopped: "\nJupyterLab has stopped.",

    languageKept: "The course will start in English from now on, until you give --lang again.",
    olderCourse: (count: number, command: string) =>
      `The course has changed since you copied ${count} of your notebooks. To get the changes and keep your work, stop JupyterLab and run:\n  ${command}`,
    otherLanguage: (count: number, theirs: Language, update: string) =>
      `${count} of your notebooks ${count === 1 ? "is" : "are"} in ${IN_ENGLISH[theirs]}, and nothing in them was changed. To put them in English, keeping your answers, stop the course and run\n  ${update}\nTo carry on in ${IN_ENGLISH[theirs]}, start with --lang ${theirs}.`,
    fetchingMenus: "Fetching JupyterLab's menus in your language (needs the internet, this time only)",
    noMenus: "JupyterLab's menus could not be fetched, and stay in English. The next start tries again.",
    restartForMenus: "If its menus are in another language, stop it and start again.",

    noPython: `JupyterLab needs Python 3.9 or later, and no Python was found.\n${GET_PYTHON}`,
    oldPython: (python: string, version: string) =>
      `JupyterLab needs Python 3.9 or later, and ${python} is ${version}.\n${GET_PYTHON}`,
    noVenv: (python: string, series: string) =>
      `${python} lacks the venv or ensurepip module, which is needed to install JupyterLab privately.\n` +
      `On Debian or Ubuntu run "sudo apt install python${series}-venv"; elsewhere install Python from https://www.python.org/downloads/. Then try again.`,
    namedPythonBroken: (command: string) =>
      `TRISTIMULUS_PYTHON is "${command}", which does not run as Python.\nSet it to the full path of a Python program, or unset it.`,
    labNotInstalled: "JupyterLab could not be installed.",
    environmentBroken: (folder: string) =>
      `The private Python environment is damaged.\nDelete ${folder} and start again. None of your work is in it.`,
    labFailed: (ending: string, log: string) =>
      `JupyterLab stopped unexpectedly.\n\n${ending}\n\nIts log is ${log}\nRun "npx tristimulus doctor" to find the cause.`,
    noToken:
      'This computer\'s Jupyter configuration turns the token off, which would let anyone here run code as you.\nRemove the "token" line from the files that "jupyter --paths" lists under "config".',
    portTaken: (port: number) =>
      `Port ${port} is in use or not allowed.\nChoose another with --port, or leave --port out and a free one is found.`,
    badPort: "A port is a whole number from 0 to 65535.",
    notAFolder: (path: string) => `${path} is a file, not a folder.`,
    notWritable: (folder: string, code?: string) => `Nothing can be saved in ${folder} (${code ?? ""}).`,
    chooseWork: "Choose another work folder with --dir.",
    chooseHome: "Set TRISTIMULUS_HOME to a folder that you can write in.",
  },
  // follows en 86fa2b5b
  "pt-BR": {
    ...installWords["pt-BR"],
    findingLab: "Procurando o JupyterLab…",
    creatingEnvironment: "Criando um ambiente Python só para o curso",
    installingLab: "Instalando nele o JupyterLab (precisa de internet, só desta vez)",
    startingLab: "Iniciando o JupyterLab",
    copied: (count) =>
      `${count} ${count === 1 ? "notebook copiado" : "notebooks copiados"} para a sua pasta de trabalho.`,
    address: (url, opening) =>
      `\n${opening ? "O curso está abrindo no seu navegador. Se não aparecer, acesse" : "Abra o curso no seu navegador em"}\n\n  ${url}\n`,
    workIsIn: (folder) => `Seu trabalho fica guardado em ${folder}`,
    howToStop:
      "Deixe esta janela aberta enquanto estuda. Para encerrar, salve os notebooks e pressione Ctrl-C aqui.",
    alreadyRunning: "Ele já estava aberto. Para encerrá-lo, pressione Ctrl-C na janela em que foi iniciado.",
    stopped: "\nO JupyterLab foi encerrado.",

    languageKept: "De agora em diante o curso abre em português, até você usar --lang de novo.",
    olderCourse: (count, command) =>
      `O curso mudou desde que você copiou ${count} dos seus notebooks. Para receber as mudanças sem perder o seu trabalho, encerre o JupyterLab e execute:\n  ${command}`,
    otherLanguage: (count, theirs, update) =>
      `${count} dos seus notebooks ${count === 1 ? "está" : "estão"} em ${EM_PORTUGUES[theirs]}, e nada neles foi alterado. Para passá-los para o português, mantendo suas respostas, encerre o curso e execute\n  ${update}\nPara continuar em ${EM_PORTUGUES[theirs]}, inicie com --lang ${theirs}.`,
    fetchingMenus: "Baixando os menus do JupyterLab em português (precisa de internet, só desta vez)",
    noMenus:
      "Não foi possível baixar os menus do JupyterLab, que ficam em inglês. Haverá nova tentativa no próximo início.",
    restartForMenus: "Se os menus estiverem em outro idioma, encerre-o e inicie de novo.",

    noPython: `O JupyterLab precisa do Python 3.9 ou mais recente, e nenhum Python foi encontrado.\n${OBTENHA_PYTHON}`,
    oldPython: (python, version) =>
      `O JupyterLab precisa do Python 3.9 ou mais recente, e ${python} é o ${version}.\n${OBTENHA_PYTHON}`,
    noVenv: (python, series) =>
      `${python} não tem o módulo venv ou o ensurepip, necessários para instalar um JupyterLab só para o curso.\n` +
      `No Debian ou no Ubuntu, execute "sudo apt install python${series}-venv"; em outros sistemas, instale o Python de https://www.python.org/downloads/. Depois tente de novo.`,
    namedPythonBroken: (command) =>
      `TRISTIMULUS_PYTHON vale "${command}", que não funciona como Python.\nPonha nessa variável o caminho completo de um Python, ou remova-a.`,
    labNotInstalled: "Não foi possível instalar o JupyterLab.",
    environmentBroken: (folder) =>
      `O ambiente Python do curso está danificado.\nApague ${folder} e inicie de novo. Nada do seu trabalho fica lá.`,
    labFailed: (ending, log) =>
      `O JupyterLab parou inesperadamente.\n\n${ending}\n\nO log está em ${log}\nExecute "npx tristimulus doctor" para descobrir a causa.`,
    noToken:
      'A configuração do Jupyter neste computador desativa o token, o que deixaria qualquer usuário daqui executar código em seu nome.\nRemova a linha "token" dos arquivos que "jupyter --paths" lista em "config".',
    portTaken: (port) =>
      `A porta ${port} está em uso ou não é permitida.\nEscolha outra com --port, ou omita --port para que uma porta livre seja usada.`,
    badPort: "Uma porta é um número inteiro de 0 a 65535.",
    notAFolder: (path) => `${path} é um arquivo, não uma pasta.`,
    notWritable: (folder, code = "") => `Não é possível salvar nada em ${folder} (${code}).`,
    chooseWork: "Escolha outra pasta de trabalho com --dir.",
    chooseHome: "Indique em TRISTIMULUS_HOME uma pasta em que você possa gravar.",
  },
});
