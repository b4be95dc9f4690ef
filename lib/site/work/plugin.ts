// Keeps the student's work: saves it, updates it, and says where it is.
import { h } from "preact";
import { once } from "../../helpers/once";
import { renderDetached } from "../../text/page";
import { type Plugin, shared } from "../extension/container";
import { addressOf, pageConfig } from "../extension/page-config";
import { EXTENSION } from "../layout";
import { type Bar, createBar } from "./bar";
import { type Documents, watchDocuments } from "./documents";
import { type Files, filesOn } from "./files";
import type { Contents, Drive, OpenDocument, Signal } from "./jupyter";
import { updateOnOpening } from "./lessons";
import { downloadAll, restore } from "./transfer";

interface Widget {
  id: string;
  node: HTMLElement;
  parent: Widget | null;
  addClass(name: string): void;
  fit(): void;
}

interface DocumentWidget {
  id: string;
  context: OpenDocument;
  revealed: Promise<void>;
}

export interface App {
  shell: {
    currentWidget: unknown;
    add(widget: Widget, area: string): void;
    activateById(id: string): void;
    fit(): void;
    collapseLeft(): void;
  };
  serviceManager: { contents: Contents };
  commands: { execute(command: string, args: object): Promise<unknown> };
  restored: Promise<void>;
}

export interface Work {
  app: App;
  files: Files;
  documents: Documents;
  bar: Bar;
}

/** What differs where the work is an assignment's. */
export interface WorkOptions {
  /** Its notebook, after which the zip of all the work is named. */
  path?: string;
  /** JupyterLab opens nothing until this has settled. */
  start?(work: Work): Promise<void>;
}

/** Gives an element to draw in. JupyterLab places its parts itself, so it is told when that one's height changes. */
function addStrip({ shell }: App, widget: Widget): HTMLElement {
  const href = addressOf(`extensions/${EXTENSION}/extension.css?${pageConfig().tristimulusVersion}`);
  document.head.append(renderDetached(h("link", { rel: "stylesheet", href })));
  const strip = widget.node.appendChild(renderDetached(h("div", { class: "tristimulus-work" })));
  widget.id = "tristimulus-work";
  shell.add(widget, "header");
  new ResizeObserver(() => {
    for (const each of [widget, widget.parent])
      each?.node.style.setProperty("min-height", `${strip.offsetHeight}px`);
    widget.parent?.fit();
    shell.fit();
  }).observe(strip);
  return strip;
}

/** A notebook that opens while JupyterLab starts can miss the focus, and then the menus and keys do nothing to it. */
async function focusIfAlone({ shell, restored }: App, { id, revealed }: DocumentWidget): Promise<void> {
  await Promise.allSettled([restored, revealed]);
  if (!shell.currentWidget) shell.activateById(id);
}

export async function workPlugin({ path = "tristimulus", start }: WorkOptions = {}): Promise<Plugin> {
  const { IDefaultDrive } = await shared<{ IDefaultDrive: unknown }>("@jupyterlab/services");
  const { IDocumentWidgetOpener } = await shared<{ IDocumentWidgetOpener: unknown }>(
    "@jupyterlab/docmanager",
  );
  const { Widget } = await shared<{ Widget: new () => Widget }>("@lumino/widgets");

  async function activate(app: App, drive: Drive, opener: { opened: Signal<DocumentWidget> }) {
    const { contents } = app.serviceManager;
    const { contentsStorageName } = pageConfig();
    const files = filesOn(drive, contentsStorageName);
    const bar: Bar = createBar(addStrip(app, new Widget()), {
      downloadAll: () => downloadAll(path.replace(/\.ipynb$/, ""), files, documents),
      restore: async (zip) => bar.tell(await restore(zip, files, documents)),
    });
    const showPromise = async (answer?: Promise<boolean>) =>
      bar.change({ isPromised: (await answer?.catch(() => false)) ?? false });
    const documents = watchDocuments(contents, files, contentsStorageName, {
      tell: bar.tell,
      saved: (isSaved) => bar.change({ isFailing: !isSaved }),
      // Firefox asks the student, so this waits until there is something to lose.
      wrote: once(() => showPromise(navigator.storage?.persist?.())),
    });
    void showPromise(navigator.storage?.persisted?.());
    files.read("").catch(() => bar.change({ isFailing: true }));
    updateOnOpening(contents, files, bar.tell);
    opener.opened.connect((_, widget) => {
      void documents.add(widget.context);
      void focusIfAlone(app, widget);
    });
    await start?.({ app, files, documents, bar });
  }

  return {
    id: "tristimulus:work",
    autoStart: true,
    requires: [IDefaultDrive, IDocumentWidgetOpener],
    activate,
  };
}
