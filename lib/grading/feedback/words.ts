import { words } from "../../text/language";

/** What a student's feedback page says, as plain text. */
export const say = words({
  en: {
    feedback: "Feedback",
    status: {
      correct: "Correct",
      partial: "Partly right",
      wrong: "Not right",
      unanswered: "Not answered",
      manual: "Not marked yet",
    },
    outOf: (score: number | undefined, max: number) => `${score ?? "–"} of ${max}`,
    columns: ["Part", "Exercise", "Result", "Marks"],
    marked: (files: readonly string[]) => `Marked from ${files.join(", ")}.`,
    nothing: "No notebook of yours was marked. If you handed one in, tell your instructor.",
    notFinal: "This total is not final: your instructor has yet to look at some of your work.",
    penalty: (earned: number, percent: number, total: number) =>
      `You earned ${earned}. With ${percent}% off for lateness, that is ${total}.`,
    exercise: (id: string, title: string) => `Exercise ${id} · ${title}`,
    taughtIn: (lesson: string) => `Taught in notebook ${lesson}`,
    yourAnswer: "Your answer",
    readAs: "It was read as",
    checker: "What the checker found",
    overridden: (from: number, to: number) => `Your instructor changed this mark from ${from} to ${to}.`,
    underReview: "This was marked before a change, and your instructor will look at it again.",
    rubric: "What your instructor looked for",
    met: "Met",
    notMet: "Not met",
    moreLookedFor: (count: number) =>
      count === 1 ? "One more thing, which was missing." : `${count} more things, which were missing.`,
    comment: "Your instructor's comment",
    model: "Model answer",
    solution: "Worked solution",
    lessonNumbers: "Any numbers here are the lesson's, not yours. The method is the same.",
  },
  // follows en 2d31eb38
  "pt-BR": {
    feedback: "Devolutiva",
    status: {
      correct: "Correto",
      partial: "Parcialmente correto",
      wrong: "Incorreto",
      unanswered: "Sem resposta",
      manual: "Ainda não corrigido",
    },
    outOf: (score, max) => `${score ?? "–"} de ${max}`,
    columns: ["Item", "Exercício", "Resultado", "Pontos"],
    marked: (files) => `Corrigido a partir de ${files.join(", ")}.`,
    nothing: "Nenhum notebook seu foi corrigido. Se você entregou um, avise seu professor.",
    notFinal: "Este total não é definitivo: seu professor ainda vai ver parte do seu trabalho.",
    penalty: (earned, percent, total) =>
      `Você fez ${earned}. Com o desconto de ${percent}% pelo atraso, fica com ${total}.`,
    exercise: (id, title) => `Exercício ${id} · ${title}`,
    taughtIn: (lesson) => `Assunto do notebook ${lesson}`,
    yourAnswer: "Sua resposta",
    readAs: "Ela foi lida como",
    checker: "O que a correção automática encontrou",
    overridden: (from, to) => `Seu professor mudou esta nota de ${from} para ${to}.`,
    underReview: "Este item foi corrigido antes de uma alteração, e seu professor vai revê-lo.",
    rubric: "O que seu professor esperava",
    met: "Atendido",
    notMet: "Não atendido",
    moreLookedFor: (count) =>
      count === 1 ? "Mais um critério, que faltou." : `Mais ${count} critérios, que faltaram.`,
    comment: "Comentário do seu professor",
    model: "Resposta-modelo",
    solution: "Resolução",
    lessonNumbers: "Os números aqui são os da aula, não os seus. O método é o mesmo.",
  },
});
