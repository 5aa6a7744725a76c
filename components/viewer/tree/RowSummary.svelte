<!-- What a folded row holds. CSS draws it: a screen reader says it, but it is never selected or copied. -->
<script lang="ts">
  import type { Stretch } from '@/lib/viewer/summary-line';

  const { line }: { line: Stretch[] } = $props();
</script>

{#each line as { lead, value, kind }, step (step)}
  <span data-lead={lead} data-value={value} data-kind={kind}></span>
{/each}

<style>
  span::before {
    content: attr(data-lead);
  }

  [data-value]::after {
    content: attr(data-value);
    color: color-mix(in oklab, var(--tint) 75%, var(--muted));
  }

  [data-kind='string'] {
    --tint: var(--json-string);
  }

  [data-kind='number'] {
    --tint: var(--json-number);
  }
</style>
