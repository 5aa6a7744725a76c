import { droppedHandle } from '@/lib/browser/file-handles';
import { isCurlCommand } from '@/lib/requests/recognize';
import { EDITOR_LIMIT } from './editor-text';
import type { WorkbenchState } from './workbench-state.svelte';

/**
 * Takes a paste or a drop that is a document of its own: a file, a large text, or any text that
 * is not aimed at a place to type. A cURL command goes to the request editor instead. It must hear
 * the event before the editor does.
 */
export function takeTransfer(workbench: WorkbenchState, event: ClipboardEvent | DragEvent): void {
  const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
  if (!data || workbench.comparing) return;
  const text = data.getData('text/plain');
  const handle = event.type === 'drop' ? droppedHandle(data) : undefined;
  if (data.files.length > 0) workbench.openFiles([...data.files], { handle });
  else if (!takeText(workbench, text, event.target)) return;
  event.preventDefault();
  event.stopPropagation();
}

function takeText(workbench: WorkbenchState, text: string, target: EventTarget | null): boolean {
  const element = target instanceof Element ? target : undefined;
  if (text === '' || element?.closest('input, textarea')) return false;
  const inEditor = Boolean(element?.closest('.cm-editor'));
  const desk = workbench.requests.shown;
  if (desk) return !inEditor && desk.openText(text);
  if (isCurlCommand(text) && (!inEditor || !workbench.sheet?.body.size))
    workbench.openCommand(text);
  else if (!inEditor || isTooLargeToEdit(text)) workbench.openText(text);
  else return false;
  return true;
}

function isTooLargeToEdit(text: string): boolean {
  return text.length > EDITOR_LIMIT || new Blob([text]).size > EDITOR_LIMIT;
}
