// The frame that holds the live page. It is a document of its own, so its CSS cannot reach the playground. It runs no
// script, and its policy lets it fetch nothing: see page.html.
import adjustments from './adjustments.frame.css';

/** The frame grows with its content up to this many pixels, and then scrolls. */
const MAX_HEIGHT = 1100;

/** In the order of the cascade. */
const LAYERS = ['bootstrap', 'adjustments', 'visitor'] as const;

type Layer = (typeof LAYERS)[number];

/** A frame holds a blank document until its own has loaded. */
async function documentOf(frame: HTMLIFrameElement): Promise<Document> {
  for (;;) {
    const found = frame.contentDocument;
    if (found?.URL === 'about:srcdoc' && found.readyState === 'complete') return found;
    await new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  }
}

export class Frame {
  private readonly texts = new Map<Layer, string>();

  static async open(element: HTMLIFrameElement): Promise<Frame> {
    return new Frame(element, await documentOf(element));
  }

  private constructor(
    element: HTMLIFrameElement,
    private readonly page: Document,
  ) {
    // The policy forbids <style> but allows constructed stylesheets. A document adopts only those of its own window.
    const { CSSStyleSheet } = page.defaultView ?? window;
    page.adoptedStyleSheets = LAYERS.map(() => new CSSStyleSheet());
    this.setCss('adjustments', adjustments);
    const fit = () => {
      element.height = String(Math.min(page.documentElement.offsetHeight, MAX_HEIGHT));
    };
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(page.documentElement);
  }

  setCss(layer: Layer, text: string): void {
    if (this.texts.get(layer) === text) return;
    this.texts.set(layer, text);
    this.page.adoptedStyleSheets[LAYERS.indexOf(layer)]?.replaceSync(text);
  }

  setDark(isDark: boolean): void {
    this.page.documentElement.dataset.bsTheme = isDark ? 'dark' : 'light';
  }
}
