<script lang="ts">
  import type { WeakRule } from '$lib/storage/study/progress';
  import { address } from '$lib/device/addresses';
  import Prose from '$lib/ui/Prose.svelte';
  import Section from '$lib/ui/Section.svelte';

  const { rules }: { rules: WeakRule[] } = $props();
  const id = $props.id();
  const practice = (keys: string[]): string =>
    address('/study', { practice: 'cards', cards: JSON.stringify(keys) });
</script>

<Section title="Weakest rules">
  {#each rules as { key, deckId, title, recentlyRight }, at (key)}
    <div class="rule" data-rule={key}>
      <div class="title" id="{id}-{at}"><Prose prose={title} deck={{ id: deckId }} /></div>
      <p class="muted small">
        Missed {recentlyRight.filter((right) => !right).length} of the last {recentlyRight.length}
      </p>
      <a class="button" href={practice([key])} aria-describedby="{id}-{at}">Practise</a>
    </div>
  {:else}
    <p class="muted">None stands out. A rule shows here when you miss it twice in five answers.</p>
  {/each}
  {#if rules.length > 1}
    <a class="button primary" href={practice(rules.map(({ key }) => key))}>
      Practise {rules.length === 2 ? 'both' : `all ${rules.length}`}
    </a>
  {/if}
</Section>

<style>
  .rule {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 2px 12px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }

  .title {
    width: 100%;
  }
</style>
