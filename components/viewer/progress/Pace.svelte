<!-- The speed of indexing and the time that is left, at a rate that can be read. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { formatSize, t } from '@/lib/i18n/messages';
  import { Speedometer, type Pace } from '@/lib/viewer/speedometer';

  const INTERVAL_MS = 500;
  const MOST_SECONDS = 90;

  const { bytes, expected }: { bytes: number; expected: number } = $props();
  let pace = $state.raw<Pace>();

  function timeLeft(seconds: number): string {
    if (seconds <= MOST_SECONDS) return t('viewer.secondsLeft', { count: seconds });
    return t('viewer.minutesLeft', { count: Math.round(seconds / 60) });
  }

  onMount(() => {
    const speedometer = new Speedometer();
    const read = (): void => void (pace = speedometer.read(performance.now(), bytes, expected));
    read();
    const timer = setInterval(read, INTERVAL_MS);
    return () => clearInterval(timer);
  });
</script>

{#if pace?.bytesPerSecond}
  <span class:optional={pace.secondsLeft}>
    · {t('viewer.speed', { size: formatSize(Math.ceil(pace.bytesPerSecond)) })}
  </span>
  {#if pace.secondsLeft}<span>· {timeLeft(pace.secondsLeft)}</span>{/if}
{/if}

<style>
  @container (max-width: 560px) {
    .optional {
      display: none;
    }
  }
</style>
