<script lang="ts">
  import InstallSteps from '$lib/ui/InstallSteps.svelte';
  import Section from '$lib/ui/Section.svelte';
  import Badge from './Badge.svelte';
</script>

<Section title="On your home screen">
  <InstallSteps />
  {#if 'setAppBadge' in navigator}<Badge />{/if}
</Section>
