/** Puts a selection on the clipboard with each formula in the plain notation, so that it can be pasted as input. */
export function copyPlainText(event: ClipboardEvent): void {
  const selection = getSelection();
  if (!selection || selection.isCollapsed || (event.target as Element).matches?.('input, textarea')) return;
  const range = selection.getRangeAt(0).cloneRange();
  const formulaAt = (node: Node) => (node instanceof Element ? node : node.parentElement)?.closest('[data-plain]');
  const [first, last] = [formulaAt(range.startContainer), formulaAt(range.endContainer)];
  if (first) range.setStartBefore(first);
  if (last) range.setEndAfter(last);

  const copy = document.createElement('div');
  copy.append(range.cloneContents());
  const formulas = copy.querySelectorAll<HTMLElement>('[data-plain]');
  if (formulas.length === 0) return;
  for (const formula of formulas) formula.replaceWith(formula.dataset.plain ?? '');
  for (const control of copy.querySelectorAll('button, .export')) control.remove();
  document.body.append(copy);
  // biome-ignore lint/performance/useDomNodeTextContent: only what is laid out has line breaks and tabs.
  event.clipboardData?.setData('text/plain', copy.innerText.trim());
  copy.remove();
  event.preventDefault();
}
