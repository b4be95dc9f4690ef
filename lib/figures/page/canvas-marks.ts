// Paints the marks that lib/figures/static/ writes as SVG, on a canvas. It knows only the elements written there.
import { unescaped } from "../../text/html";
import { INHERITED } from "../static/svg";
import { themed, type ThemeName } from "../theme";

type Values = Partial<Record<string, string>>;

export interface Mark {
  /** A line of text, or an outline. */
  shape: string | Path2D;
  values: Values;
  opacity: number;
}

function pathOf(tag: string, values: Values): Path2D {
  const number = (name: string) => Number(values[name] ?? 0);
  const path = new Path2D(values.d);
  if (tag === "circle" && number("r") > 0) path.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  if (tag === "rect" && number("width") > 0 && number("height") > 0) {
    const radii = { x: number("rx"), y: number("ry") };
    path.roundRect(number("x"), number("y"), number("width"), number("height"), [radii]);
  }
  return path;
}

/** The paths, circles, rectangles and text of some SVG, each with the opacity of the group that it is in. */
export function marksIn(svg: string): Mark[] {
  const marks: Mark[] = [];
  let opacity = 1;
  for (const [, tag, attributes, content] of svg.matchAll(/<(\/g|\w+)([^>]*)>([^<]*)/g)) {
    const values: Values = {};
    for (const [, name, value] of attributes.matchAll(/ ([\w-]+)='([^']*)'/g)) values[name] = value;
    if (tag === "g" || tag === "/g") opacity = Number(values.opacity ?? 1);
    else marks.push({ shape: tag === "text" ? unescaped(content) : pathOf(tag, values), values, opacity });
  }
  return marks;
}

function paintText(context: CanvasRenderingContext2D, text: string, values: Values): void {
  const { x, y, "font-size": size = INHERITED["font-size"], "text-anchor": anchor = "start" } = values;
  context.font = `${size}px ${INHERITED["font-family"]}`;
  context.textAlign = anchor === "middle" ? "center" : (anchor as CanvasTextAlign);
  context.fillText(text, Number(x), Number(y));
}

function paintMark(context: CanvasRenderingContext2D, { shape, values, opacity }: Mark, ink: string): void {
  const { fill = ink, stroke, "stroke-width": width, "stroke-dasharray": dashes } = values;
  context.globalAlpha = opacity;
  if (fill !== "none") {
    context.fillStyle = fill;
    if (typeof shape === "string") paintText(context, shape, values);
    else context.fill(shape);
  }
  // A canvas ignores a width of 0, and would keep the last.
  if (typeof shape === "string" || !stroke || !(Number(width) > 0)) return;
  context.strokeStyle = stroke;
  context.lineWidth = Number(width);
  context.lineJoin = INHERITED["stroke-linejoin"];
  context.setLineDash(dashes?.split(" ").map(Number) ?? []);
  context.stroke(shape);
}

export function paintMarks(
  context: CanvasRenderingContext2D,
  marks: readonly Mark[],
  theme: ThemeName,
): void {
  const ink = themed(INHERITED.fill, theme);
  for (const mark of marks) paintMark(context, mark, ink);
  context.globalAlpha = 1;
}
