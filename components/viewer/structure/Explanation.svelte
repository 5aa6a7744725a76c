<script lang="ts">
  import { t } from '@/lib/i18n/messages';
  import type { Overview } from '@/lib/tools/structure/survey';
  import { ModelRun } from '../model/model-run.svelte';
  import ModelButton from '../model/ModelButton.svelte';
  import { EXPLAIN } from '../model/prompts';
  import CellText from '../table/CellText.svelte';
  import type { StructureState } from './structure-state.svelte';
  import { oddityOf, summaryOf } from './wording';

  const { structure, overview }: { structure: StructureState; overview: Overview } = $props();
  const model = new ModelRun();

  function explain(): void {
    void model.start(EXPLAIN, async (prompt) =>
      prompt(await structure.job.ask('digest', undefined)),
    );
  }
</script>

<div class="explanation">
  <h2>{t('explain.title')}</h2>
  <p>{summaryOf(overview)}</p>
  {#if overview.oddities.length > 0}
    <ul aria-label={t('explain.oddities')}>
      {#each overview.oddities as oddity (oddity.code)}
        <li>
          {oddityOf(oddity)}
          {#each oddity.examples as row (row)}
            <button type="button" dir="ltr" onclick={() => structure.reveal(row)}>
              <CellText text={row.path} />
            </button>
          {/each}
        </li>
      {/each}
    </ul>
  {/if}
  <ModelButton {model} label={t('model.explain')} onask={explain} />
  {#if model.reply}
    <figure aria-busy={model.running}>
      <figcaption>{t('model.written')}</figcaption>
      <p>{model.reply}</p>
    </figure>
  {/if}
</div>

<style>
  .explanation {
    flex: 3 1 340px;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }

  p {
    max-inline-size: 100ch;
    margin: 0;
  }

  ul {
    margin-block: 6px 0;
    padding-inline-start: 18px;
  }

  li::marker {
    color: var(--warning);
  }

  button {
    min-block-size: 24px;
    margin-inline-end: 10px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    font: var(--size-small) var(--font-code);
    text-align: start;
    cursor: pointer;
  }

  button:hover {
    text-decoration: underline;
  }

  figure {
    margin: 0;
    padding-inline-start: 10px;
    border-inline-start: 2px solid var(--accent);
  }

  figure p {
    white-space: pre-wrap;
  }

  figcaption {
    color: var(--muted);
    font-size: var(--size-small);
  }
</style>
