<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import Button from '../ui/Button.svelte';

  const { label, onpick }: { label: string; onpick: (file: File) => void } = $props();
  let input: HTMLInputElement;

  function picked(): void {
    const file = input.files?.[0];
    if (file) onpick(file);
    // Or picking the same file again would go unheard.
    input.value = '';
  }
</script>

<Button outlined {label} title={label} icon={Paperclip} onclick={() => input.click()} />
<input bind:this={input} type="file" hidden onchange={picked} />
