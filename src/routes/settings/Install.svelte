<script lang="ts">
  import InstallSteps from '$lib/ui/install/InstallSteps.svelte';
  import Badge from './Badge.svelte';
  import Section from './Section.svelte';
</script>

<Section title="On your home screen">
  <InstallSteps />
  {#if 'setAppBadge' in navigator}<Badge />{/if}
</Section>
