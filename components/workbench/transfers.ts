import { droppedHandle } from '@/lib/browser/file-handles';
import { EDITOR_LIMIT } from './editor-text';
import type { WorkbenchState } from './workbench-state.svelte';

/**
 * Takes a paste or a drop that is a document of its own: a file, a large text, or any text that
 * is not aimed at a place to type. It must hear the event before the editor does.
 */
export function takeTransfer(workbench: WorkbenchState, event: ClipboardEvent | DragEvent): void {
  const data = 'clipboardData' in event ? event.clipboardData : event.dataTransfer;
  if (!data || workbench.comparing) return;
  const text = data.getData('text/plain');
  const handle = event.type === 'drop' ? droppedHandle(data) : undefined;
  if (data.files.length > 0) workbench.openFiles([...data.files], { handle });
  else if (isDocument(text, event.target)) workbench.openText(text);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

function isDocument(text: string, target: EventTarget | null): boolean {
  const element = target instanceof Element ? target : undefined;
  if (text === '' || element?.closest('input, textarea')) return false;
  if (!element?.closest('.cm-editor')) return true;
  return text.length > EDITOR_LIMIT || new Blob([text]).size > EDITOR_LIMIT;
}
