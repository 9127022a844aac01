<script lang="ts">
  import { address } from '$lib/device/addresses';
  import { scoreOf, type SelfTest } from '$lib/scheduling/self-test';
  import Dock from '../Dock.svelte';
  import { takeFocus } from '$lib/ui/focus';
  import RuleLinks from './RuleLinks.svelte';
  import type { Asked } from './test-session.svelte';

  const { asked, test, hasMetDecks }: { asked: Asked[]; test: SelfTest; hasMetDecks: boolean } =
    $props();
  const missed = $derived(asked.flatMap(({ rules }, at) => (test.right[at] ? [] : rules)));
  const rules = $derived(
    missed.filter(({ key }, at) => missed.findIndex((rule) => rule.key === key) === at),
  );
</script>

<section class="study-body" tabindex="-1" aria-label="Result" {@attach takeFocus}>
  <div class="study-column">
    {#if asked.length === 0}
      <h2>Nothing to test yet</h2>
      <p class="muted" role="status">
        A test asks programs that you have never seen, from the decks that you have begun.
        {hasMetDecks
          ? 'Too few are left: each further deck brings more.'
          : 'Study a few cards first.'}
      </p>
    {:else}
      <h2>{scoreOf(test)} of {asked.length} right</h2>
      <p class="muted">All were new to you. Guessing would get about half.</p>
      {#if rules.length > 0}
        <h3>The rules behind your misses</h3>
        <RuleLinks {rules} />
      {/if}
    {/if}
  </div>
  <Dock>
    <div class="buttons">
      <a
        class="button primary large"
        href={address(asked.length > 0 ? '/progress' : '/')}
        data-sveltekit-replacestate
      >
        {asked.length > 0 ? 'See progress' : 'Done'}
      </a>
    </div>
  </Dock>
</section>
