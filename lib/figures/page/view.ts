import { h } from "preact";
import { inLanguage, type Language, say } from "../../messages";
import { renderDetached } from "../../text/page";
import type { Figure } from "../figure";
import { turned } from "../fit/scene";
import { LIVE_FIGURES } from "../live/registry";
import { TAG } from "../stored";
import { Hand } from "./hand";
import { LiveControls } from "./live";
import { frameOnPage, leastWidth, type Placement, placement } from "./placement";
import { loadPlotly, Plot } from "./plot";
import { Sketch } from "./sketch";
import { Stripes } from "./stripes";
import { type Look, lookAround } from "./theme";
import { Turntable } from "./turntable";
import { forThisScreen } from "./wide-gamut";

/** Keeps one figure's drawing in step with its visibility, width, theme and state. The picture is the fallback. */
export class FigureView {
  visible = false;
  private readonly stage = renderDetached(h("div", { class: `${TAG}-stage` }));
  private readonly sheet = renderDetached(h("div", { class: `${TAG}-plot` }));
  private readonly plot = new Plot();
  private readonly sketch: Sketch;
  private readonly stripes = new Stripes(this.stage);
  private readonly hand: Hand;
  /** Fixed by the first state, so that a live figure does not change its size as it moves. */
  private readonly leastWidth: number;
  private turntable?: Turntable;
  private controls?: LiveControls;
  /** Measuring the page makes the browser lay it out, so it is not done while the hand moves. */
  private page: Look & { width: number } = { width: Infinity, theme: "light", backdrop: [] };
  private placed?: Placement & { from: unknown[] };
  private plotted?: Placement;
  private queue = Promise.resolve();
  private waiting = false;

  constructor(
    private readonly host: HTMLElement,
    private readonly picture: HTMLImageElement,
    private figure: Figure,
    private readonly language: Language,
  ) {
    picture.before(this.stage);
    this.sheet.append(this.plot.element);
    this.stage.append(picture, this.sheet);
    this.sketch = new Sketch(this.sheet);
    this.hand = new Hand(
      host,
      () => this.show(this.layOut()),
      () => this.refresh(),
    );
    this.leastWidth = leastWidth(figure);
    this.sheet.addEventListener("webglcontextlost", () => this.release(), true);
  }

  /** Changes that arrive while Plotly is busy are drawn together, in one go. */
  refresh(): void {
    if (this.waiting) return;
    this.waiting = true;
    this.queue = this.queue.then(async () => {
      await new Promise((resolve) => setTimeout(resolve));
      this.waiting = false;
      await this.update().catch((error: unknown) => {
        console.warn("The figure is shown as a still picture.", error);
        // Without WebGL, the sketch alone keeps a figure that the reader has moved.
        const wasShown = "drawn" in this.host.dataset;
        this.release();
        if (wasShown && this.placed) this.show(this.placed);
      });
    });
  }

  private async update(): Promise<void> {
    if (!this.visible) {
      if (this.figure.layout.scene || !this.host.isConnected) this.release();
      return;
    }
    const plotly = await loadPlotly(this.figure.layout);
    if (!this.visible || this.hand.isMoving) return;
    this.page = { width: this.host.clientWidth || Infinity, ...lookAround(this.host) };
    // JupyterLab's one page may hold notebooks in several languages.
    inLanguage(this.language, () => {
      this.controls ??= this.createControls();
      this.turntable ??= this.createTurntable();
    });
    const placed = this.layOut();
    if (placed === this.plotted) return;
    await this.plot.draw(plotly, placed.figure, this.page.theme);
    this.plotted = placed;
    this.show(placed);
    if (this.placed && this.placed !== placed) this.show(this.placed);
    this.picture.alt = this.figure.description;
  }

  /** Brings the figure, the room that it takes and its controls up to date with its state and the page. */
  private layOut(): Placement {
    const figure = (this.figure = inLanguage(
      this.language,
      () => this.controls?.figure(this.figure) ?? this.figure,
    ));
    const eye = this.turntable?.eye;
    const from = [figure, eye, this.page.width, this.page.theme];
    if (!this.placed || this.placed.from.some((each, index) => each !== from[index])) {
      const { figure: sized, scale } = placement(forThisScreen(figure), this.page.width, this.leastWidth);
      const { width, height, scene } = sized.layout;
      this.placed = { figure: scene && eye ? turned(sized, scene, eye) : sized, scale, from };
      Object.assign(this.stage.style, { width: `${width * scale}px`, height: `${height * scale}px` });
      const transform = scale < 1 ? `scale(${scale})` : "";
      Object.assign(this.sheet.style, { width: `${width}px`, height: `${height}px`, transform });
    }
    this.controls?.refresh();
    return this.placed;
  }

  private show(placed: Placement): void {
    const { theme } = this.page;
    this.sketch.show(placed.figure, this.page, placed === this.plotted);
    this.stripes.show(placed);
    const caption = this.host.querySelector(`.${TAG}-caption`);
    const words = placed.figure.caption ?? "";
    if (caption && caption.textContent !== words) caption.textContent = words;
    if (this.host.dataset.drawn !== theme) this.host.dataset.drawn = theme;
  }

  private createControls(): LiveControls | undefined {
    const { live } = this.figure;
    const definition = LIVE_FIGURES.find(({ name }) => name === live?.name);
    if (!live || !definition) return undefined;
    return new LiveControls(definition, live.state, {
      stage: this.stage,
      language: this.language,
      frame: () => frameOnPage(this.placed ?? this.layOut()),
      redraw: () => this.hand.moved(),
    });
  }

  private createTurntable(): Turntable | undefined {
    const { scene } = this.figure.layout;
    if (!scene) return undefined;
    const firstEye = () => (this.figure.layout.scene ?? scene).camera.eye;
    const turntable = new Turntable(this.sheet, firstEye, () => this.hand.moved());
    this.plot.resetButton = { title: say.figure.resetView, click: () => turntable.reset() };
    return turntable;
  }

  private release(): void {
    this.plot.release();
    this.sketch.clear();
    this.plotted = undefined;
    delete this.host.dataset.drawn;
  }
}
