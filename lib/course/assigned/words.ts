import { words } from "../../text/language";

const marks = (count: number) => `${count} ${count === 1 ? "mark" : "marks"}`;
const FRESH_COPY = "Copy the first code cell from a fresh download of the assignment.";
const pontos = (count: number) => `${count} ${count === 1 ? "ponto" : "pontos"}`;
const COPIA_NOVA = "Baixe a atividade de novo e copie dela a primeira célula de código.";

/** What students read about an assignment, in Markdown. */
export const say = words({
  en: {
    newerFormat: "This assignment was made by a newer Tristimulus. Update yours, and restart the kernel.",
    damaged: (key: string) => `The assignment's set-up has been changed ("${key}"). ${FRESH_COPY}`,
    unreadableSetUp: `The assignment's set-up cell has been changed, and cannot be read. ${FRESH_COPY}`,
    unknownParts: (ids: readonly string[]) =>
      `This copy of Tristimulus has no ${ids.join(", ")}. Update it, and restart the kernel.`,

    forStudent: (who: string) =>
      `For ${who}. The numbers are yours alone: another copy's answers will not fit.`,
    due: (when: string) => `**Due:** ${when}.`,
    latePerDay: (percent: number) => `Late work loses ${percent}% of its marks for each day begun.`,
    lateGrace: (minutes: number) => `The first ${minutes} minutes are free.`,
    lateMost: (percent: number) => `It loses ${percent}% at most.`,
    lateZero: (days: number) =>
      days === 0
        ? "Late work earns nothing."
        : `Work over ${days} ${days === 1 ? "day" : "days"} late earns nothing.`,
    worth: (total: number) => `**Worth:** ${marks(total)}.`,
    howTo:
      "Run the cell below first. Then replace each `TODO` with your answer, and run its cell. The last `check` of each part counts.",
    runFirst: "Run this cell first, and again whenever the kernel restarts. Do not change it.",
    handingIn: (personal: boolean) =>
      [
        "## Before you hand in",
        "Your notebook is marked by running it again from the top. So restart the kernel, run all the cells, and read the table below. Then save, and hand in this `.ipynb` file.",
        ...(personal ? ["Keep the file's name: it says whose numbers these are."] : []),
      ].join("\n\n"),

    ready: (student?: string) => (student ? `Ready, with the numbers of ${student}.` : "Ready."),
    verdicts: {
      full: "`check` tells you your marks, and what went wrong.",
      "right-or-wrong": "`check` tells you only whether an answer is fully right.",
      none: "`check` tells you only whether an answer could be read.",
    },
    hintsOn: "`hint` gives hints.",
    noHints: "This assignment gives no hints.",
    lastHint: "That was the last hint.",
    noSolutions: "Solutions are not shown in an assignment.",
    withheld: "Your answer was read. This assignment does not say whether it is right.",
    notFullyRight: "This is not fully right. Any share of the marks that it earns is not shown here.",
    notAssigned: "This part is not in the assignment, so it earns no marks.",
    checkerNotRun: "The answer reaches its check. It was not judged: see the note below.",

    progressColumns: ["Part", "Result", "Marks"],
    notChecked: "Not checked yet",
    soFar: (score: number, max: number) => `${score} of ${marks(max)} so far.`,
    answered: (count: number, total: number) => `${count} of ${total} parts answered.`,
    toBeMarked: (count: number) => `Answers worth ${marks(count)} are marked after you hand in.`,
  },
  // follows en 6b331ddb
  "pt-BR": {
    newerFormat: "Esta atividade foi feita com um Tristimulus mais novo. Atualize o seu e reinicie o kernel.",
    damaged: (key) => `A configuração da atividade foi alterada ("${key}"). ${COPIA_NOVA}`,
    unreadableSetUp: `A célula de configuração da atividade foi alterada e não pode ser lida. ${COPIA_NOVA}`,
    unknownParts: (ids) =>
      `Esta cópia do Tristimulus não tem ${ids.join(", ")}. Atualize-a e reinicie o kernel.`,

    forStudent: (who) => `Para ${who}. Os números são só seus: as respostas de outra cópia não vão servir.`,
    due: (when) => `**Prazo:** ${when}.`,
    latePerDay: (percent) => `A entrega atrasada perde ${percent}% dos pontos por dia ou fração de dia.`,
    lateGrace: (minutes) => `Há uma tolerância de ${minutes} ${minutes === 1 ? "minuto" : "minutos"}.`,
    lateMost: (percent) => `O desconto máximo é de ${percent}%.`,
    lateZero: (days) =>
      days === 0
        ? "A entrega atrasada recebe zero."
        : `A entrega com mais de ${days} ${days === 1 ? "dia" : "dias"} de atraso recebe zero.`,
    worth: (total) => `**Valor:** ${pontos(total)}.`,
    howTo:
      "Execute primeiro a célula abaixo. Depois troque cada `TODO` pela sua resposta e execute a célula dele. Vale o último `check` de cada item.",
    runFirst: "Execute esta célula primeiro, e de novo sempre que o kernel for reiniciado. Não a altere.",
    handingIn: (personal) =>
      [
        "## Antes de entregar",
        "Na correção, seu notebook é executado de novo desde o início. Por isso, reinicie o kernel, execute todas as células e leia a tabela abaixo. Depois salve e entregue este arquivo `.ipynb`.",
        ...(personal ? ["Mantenha o nome do arquivo: ele diz de quem são estes números."] : []),
      ].join("\n\n"),

    ready: (student) => (student ? `Tudo pronto, com os números de ${student}.` : "Tudo pronto."),
    verdicts: {
      full: "`check` mostra seus pontos e o que deu errado.",
      "right-or-wrong": "`check` diz apenas se a resposta está totalmente certa.",
      none: "`check` diz apenas se foi possível ler a resposta.",
    },
    hintsOn: "`hint` dá dicas.",
    noHints: "Esta atividade não dá dicas.",
    lastHint: "Essa foi a última dica.",
    noSolutions: "As resoluções não são mostradas em uma atividade.",
    withheld: "Sua resposta foi lida. Esta atividade não informa se ela está certa.",
    notFullyRight:
      "A resposta não está totalmente certa. Se ela vale parte dos pontos, isso não é mostrado aqui.",
    notAssigned: "Este item não faz parte da atividade, por isso não vale pontos.",
    checkerNotRun: "A resposta foi recebida pelo check, mas não foi avaliada: veja a observação abaixo.",

    progressColumns: ["Item", "Resultado", "Pontos"],
    notChecked: "Ainda não conferido",
    soFar: (score, max) => `${score} de ${pontos(max)} até agora.`,
    answered: (count, total) => `Itens respondidos: ${count} de ${total}.`,
    toBeMarked: (count) => `Há ${pontos(count)} em respostas que serão corrigidas depois da entrega.`,
  },
});
