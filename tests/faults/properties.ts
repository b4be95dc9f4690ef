import { archives } from "./archives";
import { assignments } from "./assignments";
import { formulas } from "./formulas";
import { notebooks } from "./notebooks";
import { pictures } from "./pictures";
import { sheets } from "./sheets";
import { spectra } from "./spectra";

export const PROPERTIES = [notebooks, archives, sheets, spectra, formulas, assignments, pictures].flat();
