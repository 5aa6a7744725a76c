<script lang="ts">
  let { file }: { file: Blob } = $props();
</script>

<div data-size={file.size}></div>
