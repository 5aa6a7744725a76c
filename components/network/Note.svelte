<!-- What stands in a pane that has nothing to show. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<p role="status">{text}</p>

<style>
  p {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    margin: 0;
    padding-inline: max(20px, 50% - 220px);
    color: var(--muted);
    text-align: center;
    pointer-events: none;
  }
</style>
