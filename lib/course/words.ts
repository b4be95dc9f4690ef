import { words } from "../text/language";

const marks = (count: number) => `${count} ${count === 1 ? "mark" : "marks"}`;
const pontos = (count: number) => `${count} ${count === 1 ? "ponto" : "pontos"}`;

/** What the course says around its exercises, in Markdown. */
export const say = words({
  en: {
    exerciseHeading: (id: string, title: string) => `Exercise ${id} · ${title}`,
    partHeading: (id: string, points: number) => `**${id}** (${marks(points)}).`,
    stuck: (id: string) => `*Stuck? Run \`hint("${id}")\`.*`,
    workedSolution: "Worked solution",
    modelAnswer: "Model answer",
    rubric: (points: number) => `Mark yourself. Each point is an equal share of the ${marks(points)}:`,
    openModel: "Compare with a model answer",

    unknownId: (id: string, similar: readonly string[]) =>
      `No exercise part has the id ${id}. ${similar.length > 0 ? `Did you mean ${similar.join(" or ")}?` : "Copy the id from the exercise's statement, in quotes."}`,
    hintTitle: (id: string, shown: number, total: number) => `${id} · Hint ${shown} of ${total}`,
    hintLabel: (step: number) => `**Hint ${step}.**`,
    noHintsFor: "This part has no hints.",
    moreHints: (id: string) => `Run \`hint("${id}")\` again for the next one.`,
    noMoreHints: (id: string) => `That was the last hint. \`solution("${id}")\` shows the whole working.`,

    practiceTitle: (id: string, round: number) => `${id} · Practice round ${round}`,
    practiceHow: (id: string, round: number, partId: string) =>
      `To answer, keep this round with \`const round = practice("${id}", ${round})\`. Its numbers are in \`round.given\`, and \`round.check("${partId}", …)\` checks your answer without changing your marks.`,
    nothingToVary: (id: string) => `Exercise ${id} has no numbers to change, so it has no practice rounds.`,

    progressTitle: "Your progress",
    progressColumns: ["Part", "Exercise", "Result", "Marks"],
    courseColumns: ["Notebook", "", "Marks", "Written answers"],
    wholeCourse: "Whole course",
    outOf: (count: number, total: number) => `${count} of ${total}`,
    progressNote: "Marks are the automatic ones. Other notebooks count as they were last saved.",
    unreadableNotebook: (name: string, cause: string) => `Left out ${name}: ${cause}`,
    unknownLesson: (number: string, known: readonly string[]) =>
      `There is no notebook ${number}. The notebooks are ${known.join(", ")}.`,

    indexColumns: ["Exercise", "Title", "Notebook"],
    indexTitle: "Index of exercises",
    glossaryTitle: "Glossary",
    runFirst: "Run this cell first, and again whenever the kernel restarts.",
    whereYouStand: "## Where you stand",
    nextLesson: (link: string) => `Next: ${link}.`,
  },
  // follows en e0b1b072
  "pt-BR": {
    exerciseHeading: (id, title) => `Exercício ${id} · ${title}`,
    partHeading: (id, points) => `**${id}** (${pontos(points)}).`,
    stuck: (id) => `*Travou? Execute \`hint("${id}")\`.*`,
    workedSolution: "Resolução",
    modelAnswer: "Resposta-modelo",
    rubric: (points) =>
      `Agora avalie a sua resposta. O item vale ${pontos(points)}, em partes iguais para cada critério:`,
    openModel: "Compare com uma resposta-modelo",

    unknownId: (id, similar) =>
      `Nenhum item de exercício tem o identificador ${id}. ${similar.length > 0 ? `Você quis dizer ${similar.join(" ou ")}?` : "Copie o identificador do enunciado, entre aspas."}`,
    hintTitle: (id, shown, total) => `${id} · Dica ${shown} de ${total}`,
    hintLabel: (step) => `**Dica ${step}.**`,
    noHintsFor: "Este item não tem dicas.",
    moreHints: (id) => `Execute \`hint("${id}")\` de novo para ver a próxima.`,
    noMoreHints: (id) => `Essa foi a última dica. \`solution("${id}")\` mostra a resolução completa.`,

    practiceTitle: (id, round) => `${id} · Rodada de treino ${round}`,
    practiceHow: (id, round, partId) =>
      `Para responder, guarde esta rodada com \`const round = practice("${id}", ${round})\`. Os números dela ficam em \`round.given\`, e \`round.check("${partId}", …)\` confere sua resposta sem alterar seus pontos.`,
    nothingToVary: (id) =>
      `O exercício ${id} não tem números para variar, por isso não tem rodadas de treino.`,

    progressTitle: "Seu progresso",
    progressColumns: ["Item", "Exercício", "Resultado", "Pontos"],
    courseColumns: ["Notebook", "", "Pontos", "Respostas discursivas"],
    wholeCourse: "Curso inteiro",
    outOf: (count, total) => `${count} de ${total}`,
    progressNote:
      "Os pontos são os da correção automática. Dos outros notebooks, vale a última versão salva.",
    unreadableNotebook: (name, cause) => `${name} ficou de fora: ${cause}`,
    unknownLesson: (number, known) =>
      `Não existe o notebook ${number}. Os notebooks são ${known.join(", ")}.`,

    indexColumns: ["Exercício", "Título", "Notebook"],
    indexTitle: "Índice de exercícios",
    glossaryTitle: "Glossário",
    runFirst: "Execute esta célula primeiro, e de novo sempre que o kernel for reiniciado.",
    whereYouStand: "## Como você está indo",
    nextLesson: (link) => `A seguir: ${link}.`,
  },
});
