<script lang="ts">
  import { page } from '$app/state';
  import Review from './Review.svelte';

  const query = $derived(page.url.searchParams);
</script>

{#key page.url.search}
  {#if query.has('practice')}
    {#await import('./Practice.svelte') then { default: Practice }}<Practice {query} />{/await}
  {:else}
    <Review deckId={query.get('deck')} />
  {/if}
{/key}
