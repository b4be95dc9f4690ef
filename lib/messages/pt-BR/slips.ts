import type * as en from "../en";
import { e } from "./grammar";

export const slips: typeof en.slips = {
  sign: "O tamanho está certo, mas o sinal não. Confira a ordem de cada subtração.",
  signDropped: "Um sinal de menos se perdeu. Aqui um resultado negativo tem significado, então mantenha-o.",
  clipped: "Os valores fora da faixa usual foram recortados. Deixe-os como saem das contas.",
  reciprocal: "Uma divisão está invertida. Qual grandeza está sendo medida em relação a qual?",
  upsideDown:
    "Seus números diminuem onde deveriam aumentar: a grandeza pela qual você divide deveria estar no numerador.",
  powerOfTen:
    "Os algarismos parecem certos, mas há um erro de uma potência de dez. Confira as unidades e o ponto decimal de cada número que você digitou, e escreva os milhares sem ponto nem vírgula: no código, `10.000` vale 10.",
  smallFactor:
    "Há um erro de um fator inteiro pequeno. Procure uma soma no lugar de uma média, uma metade a mais ou a menos, ou algo contado duas vezes.",
  tooLarge:
    "As proporções estão certas, mas os números estão grandes demais por um mesmo fator. Confira por quanto você multiplica ou divide todos eles.",
  tooSmall:
    "As proporções estão certas, mas os números estão pequenos demais por um mesmo fator. Confira por quanto você multiplica ou divide todos eles.",
  negativeFactor:
    "As proporções estão certas, mas os números têm um mesmo fator errado, que também troca os sinais. Confira por quanto você multiplica ou divide todos eles.",
  offset:
    "Os números estão todos deslocados da mesma quantidade. Procure algo que é somado ou subtraído, ou veja onde sua contagem começa e termina.",
  squared: "Falta ou sobra um quadrado ou uma raiz quadrada.",
  angleUnit:
    "Graus e radianos foram confundidos. As funções de `Math` trabalham em radianos; qual unidade foi pedida?",
  percent: "Isto está numa escala de porcentagens. Qual escala foi pedida?",
  bytes:
    "A escala de bytes, de 0 a 255, entrou nesta conta. Em que escala estão os números dados, e qual foi pedida?",
  notBytes: "Isto está numa escala de 0 a 1. Qual escala foi pedida?",
  complement:
    "Isto foi medido a partir do outro extremo da escala: é a parte que sobra. Qual extremo deveria ser o zero?",
  complementInBytes:
    "Isto foi contado a partir de 255, para baixo. Confira a escala e o extremo a partir do qual você mede.",
  decoded:
    "O resultado foi decodificado uma vez a mais, ou não foi codificado. O que se pede é luz linear ou um valor codificado?",
  encoded:
    "O resultado foi codificado uma vez a mais, ou não foi decodificado. O que se pede é luz linear ou um valor codificado?",
  hueUnit: "O matiz está em setores ou em voltas do círculo, e não em graus.",
  hueMirrored:
    "O matiz percorre o círculo no sentido contrário. A partir do vermelho, ele passa pelo amarelo, pelo verde e depois pelo azul.",
  hueOutOfRange: "O matiz aponta na direção certa, mas não está entre 0° e 360°.",
  hueSector:
    "O matiz está deslocado de setores inteiros. Qual canal é o maior, e em que ângulo fica o matiz dele?",
  dividedByLargest:
    "Os números foram divididos pelo maior deles. Isso mantém as proporções, mas perde o tamanho, que aqui importa.",
  dividedBySum:
    "Os números foram divididos pela soma deles. Isso mantém as proporções, mas perde o tamanho, que aqui importa.",
  dividedByEntry:
    "Os números foram reescalados para que o segundo valha 1 ou 100. Isso perde o tamanho deles, que aqui importa.",
  entriesExchanged:
    "Os números certos estão aí, mas nos lugares errados. Confira a ordem que o enunciado pede.",
  entryRepeated:
    "Uma posição tem o valor que pertence a outra. Procure um nome ou um índice que foi copiado e não foi alterado.",
  rowsExchanged: "As linhas certas estão aí, mas fora de ordem. Confira a ordem que o enunciado pede.",
  rowRepeated: "Uma linha tem o resultado que pertence a outra. Confira quais números entraram em cada uma.",
  transposed:
    "Linhas e colunas trocaram de lugar. Cada lista interna é uma linha: o que uma linha deve conter?",
  inverted: "Esta matriz vai no sentido oposto. O que ela deve receber, e o que deve devolver?",
  transposeForInverse:
    "Esta é a matriz do sentido oposto, transposta. Trocar linhas por colunas não desfaz uma matriz; quem a desfaz é a inversa.",
  invertedByEntry:
    "Você calculou um sobre cada elemento. A inversa de uma matriz é outra coisa: o produto das duas tem de ser a identidade.",
  digitsExchanged: "Dois algarismos vizinhos trocaram de lugar. Copie de novo o número das suas contas.",
  roundedToWhole: "Isto foi arredondado para números inteiros. Mantenha as casas decimais.",
  notWhole:
    "A resposta é formada por números inteiros, e a sua fica entre eles. Qual deles o enunciado pede?",

  givenMistyped: (given, typed) =>
    `Isto é o que se obtém com ${typed} no lugar do dado ${given}. Confira como você copiou esse número.`,
  givensExchanged: (one, other) =>
    `Isto é o que se obtém quando os dados ${one} e ${other} trocam de lugar. Confira qual é qual.`,
  givenForAnother: (used, given) =>
    `Isto é o que se obtém quando ${used} é usado também no lugar de ${given}. Confira de qual dado cada passo precisa.`,
  givensReversed:
    "Isto é o que se obtém quando as coordenadas dadas são lidas em outra ordem. Confira qual é qual.",
  givensTransposed:
    "Isto é o que se obtém quando as linhas da tabela dada são lidas como colunas. Confira o que cada linha representa.",
  givenLeftOut: (given) =>
    `Isto é o que se obtém quando o dado ${given} fica de fora. Onde ele deveria entrar?`,
  oneTermOnly:
    "Isto conta só uma das parcelas que deveriam ser somadas. Se você usou um laço, ele soma ao total ou o substitui?",
  givenAsFactor: (given) =>
    `O dado ${given} entrou como fator uma vez a mais. Este item pede que ele entre aí?`,
  givenUpsideDown: (given) =>
    `O dado ${given} atua ao contrário aqui: divide onde deveria multiplicar, ou multiplica a coisa errada.`,
  givenComplemented:
    "Isto é o que se obtém quando cada fração dada é subtraída de 1. Releia o que elas medem.",
  givenDecoded: (given) =>
    `O dado ${given} foi decodificado uma vez a mais. Ele já é linear, ou deve ser usado como está?`,
  givenEncoded: (given) =>
    `O dado ${given} foi codificado, ou faltou decodificá-lo. Ele é luz linear ou um valor codificado?`,
  givenRescaled: (given) => `O dado ${given} foi passado para outra escala. Use-o como está.`,
  fromExample:
    "Isto usa números do exemplo resolvido da lição. O método é o mesmo, mas tire todos os números deste exercício.",
  fromLesson:
    "Isto usa números que o exercício tem na lição. Os seus são outros: tire cada um do seu próprio enunciado.",
  otherWhite: (white) => `Isto é o que se obtém com o branco ${white}. Qual branco o enunciado dá?`,
  otherConstant: (used) =>
    `Isto é o que se obtém com ${used}, onde este exercício pede outro valor. Ele veio de um exemplo, ou da memória?`,

  unfinished: "Este é um resultado intermediário, e ainda não o que foi pedido. Que passo falta?",
  otherCoordinate:
    "Você pegou outra linha, coluna ou coordenada, e não a que foi pedida. As listas contam a partir de 0: o que cada posição representa?",
  matrixSideways:
    "Uma matriz foi usada com as linhas no lugar das colunas, ou com o vetor à esquerda. Cada primária ou lâmpada é uma coluna, e o vetor vai à direita.",
  matrixBackwards:
    "Uma matriz foi usada no lugar da inversa, ou o contrário. O que ela recebe, e o que devolve?",
  unscaledPrimaries: "As cromaticidades das primárias foram usadas sem a escala que as faz formar o branco.",
  whiteAsXyz:
    "A cromaticidade do branco foi usada como se fosse suas coordenadas tricromáticas. Converta-a primeiro para $(X, Y, Z)$.",
  xyYAsXyz:
    "$(x, y, Y)$ e $(X, Y, Z)$ foram confundidos. São duas maneiras de dar uma cor, e há uma conversão entre elas.",
  wrongZ:
    "A terceira fração, $z$, não está certa. As três frações somam 1, e depois $z$ é tratado do mesmo modo que $x$.",
  wrongTotal:
    "O total não está certo. Uma cromaticidade é uma fração de todo o $X + Y + Z$, e $y$ é a fração que cabe a $Y$.",
  weightedByLuminance:
    "As luzes foram ponderadas pela luminância. No diagrama, cada uma puxa com todo o seu $X + Y + Z$.",
  otherCurve: "Isto vem de outra curva ou tabela, e não da que o exercício pede.",
  plainPower:
    "Uma potência simples foi usada no lugar da curva do sRGB, que também tem um fator e um deslocamento.",
  curveOffset:
    "O 0.055 da curva do sRGB está faltando, ou tem o sinal errado. A decodificação o soma no início, e a codificação o subtrai no fim.",
  shareLeftOut:
    "Uma das parcelas que deveriam ser somadas aí ficou de fora. Liste todas as que chegam, cada uma com o seu sinal.",
  otherDevice: "Isto usa as primárias de um padrão, como o sRGB. Use as do enunciado.",
  otherModel:
    "Isto vem da fórmula de outro modelo de cor. HSV, HLS e HSI têm letras em comum, mas não as definições.",
  wrongDivisor: "O numerador da fração está certo, mas o divisor não. Qual é o máximo que ele poderia valer?",
  wrongExtreme: "O maior canal, o menor e a média foram confundidos. De qual deles cada passo precisa?",
  notWeighted: "Os canais foram contados por igual, mas cada um tem seu peso.",
  curveMisplaced:
    "A curva foi aplicada no passo errado, ou no sentido errado. Só luz linear pode ser ponderada e somada: decodifique cada canal antes e codifique a soma depois.",
  needlessGamma: "Foi aplicada uma curva gama, mas tudo aqui é luz linear.",
  oppositeSide: "Isto fica do lado errado do branco. Em que sentido a régua deve ser seguida?",
  nearestOnLocus:
    "Este é o ponto mais próximo da curva espectral. O que você procura está alinhado com o branco e a cor.",
  mirroredSpectrum:
    "A complementar não se acha espelhando a escala de comprimentos de onda. Ela depende do branco: siga a reta que vai da cor, passando pelo branco, até a curva espectral.",
  topOfLocus:
    "Este é o topo da ferradura, e nem todo verde fica nessa direção. Aonde chega a semirreta que sai do branco e passa por esta cor?",
  whiteOnOneTerm:
    "A luminância do branco multiplica só um termo da sua soma. Ponha a soma inteira entre parênteses.",
  capitalY:
    "A luminância $Y$ foi usada no lugar da fração $y$. Confira cada letra maiúscula das suas fórmulas.",
  onePrimaryOff:
    "Só uma das suas colunas não tem a cromaticidade da sua primária. Divida cada coluna pela própria soma para ver qual é, e confira o $x$, o $y$ e o $z$ que você digitou para ela.",
  otherPurity:
    "Esta não é a pureza de excitação, que é a razão entre duas distâncias no diagrama, ambas medidas a partir do branco.",
  subtractedCoordinates:
    "Subtrair as coordenadas de 1, ou das do branco, não dá uma cor complementar neste diagrama. Siga a reta que passa pelo branco.",
  amountsForWeights:
    "Estas são quantidades de RGB linear, cujas unidades dependem de um branco. Os pesos medem cada primária pelo seu $X + Y + Z$ e não precisam de branco.",
  scaledRows:
    "As escalas foram aplicadas às linhas. Cada uma pertence a uma primária: ela é uma linha ou uma coluna?",
  assumedWhite:
    "Esse é um branco padrão. Nada obriga este monitor a mostrar um deles: o branco dele é o que as três primárias somarem.",
  powerWithoutBrackets: "Um expoente ficou sem parênteses: `v ** 1 / n` eleva à potência 1 e depois divide.",
  missingBrackets: "Uma divisão ficou sem parênteses. Sem eles, só os números vizinhos à `/` entram nela.",
  wrongLean:
    "O matiz parte da primária certa, mas não se afasta dela como deveria. Para o lado de qual vizinha o canal do meio o puxa?",
  endOfSearch:
    "Esta é uma ponta do espectro, e não o lugar em que a condição começa a valer. A sua busca guarda o último acerto em vez do primeiro, ou nunca para?",
  lastRowsDiffer:
    "A última linha da matriz e o último elemento do vetor não dizem a mesma coisa. Uma linha de uns pede um 1, e uma linha de $z$ pede o $z$ da cor.",
  zNotScaled:
    "A terceira fração, $z$, foi usada como se fosse $Z$. Ela precisa da mesma escala que transforma $x$ em $X$.",
  determinantAdded: "Os dois produtos de um determinante foram somados. Um deles se subtrai do outro.",
  productOfSums:
    "Uma soma de produtos foi trocada por um produto de somas. Multiplique primeiro dentro de cada linha, e só depois some.",
  signInSubstitution:
    "Uma incógnita está certa, mas um sinal escapou quando você a substituiu numa equação. Um termo troca de sinal ao passar para o outro lado.",
  scaledByOldTest:
    "Você dividiu pela potência da antiga luz de teste. Qual luz é o teste aqui, e quanto dela havia na igualação anterior?",
  unsignedTotal: "Uma coordenada negativa foi contada como positiva. Ela mantém o sinal, inclusive na soma.",
  powerOnOneCoordinate:
    "A potência multiplica só um dos valores triestímulo da luz. Mais watts dão mais de todos os três.",
  termDropped:
    "Uma incógnita está certa, mas a outra foi calculada como se a sua lâmpada estivesse sozinha. Cada pigmento absorve luz das duas lâmpadas.",
  earlierQuestion: "Estes números são os da pergunta anterior. Releia o que mudou nesta.",
  amountsExchanged: "As quantidades estão nas luzes erradas. Confira a que luz pertence cada uma.",
  weightsNotRescaled:
    "Os pesos que você usou na mistura não somam 1. A cromaticidade de uma mistura é uma média ponderada: divida pela soma dos pesos que sobraram.",
  equalAmounts: "Esse é o ponto médio, que supõe totais iguais para as duas luzes. Quanto há de cada uma?",
  pointsAsLights:
    "Cromaticidades foram somadas ou subtraídas como se fossem luzes. Só $(X, Y, Z)$ se soma; no diagrama, uma mistura é uma média ponderada.",
  nearestOnSide:
    "Este é o ponto do lado mais próximo do branco. Retirar uma luz afasta a cor, em linha reta, do vértice dessa luz.",
  sharesOfTotal:
    "Estas são as frações de cada primária no $X + Y + Z$ do branco. O que se pede são as frações na luminância dele, $Y$.",
  whiteInLean:
    "O matiz foi desviado pelo canal do meio tal como está. O menor canal é branco, que não tem matiz: desconte-o dos outros dois antes de compará-los.",
  halfTurn:
    "O matiz está errado por meia volta. O arco tangente de uma razão não distingue sentidos opostos: olhe os sinais das duas coordenadas, como faz `Math.atan2`.",
  dividedByWeight:
    "Um peso divide onde deveria multiplicar. Quanto menos o olho responde a um comprimento de onda, menos conta cada watt dele.",
  constantOnOneSide: "Uma constante foi usada de um lado só da equação. Ela entra nos dois, e se cancela.",
  labForMunsell:
    "Estes números vêm do $L^*$ e do $C^*$ do CIELAB, que só acompanham os de Munsell de modo aproximado. Compare a cor com as próprias amostras do atlas.",

  notChromaticity:
    "Isto não pode ser a cromaticidade de uma luz: $x$ e $y$ são frações de um todo, logo cada um fica entre 0 e 1, e a soma deles também.",
  notFraction:
    "Um número que tem de ficar entre 0 e 1 está fora dessa faixa. Confira a escala dele e o divisor que você usou.",
  notVisible:
    "Isto não é o comprimento de onda de uma luz visível, em nanômetros. Será uma posição numa lista, ou estará em outra unidade?",
  sumNotOne: "Seus pesos não somam 1, e estes têm de somar. Qual equação diz isso?",
  missesColour:
    "Faça o caminho de volta a partir da sua resposta: ela não devolve a cor de que você partiu. Ache o passo em que as duas se separam.",
  missesWhite:
    "Com os seus números, as três primárias juntas não formam o branco. As colunas delas têm de somar o $(X, Y, Z)$ dele.",
  missesPrimaries:
    "Suas colunas não têm as cromaticidades das primárias. Cada coluna deve ser o $(x, y, z)$ de uma primária vezes um único número.",
  missesLuminance:
    "A luminância da sua resposta não é a que decorre do enunciado. Ela é só o $Y$, o do meio em $(X, Y, Z)$.",
  notInverse: "Sua matriz não desfaz a do sentido oposto: o produto das duas deveria ser a identidade.",
  noMatch:
    "Com estas potências, um pigmento não absorve o mesmo dos dois lados, logo eles não se igualam. Calcule potência vezes fração para cada luz e compare.",
  notBetween: "No diagrama, uma mistura fica entre as luzes que a formam. O seu ponto não fica.",
  notInLine:
    "Sua resposta não está alinhada com o branco e a cor. Confira se a régua passa pelos dois e se o branco é o do enunciado.",
  unequalSums:
    "Com as suas luminâncias, as luzes não têm o mesmo $X + Y + Z$. A soma de cada uma é o seu $Y$ dividido pelo seu $y$: calcule-as e compare.",
  unequalLumens:
    "Com essa potência, os dois lados não dão os mesmos lúmens. Multiplique os watts de cada lâmpada pelo $V$ do seu comprimento de onda, some cada lado e compare.",
  rulerTooLong:
    "Uma régua do branco até o seu comprimento de onda não passa pela cor. Gire-a para comprimentos de onda menores, até que passe pelos dois.",
  rulerTooShort:
    "Uma régua do branco até o seu comprimento de onda não passa pela cor. Gire-a para comprimentos de onda maiores, até que passe pelos dois.",
  notPeak:
    "Uma curva ainda sobe de um dos lados do seu comprimento de onda, logo ele não é o pico. Tire-o destas curvas, pois os livros divergem.",
  pastLimit:
    "A condição do enunciado não vale na sua resposta: sua busca foi longe demais ou testou outra coisa.",
  shortOfLimit:
    "A condição do enunciado ainda vale um passo além da sua resposta: sua busca parou cedo demais ou deu passos grandes demais.",
  notOnGrid: "Não existe amostra com estes números. As amostras só vêm nos passos que a página mostra.",
  otherBlue:
    'Esse é o HSI de `given("P9").colour`, que tem outro azul. A cor a converter tem o azul igual a 1.',
  arctangentSwapped:
    "As duas coordenadas trocaram de lugar no seu arco-tangente. `Math.atan2` recebe primeiro a vertical e depois a que aponta para o vermelho.",
  farthestChip:
    "De toda a página, essa é a cor mais distante da que você procura. Confira o sentido da comparação, ou de que ponta da lista ordenada você tira a resposta.",
  chipTooLight:
    "Essa cor é mais clara do que a que você procura. Ache primeiro a linha: o valor é cerca de um décimo de $L^*$.",
  chipTooDark:
    "Essa cor é mais escura do que a que você procura. Ache primeiro a linha: o valor é cerca de um décimo de $L^*$.",
  negativeChannel:
    "Pelo menos uma dessas amostras precisa de um canal negativo, que nenhuma tela dá. Compare cada canal com 0, e não só com 1.",
  nearerChip:
    "Essa amostra é vizinha da certa, que está mais próxima da cor dada. Meça as diferenças no CIELAB, com `deltaE76`.",
  blackLeft: "Com todo o preto que a cor permite, uma das tintas coloridas vale 0. Nenhuma das suas vale.",

  perhaps: "Eis uma causa provável.",
  either: "Qualquer um destes dois deslizes daria este resultado.",
  at: (places) => `Em ${e(places)}:`,
  smallMiss:
    "Isto não está longe, mas só o arredondamento dificilmente erraria tanto. Confira cada número que você usou e cada passo.",
  noneRight: "Nenhum dos elementos está certo ainda.",
  entry: (place) => `elemento ${place}`,
  row: (place) => `linha ${place}`,
  column: (place) => `coluna ${place}`,
  onlyOff: (places) => `Falta acertar: ${places.join("; ")}. O resto está certo.`,
  onlyRight: (places) => `Você acertou: ${places.join("; ")}. Falta acertar o resto.`,
  standInHue:
    "Um cinza não tem matiz, e `null` diz isso melhor. O número que você deu é o que muitos programas guardam no lugar.",
  partOfRow: (row, columns) => `${row} (${e(columns)})`,

  causes: {
    sign: "Sinal trocado",
    signDropped: "Sinal de menos perdido",
    clipped: "Valores recortados",
    reciprocal: "Divisão invertida",
    upsideDown: "Divisão pela grandeza errada",
    powerOfTen: "Potência de dez",
    smallFactor: "Fator inteiro pequeno",
    tooLarge: "Grande demais por um fator comum",
    tooSmall: "Pequeno demais por um fator comum",
    negativeFactor: "Sinal e tamanho errados",
    offset: "Deslocamento comum",
    squared: "Quadrado ou raiz quadrada",
    angleUnit: "Graus e radianos",
    percent: "Porcentagens",
    bytes: "Escala de bytes",
    notBytes: "Escala de 0 a 1",
    complement: "Medido a partir do outro extremo",
    complementInBytes: "Subtraído de 255",
    decoded: "Gama: resultado escuro demais",
    encoded: "Gama: resultado claro demais",
    hueUnit: "Matiz fora de graus",
    hueMirrored: "Matiz no sentido contrário",
    hueOutOfRange: "Matiz fora de uma volta",
    hueSector: "Matiz em outro setor",
    dividedByLargest: "Divisão pelo maior elemento",
    dividedBySum: "Divisão pela soma",
    dividedByEntry: "Escala fixada pelo segundo elemento",
    entriesExchanged: "Elementos fora de ordem",
    entryRepeated: "Valor de outro elemento",
    rowsExchanged: "Linhas fora de ordem",
    rowRepeated: "Resultado de outra linha",
    transposed: "Transposta",
    inverted: "Matriz do sentido oposto",
    transposeForInverse: "Transposta no lugar da inversa",
    invertedByEntry: "Inversão elemento a elemento",
    digitsExchanged: "Algarismos trocados",
    roundedToWhole: "Arredondado para inteiros",
    notWhole: "Número não inteiro",
    givenMistyped: "Dado digitado errado",
    givensExchanged: "Dados trocados entre si",
    givenForAnother: "Um dado no lugar de outro",
    givensReversed: "Coordenadas fora de ordem",
    givensTransposed: "Tabela de dados lida ao contrário",
    givenLeftOut: "Dado esquecido",
    oneTermOnly: "Só um termo da soma",
    givenAsFactor: "Dado como fator a mais",
    givenUpsideDown: "Dado do lado errado",
    givenComplemented: "Um menos o dado",
    givenDecoded: "Dado decodificado a mais",
    givenEncoded: "Dado não decodificado",
    givenRescaled: "Dado em outra escala",
    fromExample: "Números do exemplo resolvido",
    fromLesson: "Números do exercício da lição",
    otherWhite: "Outro branco",
    otherConstant: "Outra constante",
    unfinished: "Parou antes do fim",
    otherCoordinate: "Outra linha, coluna ou coordenada",
    matrixSideways: "Matriz usada de lado",
    matrixBackwards: "Matriz usada ao contrário",
    unscaledPrimaries: "Primárias sem escala",
    whiteAsXyz: "Branco não convertido para XYZ",
    xyYAsXyz: "xyY no lugar de XYZ",
    wrongZ: "z errado",
    wrongTotal: "Total X + Y + Z errado",
    weightedByLuminance: "Ponderação pela luminância",
    otherCurve: "Outra curva",
    plainPower: "Potência simples no lugar da curva do sRGB",
    curveOffset: "Deslocamento da curva do sRGB",
    shareLeftOut: "Uma parcela de fora",
    otherDevice: "Primárias de outro aparelho",
    otherModel: "Outro modelo de cor",
    wrongDivisor: "Divisor errado",
    wrongExtreme: "Canal errado",
    notWeighted: "Sem ponderação",
    curveMisplaced: "Gama no passo errado",
    needlessGamma: "Gama em valores lineares",
    oppositeSide: "Outro lado do branco",
    nearestOnLocus: "Ponto mais próximo da curva espectral",
    mirroredSpectrum: "Espectro espelhado",
    topOfLocus: "Topo da curva espectral",
    whiteOnOneTerm: "Só um termo multiplicado",
    capitalY: "Y no lugar de y",
    onePrimaryOff: "Uma primária digitada errado",
    otherPurity: "Outro tipo de pureza",
    subtractedCoordinates: "Cromaticidades subtraídas",
    amountsForWeights: "Quantidades de RGB no lugar de pesos",
    scaledRows: "Linhas escaladas no lugar de colunas",
    assumedWhite: "Branco padrão presumido",
    powerWithoutBrackets: "Expoente sem parênteses",
    missingBrackets: "Faltam parênteses",
    wrongLean: "Matiz desviado para o lado errado",
    endOfSearch: "Fim do intervalo da busca",
    lastRowsDiffer: "Últimas linhas não combinam",
    zNotScaled: "z deixado como fração",
    determinantAdded: "Produtos do determinante somados",
    productOfSums: "Produto de somas",
    signInSubstitution: "Sinal perdido na substituição",
    scaledByOldTest: "escala pela antiga luz de teste",
    unsignedTotal: "sinal perdido em um total",
    powerOnOneCoordinate: "potência aplicada a uma só coordenada",
    termDropped: "Termo perdido na substituição",
    earlierQuestion: "Resposta da pergunta anterior",
    amountsExchanged: "Quantidades nas luzes erradas",
    weightsNotRescaled: "Pesos não normalizados",
    equalAmounts: "Quantidades supostas iguais",
    pointsAsLights: "Cromaticidades somadas ou subtraídas",
    nearestOnSide: "Ponto mais próximo do lado",
    sharesOfTotal: "Frações do total, e não da luminância",
    whiteInLean: "Branco não descontado no matiz",
    halfTurn: "Matiz errado por meia volta",
    dividedByWeight: "Divisão por um peso",
    constantOnOneSide: "Constante de um lado só",
    labForMunsell: "CIELAB no lugar de Munsell",
    notChromaticity: "Não é uma cromaticidade",
    notFraction: "Fora de 0 a 1",
    notVisible: "Comprimento de onda não visível",
    sumNotOne: "Pesos não somam 1",
    missesColour: "Não devolve a cor",
    missesWhite: "Não forma o branco",
    missesPrimaries: "Colunas não são as primárias",
    missesLuminance: "Luminância errada",
    notInverse: "Não desfaz a matriz",
    noMatch: "As luzes não se igualam",
    notBetween: "Fora da região entre as luzes",
    notInLine: "Desalinhado com o branco",
    unequalSums: "As somas não são iguais",
    unequalLumens: "Os lúmens não são iguais",
    rulerTooLong: "Comprimento de onda longo demais",
    rulerTooShort: "Comprimento de onda curto demais",
    notPeak: "Fora do pico",
    pastLimit: "Além do limite",
    shortOfLimit: "Aquém do limite",
    notOnGrid: "Não é uma das amostras",
    otherBlue: "Outro azul",
    arctangentSwapped: "Coordenadas trocadas no arco-tangente",
    farthestChip: "A amostra mais distante",
    chipTooLight: "Amostra clara demais",
    chipTooDark: "Amostra escura demais",
    negativeChannel: "Amostra com canal negativo",
    nearerChip: "Há uma amostra mais próxima",
    blackLeft: "Menos preto que o possível",
  },
};

// follows en 3993d36d
