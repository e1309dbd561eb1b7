import { button, html } from './dom';

/** Takes a file from the picker, and a file or text that is dropped or pasted anywhere on the page. */
export function createFileInput(take: (file: File) => void, signal: AbortSignal): HTMLElement {
  const picker = html('input', { type: 'file', hidden: '' });
  picker.onchange = () => {
    if (picker.files?.length) take(picker.files[0]);
    // Lets the same file be chosen again after it was edited.
    picker.value = '';
  };
  const label = 'Paste a drawing or a table';
  const pasteBox = html('textarea', { rows: 1, placeholder: 'or paste here', 'aria-label': label });
  const hint = html('p', { class: 'hint' }, 'Drop an SVG, a DXF, curve JSON or a table of points.');
  const several = html('p', { class: 'hint', role: 'status', hidden: '' });
  const open = button('Open a file', () => picker.click(), { class: 'primary' });
  const zone = html('div', { class: 'file-input' }, hint, open, pasteBox, picker, several);

  const receive = (event: Event, data: DataTransfer | null): void => {
    if (!data) return;
    event.preventDefault();
    const text = data.getData('text/plain');
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    const files = [...data.files].filter(({ type }) => !(text && type === 'image/png'));
    several.hidden = files.length < 2;
    several.textContent = `Of ${files.length} files, only the first was opened.`;
    if (files.length > 0) take(files[0]);
    else if (text) take(new File([text], 'pasted'));
  };
  const listen = <Type extends keyof DocumentEventMap>(
    type: Type,
    listener: (event: DocumentEventMap[Type]) => void,
  ): void => document.addEventListener(type, listener, { signal });
  listen('paste', (event) => {
    if (!(event.target instanceof HTMLInputElement)) receive(event, event.clipboardData);
  });
  listen('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  listen('dragleave', () => zone.classList.remove('over'));
  listen('drop', (event) => {
    zone.classList.remove('over');
    receive(event, event.dataTransfer);
  });
  // Typed text, and a phone keyboard's own clipboard, raise no paste event.
  pasteBox.onchange = () => {
    if (pasteBox.value.trim()) take(new File([pasteBox.value], 'pasted'));
  };
  return zone;
}
