import { and } from "./grammar";

/** Causes of wrong numbers that no exercise lists, in Markdown. None may hold an expected value. */
export const slips = {
  // The right answer, changed
  sign: "The size is right, but the sign is not. Check the order of each subtraction.",
  signDropped: "A minus sign has been dropped. A negative result means something here, so keep it.",
  clipped: "Values beyond the usual range have been cut off. Leave them as the arithmetic gives them.",
  reciprocal: "A division is upside down. Which quantity is being measured against which?",
  upsideDown: "Your numbers fall where they should rise: the quantity that you divide by belongs on top.",
  powerOfTen:
    "The digits look right, but the size is off by a power of ten. Check the units and the decimal point of each number that you typed, and write thousands with no point or comma in them.",
  smallFactor:
    "This is off by a small whole factor. Look for a sum in place of an average, a half that is missing or extra, or something counted twice.",
  tooLarge:
    "The proportions are right, but the numbers are too large by one common factor. Check what you multiply or divide them all by.",
  tooSmall:
    "The proportions are right, but the numbers are too small by one common factor. Check what you multiply or divide them all by.",
  negativeFactor:
    "The proportions are right, but the numbers share one wrong factor, which also turns their signs. Check what you multiply or divide them all by.",
  offset:
    "The numbers are all off by the same amount. Look for something that is added or subtracted, or for where your counting starts and stops.",
  squared: "A square or a square root is missing, or there is one too many.",
  angleUnit:
    "Degrees and radians are mixed up. The functions of `Math` work in radians; which unit is asked for?",
  percent: "This is on a scale of percentages. Which scale is asked for?",
  bytes:
    "The scale of bytes, 0 to 255, has got into this. Which scale are the numbers given on, and which is asked for?",
  notBytes: "This is on a scale from 0 to 1. Which scale is asked for?",
  complement:
    "This is measured from the other end of the scale: it is the part that is left over. Which end should be zero?",
  complementInBytes: "This is counted down from 255. Check both the scale and the end that you measure from.",
  decoded:
    "The result has been decoded once too often, or not encoded. Is linear light asked for, or an encoded value?",
  encoded:
    "The result has been encoded once too often, or not decoded. Is linear light asked for, or an encoded value?",
  hueUnit: "The hue is in sectors or in turns of the circle, not in degrees.",
  hueMirrored:
    "The hue goes the wrong way round the circle. From red it runs through yellow, then green, then blue.",
  hueOutOfRange: "The hue points the right way, but is not between 0° and 360°.",
  hueSector:
    "The hue is off by whole sectors. Which channel is the largest, and at which angle does its hue start?",
  dividedByLargest:
    "The numbers have been divided by the largest of them. That keeps their proportions and loses their size, which matters here.",
  dividedBySum:
    "The numbers have been divided by their sum. That keeps their proportions and loses their size, which matters here.",
  dividedByEntry:
    "The numbers have been rescaled to make the second one 1 or 100. That loses their size, which matters here.",
  entriesExchanged:
    "The right numbers are there, in the wrong places. Check the order that the statement asks for.",
  entryRepeated:
    "One place holds the value that belongs in another. Look for a name or an index that was copied and not changed.",
  rowsExchanged: "The right rows are there, in the wrong order. Check the order that the statement asks for.",
  rowRepeated: "One row holds the result that belongs to another. Check which numbers went into each.",
  transposed: "Rows and columns have changed places. Each inner list is a row: what should one row hold?",
  inverted: "This matrix goes in the opposite direction. What should it take in, and what should it give?",
  transposeForInverse:
    "This is the matrix for the opposite direction, transposed. Exchanging rows and columns does not undo a matrix; its inverse does.",
  invertedByEntry:
    "You took one over each entry. The inverse of a matrix is another thing: their product must be the identity.",
  digitsExchanged: "Two neighbouring digits have changed places. Copy the number again from your working.",
  roundedToWhole: "This has been rounded to whole numbers. Keep the fractions.",
  notWhole:
    "The answer is made of whole numbers, and yours lies between them. Which one does the statement ask for?",

  // The right working, from other numbers
  givenMistyped: (given: string, typed: string) =>
    `This is what comes out with ${typed} in place of the given ${given}. Check how you copied that number.`,
  givensExchanged: (one: string, other: string) =>
    `This is what comes out when the given ${one} and ${other} change places. Check which is which.`,
  givenForAnother: (used: string, given: string) =>
    `This is what comes out when ${used} is also used in place of ${given}. Check which given each step needs.`,
  givensReversed:
    "This is what comes out when the given coordinates are read in another order. Check which is which.",
  givensTransposed:
    "This is what comes out when the rows of the given table are read as columns. Check what a row stands for.",
  givenLeftOut: (given: string) =>
    `This is what comes out when the given ${given} is left out. Where should it come in?`,
  oneTermOnly:
    "This counts only one of the things that should be added. If you used a loop, does it add to the total or replace it?",
  givenAsFactor: (given: string) =>
    `The given ${given} has been multiplied in once too often. Does this part call for it there?`,
  givenUpsideDown: (given: string) =>
    `The given ${given} works the wrong way here: it divides where it should multiply, or scales the wrong thing.`,
  givenComplemented:
    "This is what comes out when the given fractions are each taken from 1. Read again what they measure.",
  givenDecoded: (given: string) =>
    `The given ${given} has been decoded once too often. Is it linear already, or to be used as it stands?`,
  givenEncoded: (given: string) =>
    `The given ${given} has been encoded, or a decoding of it is missing. Is it linear light, or an encoded value?`,
  givenRescaled: (given: string) => `The given ${given} has been put on another scale. Use it as it stands.`,
  fromExample:
    "This uses numbers from the lesson's worked example. The method carries over, but take every number from this exercise.",
  fromLesson:
    "This uses numbers that the exercise has in the lesson. Yours are different: take each from your own statement.",
  otherWhite: (white: string) =>
    `This is what comes out with the white ${white}. Which white does the statement give?`,
  otherConstant: (used: string) =>
    `This is what comes out with ${used}, where this exercise calls for another value. Did it come from an example, or from memory?`,

  // Slips of method that parts declare
  unfinished: "This is a result along the way, and not yet what is asked for. Which step is left?",
  otherCoordinate:
    "You have picked out another row, column or coordinate than the one asked for. Lists count from 0: what does each place stand for?",
  matrixSideways:
    "A matrix has been used with its rows as columns, or with the vector on its left. Each primary or lamp is a column, and the vector goes on the right.",
  matrixBackwards:
    "A matrix has been used where its inverse belongs, or the other way round. What does it take in, and what does it give?",
  unscaledPrimaries: "The primaries' chromaticities have been used without scaling them to make the white.",
  whiteAsXyz:
    "The white's chromaticity has been used as if it were its tristimulus values. Convert it to $(X, Y, Z)$ first.",
  xyYAsXyz:
    "$(x, y, Y)$ and $(X, Y, Z)$ have been taken for one another. They are two ways to give a colour, with a conversion between them.",
  wrongZ:
    "The third share, $z$, is not right. The three shares add up to 1, and $z$ is then treated just as $x$ is.",
  wrongTotal:
    "The total is not right. A chromaticity is a share of all of $X + Y + Z$, and $y$ is the share that $Y$ has.",
  weightedByLuminance:
    "The lights have been weighted by their luminance. On the diagram, each pulls with its whole $X + Y + Z$.",
  otherCurve: "This comes from another curve or table than the one that the exercise calls for.",
  plainPower: "A plain power has been used for sRGB's curve, which also has a factor and an offset.",
  curveOffset:
    "The 0.055 of sRGB's curve is missing, or has the wrong sign. Decoding adds it first, and encoding takes it off last.",
  shareLeftOut:
    "One of the shares that should be added there has been left out. List every one that arrives, with its sign.",
  otherDevice: "This uses the primaries of a standard such as sRGB. Take those of the statement.",
  otherModel:
    "This comes from the formula of another colour model. HSV, HLS and HSI share their letters, but not their definitions.",
  wrongDivisor:
    "The top of the fraction is right, but not what it is divided by. What is the most that it could be?",
  wrongExtreme:
    "The largest, the smallest and the average of the channels have been mixed up. Which does each step need?",
  notWeighted: "The channels have been counted equally, but each has its own weight.",
  curveMisplaced:
    "The curve is applied at the wrong step, or the wrong way. Only linear light can be weighted and added: decode each channel before, and encode the sum after.",
  needlessGamma: "A gamma curve has been applied, but all of this is linear light.",
  oppositeSide: "This is on the wrong side of the white. In which direction should the ruler be followed?",
  nearestOnLocus:
    "This is the nearest point of the locus. The one that you need is in line with the white and the colour.",
  mirroredSpectrum:
    "A complement is not found by mirroring the scale of wavelengths. It depends on the white: follow the line from the colour through the white to the locus.",
  topOfLocus:
    "This is the top of the horseshoe, and not every green lies that way. Where does the ray from the white through this colour arrive?",
  whiteOnOneTerm:
    "The white's luminance multiplies only one term of your sum. Put brackets round the whole sum.",
  capitalY:
    "The luminance $Y$ has been used where the share $y$ belongs. Check each capital letter in your formulas.",
  onePrimaryOff:
    "Just one of your columns lacks its primary's chromaticity. Divide each column by its sum to see which, and check the $x$, $y$ and $z$ that you typed for it.",
  otherPurity:
    "This is not the excitation purity, which is a ratio of two distances on the diagram, both measured from the white.",
  subtractedCoordinates:
    "Subtracting coordinates from 1 or from the white's does not give a complement on this diagram. Go along the line through the white.",
  amountsForWeights:
    "These are amounts of linear RGB, whose units depend on a white. Weights measure each primary by its $X + Y + Z$, and need no white.",
  scaledRows:
    "The scales have been applied to the rows. Each belongs to one primary: is that a row or a column?",
  assumedWhite:
    "That is a standard white. Nothing makes this monitor show one: its white is whatever its three primaries add up to.",
  powerWithoutBrackets:
    "An exponent has lost its brackets: `v ** 1 / n` raises to the power 1, and then divides.",
  missingBrackets:
    "A division has lost its brackets. Without them, only the numbers next to the `/` take part in it.",
  wrongLean:
    "The hue starts from the right primary, but does not lean from it as it should. Towards which neighbour does the middle channel pull it?",
  endOfSearch:
    "This is an end of the spectrum, not the place where the condition begins to hold. Does your search keep its last hit in place of its first, or never stop?",
  lastRowsDiffer:
    "The last row of the matrix and the last entry of the vector do not say the same thing. A row of ones goes with a 1, and a row of $z$ with the colour's $z$.",
  zNotScaled:
    "The third share, $z$, has been used as if it were $Z$. It needs the same scaling that turns $x$ into $X$.",
  determinantAdded: "The two products of a determinant have been added. One is subtracted from the other.",
  productOfSums:
    "A sum of products has been taken for a product of sums. Multiply within each row first, and then add.",
  signInSubstitution:
    "One unknown is right, but a sign slipped when you put it back into an equation. A term changes sign when it crosses the equals sign.",
  scaledByOldTest:
    "You divided by the power of the old test light. Which light is the test here, and how much of it did the earlier match hold?",
  unsignedTotal: "A negative coordinate has been counted as positive. It keeps its sign, in the sum too.",
  powerOnOneCoordinate:
    "The power multiplies only one of the light's tristimulus values. More watts give more of all three.",
  termDropped:
    "One unknown is right, but the other was found as if its lamp were alone. Each pigment absorbs from both lamps.",
  earlierQuestion: "These numbers belong to the earlier question. Read again what has changed in this one.",
  amountsExchanged: "The amounts are on the wrong lights. Check which light each one belongs to.",
  weightsNotRescaled:
    "The weights that you mixed with do not add up to 1. A mixture's chromaticity is a weighted average: divide by the sum of the weights that are left.",
  equalAmounts:
    "That is the midpoint, which takes the two lights to have equal totals. How much of each is there?",
  pointsAsLights:
    "Chromaticities have been added or subtracted as if they were lights. Only $(X, Y, Z)$ adds; on the diagram, a mixture is a weighted average.",
  nearestOnSide:
    "This is the point of the side that is nearest to the white. Taking a light away moves a colour straight away from that light's corner.",
  sharesOfTotal:
    "These are the primaries' shares of the white's $X + Y + Z$. What is asked for is their shares of its luminance, $Y$.",
  whiteInLean:
    "The hue leans by the middle channel as it stands. The smallest channel is white, which has no hue: take it from the other two before you compare them.",
  halfTurn:
    "The hue is off by half a turn. An arctangent of a ratio cannot tell opposite directions apart: look at the signs of both coordinates, as `Math.atan2` does.",
  dividedByWeight:
    "A weight divides where it should multiply. The less the eye makes of a wavelength, the less each watt of it counts.",
  constantOnOneSide:
    "A constant has been used on one side of the equation only. It belongs on both, where it cancels.",
  labForMunsell:
    "These numbers come from CIELAB's $L^*$ and $C^*$, which only roughly follow Munsell's. Compare the sample with the chips themselves.",

  // Properties that the right answer has
  notChromaticity:
    "This cannot be the chromaticity of a light: $x$ and $y$ are shares of a whole, so each lies between 0 and 1, and so does their sum.",
  notFraction: "A number that must lie between 0 and 1 does not. Check its scale, and what you divided by.",
  notVisible:
    "This is not the wavelength of a visible light, in nanometres. Is it a position in a list, or in another unit?",
  sumNotOne: "Your weights do not add up to 1, as these must. Which equation says so?",
  missesColour:
    "Work backwards from your answer: it does not give the colour that you started from. Find the step at which the two part.",
  missesWhite:
    "With your numbers, the three primaries together do not make the white. Their columns must add up to its $(X, Y, Z)$.",
  missesPrimaries:
    "Your columns do not have the primaries' chromaticities. Each column should be one primary's $(x, y, z)$ times a single number.",
  missesLuminance:
    "The luminance in your answer is not the one that the statement leads to. It is $Y$ alone, the middle one of $(X, Y, Z)$.",
  notInverse:
    "Your matrix does not undo the one for the opposite direction: their product should be the identity.",
  noMatch:
    "With these powers, a pigment does not absorb the same from both sides, so they do not match. Work out power times fraction for each light, and compare.",
  notBetween: "A mixture lies between the lights that make it, on the diagram. Your point does not.",
  notInLine:
    "Your answer is not in line with the white and the colour. Check that your ruler passes through both, and that the white is the statement's.",
  unequalSums:
    "With your luminances, the lights do not have the same $X + Y + Z$. Each one's sum is its $Y$ divided by its $y$: work them out, and compare.",
  unequalLumens:
    "With that power, the two sides do not give the same lumens. Multiply each lamp's watts by $V$ at its own wavelength, add up each side, and compare.",
  rulerTooLong:
    "A ruler from the white to your wavelength misses the colour. Turn it towards shorter wavelengths until it passes through both.",
  rulerTooShort:
    "A ruler from the white to your wavelength misses the colour. Turn it towards longer wavelengths until it passes through both.",
  notPeak:
    "A curve still rises on one side of your wavelength, so that is not its peak. Take it from these curves, since books differ.",
  pastLimit:
    "The statement's condition does not hold at your answer, so your search went too far or tested something else.",
  shortOfLimit:
    "The statement's condition still holds one step beyond your answer, so your search stopped too soon or took steps that were too long.",
  notOnGrid: "There is no chip with these numbers. Chips come only in the steps that the page shows.",
  otherBlue:
    'That is the HSI of `given("P9").colour`, which has another blue. The colour to convert has a blue of 1.',
  arctangentSwapped:
    "The two coordinates have changed places in your arctangent. `Math.atan2` takes the upward one first, and then the one that points towards red.",
  farthestChip:
    "Of all the chips on the page, that is the farthest from the sample. Check the direction of your comparison, or which end of the sorted list you take.",
  chipTooLight:
    "That chip is lighter than the sample. Find the row first: a chip's value is about a tenth of its $L^*$.",
  chipTooDark:
    "That chip is darker than the sample. Find the row first: a chip's value is about a tenth of its $L^*$.",
  negativeChannel:
    "At least one of these chips needs a negative channel, which no screen can give. Test each channel against 0 as well as against 1.",
  nearerChip:
    "That chip is next to the right one, which is nearer to the sample. Measure the differences in CIELAB, with `deltaE76`.",
  blackLeft: "With as much black as the colour allows, one of the coloured inks is 0. None of yours is.",

  // Remarks that name no cause
  perhaps: "Here is one likely cause.",
  either: "Either of two slips would give this.",
  at: (places: readonly string[]) => `In ${and(places)}:`,
  smallMiss:
    "This is not far off, but rounding alone would hardly miss by so much. Check each number that you put in, and each step.",
  noneRight: "None of the entries is right yet.",
  entry: (place: number) => `entry ${place}`,
  row: (place: number) => `row ${place}`,
  column: (place: number) => `column ${place}`,
  onlyOff: (places: readonly string[]) => `Still off: ${places.join("; ")}. The rest is right.`,
  onlyRight: (places: readonly string[]) => `Right: ${places.join("; ")}. The rest is still off.`,
  standInHue:
    "A grey has no hue, so `null` says it best. The number that you gave is what many programs store in its place.",
  partOfRow: (row: string, columns: readonly string[]) => `${row} (${and(columns)})`,

  /** The class report counts each remark that has a label in its own catalogue's `causes`. */
  causes: {
    sign: "Wrong sign",
    signDropped: "Minus sign dropped",
    clipped: "Clipped",
    reciprocal: "Division upside down",
    upsideDown: "Divided by the wrong quantity",
    powerOfTen: "Power of ten",
    smallFactor: "Small whole factor",
    tooLarge: "Too large by a common factor",
    tooSmall: "Too small by a common factor",
    negativeFactor: "Wrong sign and size",
    offset: "Common offset",
    squared: "Square or square root",
    angleUnit: "Degrees and radians",
    percent: "Percentages",
    bytes: "Scale of bytes",
    notBytes: "Scale of 0 to 1",
    complement: "Measured from the other end",
    complementInBytes: "Subtracted from 255",
    decoded: "Gamma: result too dark",
    encoded: "Gamma: result too light",
    hueUnit: "Hue not in degrees",
    hueMirrored: "Hue the wrong way round",
    hueOutOfRange: "Hue outside one turn",
    hueSector: "Hue in another sector",
    dividedByLargest: "Divided by the largest entry",
    dividedBySum: "Divided by the sum",
    dividedByEntry: "Scaled to the second entry",
    entriesExchanged: "Entries in the wrong order",
    entryRepeated: "Another entry's value",
    rowsExchanged: "Rows in the wrong order",
    rowRepeated: "Another row's result",
    transposed: "Transposed",
    inverted: "Matrix for the other direction",
    transposeForInverse: "Transpose taken for inverse",
    invertedByEntry: "Inverted entry by entry",
    digitsExchanged: "Digits exchanged",
    roundedToWhole: "Rounded to whole numbers",
    notWhole: "Not a whole number",
    givenMistyped: "A given mistyped",
    givensExchanged: "Givens exchanged",
    givenForAnother: "One given used for another",
    givensReversed: "Coordinates in the wrong order",
    givensTransposed: "Given table read the wrong way",
    givenLeftOut: "A given left out",
    oneTermOnly: "Only one term of a sum",
    givenAsFactor: "A given as an extra factor",
    givenUpsideDown: "A given on the wrong side",
    givenComplemented: "One minus a given",
    givenDecoded: "A given decoded once too often",
    givenEncoded: "A given not decoded",
    givenRescaled: "A given on another scale",
    fromExample: "Numbers of the worked example",
    fromLesson: "Numbers of the lesson's exercise",
    otherWhite: "Another white",
    otherConstant: "Another constant",
    unfinished: "Stopped too soon",
    otherCoordinate: "Another row, column or coordinate",
    matrixSideways: "Matrix used sideways",
    matrixBackwards: "Matrix used backwards",
    unscaledPrimaries: "Primaries not scaled",
    whiteAsXyz: "White not converted to XYZ",
    xyYAsXyz: "xyY taken for XYZ",
    wrongZ: "Wrong z",
    wrongTotal: "Wrong total X + Y + Z",
    weightedByLuminance: "Weighted by luminance",
    otherCurve: "Another curve",
    plainPower: "Plain power for the sRGB curve",
    curveOffset: "Offset of the sRGB curve",
    shareLeftOut: "A share left out",
    otherDevice: "Another device's primaries",
    otherModel: "Another colour model",
    wrongDivisor: "Divided by the wrong amount",
    wrongExtreme: "Wrong channel taken",
    notWeighted: "Not weighted",
    curveMisplaced: "Gamma at the wrong step",
    needlessGamma: "Gamma on linear values",
    oppositeSide: "Other side of the white",
    nearestOnLocus: "Nearest point of the locus",
    mirroredSpectrum: "Spectrum mirrored",
    topOfLocus: "Top of the locus",
    whiteOnOneTerm: "Only one term scaled",
    capitalY: "Y taken for y",
    onePrimaryOff: "One primary mistyped",
    otherPurity: "Another kind of purity",
    subtractedCoordinates: "Chromaticities subtracted",
    amountsForWeights: "Amounts of RGB in place of weights",
    scaledRows: "Rows scaled in place of columns",
    assumedWhite: "Standard white assumed",
    powerWithoutBrackets: "Exponent without brackets",
    missingBrackets: "Brackets missing",
    wrongLean: "Hue leans the wrong way",
    endOfSearch: "End of the range searched",
    lastRowsDiffer: "Last rows do not match",
    zNotScaled: "z left as a share",
    determinantAdded: "Determinant's products added",
    productOfSums: "Product of sums",
    signInSubstitution: "Sign lost in substituting",
    scaledByOldTest: "scaled by the old test light",
    unsignedTotal: "sign dropped in a total",
    powerOnOneCoordinate: "power applied to one coordinate",
    termDropped: "Term dropped in substituting",
    earlierQuestion: "Answer to the earlier question",
    amountsExchanged: "Amounts on the wrong lights",
    weightsNotRescaled: "Weights not rescaled",
    equalAmounts: "Equal amounts assumed",
    pointsAsLights: "Chromaticities added or subtracted",
    nearestOnSide: "Nearest point of the side",
    sharesOfTotal: "Shares of the total, not of the luminance",
    whiteInLean: "White not removed for the hue",
    halfTurn: "Hue off by half a turn",
    dividedByWeight: "Divided by a weight",
    constantOnOneSide: "Constant on one side only",
    labForMunsell: "CIELAB taken for Munsell",
    notChromaticity: "Not a chromaticity",
    notFraction: "Outside 0 to 1",
    notVisible: "Not a visible wavelength",
    sumNotOne: "Weights do not add up to 1",
    missesColour: "Does not give the colour back",
    missesWhite: "Does not make the white",
    missesPrimaries: "Columns are not the primaries",
    missesLuminance: "Wrong luminance",
    notInverse: "Does not undo the matrix",
    noMatch: "The lights do not match",
    notBetween: "Not between the lights",
    notInLine: "Not in line with the white",
    unequalSums: "The sums are not equal",
    unequalLumens: "The lumens are not equal",
    rulerTooLong: "Wavelength too long",
    rulerTooShort: "Wavelength too short",
    notPeak: "Not at a peak",
    pastLimit: "Beyond the limit",
    shortOfLimit: "Short of the limit",
    notOnGrid: "Not one of the chips",
    otherBlue: "Another blue",
    arctangentSwapped: "Coordinates exchanged in the arctangent",
    farthestChip: "The farthest chip",
    chipTooLight: "Chip too light",
    chipTooDark: "Chip too dark",
    negativeChannel: "Chip needs a negative channel",
    nearerChip: "A nearer chip exists",
    blackLeft: "Not as much black as possible",
  },
};
