<script lang="ts">
  import type { Snippet } from 'svelte';
  import { address } from '$lib/device/addresses';
  import Dock from './Dock.svelte';
  import { takeFocus } from '$lib/ui/focus';

  const { children }: { children: Snippet } = $props();
</script>

<div class="study-body" tabindex="-1" {@attach takeFocus} data-finished>
  <div class="study-column">{@render children()}</div>
  <Dock>
    <div class="buttons">
      <a class="button primary large" href={address('/')} data-sveltekit-replacestate>
        Back to today
      </a>
    </div>
  </Dock>
</div>

<style>
  .study-column {
    align-content: center;
  }
</style>
