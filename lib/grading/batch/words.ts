import { words } from "../../text/language";

/** What a student's feedback says of their work as a whole, and of what is not there. */
export const say = words({
  en: {
    nothingHandedIn: "Nothing was handed in.",
    nothingReadable: "No notebook that could be read was handed in.",
    missing: "This answer is missing: no cell of the notebook checks it.",
    late: "The platform marks this work as late.",
    noNotebook: (names: readonly string[]) => `There is no notebook among these files: ${names.join(", ")}.`,
    noAnswers: "No part that counts is answered. It may be the wrong file.",
    unchecked: (ids: readonly string[]) => `No cell checks ${ids.join(", ")}.`,
    notebooks: "Notebooks",
    lessons: (numbers: string) => `Lessons ${numbers}`,
  },
  // follows en 641bdf0c
  "pt-BR": {
    nothingHandedIn: "Nada foi entregue.",
    nothingReadable: "Não foi entregue nenhum notebook que pudesse ser lido.",
    missing: "Falta esta resposta: nenhuma célula do notebook a confere.",
    late: "A plataforma indica que este trabalho foi entregue com atraso.",
    noNotebook: (names) => `Não há nenhum notebook entre estes arquivos: ${names.join(", ")}.`,
    noAnswers: "Nenhum item que vale nota foi respondido. Talvez seja o arquivo errado.",
    unchecked: (ids) => `Nenhuma célula confere ${ids.join(", ")}.`,
    notebooks: "Notebooks",
    lessons: (numbers) => `Aulas ${numbers}`,
  },
});
