import { words } from "../../text/language";

/** What a lesson shows by example, and a notebook of bare exercises has to say. Markdown. */
export const say = words({
  en: {
    imports:
      'Import whatever else you need at the top of a cell, for example `import { inv, multiply, transpose } from "mathjs";` for matrices.',
    preview: "To see the saved file as the grader will, run `npx tristimulus check FILE` in a terminal.",
  },
  // follows en ded3a2c4
  "pt-BR": {
    imports:
      'Importe o que mais precisar no início de uma célula, por exemplo `import { inv, multiply, transpose } from "mathjs";` para matrizes.',
    preview:
      "Para ver o arquivo salvo como o corretor o verá, execute `npx tristimulus check ARQUIVO` em um terminal.",
  },
});
