<script lang="ts">
  import { installing, promptToInstall } from '../device/installing.svelte';
</script>

{#if installing.way === 'installed'}
  <p class="muted" role="status">Outlives is installed on this device.</p>
{:else if installing.way === 'prompt'}
  <p class="muted small">It gets an icon and a window of its own, and opens without a network.</p>
  <button class="button" onclick={promptToInstall}>Install</button>
{:else if installing.way === 'ios'}
  <ol>
    <li>Tap <b>Share</b>. It may be in the <b>•••</b> menu.</li>
    <li>Choose <b>Add to Home Screen</b>.</li>
    <li>Open Outlives from its new icon.</li>
  </ol>
  <p class="muted small">
    Do it early. Safari clears a site's data after seven days without a visit. A Home Screen app is
    spared, but does not share Safari's data: to bring your progress, back up in Settings here and
    import the file there.
  </p>
{:else}
  <p class="muted small">
    Look in your browser's menu for <b>Install</b>, <b>Add to Home Screen</b> or <b>Add to Dock</b>.
    If there is none, Outlives works just as well in a tab.
  </p>
{/if}

<style>
  ol {
    margin: 0;
    padding-left: 1.4em;
  }
</style>
