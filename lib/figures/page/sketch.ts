import type { Figure } from "../figure";
import { layersOf, renderHeader } from "../static/svg";
import { MarkLayer, PictureLayer, SolidLayer, sourceOf, SvgLayer } from "./sketch-layers";
import type { Look } from "./theme";

/**
 * What the page draws itself, round Plotly's drawing. Plotly takes several frames to draw anything, so
 * until it has caught up, this stands in for the parts that are out of date. It also always draws a live
 * figure's pictures, which Plotly would need compressed, and a 3D figure's text, which Plotly lets collide.
 */
export class Sketch {
  private readonly images = new PictureLayer();
  private readonly axes = new SvgLayer();
  private readonly solid = new SolidLayer();
  private readonly marks = new MarkLayer();
  private readonly labels = new SvgLayer();
  private readonly header = new SvgLayer();
  private plotted?: { axes: string; header: string };

  constructor(private readonly plot: HTMLElement) {
    plot.prepend(this.images.element);
    plot.append(
      ...[this.axes, this.solid, this.marks, this.labels, this.header].map(({ element }) => element),
    );
  }

  /** Shows a figure that Plotly has not drawn, or with `isPlotted`, one that it has. */
  show(figure: Figure, look: Look, isPlotted = false): void {
    const { theme } = look;
    const { width, height, margin, scene } = figure.layout;
    const whole = { left: 0, top: 0, width, height };
    const layers = layersOf(figure, !isPlotted);
    const { clip, images, axes, marks, labels } = layers;
    const header = renderHeader(figure);
    const frame = { axes: sourceOf(axes), header: sourceOf(header) };
    if (isPlotted) this.plotted = frame;
    const stale = {
      header: frame.header !== this.plotted?.header,
      axes: scene ? !isPlotted : frame.axes !== this.plotted?.axes,
      marks: !isPlotted,
    };
    this.images.show(figure.live ? images : [], clip);
    this.axes.show(stale.axes && !scene ? axes : [], whole, theme);
    if (scene && stale.marks)
      this.solid.show(layers, { ...whole, top: margin.t, height: height - margin.t }, look);
    else this.solid.clear();
    this.marks.show(stale.marks && !scene ? marks() : [], clip, theme);
    this.labels.show((scene ? isPlotted : stale.marks) ? labels : [], whole, theme);
    this.header.show(stale.header ? [header] : [], whole, theme);
    const sketched = Object.entries(stale)
      .flatMap(([part, isStale]) => (isStale ? [part] : []))
      .join(" ");
    if (this.plot.dataset.sketched !== sketched) this.plot.dataset.sketched = sketched;
  }

  /** For when Plotly's drawing has gone. */
  clear(): void {
    const nowhere = { left: 0, top: 0, width: 0, height: 0 };
    this.plotted = undefined;
    this.images.show([], nowhere);
    this.solid.clear();
    for (const layer of [this.axes, this.marks, this.labels, this.header]) layer.show([], nowhere, "light");
  }
}
