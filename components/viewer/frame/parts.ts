// All of the viewer that its first rows do without. `frame.svelte.ts` loads it.
export { runShortcut } from '../commands';
export { default as Minimap } from '../minimap/Minimap.svelte';
export { default as StickyAncestors } from '../navigation/StickyAncestors.svelte';
export { default as RowNotes } from '../tree/RowNotes.svelte';
export { default as RowSummary } from '../tree/RowSummary.svelte';
export { default as StringLines } from '../tree/StringLines.svelte';
export { default as TreeAids } from '../tree/TreeAids.svelte';
export { aidsOf } from '../tree/row-aids';
export { summaryFor } from '../tree/summary-room.svelte';
export { default as AboveView } from './AboveView.svelte';
export { default as OtherView } from './OtherView.svelte';
export { default as OverView } from './OverView.svelte';
export { default as StatusLine } from './StatusLine.svelte';
