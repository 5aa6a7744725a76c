<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { t } from '@/lib/i18n/messages';
  import Button from '../ui/Button.svelte';

  const { onpick, onexample }: { onpick: () => void; onexample: (text: string) => void } = $props();

  const EXAMPLE = `{
  "order": 9007199254740993,
  "total": 14.50,
  "paid": true,
  "items": [
    { "name": "Loupe", "power": "10×", "count": 1 },
    { "name": "Cloth", "power": null, "count": 2 }
  ]
}
`;
</script>

<div class="welcome">
  <img src="/icon/icon.svg" alt="" width="44" height="44" />
  <h2>{t('workbench.welcome')}</h2>
  <p>{t('workbench.welcomeDetail')}</p>
  <div class="actions">
    <Button outlined icon={FolderOpen} label={t('workbench.choose')} onclick={onpick} />
    <Button label={t('workbench.example')} onclick={() => onexample(EXAMPLE)} />
  </div>
</div>

<style>
  .welcome {
    display: grid;
    place-content: safe center;
    justify-items: center;
    gap: 10px;
    block-size: 100%;
    padding: 20px;
    overflow: auto;
    background: var(--surface);
    text-align: center;
  }

  h2 {
    margin: 0;
    font-size: 16px;
    font-weight: 600;
  }

  p {
    max-inline-size: 320px;
    margin: 0;
    color: var(--muted);
  }

  .actions {
    display: flex;
    gap: 6px;
    margin-block-start: 6px;
  }
</style>
