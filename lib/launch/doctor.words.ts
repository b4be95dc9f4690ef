import { words } from "../text/language";

export const say = words({
  en: {
    ok: "ok     ",
    problem: "PROBLEM",
    skipped: "skipped",
    allWell: "Everything is in order.",
    problems: (count: number) => (count === 1 ? "One thing needs mending." : `${count} things need mending.`),
    topics: {
      node: "Node.js",
      build: "Build",
      zeromq: "ZeroMQ",
      python: "Python",
      lab: "JupyterLab",
      kernelspec: "Kernel registration",
      kernel: "Kernel",
      work: "Work folder",
      home: "Set-up folder",
    },
    needs: (topic: string) => `mend ${topic} first`,
    built: "up to date",
    staleBuild: 'It is incomplete, or older than the sources.\nRun "npm run build".',
    missingFile: (file: string) => `${file} is missing.\nInstall the package again.`,
    zeromqBroken: (cause: string) =>
      `The kernel's messaging library does not load: ${cause}\nDelete the "node_modules" folder and install again on this computer.`,
    noLab: (start: string) =>
      `JupyterLab 4 is not installed.\nRun "${start}" with the internet on, and it installs one privately.`,
    labBroken: (folder: string) =>
      `The private JupyterLab does not load.\nDelete ${folder} and start again. None of your work is in it.`,
    namedLabBroken: (python: string) =>
      `The JupyterLab of ${python} does not load.\nInstall it again there, or unset TRISTIMULUS_PYTHON.`,
    unregistered: (start: string) => `The kernel is not registered.\nRun "${start}", which registers it.`,
    moved: (path: string, start: string) =>
      `It points to ${path}, which is no longer there.\nRun "${start}", which registers it again.`,
    kernelRuns: "starts, imports the library and runs a cell",
    kernelFails: (ending: string) =>
      `It did not run a cell:\n${ending}\nDelete the "node_modules" folder and install again. If that does not help, check that no firewall blocks 127.0.0.1.`,
  },
  // follows en 95a46a0a
  "pt-BR": {
    ok: "ok      ",
    problem: "PROBLEMA",
    skipped: "pulado  ",
    allWell: "Está tudo em ordem.",
    problems: (count) => (count === 1 ? "Há um problema a resolver." : `Há ${count} problemas a resolver.`),
    topics: {
      node: "Node.js",
      build: "Compilação",
      zeromq: "ZeroMQ",
      python: "Python",
      lab: "JupyterLab",
      kernelspec: "Registro do kernel",
      kernel: "Kernel",
      work: "Pasta de trabalho",
      home: "Pasta de instalação",
    },
    needs: (topic) => `resolva primeiro: ${topic}`,
    built: "em dia",
    staleBuild: 'Está incompleta, ou é mais antiga que o código-fonte.\nExecute "npm run build".',
    missingFile: (file) => `Falta ${file}.\nInstale o pacote de novo.`,
    zeromqBroken: (cause) =>
      `A biblioteca de mensagens do kernel não carrega: ${cause}\nApague a pasta "node_modules" e instale de novo neste computador.`,
    noLab: (start) =>
      `O JupyterLab 4 não está instalado.\nExecute "${start}" com acesso à internet, e ele instala um só para o curso.`,
    labBroken: (folder) =>
      `O JupyterLab do curso não carrega.\nApague ${folder} e inicie de novo. Nada do seu trabalho fica lá.`,
    namedLabBroken: (python) =>
      `O JupyterLab de ${python} não carrega.\nInstale-o de novo nesse Python, ou remova a variável TRISTIMULUS_PYTHON.`,
    unregistered: (start) => `O kernel não está registrado.\nExecute "${start}", que o registra.`,
    moved: (path, start) =>
      `Ele aponta para ${path}, que não existe mais.\nExecute "${start}", que o registra de novo.`,
    kernelRuns: "inicia, importa a biblioteca e executa uma célula",
    kernelFails: (ending) =>
      `Ele não executou uma célula:\n${ending}\nApague a pasta "node_modules" e instale de novo. Se não resolver, veja se algum firewall bloqueia 127.0.0.1.`,
  },
});
