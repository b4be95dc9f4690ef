import { words } from "../text/language";

const joined = (conjunction: string) => (items: readonly string[]) =>
  items.length < 2
    ? items.join("")
    : `${items.slice(0, -1).join(", ")} ${conjunction} ${items[items.length - 1]}`;
const and = joined("and");
const or = joined("or");
const e = joined("e");
const ou = joined("ou");
const pontos = (count: number) => `${count} ${count === 1 ? "ponto" : "pontos"}`;
const elementos = (count: number) => `${count} ${count === 1 ? "elemento" : "elementos"}`;

/** What the checker says about any exercise, in Markdown. Arguments that hold a student's text arrive quoted. */
export const say = words({
  en: {
    status: {
      correct: "Correct",
      partial: "Partly right",
      wrong: "Not right yet",
      unanswered: "Not answered yet",
      manual: "Answer recorded",
    },
    marks: (score: number, max: number) => `${score} of ${max} ${max === 1 ? "mark" : "marks"}`,
    marksToGive: (max: number) => `worth ${max} ${max === 1 ? "mark" : "marks"}`,
    yourAnswer: "Your answer, as it was read",
    unanswered: "This is not answered yet. Replace `TODO` with your answer, and run the cell again.",
    couldNotJudge: (error: string) => `Reading your answer raised ${error}.`,

    // The form of an answer
    theAnswer: "The value",
    theEntry: (path: string) => `The entry at ${path}`,
    stillTodo: (place: string) => `${place} is still \`TODO\`.`,
    notFinite: (place: string, value: string) =>
      `${place} is ${value}. That comes from dividing by zero, or from arithmetic on something that is not a number, such as \`TODO\` or an entry past the end of a list.`,
    numberAsText: (place: string, value: string) =>
      `${place} is the text ${value}. Write numbers without quotes or units.`,
    wrongSize:
      "The digits look right, but not the size. Check your units, and write thousands with no point or comma in them.",
    notNumber: (place: string, value: string) => `${place} should be a number, but it is ${value}.`,
    notList: (place: string, value: string, length?: number) =>
      `${place} should be a list${length === undefined ? "" : ` of ${length} entries`} in square brackets, but it is ${value}.`,
    wrongLength: (place: string, found: number, wanted: number) =>
      `${place} should have ${wanted} entries, but it has ${found}.`,
    decimalComma: "If you wrote decimal commas, use points: `0.25`, not `0,25`.",
    unclearComma: (number: string) =>
      `The comma in ${number} can be read in more than one way. Use a decimal point and no separator of thousands, as in \`1234.5\`.`,
    separatingComma: (numbers: string) =>
      `The comma in ${numbers} was read as separating arguments. If you meant a decimal comma, use a point.`,
    notRecord: (place: string, value: string, form: string) =>
      `${place} should be an object of the form ${form}, but it is ${value}.`,
    tooLarge: "The value is too large, or contains itself.",
    promise: "The value is a promise. Put `await` before the call that makes it, or leave out `async`.",
    fieldUnanswered: "Not answered yet.",
    fieldRight: "Right.",

    // Numbers
    within: (tolerances: readonly number[]) =>
      tolerances.length === 1
        ? `Numbers pass within ±${tolerances[0]}.`
        : `Numbers pass within ${and(tolerances.map((tolerance) => `±${tolerance}`))}, in that order.`,
    tally: (right: readonly string[], wrong: readonly string[]) =>
      `Right: ${and(right)}. Still off: ${and(wrong)}.`,
    nearMiss:
      "Close, but outside the tolerance. If you rounded along the way, keep more digits until the end.",
    nearReading:
      "Close, but outside the tolerance. Drag over the diagram to zoom in and read it again, or compute the points.",
    notThatValue: "That is not the value. Go through your working one step at a time, printing each result.",
    followedThrough:
      "This follows correctly from your earlier answer, so it earns its marks. That earlier answer is off: mend it, then work this out again.",

    // Formulas
    formulaIn: (variables: readonly string[]) =>
      `Write formulas in quotes, using ${and(variables)} with \`+ - * / ^\` and brackets. Any equivalent form passes.`,
    notFormula: (value: string) =>
      `A formula goes in quotes, such as \`"a / (1 - b)"\`, but this is ${value}.`,
    tooLong: (limit: number) => `The formula is longer than ${limit} characters.`,
    tooDeep: (limit: number) => `The formula has more than ${limit} brackets open at once.`,
    wrongArguments: (name: string) =>
      `${name} has too few or too many values in its brackets. \`pow\` takes two, \`min\` and \`max\` take several, and the others take one.`,
    unparsable: (text: string, error: string) =>
      `The formula ${text} could not be read (${error}). Check that brackets pair up and that each operator has something on both sides.`,
    unknownName: (name: string, variables: readonly string[]) =>
      `${name} is not a name that this formula may use. It may use ${and(variables)}. Capitals matter, and a product needs \`*\`.`,
    notArithmetic: (text: string) =>
      `${text} is not plain arithmetic. Give one expression, with no equals sign.`,
    notEquivalent:
      "This is not equivalent to the right formula. Check that it was read as you meant it, then try it on a case whose answer you know.",

    // Functions
    triedOnInputs: "Your code is tried on edge cases and on generated inputs.",
    writeYourOwn: (names: readonly string[]) =>
      `Write it yourself: calling the library's ${or(names)} earns no marks.`,
    notFunction: (value: string) =>
      `This should be a function, but it is ${value}. Give the function's name, with no brackets after it.`,
    borrowed: (name: string) =>
      `This is, or calls, the library's own ${name}, so it earns no marks. The exercise is to write the steps yourself.`,
    failsOn: (failed: number, total: number) => `It fails on ${failed} of the ${total} inputs tried.`,
    threw: (input: string, error: string) => `Given ${input}, it stops with an error: ${error}`,
    returnedNothing: (input: string) =>
      `Given ${input}, it returns nothing. Does every path end in a \`return\`?`,
    returned: (input: string, output: string) => `Given ${input}, it returns ${output}.`,
    shouldReturnList: (length: number, form?: string) =>
      `It should return a list of ${length} entries${form ? `, ${form}` : ""}.`,
    returnedText:
      "Numbers in quotes are text, which is what `toFixed` makes. Return the numbers themselves, unrounded.",
    takesOneList: (count: number) =>
      `It has ${count} parameters, but it is called with one list of ${count} entries. Put square brackets round the parameters, as the stub did.`,
    anotherFault: "There is another fault as well.",
    offIn: (labels: readonly string[]) => `That is off in ${and(labels)}.`,

    // Choices and orders
    chooseOne: "Answer with one letter, in quotes.",
    chooseAll: "Answer with a list of all the letters that apply, each in quotes.",
    chooseFrom: (several: boolean, keys: readonly string[]) =>
      several ? `Answer with a list of all that apply, from ${and(keys)}.` : `Answer ${or(keys)}.`,
    notAnOption: (value: string, keys: readonly string[]) =>
      `${value} is not among the options, which are ${and(keys)}.`,
    onlyOne: "Only one option is right here, so pick one.",
    notThatOption: (keys: string) => `${keys} does not hold here.`,
    moreApply: "At least one option that applies is missing.",
    putInOrder: (someFalse: boolean) =>
      `Answer with a list of the letters in order, each in quotes.${someFalse ? " Leave out any step that is false." : ""}`,
    stepTwice: "A step appears twice. Use each at most once.",
    stepsMissing: "The steps so far hold, but the argument is not finished.",
    stepTooEarly: (step: string) =>
      `Step ${step} does not follow from what you put before it. What does it rely on?`,

    // Written answers
    writeBetween: "Write between the backticks, in your own words.",
    notText: (value: string) => `A written answer goes between backticks, but this is ${value}.`,
    markedByPerson: "Written answers are marked by a person, against a rubric.",
  },
  // follows en 75180bab
  "pt-BR": {
    status: {
      correct: "Correto",
      partial: "Parcialmente correto",
      wrong: "Ainda não está certo",
      unanswered: "Ainda sem resposta",
      manual: "Resposta registrada",
    },
    marks: (score, max) => `${score} de ${pontos(max)}`,
    marksToGive: (max) => `vale ${pontos(max)}`,
    yourAnswer: "Sua resposta, como foi lida",
    unanswered:
      "Este item ainda está sem resposta. Troque `TODO` pela sua resposta e execute a célula de novo.",
    couldNotJudge: (error) => `A leitura da sua resposta causou o erro ${error}.`,

    theAnswer: "O valor",
    theEntry: (path) => `O elemento ${path}`,
    stillTodo: (place) => `${place} ainda é \`TODO\`.`,
    notFinite: (place, value) =>
      `${place} é ${value}. Isso vem de uma divisão por zero ou de uma conta com algo que não é número, como \`TODO\` ou uma posição além do fim de uma lista.`,
    numberAsText: (place, value) =>
      `${place} é o texto ${value}. Escreva os números sem aspas e sem unidade.`,
    wrongSize:
      "Os algarismos parecem certos, mas a ordem de grandeza não. Confira as unidades e escreva os milhares sem ponto: no código, o ponto é a vírgula decimal.",
    notNumber: (place, value) => `${place} deveria ser um número, mas é ${value}.`,
    notList: (place, value, length) =>
      `${place} deveria ser uma lista${length === undefined ? "" : ` de ${elementos(length)}`} entre colchetes, mas é ${value}.`,
    wrongLength: (place, found, wanted) => `${place} deveria ter ${elementos(wanted)}, mas tem ${found}.`,
    decimalComma: "Se você usou vírgula decimal, troque por ponto: `0.25`, e não `0,25`.",
    unclearComma: (number) =>
      `A vírgula em ${number} pode ser lida de mais de um jeito. Use ponto decimal e nenhum separador de milhares, como em \`1234.5\`.`,
    separatingComma: (numbers) =>
      `A vírgula em ${numbers} foi lida como separador de argumentos. Se era uma vírgula decimal, troque-a por ponto.`,
    notRecord: (place, value, form) => `${place} deveria ser um objeto da forma ${form}, mas é ${value}.`,
    tooLarge: "O valor é grande demais ou contém a si mesmo.",
    promise: "O valor é uma promise. Ponha `await` antes da chamada que a cria, ou tire o `async`.",
    fieldUnanswered: "Ainda sem resposta.",
    fieldRight: "Certo.",

    within: (tolerances) =>
      tolerances.length === 1
        ? `A tolerância é de ±${tolerances[0]}.`
        : `As tolerâncias são de ${e(tolerances.map((tolerance) => `±${tolerance}`))}, nessa ordem.`,
    tally: (right, wrong) => `Você acertou: ${e(right)}. Falta acertar: ${e(wrong)}.`,
    nearMiss:
      "Chegou perto, mas ficou fora da tolerância. Se você arredondou no caminho, use mais casas decimais até o fim.",
    nearReading:
      "Chegou perto, mas ficou fora da tolerância. Arraste sobre o diagrama para ampliá-lo e leia de novo, ou calcule os pontos.",
    notThatValue: "O valor não é esse. Refaça as contas passo a passo, imprimindo cada resultado.",
    followedThrough:
      "Este resultado decorre corretamente da sua resposta anterior, por isso recebe os pontos. Mas aquela resposta está errada: corrija-a e depois refaça esta conta.",

    formulaIn: (variables) =>
      `Escreva as fórmulas entre aspas, usando ${e(variables)}, com \`+ - * / ^\` e parênteses. Vale qualquer forma equivalente.`,
    notFormula: (value) => `Uma fórmula vai entre aspas, como \`"a / (1 - b)"\`, mas isto é ${value}.`,
    tooLong: (limit) => `A fórmula tem mais de ${limit} caracteres.`,
    tooDeep: (limit) => `A fórmula tem mais de ${limit} parênteses abertos ao mesmo tempo.`,
    wrongArguments: (name) =>
      `${name} tem valores de menos ou de mais entre os parênteses. \`pow\` recebe dois, \`min\` e \`max\` recebem vários, e as outras funções recebem um.`,
    unparsable: (text) =>
      `Não foi possível ler a fórmula ${text}. Veja se todo parêntese aberto é fechado e se cada operador tem algo dos dois lados.`,
    unknownName: (name, variables) =>
      `Esta fórmula não pode usar o nome ${name}, apenas ${e(variables)}. Maiúsculas e minúsculas são diferentes, e um produto precisa de \`*\`.`,
    notArithmetic: (text) => `${text} não é uma conta simples. Dê uma única expressão, sem sinal de igual.`,
    notEquivalent:
      "Esta fórmula não é equivalente à correta. Veja se ela foi lida como você queria e depois teste-a em um caso cuja resposta você conhece.",

    triedOnInputs: "Seu código é testado em casos extremos e em entradas sorteadas.",
    writeYourOwn: (names) =>
      `Escreva o seu próprio código: chamar ${ou(names)}, da biblioteca, não vale pontos.`,
    notFunction: (value) =>
      `Isto deveria ser uma função, mas é ${value}. Dê o nome da função, sem parênteses depois dele.`,
    borrowed: (name) =>
      `Esta função é (ou chama) ${name}, da biblioteca, por isso não vale pontos. O exercício é escrever os passos por conta própria.`,
    failsOn: (failed, total) => `A função falha em ${failed} das ${total} entradas testadas.`,
    threw: (input, error) => `Com ${input}, ela é interrompida por um erro: ${error}`,
    returnedNothing: (input) =>
      `Com ${input}, ela não devolve nada. Todos os caminhos terminam em um \`return\`?`,
    returned: (input, output) => `Com ${input}, ela devolve ${output}.`,
    shouldReturnList: (length, form) =>
      `Deveria devolver uma lista de ${elementos(length)}${form ? `, ${form}` : ""}.`,
    returnedText:
      "Números entre aspas são texto, que é o que `toFixed` produz. Devolva os próprios números, sem arredondar.",
    takesOneList: (count) =>
      `Ela tem ${count} parâmetros, mas é chamada com uma única lista de ${elementos(count)}. Ponha os parâmetros entre colchetes, como no código inicial.`,
    anotherFault: "Há ainda outro erro.",
    offIn: (labels) => `O erro está em: ${e(labels)}.`,

    chooseOne: "Responda com uma letra, entre aspas.",
    chooseAll: "Responda com uma lista das letras de todas as opções corretas, cada uma entre aspas.",
    chooseFrom: (several, keys) =>
      several
        ? `Responda com uma lista de todas as opções corretas, dentre ${e(keys)}.`
        : `Responda ${ou(keys)}.`,
    notAnOption: (value, keys) => `${value} não está entre as opções, que são ${e(keys)}.`,
    onlyOne: "Aqui só uma opção está certa, então escolha uma.",
    notThatOption: (keys) => `Aqui não cabe ${keys}.`,
    moreApply: "Falta pelo menos uma opção correta.",
    putInOrder: (someFalse) =>
      `Responda com uma lista das letras em ordem, cada uma entre aspas.${someFalse ? " Deixe de fora qualquer passo falso." : ""}`,
    stepTwice: "Um passo aparece duas vezes. Use cada um no máximo uma vez.",
    stepsMissing: "Até aqui os passos estão certos, mas o argumento não terminou.",
    stepTooEarly: (step) => `O passo ${step} não decorre do que você pôs antes dele. De que ele depende?`,

    writeBetween: "Escreva entre as crases, com suas palavras.",
    notText: (value) => `Uma resposta discursiva vai entre crases, mas isto é ${value}.`,
    markedByPerson: "As respostas discursivas são corrigidas por uma pessoa, segundo os critérios do item.",
  },
});
