<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import Button from '@/components/ui/Button.svelte';
  import Dialog from '@/components/ui/Dialog.svelte';
  import type { DialogProps } from '../session.svelte';
  import { findDestination, type Destination } from './go-to';

  const { viewer, onclose }: DialogProps = $props();
  const id = $props.id();
  let text = $state('');
  let missed = $state.raw<Destination>();
  let looking = $state(false);
  let open = true;

  $effect(() => () => (open = false));

  function leave({ go }: Destination): void {
    go?.();
    onclose();
  }

  async function submit(): Promise<void> {
    const asked = text;
    if (asked.trim() === '') return;
    looking = true;
    const destination = await findDestination(viewer, asked).catch((error: Error): Destination => ({
      fault: t('viewer.commandFailed', { cause: error.message }),
    }));
    looking = false;
    if (!open || text !== asked) return;
    if (destination.fault) missed = destination;
    else leave(destination);
  }

  /** Not a form: a sandboxed page may not submit one. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    void submit();
  }
</script>

<Dialog title={t('navigation.goToTitle')} {onclose}>
  <div class="body">
    <div class="entry">
      <input
        bind:value={text}
        data-autofocus
        dir="ltr"
        autocomplete="off"
        spellcheck="false"
        placeholder={t('navigation.example')}
        aria-label={t('navigation.pathOrLine')}
        aria-describedby={id}
        aria-invalid={missed !== undefined}
        oninput={() => (missed = undefined)}
        {onkeydown}
      />
      <Button label={t('navigation.go')} outlined onclick={submit} />
    </div>
    {#if missed}
      {@const destination = missed}
      <p {id} class="fault" role="alert">{missed.fault}</p>
      {#if missed.go}
        <Button label={t('navigation.goNearest')} outlined onclick={() => leave(destination)} />
      {/if}
    {:else}
      <p {id} role="status">{t(looking ? 'navigation.looking' : 'navigation.hint')}</p>
    {/if}
  </div>
</Dialog>

<style>
  .body {
    display: grid;
    justify-items: start;
    gap: 10px;
    padding: 14px;
  }

  .entry {
    display: flex;
    gap: 8px;
    inline-size: 100%;
  }

  input {
    flex: 1;
    inline-size: 0;
    padding-inline: 8px;
    border: 1px solid var(--thumb);
    border-radius: var(--radius);
    background: var(--background);
    color: inherit;
    font: var(--size-text) var(--font-code);
  }

  p {
    margin: 0;
    color: var(--muted);
    overflow-wrap: anywhere;
  }

  .fault {
    color: var(--error);
  }
</style>
