/** Paper shows about three times the detail of a screen. */
export const PRINT_RESOLUTION = 3;

export interface Sheet {
  canvas: HTMLCanvasElement;
  /** On paper, in CSS pixels. */
  width: number;
}

/** Call it in the task that drew the canvas. */
export function printStage(canvas: HTMLCanvasElement, width: number): void {
  printSheets([{ canvas, width }]);
}

/** Opens the browser's print dialog with a copy of each canvas, on a page of its own. */
export function printSheets(sheets: readonly Sheet[]): void {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'position: fixed; left: 0; top: 0; width: 0; height: 0; border: 0';
  frame.tabIndex = -1;
  document.documentElement.append(frame);
  const printed = frame.contentWindow!;
  printed.document.title = document.title;
  sheets.forEach(({ canvas, width }, index) => {
    const copy = printed.document.createElement('canvas');
    copy.width = canvas.width;
    copy.height = canvas.height;
    copy.getContext('2d')!.drawImage(canvas, 0, 0);
    copy.style.cssText = `display: block; width: ${width}px; max-width: 100%; max-height: 98vh; object-fit: contain`;
    if (index > 0) copy.style.breakBefore = 'page';
    printed.document.body.append(copy);
  });
  printed.addEventListener('afterprint', () => setTimeout(() => frame.remove()));
  // Firefox loads an empty frame a second time, unless that is stopped.
  printed.stop();
  printed.print();
}
