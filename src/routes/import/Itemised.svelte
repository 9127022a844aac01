<!-- @component What was skipped and why, and which cards are changed or missing. -->
<script lang="ts">
  import type { DeckSummary } from '$lib/storage/import/summary';
  import { grouped } from '$lib/ui/words';
  import type { FileView } from './import-job';
  import { totalsOf } from './totals';

  const { file }: { file: FileView } = $props();

  const LISTED = 100;
  const FEW_SKIPS = 3;
  const totals = $derived(totalsOf([file]));
  const cards = (outcome: keyof DeckSummary['names']): { where: string; why: string }[] =>
    file.decks
      .flatMap(({ title, names }) =>
        names[outcome].map((why) => ({ where: file.decks.length > 1 ? title : '', why })),
      )
      .slice(0, LISTED);
  const lists = $derived(
    [
      { title: 'Skipped', count: totals.skipped, items: file.skipped },
      { title: 'Changed in the file', count: totals.changed, items: cards('changed') },
      { title: 'Edited or deleted by you', count: totals.edited, items: cards('edited') },
      { title: 'Missing from the file', count: totals.missing, items: cards('missing') },
    ].filter(({ count }) => count > 0),
  );
</script>

{#each lists as { title, count, items } (title)}
  <details open={title === 'Skipped' && count <= FEW_SKIPS}>
    <summary>{title} ({grouped(count)})</summary>
    <ul class="small">
      {#each items as { where, why }, at (at)}
        <li>
          {#if where}<b>{where}:</b>{/if}
          {why}
        </li>
      {/each}
      {#if count > items.length}<li>and {grouped(count - items.length)} more</li>{/if}
    </ul>
  </details>
{/each}

<style>
  ul {
    margin: 0 0 12px;
    padding-left: 1.2em;
    overflow-wrap: anywhere;
  }
</style>
