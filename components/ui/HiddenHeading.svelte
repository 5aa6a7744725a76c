<!-- Names a page that shows no heading, for screen readers. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<h1>{text}</h1>

<style>
  h1 {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    margin: 0;
    overflow: hidden;
    clip-path: inset(50%);
    user-select: none;
  }
</style>
