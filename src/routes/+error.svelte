<script lang="ts">
  import { page } from '$app/state';
  import { address } from '$lib/device/addresses';
</script>

<main class="stack">
  {#if page.status === 404}
    <h1>Nothing lives here</h1>
    <p>Outlives has no screen at this address.</p>
  {:else}
    <h1>This screen did not load</h1>
    <p>Your reviews are safe. Check the connection, then try again.</p>
    <button class="button" onclick={() => location.reload()}>Reload</button>
  {/if}
  <a class="button primary" href={address('/')}>Go to today</a>
</main>

<style>
  main {
    max-width: 24rem;
    margin: 20dvh auto 0;
    padding: var(--gap);
  }
</style>
