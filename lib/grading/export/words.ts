import { words } from "../../text/language";

const marks = (count: number) => `${count} ${count === 1 ? "mark" : "marks"}`;
const TELL = "Tell your instructor, who can grade it again.";
const pontos = (count: number) => `${count} ${count === 1 ? "ponto" : "pontos"}`;
const AVISE = "Avise seu professor, que pode refazer a correção.";

/** What students read on Gradescope, and in a notebook from nbgrader. */
export const say = words({
  en: {
    notGraded: "This submission has NOT been graded.",
    unfinished: `The grader stopped before it had finished. ${TELL}`,
    graderFault: `The grader has a fault. ${TELL}`,
    notOnRoster: `Each student has their own numbers, and the grader's roster has nobody with this account's email address or student ID. ${TELL}`,
    isGroup: "Each student has their own numbers, so hand this in alone and not as a group.",
    handIn: "Hand in the .ipynb file that JupyterLab saved.",
    graded: (files: readonly string[]) => `Graded: ${files.join(", ")}.`,
    withheld: "Marks and comments are shown when your instructor publishes them.",
    answered: "answered",
    unanswered: "not answered",
    stopped: "stopped by the grader's limits",
    byHand: "to be marked by your instructor",
    right: "fully right",
    notRight: "not fully right",
    manual: (max: number) => `Your instructor marks this part, out of ${marks(max)}.`,
    yourAnswer: "Your answer:",
    lateCost: (lost: number) => `That takes ${marks(lost)} from the automatic total.`,

    stub: "Replace each TODO with your answer.",
    endOfAnswer: (id: string) => `End of ${id}.`,
    marksHeading:
      "## Marks\n\nThe cells below hand your marks to nbgrader. Keep all your answers above them.",
    marksOf: (id: string) => `The marks of ${id}, from its last check.`,
    marksLater: (id: string) => `The marks of ${id} are entered here after you hand in.`,
  },
  // follows en 5b26d6d1
  "pt-BR": {
    notGraded: "Esta entrega NÃO foi corrigida.",
    unfinished: `O corretor parou antes de terminar. ${AVISE}`,
    graderFault: `O corretor está com defeito. ${AVISE}`,
    notOnRoster: `Cada estudante tem seus próprios números, e na lista da turma não há ninguém com o e-mail ou a matrícula desta conta. ${AVISE}`,
    isGroup: "Cada estudante tem seus próprios números, por isso a entrega é individual, e não em grupo.",
    handIn: "Entregue o arquivo .ipynb que o JupyterLab salvou.",
    graded: (files) => `Corrigido: ${files.join(", ")}.`,
    withheld: "As notas e os comentários aparecem quando seu professor os publicar.",
    answered: "respondido",
    unanswered: "sem resposta",
    stopped: "interrompido pelos limites do corretor",
    byHand: "será corrigido pelo seu professor",
    right: "totalmente correto",
    notRight: "não está totalmente correto",
    manual: (max) => `Seu professor corrige este item, que vale ${pontos(max)}.`,
    yourAnswer: "Sua resposta:",
    lateCost: (lost) => `Isso tira ${pontos(lost)} do total automático.`,

    stub: "Troque cada TODO pela sua resposta.",
    endOfAnswer: (id) => `Fim de ${id}.`,
    marksHeading:
      "## Pontos\n\nAs células abaixo passam seus pontos ao nbgrader. Deixe todas as suas respostas acima delas.",
    marksOf: (id) => `Os pontos de ${id}, segundo o último check.`,
    marksLater: (id) => `Os pontos de ${id} são lançados aqui depois da entrega.`,
  },
});
