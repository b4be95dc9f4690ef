import { words } from "../../text/language";
import { type Limit, LIMITS } from "./limits";

/** Messages are Markdown, in which a student's text arrives quoted. Flags are plain text. */
export const say = words({
  en: {
    limit: {
      time: "it ran too long, as an endless loop does",
      memory: `it used more than ${LIMITS.memoryBytes / 2 ** 20} MB of memory`,
      crash: "it crashed the sandbox",
    } satisfies Record<Limit, string>,
    stoppedFunction: (cause: string) => `stopped, because ${cause}`,
    stopped: (cell: number, cause: string) => `Cell ${cell} was stopped, because ${cause}.`,
    neverFinished: "it waits for something that never happens",
    tooManyChecks: `the notebook calls check more than ${LIMITS.checks} times`,
    threw: (cell: number, error: string) => `Cell ${cell} stopped with ${error}.`,
    refused: (cell: number, error: string) => `Cell ${cell} did not run: ${error}`,
    atLine: (cell: number, line: number, text: string) => `Line ${line} of cell ${cell}: ${text}`,
    notReached: "So this answer was never checked.",
    callNotReached: (cell: number) => `Cell ${cell} ran, but never reached its check of this part.`,
    notCode: (cell: number) => `This answer is in cell ${cell}, which is a text cell and so was not run.`,
    lacks: (cell: number, name: string) =>
      `Cell ${cell} uses ${name}, which marking cannot run. A person must look at this.`,
    gaveUp: `The notebook had to be stopped ${LIMITS.stops} times, so the rest was not run. A person must look at this.`,
    setUpMissing: "The set-up cell was missing or out of place, and was put back for marking.",
    unknownId: (cell: number, id: string) => `Cell ${cell} checks ${id}, which is not the id of a part.`,
    earlierBetter: (earlier: number, last: number) =>
      `The check in cell ${earlier} earned more than the last one, in cell ${last}, which is the one that counts.`,
  },
  // follows en 65aec943
  "pt-BR": {
    limit: {
      time: "demorou demais, como acontece com um laço infinito",
      memory: `usou mais de ${LIMITS.memoryBytes / 2 ** 20} MB de memória`,
      crash: "derrubou o ambiente de correção",
    },
    stoppedFunction: (cause) => `interrompida porque ${cause}`,
    stopped: (cell, cause) => `A célula ${cell} foi interrompida porque ${cause}.`,
    neverFinished: "espera por algo que nunca acontece",
    tooManyChecks: `o notebook chama check mais de ${LIMITS.checks} vezes`,
    threw: (cell, error) => `A célula ${cell} parou com ${error}.`,
    refused: (cell, error) => `A célula ${cell} não foi executada: ${error}`,
    atLine: (cell, line, text) => `Linha ${line} da célula ${cell}: ${text}`,
    notReached: "Por isso, esta resposta não chegou a ser conferida.",
    callNotReached: (cell) => `A célula ${cell} foi executada, mas não chegou ao check deste item.`,
    notCode: (cell) => `Esta resposta está na célula ${cell}, que é de texto e por isso não foi executada.`,
    lacks: (cell, name) =>
      `A célula ${cell} usa ${name}, que a correção automática não consegue executar. Uma pessoa precisa ver este caso.`,
    gaveUp: `O notebook teve de ser interrompido ${LIMITS.stops} vezes, por isso o restante não foi executado. Uma pessoa precisa ver este caso.`,
    setUpMissing: "A célula de configuração estava ausente ou fora do lugar e foi reposta para a correção.",
    unknownId: (cell, id) => `A célula ${cell} confere ${id}, que não é o identificador de nenhum item.`,
    earlierBetter: (earlier, last) =>
      `O check da célula ${earlier} rendeu mais pontos que o último, na célula ${last}, que é o que vale.`,
  },
});
