/** Makes a button copy an element's text. Returns a function that resets its label, for when that text changes. */
export function offerCopy(button, source) {
  const label = button.textContent;
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = 'Copied';
    } catch {
      // Browsers offer the clipboard only to secure pages.
      getSelection().selectAllChildren(source);
      button.textContent = 'Press Ctrl+C';
    }
  });
  return () => (button.textContent = label);
}
