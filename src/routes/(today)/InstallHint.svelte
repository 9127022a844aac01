<script lang="ts">
  import { readChoice, saveChoice } from '$lib/device/device-choices';
  import Icon from '$lib/ui/Icon.svelte';
  import { installing } from '$lib/device/installing.svelte';
  import InstallSteps from '$lib/ui/InstallSteps.svelte';

  let isDismissed = $state(readChoice('install-hint') === 'dismissed');

  function dismiss(): void {
    isDismissed = true;
    saveChoice('install-hint', 'dismissed');
  }
</script>

{#if !isDismissed && (installing.way === 'prompt' || installing.way === 'ios')}
  <section class="panel stack" aria-labelledby="install">
    <div class="heading">
      <h2 id="install">Install Outlives</h2>
      <button class="button quiet" aria-label="Dismiss" onclick={dismiss}>
        <Icon name="close" />
      </button>
    </div>
    <InstallSteps />
  </section>
{/if}

<style>
  .heading {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: -10px -10px -10px 0;
  }
</style>
