<!-- CodeMirror on a text. It reads the text once, so a text from elsewhere needs a new field. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { Editor } from '../workbench/editor';

  interface Props {
    label: string;
    text: string;
    isJson: boolean;
    onedit: (text: string) => void;
  }

  const { label, text, isJson, onedit }: Props = $props();
  let parent: HTMLElement;

  onMount(() => {
    const editor = new Editor({ parent, text, label, isJson, onEdit: (edited) => onedit(edited) });
    return () => editor.destroy();
  });
</script>

<div dir="ltr" bind:this={parent}></div>

<style>
  div {
    flex: 1 1 0;
    min-block-size: 70px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    isolation: isolate;
  }

  div:focus-within {
    border-color: var(--accent);
  }
</style>
